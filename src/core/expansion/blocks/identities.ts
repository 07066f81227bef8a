import { selectRows, zeroMatrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import type { AxisIdentity } from '../../shape/problem';
import type { Round } from '../round';

/** The most identities whose products are held at once. */
const BATCH = 64;

/**
 * Adds the identities that the problem assumes to the relations, in the first round, which multiplies the axes. The
 * relations will be closed under the group, so the part of each in one grade is a relation too.
 */
export function imposeIdentities(round: Round, identities: readonly AxisIdentity[] = []): void {
  const { p } = round;
  if (round.expansion.algebra.blocks.length > 0) return;
  for (let start = 0; start < identities.length; start += BATCH) {
    const batch = identities.slice(start, start + BATCH);
    const terms = batch.flatMap(({ terms }, row) => terms.map(([c, a, b]) => ({ row, c, a, b })));
    const coefficients = zeroMatrix(batch.length, terms.length);
    terms.forEach(({ row, c }, k) => (coefficients.data[row * terms.length + k] = ((c % p) + p) % p));
    const axes = round.reduceWhole(round.expansion.algebra.axes, 0);
    const [left, right] = [terms.map(({ a }) => a), terms.map(({ b }) => b)].map((rows) => selectRows(axes, rows));
    round.multiply(left, right, [0, 0]).forEach((part, grade) => round.relate(grade, multiply(coefficients, part, p)));
  }
}
