import { Command, Option } from 'commander';
import { findEntries, rebuildRecord, searchAtlas } from '../../api/atlas';
import { resultText } from '../../api/resultText';
import { verdictOf } from '../../atlas/agreement';
import { loadAtlas } from '../../atlas/atlas';
import type { AtlasEntry } from '../../atlas/record';
import { citedRecord, recordName } from '../../atlas/recordText';
import { problemOfRecord } from '../../atlas/stored';
import { bibtexOf } from '../../catalog/citation';
import { InputError } from '../../core/errors';
import { describeLaw } from '../../formats/law/lawDescription';
import { BuildView } from '../display/buildView';
import { Display } from '../display/display';
import { EXIT, warn } from '../failure';
import { checkWritable, writeResult } from '../files';
import * as option from '../options';
import type { ReadOptions } from '../reading';
import { listLines, recordLines } from './atlasText';

interface AtlasOptions extends ReadOptions {
  readonly rebuild?: boolean;
  readonly bibtex?: boolean;
  readonly compact?: boolean;
  readonly timeLimit?: number;
}

function theOnly(entries: readonly AtlasEntry[], flag: string): AtlasEntry {
  if (entries.length === 1) return entries[0];
  const example = entries.length > 0 ? ` Give its id, such as ${entries[0].id}.` : '';
  throw new InputError(`${flag} needs one record, and the search finds ${entries.length}.${example}`);
}

async function rebuild(entry: AtlasEntry, { out, quiet, compact, timeLimit }: AtlasOptions): Promise<void> {
  const view = new BuildView(recordName(entry), describeLaw(problemOfRecord(entry)).eigenvalues, timeLimit);
  const display = new Display(view, quiet);
  const { saved, check } = await rebuildRecord(entry.id, {
    seconds: timeLimit,
    report(event) {
      if ('progress' in event) view.follow(event.progress);
      display.refresh();
    },
  }).finally(() => display.close());
  await writeResult(out, resultText(saved, compact, warn));
  const sentence = `${verdictOf(check)} the record ${entry.id}. ${check.reason}`;
  if (check.agreement !== 'disagrees') return display.say(sentence);
  warn(sentence);
  process.exitCode = EXIT.axiomFails;
}

async function atlas(words: string[], options: AtlasOptions): Promise<void> {
  const { out } = options;
  checkWritable(out);
  const query = words.join(' ');
  if (options.json) return writeResult(out, `${JSON.stringify(await searchAtlas(query))}\n`);
  const entries = await findEntries(query);
  if (options.rebuild) return rebuild(theOnly(entries, '--rebuild'), options);
  if (options.bibtex) return writeResult(out, `${bibtexOf(citedRecord(theOnly(entries, '--bibtex')))}\n`);
  const lines = entries.length === 1 ? recordLines(await loadAtlas(), entries[0]) : listLines(entries);
  return writeResult(out, `${lines.join('\n')}\n`);
}

export function atlasCommand(): Command {
  return new Command('atlas')
    .description('search the atlas of known results; show, cite or rebuild a record')
    .argument('[query...]', "words and comparisons, such as 'A5 dim=46' or 'census open', or the id of a record")
    .addOption(new Option('--json', 'write the records as a JSON list').conflicts(['rebuild', 'bibtex']))
    .option('--bibtex', 'write the BibTeX of the one record that matches')
    .option('--rebuild', 'build the one record that matches, check the result against it, and write its file')
    .option('--compact', 'with --rebuild, write the algebra up to symmetry')
    .addOption(option.timeLimit('with --rebuild, stop after this long'))
    .addOption(option.out())
    .addOption(option.quiet())
    .action(atlas);
}
