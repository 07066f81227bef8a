// An elementary abelian 2-subgroup E that fixes an axis in each orbit. Every subspace of the algorithm splits
// into |E| eigenspaces of E, so elimination costs 1/|E|² as much.

import {
  commute,
  compose,
  identity,
  isIdentity,
  permutationOrder,
  permutationPower,
  samePermutation,
  type Permutation,
} from '../../group/permutation';
import type { PermutationGroup } from '../../group/permutationGroup';
import type { Random } from '../../linear/random';
import type { TauMap } from '../../shape/problem';

export interface GradingSubgroup {
  /** Element number e is the product of the generators whose bits are set in e. */
  readonly elements: readonly Permutation[];
  /** A fixed axis in each orbit. */
  readonly axes: readonly number[];
}

const RANDOM_INVOLUTIONS = 24;
const GREEDY_TRIES = 6;

function involutionsIn(group: PermutationGroup, random: Random): Permutation[] {
  return Array.from({ length: RANDOM_INVOLUTIONS }, () => group.randomElement(random)).flatMap((g) => {
    const order = permutationOrder(g);
    return order % 2 === 0 ? [permutationPower(g, order / 2)] : [];
  });
}

export function chooseGradingSubgroup(
  group: PermutationGroup,
  tau: TauMap,
  orbits: readonly (readonly number[])[],
  maxOrder: number,
  random: Random,
): GradingSubgroup {
  const one = identity(group.degree);
  let best: GradingSubgroup = { elements: [one], axes: orbits.map(([axis]) => axis) };
  let bestScore = 0;
  for (let k = 0; k < GREEDY_TRIES && maxOrder > 1; k++) {
    const [start] = orbits[k % orbits.length];
    const others = [...tau.flat().filter((g) => g[start] === start), ...involutionsIn(group.stabiliser(start), random)];
    const shuffled = others.map((g) => ({ g, key: random.below(2 ** 30) })).sort((x, y) => x.key - y.key);
    let [elements, fixed]: [Permutation[], (readonly number[])[]] = [[one], [...orbits]];
    for (const g of [...tau[start], ...(k < GREEDY_TRIES / 2 ? others : shuffled.map((item) => item.g))]) {
      if (2 * elements.length > maxOrder) break;
      if (!isIdentity(compose(g, g)) || elements.some((e) => !commute(e, g) || samePermutation(e, g))) continue;
      const still = fixed.map((axes) => axes.filter((x) => g[x] === x));
      if (still.every((axes) => axes.length > 0))
        [elements, fixed] = [[...elements, ...elements.map((e) => compose(e, g))], still];
    }
    // If τ_a lies in E, a vector's grade already rules out the eigenvalues of the other sign, which saves their H_λ.
    const isInside = (x: number): boolean => tau[x].every((g) => elements.some((e) => samePermutation(e, g)));
    const axes = fixed.map((candidates) => candidates.find(isInside) ?? candidates[0]);
    const score = elements.length * (orbits.length + axes.filter(isInside).length);
    if (score > bestScore) [best, bestScore] = [{ elements, axes }, score];
  }
  return best;
}
