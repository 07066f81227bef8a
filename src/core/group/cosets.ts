import { InputError } from '../errors';
import type { Chain } from './chain';
import { checkAxisCount } from './limits';
import { actionOnOrbits, type OrbitAction } from './orbits';
import { compose, cycleText, identity, directSum, type Permutation } from './permutation';
import { PermutationGroup } from './permutationGroup';

/** The element of the coset H·g with the least images of the base of H. */
export function leastInCoset(chainOfH: Chain, g: Permutation): Permutation {
  let least = g;
  for (const level of chainOfH) {
    let best = level.point;
    for (const x of level.orbit) if (least[x] < least[best]) best = x;
    if (best !== level.point) least = compose(level.to(best), least);
  }
  return least;
}

/** An orbit on permutations, and the action on it. The group's elements are told apart by their base images. */
export function orbitOfElements(
  group: PermutationGroup,
  start: Permutation,
  act: (element: Permutation, g: Permutation) => Permutation,
): OrbitAction<Permutation> {
  const maps = group.generators.map((g) => (element: Permutation) => act(element, g));
  return actionOnOrbits([start], maps, (g) => group.chain.map(({ point }) => g[point]).join());
}

export interface CosetAction {
  readonly degree: number;
  /** The images of the group's generators. */
  readonly generators: readonly Permutation[];
  readonly kernelOrder: bigint;
}

/** The action on the cosets of each subgroup in turn. A subgroup, given by generators, may be repeated. */
export function cosetAction(group: PermutationGroup, subgroups: readonly (readonly Permutation[])[]): CosetAction {
  if (subgroups.length === 0) throw new InputError('Choose at least one stabiliser.');
  checkAxisCount(subgroups.length);
  const stabilisers = subgroups.map((generators) => {
    const outside = generators.find((g) => g.length !== group.degree || !group.contains(g));
    if (outside) throw new InputError(`${cycleText(outside)} does not lie in the group.`);
    return PermutationGroup.generatedBy(group.degree, generators);
  });
  const count = stabilisers.reduce((sum, { order }) => sum + group.order / order, 0n);
  checkAxisCount(count);
  const parts = stabilisers.map(({ chain }) => {
    const times = (coset: Permutation, g: Permutation) => leastInCoset(chain, compose(coset, g));
    return orbitOfElements(group, leastInCoset(chain, identity(group.degree)), times).generators;
  });
  const degree = Number(count);
  const generators = group.generators.map((_, k) => directSum(parts.map((part) => part[k])));
  return { degree, generators, kernelOrder: group.order / PermutationGroup.generatedBy(degree, generators).order };
}
