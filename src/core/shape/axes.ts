import { InputError } from '../errors';
import { setStabiliser } from '../group/backtrack';
import { checkAxisCount } from '../group/limits';
import { orbitals, orbitsThrough } from '../group/orbits';
import { restrict, type Permutation } from '../group/permutation';
import { PermutationGroup } from '../group/permutationGroup';
import { groupedBy } from '../memo';
import type { AxisAction, TauMap } from './problem';

/** The least closed set that holds these axes. They come first, and the order of the rest does not depend on the numbering. */
export function closeAxes(tau: TauMap, axes: readonly number[]): number[] {
  const maps = axes.flatMap((x) => tau[x]);
  return orbitsThrough(maps, axes);
}

/**
 * Where the axes of a 2-generated algebra fall when its generators fall on a and b;
 * undefined if τ does not act there as it does in the algebra.
 */
export function placeAxes(algebra: { readonly tau: TauMap }, tau: TauMap, a: number, b: number): number[] | undefined {
  const own = closeAxes(algebra.tau, [0, 1]);
  const closure = closeAxes(tau, [a, b]);
  if (closure.length !== own.length) return undefined;
  const points = own.map(() => 0);
  own.forEach((x, k) => (points[x] = closure[k]));
  // The other τ_x are conjugates of these two, so they agree as well.
  const agrees = [0, 1].every((x) =>
    algebra.tau[x].every((g, k) => points.every((point, y) => tau[points[x]][k][point] === points[g[y]])),
  );
  return agrees ? points : undefined;
}

type GroupAction = Pick<AxisAction, 'degree' | 'generators'>;

/** Computes once for each list of generators, which the actions that differ only in τ share. */
function perGroup<R>(compute: (degree: number, generators: readonly Permutation[]) => R): (action: GroupAction) => R {
  const known = new WeakMap<readonly Permutation[], { degree: number; result: R }>();
  return ({ degree, generators }) => {
    if (known.get(generators)?.degree !== degree)
      known.set(generators, { degree, result: compute(degree, generators) });
    return known.get(generators)!.result;
  };
}

export const groupOf = perGroup((degree, generators) => PermutationGroup.generatedBy(degree, generators));

export const orbitalsOf = perGroup((degree, generators) =>
  orbitals(degree, groupOf({ degree, generators }).fewGenerators()),
);

/** The most orbits on pairs of axes. */
const MOST_VERTICES = 20_000;

export function checkVertexCount(atLeast: number): void {
  if (atLeast > MOST_VERTICES)
    throw new InputError(`This action has more than ${MOST_VERTICES} orbits on pairs of axes, which is the limit.`);
}

/** Refuses an action that is clearly too large, before any work on its pairs. */
export function checkActionSize(action: GroupAction): void {
  checkAxisCount(action.degree);
  const { order, orbitLeaders } = groupOf(action);
  const pairsOf = (count: number) => (count * (count - 1)) / 2;
  checkVertexCount(Math.max(pairsOf(new Set(orbitLeaders).size), pairsOf(action.degree) / Number(order)));
}

/** For a law graded by Z2: the axes x for which τ_x is a given involution. */
export function axesByInvolution(tau: TauMap): (involution: Permutation) => number[] {
  const axes = groupedBy(tau.keys(), (x) => tau[x][0].join());
  return (involution) => axes.get(involution.join()) ?? [];
}

/** G₀, the group that the image of τ generates. */
export function miyamotoGroup(action: AxisAction): PermutationGroup {
  const group = groupOf(action);
  return group.normalClosure([...new Set(group.orbitLeaders)].flatMap((x) => action.tau[x]));
}

/** The action of the stabiliser of a closed set on that set, whose axis i is axes[i]. */
export function restrictAction(action: AxisAction, axes: readonly number[]): AxisAction {
  const restricted = setStabiliser(groupOf(action), axes).generators.map((g) => restrict(g, axes));
  return {
    degree: axes.length,
    generators: PermutationGroup.spannedBy(axes.length, restricted).fewGenerators(),
    tau: axes.map((x) => action.tau[x].map((g) => restrict(g, axes))),
  };
}
