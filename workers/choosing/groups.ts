/** From a group as typed to its actions and τ-maps. */
import { readGeneratedGroup } from '../../src/catalog/readGroup';
import { involutionClasses } from '../../src/core/group/involutions';
import { orbits } from '../../src/core/group/orbits';
import { isIdentity, type Permutation } from '../../src/core/group/permutation';
import { canonicalAction } from '../../src/core/shape/canonical';
import type { AxisAction } from '../../src/core/shape/problem';
import { tauMapClasses } from '../../src/core/shape/tauClasses';
import { classUnions, MOST_CLASSES_TO_UNITE, unionAction } from '../../src/core/shape/unions';
import { InputError } from '../../src/core/errors';
import { actionFile } from '../../src/formats/problem/groupShapes';
import { cycleText, GroupTextError } from '../../src/formats/group/groupText';
import { actionOnCosets, listSubgroups } from '../../src/formats/group/stabilisers';
import { resolveAction } from '../../src/formats/problem/resolveProblem';
import { PROBLEM_FORMAT, type SettingFile } from '../../src/formats/problem/problemFile';
import { resolveSetting } from '../../src/formats/law/resolveSetting';
import { actionName } from '../../src/formats/problem/shapeLabel';
import { remember } from '../remember';
import type { Axes, ShapeRecipe } from '../../src/formats/link/selection';

const groupOfText = remember(readGeneratedGroup);

const classesOfText = remember((text: string) => involutionClasses(groupOfText(text).group));

/** A fault in the text is an answer like any other, since its place must reach the page. */
export function summariseGroup(text: string) {
  try {
    const { group, name, notes } = groupOfText(text);
    return { ok: true, order: group.order, degree: group.degree, name, notes } as const;
  } catch (error) {
    if (!(error instanceof GroupTextError)) throw error;
    return { ok: false, message: error.message, offset: error.offset, length: error.length } as const;
  }
}

/** Whether two texts give one group of permutations. Its classes are then listed in one order. */
export function areEqual(texts: readonly [string, string]): boolean {
  const [first, second] = texts.map(groupOfText);
  return (
    first.degree === second.degree &&
    first.group.order === second.group.order &&
    second.generators.every((g) => first.group.contains(g))
  );
}

export function involutions(text: string) {
  return classesOfText(text).map(({ representative, size }) => ({ representative: cycleText(representative), size }));
}

/** Where the unions are too many to list, the user ticks the classes instead. */
export function unions({ text, setting }: { text: string; setting: SettingFile }) {
  const classes = classesOfText(text);
  return {
    sizes: classes.map(({ size }) => size),
    unions:
      classes.length > MOST_CLASSES_TO_UNITE
        ? undefined
        : classUnions(groupOfText(text).group, classes, resolveSetting(setting)),
  };
}

export const stabilisers = (text: string) => listSubgroups(groupOfText(text).group);

/** The group on its axes. Only involutions come with a τ-map of their own. */
export function act({ text, recipe, setting }: { text: string; recipe: ShapeRecipe; setting: SettingFile }) {
  const { group, name, generators: given } = groupOfText(text);
  const answer = (degree: number, generators: readonly Permutation[], kernelOrder: bigint, tau?: Axes['tau']) => {
    const axes: Axes = {
      name: actionName({ degree, generators }, kernelOrder === 1n ? name : undefined),
      generators: generators.map((generator) => generator.map((point) => point + 1)),
      tau,
    };
    return { axes, kernelOrder, imageOrder: group.order / kernelOrder };
  };
  if (recipe.kind === 'given') return answer(group.degree, given, 1n);
  if (recipe.kind === 'cosets') {
    const { degree, generators, kernelOrder } = actionOnCosets(group, recipe.stabilisers);
    return answer(degree, generators, kernelOrder);
  }
  const classes = classesOfText(text);
  if (!recipe.classes.every((k) => k in classes)) throw new InputError('The group has no such class of involutions.');
  const { action, kernelOrder } = unionAction(group, classes, [...recipe.classes], resolveSetting(setting));
  return answer(action.degree, action.generators, kernelOrder, actionFile(action).tau);
}

const tauMapsOf = remember(
  ({ generators, setting: file }: { generators: Axes['generators']; setting: SettingFile }) => {
    const resolved = resolveAction({ format: PROBLEM_FORMAT, ...file, generators });
    return tauMapClasses(resolved.degree, resolved.generators, resolved.setting, {});
  },
);

/** τ of the first axis of each orbit, in cycles. */
function tauText({ degree, generators, tau }: AxisAction) {
  return orbits(degree, generators).map(([axis]) => ({
    axis,
    images: tau[axis].every(isIdentity) ? '1' : tau[axis].map(cycleText).join(', '),
  }));
}

export function tauMaps(input: { generators: Axes['generators']; setting: SettingFile }) {
  return tauMapsOf(input).map(({ action, miyamotoOrder, generates }) => ({
    tau: actionFile(action).tau,
    text: tauText(action),
    miyamotoOrder,
    generates,
  }));
}

/** The place in the list of the class that holds the axes' own τ-map, or -1. */
export function findTauMap({ axes, setting }: { axes: Axes; setting: SettingFile }): number {
  const { action } = resolveAction({ format: PROBLEM_FORMAT, ...setting, ...axes });
  if (!action) return -1;
  const listed = tauMapsOf({ generators: axes.generators, setting }).map((entry) => entry.action);
  const same = listed.findIndex(({ tau }) => JSON.stringify(tau) === JSON.stringify(action.tau));
  if (same >= 0) return same;
  const { key } = canonicalAction(action);
  return listed.findIndex((other) => canonicalAction(other).key === key);
}
