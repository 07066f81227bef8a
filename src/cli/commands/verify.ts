import { Command } from 'commander';
import { groundsOf } from '../../formats/grounds/grounds';
import { checkedText } from '../../formats/grounds/wording';
import { statementsOf } from '../../formats/grounds/statements';
import { CheckFailure } from '../../core/errors';
import { withProgress } from '../display/steps';
import { printable } from '../failure';
import { checkWritable, writeResult } from '../files';
import { summarise } from '../../formats/algebra/summary';
import { describe } from '../../api/describe';
import type { Saved } from '../../formats/algebra/algebraFile';
import type { BareTable } from '../../formats/table/bareTable';
import { headlineOfDescription, TABLE_CLAIMS } from '../../formats/table/description';
import { whyNotSemisimple } from '../../formats/table/witnesses';
import { algebraCommand, readOpened, type ReadOptions } from '../reading';

function section(title: string, sentences: readonly string[]): string[] {
  return sentences.length > 0 ? ['', title, ...sentences.map((sentence) => `- ${sentence}`)] : [];
}

function resultLines(saved: Saved): string[] {
  const { proved, computed, assumed } = statementsOf(saved);
  return [
    checkedText(groundsOf(saved)),
    summarise(saved),
    ...section('Proved exactly:', proved),
    ...section('Not checked here:', computed),
    ...section('Assumed:', assumed),
  ];
}

async function verify(file: string, options: ReadOptions): Promise<void> {
  checkWritable(options.out, [file]);
  const opened = await readOpened(file, options);
  function tableLines(table: BareTable): string[] {
    const description = withProgress(options.quiet, (onProgress) => describe(opened, onProgress));
    const fault = whyNotSemisimple(table);
    if (fault) throw new CheckFailure(`${file} fails the check. ${fault}`);
    const findings = description.findings.map(({ text }) => text);
    return [headlineOfDescription(description), TABLE_CLAIMS, ...section('Found exactly:', findings)];
  }
  const report = opened.table ? tableLines(opened.table) : resultLines(opened.saved);
  await writeResult(options.out, `${printable(report.join('\n'))}\n`);
}

export function verifyCommand(): Command {
  return algebraCommand(
    'verify',
    'check an algebra file against the axioms, and its proof if it has one, exactly',
  ).action(verify);
}
