import { leastInCoset, orbitOfElements } from '../group/cosets';
import { compose, identity, type Permutation } from '../group/permutation';
import { PermutationGroup } from '../group/permutationGroup';

/** A quotient of this order has at most 67 subgroups, and one of twice the order may have 374. */
const LARGEST_INDEX = 16n;

/** The groups between a normal subgroup and the whole group. For a large index, only those two. */
export function intermediateGroups(normal: PermutationGroup, whole: PermutationGroup): PermutationGroup[] {
  if (whole.order / normal.order > LARGEST_INDEX) return [normal, whole];
  const times = (coset: Permutation, g: Permutation) => leastInCoset(normal.chain, compose(coset, g));
  const { elements: cosets } = orbitOfElements(whole, leastInCoset(normal.chain, identity(whole.degree)), times);
  const keyOf = (group: PermutationGroup) => cosets.map((g) => group.contains(g)).join();
  const found = new Map([[keyOf(normal), normal]]);
  for (const group of found.values()) {
    for (const g of cosets.filter((g) => !group.contains(g))) {
      const larger = PermutationGroup.spannedBy(whole.degree, [...group.generators, g]);
      if (!found.has(keyOf(larger))) found.set(keyOf(larger), larger);
    }
  }
  return [...found.values()];
}
