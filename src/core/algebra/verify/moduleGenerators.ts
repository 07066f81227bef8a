import { invariantSpan } from '../../linear/linearMaps';
import { rowRange, type Matrix } from '../../linear/matrix';
import { zeroSubspace } from '../../linear/subspace';
import { stacked, type ExactMatrix, type Kind } from '../../exact/exactMatrix';
import { jointHeight } from '../../exact/height';
import { firstImage } from '../../exact/image';
import { fromVectors } from '../../exact/explicitMatrix';
import { Random } from '../../linear/random';

// Up to this dimension it is quicker to check an identity on a whole basis than to look for generators.
export const SMALL_DIMENSION = 24;

// A row that a subgroup fixes generates little. A sum of so many random ones seldom is, and is still short.
const TERMS = 4;

function sumsOfRows<T>(basis: ExactMatrix<T>): ExactMatrix<T> {
  const { field, rows } = basis;
  const random = new Random(rows);
  const sums = Array.from({ length: Math.min(rows, SMALL_DIMENSION) }, () =>
    Array.from({ length: TERMS }, (_, n) => [random.below(rows), field.fromInteger(n % 2 ? -n : n + 1)] as const),
  );
  return fromVectors(field, sums, rows).times(basis);
}

/** Rows whose images span a space of this dimension, if there are any modulo this prime. */
function chooseGenerators(rows: Matrix, dimension: number, action: readonly Matrix[], p: number): number[] | undefined {
  let space = zeroSubspace(rows.columns);
  const chosen: number[] = [];
  for (let row = 0; row < rows.rows && space.pivots.length < dimension; row++) {
    const larger = invariantSpan(rowRange(rows, row, row + 1), action, p, space);
    if (larger !== space) chosen.push(row);
    space = larger;
  }
  return space.pivots.length === dimension ? chosen : undefined;
}

/**
 * For each basis, a few vectors that generate its span as a module. The matrices must be known to
 * be automorphisms that keep each span. Then an invariant identity that is linear in a vector or a
 * functional need only be checked on these rows. The rows are chosen modulo a prime, and the choice counts only
 * if their images have full rank there: a rank can fall modulo a prime, but never rise.
 */
export function moduleGenerators<T>(
  group: () => readonly ExactMatrix<T>[],
  bases: readonly ExactMatrix<T>[],
  kind: Kind,
): readonly ExactMatrix<T>[] {
  const generators = bases.every(({ columns }) => columns <= SMALL_DIMENSION) ? [] : group();
  if (generators.length === 0) return bases;
  const image = firstImage(bases[0].field, jointHeight([...generators, ...bases]));
  const action = generators.map((g) => (kind === 'vectors' ? g : g.transposed()).at(image));
  return bases.map((basis) => {
    const candidates = stacked([sumsOfRows(basis), basis]);
    const chosen = chooseGenerators(candidates.at(image), basis.rows, action, image.prime);
    return chosen ? candidates.pickRows(chosen) : basis;
  });
}
