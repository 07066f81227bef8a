/** The group of an action, in the permutations by which the user knows it. */
import { ACTIONS } from '../../src/catalog/actions';
import { readGeneratedGroup, readGroup } from '../../src/catalog/readGroup';
import { involutionClasses } from '../../src/core/group/involutions';
import { orbits } from '../../src/core/group/orbits';
import {
  compose,
  conjugate,
  cycleText,
  identity,
  inverse,
  isIdentity,
  directSum,
  type Permutation,
} from '../../src/core/group/permutation';
import { PermutationGroup } from '../../src/core/group/permutationGroup';
import { groupOf } from '../../src/core/shape/axes';
import { parseSubgroup } from '../../src/formats/group/groupText';
import { remember } from '../remember';
import { load } from './shapes';
import type { ShapeRecipe } from '../../src/formats/link/selection';
import type { GraphSource } from './shapeView';
import { groupName } from '../../src/core/study/symmetry/group/groupName';

export interface ViewedGroup {
  readonly source: GraphSource;
  /** Present if the user typed the group. */
  readonly typed?: { readonly text: string; readonly recipe: ShapeRecipe };
}

/** A subgroup is named from a list of its elements. */
const LARGEST_NAMED = 200;
/** A list of 2,000 axes has no room for more of each permutation. */
const LONGEST_IN_LIST = 60;

interface Given {
  readonly generators: readonly Permutation[];
  /** Where the axes are involutions, the first of each orbit. */
  readonly involutions?: readonly Permutation[];
}

/** The generators as they were given, in the order of those on the axes. Absent if the axes are the points. */
function givenGroup({ source: { axes }, typed }: ViewedGroup): Given | undefined {
  if ('id' in axes) {
    const entry = ACTIONS.find(({ id }) => id === axes.id)!;
    const { degree, generators } = readGroup(entry.generators.join(', '));
    return { generators, involutions: parseSubgroup(entry.involutions.join(', '), degree) };
  }
  if (!typed || typed.recipe.kind === 'given') return undefined;
  const { group, generators } = readGeneratedGroup(typed.text);
  if (typed.recipe.kind === 'cosets') return { generators };
  const classes = involutionClasses(group);
  return { generators, involutions: typed.recipe.classes.map((k) => classes[k]?.representative) };
}

/**
 * The group acts on the axes and on its own points side by side, so that what is found on the axes can be read on the
 * points. `to[x]` takes the first axis of its orbit to x.
 */
const pairedOf = remember((input: ViewedGroup) => {
  const { action } = load(input.source);
  const { degree } = action;
  const image = groupOf(action);
  const pair = (given: Given) => {
    const generators = action.generators.map((g, k) => directSum([g, given.generators[k]]));
    return PermutationGroup.generatedBy(generators[0].length, generators);
  };
  let given = givenGroup(input);
  let both = given?.generators.length === action.generators.length ? pair(given) : image;
  // A link holds the text and the axes apart, so nothing else says that they belong together.
  const own = given && PermutationGroup.generatedBy(given.generators[0]?.length ?? 0, given.generators);
  if (both === image || both.order !== own?.order) [given, both] = [undefined, image];

  const onPoints = (g: Permutation) => (given ? g.slice(degree).map((x) => x - degree) : g);
  const axisOrbits = orbits(degree, action.generators);
  const to: Permutation[] = [];
  for (const [first] of axisOrbits) {
    to[first] = identity(both.degree);
    const queue = [first];
    for (const x of queue) {
      for (const g of both.generators) {
        if (to[g[x]]) continue;
        to[g[x]] = compose(to[x], g);
        queue.push(g[x]);
      }
    }
  }

  /** An element that acts on the axes as g does: it is enough to match the images of a base. */
  function lift(g: Permutation): Permutation {
    let [subgroup, lifted] = [both, identity(both.degree)];
    for (const { point } of image.chain) {
      lifted = compose(subgroup.transporter(point, inverse(lifted)[g[point]])!, lifted);
      subgroup = subgroup.stabiliser(point);
    }
    return lifted;
  }
  /** The involution behind an axis, unless another τ-map has been chosen since. */
  function tauOf(first: number, orbit: number): Permutation[] {
    const involution = given?.involutions?.[orbit];
    const [tau] = action.tau[first];
    if (tau && involution && both.contains(directSum([tau, involution]))) return [involution];
    return action.tau[first].map((g) => (given ? onPoints(lift(g)) : g));
  }
  const firstTaus = axisOrbits.map(([first], orbit) => tauOf(first, orbit));
  const carried = (elements: readonly Permutation[], x: number) => elements.map((g) => conjugate(g, onPoints(to[x])));
  return { action, image, both, isPaired: given !== undefined, onPoints, axisOrbits, firstTaus, carried };
}, 1);

const textOf = (elements: readonly Permutation[]) =>
  elements.map((g) => (isIdentity(g) ? '1' : cycleText(g))).join(', ') || '1';

const shortened = (text: string) => (text.length > LONGEST_IN_LIST ? `${text.slice(0, LONGEST_IN_LIST)}…` : text);

export function viewGroup(input: ViewedGroup) {
  const { action, image, both, isPaired, onPoints, axisOrbits, firstTaus, carried } = pairedOf(input);
  const tau: string[] = [];
  axisOrbits.forEach((orbit, k) => orbit.forEach((x) => (tau[x] = shortened(textOf(carried(firstTaus[k], x))))));
  return {
    order: image.order,
    /** The number of points in which elements are written, if those are not the axes. */
    points: isPaired ? both.degree - action.degree : undefined,
    kernelOrder: both.order / image.order,
    generators: action.generators.map((g, k) => ({
      onAxes: textOf([g]),
      onPoints: isPaired ? textOf([onPoints(both.generators[k])]) : undefined,
    })),
    tau,
  };
}

export type GroupView = ReturnType<typeof viewGroup>;

export function viewAxis({ axis: x, ...input }: ViewedGroup & { axis: number }) {
  const { action, image, both, onPoints, axisOrbits, firstTaus, carried } = pairedOf(input);
  const orbit = axisOrbits.findIndex((members) => members.includes(x));
  const [first] = axisOrbits[orbit];
  const stabiliser = image.stabiliser(first);
  return {
    axis: x,
    tau: textOf(carried(firstTaus[orbit], x)),
    tauOnAxes: textOf(action.tau[x]),
    stabiliser: {
      order: stabiliser.order,
      name: stabiliser.order > LARGEST_NAMED ? undefined : groupName(stabiliser),
      generators: textOf(carried(both.stabiliser(first).fewGenerators().map(onPoints), x)),
    },
  };
}
