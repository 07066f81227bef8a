import { sum } from '../../expansion/partial/layout';
import type { Symmetry } from '../../expansion/partial/symmetry';
import { groupOf } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import { coveringOf } from './covering';
import type { QuotientModule } from './quotientModule';
import { byCovering, byGrades, type FormSystem } from './systems';

// To list an element of the group takes about as long as so many multiply-adds, and to find a covering so many.
const WORK_PER_ELEMENT = 3000;
const WORK_OF_COVERING = 1e8;

const costOf = (systems: readonly FormSystem[]): number => sum(systems.map(({ unknowns }) => unknowns ** 3));

/**
 * The systems for one step of byOrbitals.ts, from the grading subgroup or from a covering, whichever are cheaper.
 * Either way the groups meet every irreducible module. `quotients` are Q and Q/Q′.
 */
export function systemsFor(
  action: AxisAction,
  symmetry: Symmetry,
  quotients: readonly QuotientModule[],
  p: number,
): FormSystem[] {
  const plain = byGrades(symmetry, quotients, p);
  const { order } = groupOf(action);
  const applies = p > Math.max(2, sum(plain.map(({ unknowns }) => unknowns))) && order % BigInt(p) !== 0n;
  const covering = applies && costOf(plain) > WORK_OF_COVERING + WORK_PER_ELEMENT * Number(order) && coveringOf(action);
  const reduced = covering && byCovering(covering, quotients, p);
  return reduced && costOf(reduced) < costOf(plain) ? reduced : plain;
}
