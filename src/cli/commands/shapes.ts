import { Command } from 'commander';
import { describeGroup } from '../../catalog/describeGroup';
import { InputError } from '../../core/errors';
import { describeAction, SHAPES_LISTED } from '../../formats/problem/groupShapes';
import { parseLaw } from '../../formats/law/parseLaw';
import { parseProblem } from '../../formats/problem/resolveProblem';
import { DEFAULT_MAX_BYTES } from '../../formats/text/text';
import { warn } from '../failure';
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

async function describe(file: string | undefined, { group, law, ...options }: ShapesOptions) {
  if (group !== undefined) {
    if (file !== undefined) throw new InputError('Give an action file or --group, not both.');
    const setting = law === undefined ? {} : parseLaw(await readInput(law, DEFAULT_MAX_BYTES));
    const description = describeGroup(group, { ...options, ...setting });
    return { description, actions: description.actions, lines: groupLines(description) };
  }
  if (file === undefined) throw new InputError('Give an action file, or a group with --group.');
  if (law !== undefined || options.classes) throw new InputError('--law and --classes go with --group only.');
  const description = describeAction(parseProblem(await readInput(file, DEFAULT_MAX_BYTES)), options);
  return { description, actions: [description], lines: actionLines(description) };
}

async function listShapes(file: string | undefined, options: ShapesOptions): Promise<void> {
  checkWritable(options.out, [file, options.law]);
  const { description, actions, lines } = await describe(file, options);
  await writeResult(options.out, `${options.json ? JSON.stringify(description) : [...lines].join('\n')}\n`);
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
    .argument('[action]', 'a problem file, which needs only "generators"')
    .option('-g, --group <text>', 'a group by name or by generators, such as S5 or "(1,2), (1,2,3,4)"')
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
