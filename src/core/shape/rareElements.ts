import { centraliser } from '../group/backtrack';
import { orbitOfElements } from '../group/cosets';
import { conjugate, cycles, isIdentity, type Permutation } from '../group/permutation';
import { PermutationGroup } from '../group/permutationGroup';
import { groupedBy } from '../memo';
import { groupOf, miyamotoGroup } from './axes';
import type { AxisAction } from './problem';

/** In points moved: how large a group is looked through, and how many of its elements each refinement can afford. */
const MOST_LOOKED_THROUGH = 4_000_000;
const MOST_KEPT = 200_000;
/** What an element costs to list, apart from its points. */
const ELEMENT_COST = 100;

/** The centres of the stabilisers of all axes, where they are small. */
function centralElements(group: PermutationGroup): Permutation[] {
  const found = new Map<string, Permutation>();
  for (const x of new Set(group.orbitLeaders)) {
    const stabiliser = group.stabiliser(x);
    const centre = centraliser(stabiliser, stabiliser.fewGenerators());
    if (Number((centre.order * group.order) / stabiliser.order) * group.degree > MOST_LOOKED_THROUGH) continue;
    for (const z of centre.elements())
      if (!found.has(String(z))) for (const g of orbitOfElements(group, z, conjugate).elements) found.set(String(g), g);
  }
  return [...found.values()];
}

/**
 * The elements of the rarest cycle types, a set that the normaliser of the group keeps. They help to tell axes apart
 * where τ does not generate the group, as the orbits on pairs may then say very little about it.
 */
export function rareElements(action: AxisAction): Permutation[] {
  const group = groupOf(action);
  const { degree, order } = group;
  const miyamoto = miyamotoGroup(action);
  if (miyamoto.order === order) return [];
  const isSmall = Number(order) * (degree + ELEMENT_COST) <= MOST_LOOKED_THROUGH;
  const nontrivial = [...(isSmall ? group.elements() : centralElements(group))].filter((g) => !isIdentity(g));
  const byType = groupedBy(nontrivial, (g) => String(Int32Array.from(cycles(g), ({ length }) => length).sort()));
  const rarestFirst = [...byType].sort(([s, first], [t, second]) => first.length - second.length || (s < t ? -1 : 1));
  let kept: Permutation[] = [];
  let span = miyamoto;
  for (const [, elements] of rarestFirst) {
    if (span.order === order || (kept.length + elements.length) * degree > MOST_KEPT) break;
    kept = kept.concat(elements);
    span = PermutationGroup.spannedBy(degree, [...span.generators, ...elements], order);
  }
  return kept;
}
