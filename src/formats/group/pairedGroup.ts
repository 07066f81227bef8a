// The group of an action, in the permutations by which the user knows it.

import { orbits } from '../../core/group/orbits';
import {
  compose,
  conjugate,
  cycleText,
  directSum,
  identity,
  inverse,
  isIdentity,
  type Permutation,
} from '../../core/group/permutation';
import { PermutationGroup } from '../../core/group/permutationGroup';
import { groupOf } from '../../core/shape/axes';
import type { AxisAction } from '../../core/shape/problem';
import { groupName } from '../../core/study/symmetry/group/groupName';

/** A subgroup is named from a list of its elements. */
const LARGEST_NAMED = 200;

export interface GivenGroup {
  /** In the order of those on the axes. */
  readonly generators: readonly Permutation[];
  /** Where the axes are involutions: that of the first axis of each orbit, by the number of the axis. */
  readonly involutions?: Readonly<Record<number, Permutation>>;
}

/**
 * The group acts on the axes and on its own points side by side, so that what is found on the axes can be read on the
 * points. `to[x]` takes the first axis of its orbit to x.
 */
export function pairedGroup(action: AxisAction, claimed?: GivenGroup) {
  const { degree } = action;
  const image = groupOf(action);
  const pair = (given: GivenGroup) => {
    const generators = action.generators.map((g, k) => directSum([g, given.generators[k]]));
    return PermutationGroup.generatedBy(generators[0].length, generators);
  };
  let given = claimed;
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
  function tauOf(first: number): Permutation[] {
    const involution = given?.involutions?.[first];
    const [tau] = action.tau[first];
    if (tau && involution && both.contains(directSum([tau, involution]))) return [involution];
    return action.tau[first].map((g) => (given ? onPoints(lift(g)) : g));
  }
  const firstTaus = axisOrbits.map(([first]) => tauOf(first));
  const carried = (elements: readonly Permutation[], x: number) => elements.map((g) => conjugate(g, onPoints(to[x])));
  return { action, image, both, isPaired: given !== undefined, onPoints, axisOrbits, firstTaus, carried };
}

export const textOf = (elements: readonly Permutation[]) =>
  elements.map((g) => (isIdentity(g) ? '1' : cycleText(g))).join(', ') || '1';

export function describeAxis(paired: ReturnType<typeof pairedGroup>, x: number) {
  const { action, image, both, onPoints, axisOrbits, firstTaus, carried } = paired;
  const orbit = axisOrbits.findIndex((members) => members.includes(x));
  const [first] = axisOrbits[orbit];
  const stabiliser = image.stabiliser(first);
  return {
    tau: textOf(carried(firstTaus[orbit], x)),
    tauOnAxes: textOf(action.tau[x]),
    stabiliser: {
      order: stabiliser.order,
      name: stabiliser.order > LARGEST_NAMED ? undefined : groupName(stabiliser),
      generators: textOf(carried(both.stabiliser(first).fewGenerators().map(onPoints), x)),
    },
  };
}
