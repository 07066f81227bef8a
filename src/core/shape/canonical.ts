import { leastInCoset } from '../group/cosets';
import { StepLimit } from '../group/limits';
import { orbitLeaders, orbitOf } from '../group/orbits';
import {
  compareLists,
  compose,
  conjugate,
  identity,
  inverse,
  samePermutation,
  type Permutation,
} from '../group/permutation';
import type { PermutationGroup } from '../group/permutationGroup';
import { groupedBy } from '../memo';
import { groupOf } from './axes';
import type { AxisAction } from './problem';
import { Refiner, type Colouring } from './refinement';

export interface CanonicalAction {
  /** The canonical number of each axis. Isomorphic actions become equal under it. */
  readonly numbering: Permutation;
  /** Equal exactly for isomorphic actions. */
  readonly key: string;
  /** With the group, these generate the stabiliser of τ in the group's normaliser in Sym(X). */
  readonly symmetries: readonly Permutation[];
}

/** Generators that depend only on the set of elements of a group whose base is in increasing order. */
function canonicalGenerators({ chain }: PermutationGroup): Permutation[] {
  const generators: Permutation[] = [];
  for (let depth = chain.length - 1; depth >= 0; depth--) {
    const level = chain[depth];
    let reached = new Set([level.point]);
    for (const y of level.orbit.toSorted((a, b) => a - b)) {
      if (reached.has(y)) continue;
      generators.push(leastInCoset(chain.slice(depth + 1), level.to(y)));
      reached = new Set(orbitOf(generators, level.point));
    }
  }
  return generators;
}

/** The first of the largest cells. Singling out an axis of a small cell often splits few others. */
function cellToSplit({ colours }: Colouring): number[] {
  const cells = groupedBy(colours.keys(), (x) => colours[x]);
  const open = [...cells.values()].filter((cell) => cell.length > 1);
  return open.sort((first, second) => second.length - first.length || colours[first[0]] - colours[second[0]])[0];
}

interface Leaf {
  readonly path: readonly number[];
  readonly traces: readonly number[];
  readonly numbering: Permutation;
  key?: string;
}

/**
 * McKay's method: single out axes and refine until all are told apart, and take the least of the numberings so reached.
 * Hashes only steer the search; every symmetry is checked, and ties are settled on the exact keys.
 * `markOf` gives a number to each ordered pair, constant on orbits, that isomorphisms must keep as well.
 */
export function canonicalAction(
  action: AxisAction,
  markOf: (a: number, b: number) => number = () => 0,
): CanonicalAction {
  const { degree, generators, tau } = action;
  const group = groupOf(action);
  const effort = new StepLimit('find the symmetries of this action');
  const refiner = new Refiner(action, markOf, effort);
  const { list, ofPair } = refiner.orbitals;
  const markAt = (a: number, b: number) => refiner.marks[ofPair[a * degree + b]];
  const leaders = [...new Set(group.orbitLeaders)];
  const chainCost = 20 * degree * (1 + group.chain.length) ** 2;
  const symmetries: Permutation[] = [];
  let best: Leaf | undefined;

  const isSymmetry = (s: Permutation) =>
    leaders.every((x) => tau[x].every((g, k) => samePermutation(conjugate(g, s), tau[s[x]][k]))) &&
    generators.every((g) => group.contains(conjugate(g, s))) &&
    list.every(({ pair: [a, b] }) => markAt(a, b) === markAt(s[a], s[b]));

  function keyOf({ numbering }: Leaf): string {
    effort.spend(10 * chainCost + 10 * degree ** 2);
    const renumbered = group.renumbered(numbering);
    const axisOf = inverse(numbering);
    const firsts = [...new Set(renumbered.orbitLeaders)].map((x) => axisOf[x]);
    return JSON.stringify([
      canonicalGenerators(renumbered),
      firsts.map((x) => tau[x].map((g) => conjugate(g, numbering))),
      firsts.map((x) => axisOf.map((y) => markAt(x, y))),
    ]);
  }

  /** Returns the depth at which the search goes on. */
  function visitLeaf(leaf: Leaf, isLess: boolean): number {
    if (best && !isLess) {
      const s = compose(leaf.numbering, inverse(best.numbering));
      if (isSymmetry(s)) {
        symmetries.push(s);
        // The branch that this leaf lies on is an image of one that has been searched.
        return leaf.path.findIndex((x, depth) => x !== best!.path[depth]);
      }
      if ((leaf.key = keyOf(leaf)) > (best.key ??= keyOf(best))) return Infinity;
    }
    best = leaf;
    return Infinity;
  }

  function visit(path: number[], above: number[], colouring: Colouring, stabiliser: PermutationGroup): number {
    const traces = [...above, -colouring.cellCount, colouring.trace];
    const comparison = best ? compareLists(traces, best.traces.slice(0, traces.length)) : -1;
    if (comparison > 0) return Infinity;
    if (colouring.cellCount >= degree)
      return visitLeaf({ path, traces, numbering: [...colouring.colours] }, comparison < 0);
    const tried: number[] = [];
    let orbit: ArrayLike<number> = identity(degree);
    let known = -1;
    for (const x of cellToSplit(colouring)) {
      if (known < symmetries.length) {
        known = symmetries.length;
        const fixing = symmetries.filter((s) => path.every((y) => s[y] === y));
        orbit = orbitLeaders(degree, [...stabiliser.generators, ...fixing]);
      }
      if (tried.some((y) => orbit[y] === orbit[x])) continue;
      tried.push(x);
      if (stabiliser.moves(x)) effort.spend(chainCost);
      const below = stabiliser.stabiliser(x);
      const depth = visit([...path, x], traces, refiner.singleOut(colouring, x, below.orbitLeaders), below);
      if (depth < path.length) return depth;
    }
    return Infinity;
  }

  visit([], [], refiner.start(group.orbitLeaders), group);
  const leaf = best!;
  return {
    numbering: leaf.numbering,
    symmetries,
    get key() {
      return (leaf.key ??= keyOf(leaf));
    },
  };
}
