import { Command } from 'commander';
import { describeGroup, describeNamedAction } from '../../catalog/describeGroup';
import { readAction } from '../../catalog/readAction';
import { MOST_AXES } from '../../core/group/limits';
import {
  describeAction,
  SHAPES_LISTED,
  type ActionDescription,
  type DescribeOptions,
} from '../../formats/problem/groupShapes';
import { DEFAULT_MAX_BYTES } from '../../formats/text/text';
import { warn } from '../failure';
import { checkWritable, readInput, writeAnswer } from '../files';
import * as option from '../options';
import * as posing from '../posing';
import { actionLines, groupLines } from './shapesText';

/** More than this would not fit in one JSON text. */
const MOST_LISTED = 500_000;
const MOST_CLASS_NUMBER = 1000;

interface ShapesOptions extends DescribeOptions, posing.PosingOptions {
  readonly classes?: readonly number[];
  readonly subgroups?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

const ofAction = (description: ActionDescription) => ({
  description,
  actions: [description],
  lines: actionLines(description),
});

async function describe(file: string | undefined, given: ShapesOptions) {
  const { law: _file, ...options } = given;
  const named = await posing.namedGroup(file, given);
  if (named?.axes !== undefined || named?.cosets) return ofAction(describeNamedAction(named, options));
  if (named) {
    const description = describeGroup(named.group, { ...options, ...named });
    return { description, actions: description.actions, lines: groupLines(description) };
  }
  posing.refuseWithoutGroup({ classes: options.classes, subgroups: options.subgroups });
  const { action, notes } = readAction(await readInput(file!, DEFAULT_MAX_BYTES));
  notes.forEach(warn);
  return ofAction(describeAction(action, options));
}

async function listShapes(file: string | undefined, options: ShapesOptions): Promise<void> {
  checkWritable(options.out, [file, options.law, options.group]);
  const { description, actions, lines } = await describe(file, options);
  await writeAnswer(options, description, () => lines);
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
    .addOption(posing.group())
    .option('--classes <list>', 'with --group: only this union of classes of involutions, such as 1,3', classNumbers)
    .option('--subgroups', 'with --group: also list its subgroups up to conjugacy, for --cosets')
    .addOption(posing.axes().conflicts(['classes', 'subgroups']))
    .addOption(posing.cosets().conflicts(['classes', 'subgroups']))
    .addOption(posing.law())
    .option('--all-tau-maps', 'include the τ-maps that do not generate the group')
    .option('--m8', 'only the shapes that satisfy M8')
    .option('--graph', 'give the vertices and edges of the shape graph')
    .option('--axis <N>', 'give the τ and the stabiliser of this axis', option.wholeNumber(1, MOST_AXES))
    .option('--gram', "give the rank and signature of the axes' Gram matrix for each shape")
    .option(
      '--limit <N>',
      `list at most this many shapes for each τ-map (default: ${SHAPES_LISTED}, or fewer where that is slow)`,
      option.wholeNumber(0, MOST_LISTED),
    )
    .option('--json', 'print JSON')
    .addOption(option.out())
    .action(listShapes);
}
