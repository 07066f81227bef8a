import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { describeGroup } from '../../catalog/describeGroup';
import { readAction } from '../../catalog/readAction';
import { readGroup } from '../../catalog/readGroup';
import { InputError, within } from '../../core/errors';
import { describeAction, SHAPES_LISTED } from '../../formats/problem/groupShapes';
import { parseLaw } from '../../formats/law/parseLaw';
import { readingAs } from '../../formats/fileKind';
import { decodeText, DEFAULT_MAX_BYTES } from '../../formats/text/text';
import { printable, warn } from '../failure';
import { checkWritable, readInput, writeResult } from '../files';
import * as option from '../options';
import { actionLines, groupLines } from './shapesText';

/** More than this would not fit in one JSON text. */
const MOST_LISTED = 500_000;
const MOST_CLASS_NUMBER = 1000;

interface ShapesOptions {
  readonly group?: string;
  readonly classes?: readonly number[];
  readonly law?: string;
  readonly json?: boolean;
  readonly allTauMaps?: boolean;
  readonly m8?: boolean;
  readonly limit?: number;
  readonly out?: string;
}

/** The text itself if it is a group, so that no file that happens to be called S4 changes the answer. */
async function groupText(given: string): Promise<string> {
  try {
    readGroup(given);
    return given;
  } catch (error) {
    const isFile = given === '-' || existsSync(given) || /^[\w./\\~-]+\.(txt|g|gap|m|magma)$/i.test(given);
    if (!(error instanceof InputError && isFile)) throw error;
  }
  const bytes = await readInput(given, DEFAULT_MAX_BYTES);
  const checked = (text: string) => readGroup(text) && text;
  return within(`In ${given}`, () => readingAs([], bytes, () => checked(decodeText(bytes))));
}

async function describe(file: string | undefined, { group, law, ...options }: ShapesOptions) {
  if (group !== undefined) {
    if (file !== undefined) throw new InputError('Give an action file or --group, not both.');
    const setting = law === undefined ? {} : parseLaw(await readInput(law, DEFAULT_MAX_BYTES));
    const description = describeGroup(await groupText(group), { ...options, ...setting });
    return { description, actions: description.actions, lines: groupLines(description) };
  }
  if (file === undefined) throw new InputError('Give an action file, or a group with --group.');
  if (law !== undefined || options.classes) throw new InputError('--law and --classes go with --group only.');
  const { action, notes } = readAction(await readInput(file, DEFAULT_MAX_BYTES));
  notes.forEach(warn);
  const description = describeAction(action, options);
  return { description, actions: [description], lines: actionLines(description) };
}

async function listShapes(file: string | undefined, options: ShapesOptions): Promise<void> {
  checkWritable(options.out, [file, options.law, options.group]);
  const { description, actions, lines } = await describe(file, options);
  await writeResult(options.out, `${options.json ? JSON.stringify(description) : printable([...lines].join('\n'))}\n`);
  const cut = actions.flatMap(({ tauMaps }) => tauMaps).find(({ truncated }) => truncated)?.shapes.length;
  if (cut === undefined) return;
  const advice = cut < (options.limit ?? 0) ? 'more would not fit in one text' : '--limit changes that';
  warn(`Only the first ${cut} shapes of a τ-map are listed; ${advice}.`);
}

const classNumbers = (text: string) =>
  text
    .trim()
    .split(/\s*[,+\s]\s*/)
    .map(option.wholeNumber(1, MOST_CLASS_NUMBER));

export function shapesCommand(): Command {
  return new Command('shapes')
    .description('list the τ-maps and shapes of an action, or of a group on its involutions')
    .argument('[action]', 'a problem file, which needs only "generators"; or a file with a group on the axes')
    .option(
      '-g, --group <text>',
      'a group by name or by generators, such as S5 or "(1,2), (1,2,3,4)"; or a file with one',
    )
    .option('--classes <list>', 'with --group: only this union of classes of involutions, such as 1,3', classNumbers)
    .option('--law <file>', 'with --group: take the field and the law from this law or problem file')
    .option('--all-tau-maps', 'include the τ-maps that do not generate the group')
    .option('--m8', 'only the shapes that satisfy M8')
    .option(
      '--limit <N>',
      `list at most this many shapes for each τ-map (default: ${SHAPES_LISTED}, or fewer where that is slow)`,
      option.wholeNumber(0, MOST_LISTED),
    )
    .option('--json', 'print JSON')
    .addOption(option.out())
    .action(listShapes);
}
