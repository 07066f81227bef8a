// A problem from a group, its axes and the label of a shape, as a person would name them.

import { InputError, listed, quote, within } from '../core/errors';
import { areConjugate, centraliser } from '../core/group/backtrack';
import { involutionClasses, type InvolutionClass } from '../core/group/involutions';
import { StepLimit } from '../core/group/limits';
import { cycleText, permutationOrder, type Permutation } from '../core/group/permutation';
import { PermutationGroup } from '../core/group/permutationGroup';
import type { ShapeRules } from '../core/shape/admissible';
import { shapeLabelled } from '../core/shape/resolve';
import { classUnions, unionAction } from '../core/shape/unions';
import type { GivenGroup } from '../formats/group/pairedGroup';
import { actionOnCosets } from '../formats/group/stabilisers';
import { padded } from '../formats/group/values';
import { settingFileOf } from '../formats/law/parseLaw';
import { resolveSetting } from '../formats/law/resolveSetting';
import { actionFile, shapeEntries, shapesOfFile } from '../formats/problem/groupShapes';
import { problemFileOf } from '../formats/problem/parseProblem';
import type { ProblemFile } from '../formats/problem/problemFile';
import { actionName, nameOfAction } from '../formats/problem/shapeLabel';
import { JsonValue } from '../formats/text/jsonValue';
import { readGeneratedGroup, readGroup } from './readGroup';

/** A group that acts on some classes of its involutions, or on cosets. The other keys are as in a problem file. */
export interface NamedAction extends Pick<ProblemFile, 'name' | 'field' | 'law' | 'tau' | 'assumed' | 'majorana'> {
  /** A name or generators. */
  readonly group: string;
  /** The sizes of the classes, such as "10+15", or an involution of each. Needed if there is a choice. */
  readonly axes?: string | number;
  /** In place of `axes`: the generators of a subgroup for each orbit, such as ["(1,2), (3,4)"]. */
  readonly cosets?: readonly string[];
}

/** The most labels that one message lists. */
const MOST_LISTED = 12;

const sorted = (sizes: string) => String(sizes.split('+').map(BigInt).sort());

function classesOfInvolutions(group: PermutationGroup, classes: readonly InvolutionClass[], text: string): number[] {
  return within('In the axes', () => readGroup(text)).generators.map((given) => {
    const moved = padded(given, Math.max(group.degree, given.length));
    const g = moved.slice(0, group.degree);
    const isInside = moved.every((x, k) => k < group.degree || x === k) && group.contains(g);
    if (!isInside || permutationOrder(g) !== 2)
      throw new InputError(`${quote(cycleText(moved))} is not an involution of the group.`);
    const [centralising, effort] = [centraliser(group, [g]), new StepLimit('find the class of an involution')];
    return classes.findIndex(({ representative }) => areConjugate(group, representative, g, centralising, effort));
  });
}

function classesOfSizes(
  group: PermutationGroup,
  classes: readonly InvolutionClass[],
  rules: ShapeRules,
  sizes: string | undefined,
): readonly number[] {
  const unions = classUnions(group, classes, rules).filter(({ status }) => status !== 'isomorphic');
  const usable = unions.filter(({ status, generates }) => status === 'admissible' && generates);
  const [fitting, others] = [usable, unions].map((list) =>
    list.filter(({ axes }) => sizes === undefined || sorted(axes) === sorted(sizes)),
  );
  const offer = usable.length > 0 ? listed([...new Set(usable.map(({ axes }) => axes))], 'or') : undefined;
  if (sizes === undefined && fitting.length !== 1)
    throw new InputError(offer ? `Choose the axes: ${offer}.` : 'No admissible union of classes generates the group.');
  const found = fitting.length > 0 ? fitting : others;
  if (found.length === 0)
    throw new InputError(`The group has no classes of involutions of sizes ${sizes}.${offer ? ` Try ${offer}.` : ''}`);
  if (found.length > 1) {
    const texts = found.map(
      (union) => `"${union.classes.map((k) => cycleText(classes[k].representative)).join(', ')}"`,
    );
    throw new InputError(
      `Several actions have ${sizes} axes. Give an involution of each class: ${listed(texts, 'or')}.`,
    );
  }
  // The axes are numbered in the order that was typed.
  const left = [...found[0].classes];
  const take = (size: string) =>
    left.splice(
      left.findIndex((k) => classes[k].size === BigInt(size)),
      1,
    )[0];
  return sizes?.split('+').map(take) ?? left;
}

export interface PosedAction extends GivenGroup {
  /** It has no shape. Unless `tau` is given, each involution is its own τ, and cosets have no τ-map. */
  readonly action: ProblemFile;
  readonly notes: readonly string[];
  /** The one behind each axis. Absent on cosets. */
  readonly involutions?: readonly Permutation[];
}

function onInvolutions(group: PermutationGroup, rules: ShapeRules, axes: NamedAction['axes']) {
  const classes = involutionClasses(group);
  const sizes = axes === undefined ? undefined : String(axes).replace(/\s/g, '');
  const chosen =
    sizes === undefined || /^\d{1,9}(\+\d{1,9})*$/.test(sizes)
      ? classesOfSizes(group, classes, rules, sizes)
      : [...new Set(classesOfInvolutions(group, classes, String(axes)))];
  return unionAction(group, classes, chosen, rules);
}

export function poseAction(named: NamedAction): PosedAction {
  const { group: text, axes, cosets, ...rest } = named;
  if (typeof text !== 'string') throw new InputError('Give the group as text: a name such as "S5", or generators.');
  if (axes !== undefined && cosets !== undefined) throw new InputError('Give the axes or the cosets, not both.');
  const given = Object.fromEntries(
    Object.entries(rest).filter(([key, value]) => key !== 'shape' && value !== undefined),
  );
  const setting = resolveSetting(settingFileOf(new JsonValue(given)));
  const { name, group, generators, notes } = readGeneratedGroup(text);
  const fileOf = (action: Parameters<typeof actionFile>[0], title: string) =>
    problemFileOf({ ...actionFile(action, title), ...given });
  if (cosets === undefined) {
    const { action, involutions } = onInvolutions(group, setting, axes);
    return { action: fileOf(action, nameOfAction(action, name, group.order)), notes, generators, involutions };
  }
  const { kernelOrder, ...action } = actionOnCosets(group, cosets);
  if (kernelOrder === 1n) return { action: fileOf(action, actionName(action, name)), notes, generators };
  const kernel = `The action has a kernel of order ${kernelOrder}, so the group is replaced by its image.`;
  return { action: fileOf(action, actionName(action)), notes: [...notes, kernel], generators };
}

/** The problem of the shape with this label. With none, the action must have just one shape. */
export function poseShape(action: ProblemFile, label?: string): ProblemFile {
  const tauMaps = shapesOfFile(action);
  const earliest = tauMaps.flatMap(({ file, shapes }) =>
    shapes.first(MOST_LISTED + 1).listed.map((shape) => ({ file, shapes, shape })),
  );
  const found =
    label === undefined
      ? earliest
      : tauMaps.flatMap(({ file, shapes }) => {
          const shape = shapeLabelled(shapes.graph, label);
          return shape ? [{ file, shapes, shape }] : [];
        });
  if (found.length === 1) return { ...found[0].file, shape: shapeEntries(found[0].shapes.graph, found[0].shape) };
  if (earliest.length === 0) throw new InputError('This action has no shape.');
  if (label !== undefined && found.length > 1)
    throw new InputError(`Several τ-maps have a shape ${quote(label)}. Give "tau" in the problem file.`);
  const labels = earliest.slice(0, MOST_LISTED).map(({ shapes, shape }) => shapes.label(shape));
  const offer = listed([...new Set(labels), ...(earliest.length > MOST_LISTED ? ['another'] : [])], 'or');
  throw new InputError(
    `${label === undefined ? '' : `This action has no shape ${quote(label)}. `}Choose the shape: ${offer}.`,
  );
}
