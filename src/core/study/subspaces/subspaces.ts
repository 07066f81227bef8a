/**
 * Subspaces of an algebra, exactly. A subspace is an `Echelon`, and elements are the rows of a matrix: `rowSpace` gives
 * their span. `closedSpan` gives the subalgebra or the ideal that they generate.
 */
import { InputError } from '../../errors';
import { exactLeftKernel, rowSpace, spanOfParts, type Echelon } from '../../exact/echelon';
import { identityOfSize, stacked, type ExactMatrix } from '../../exact/exactMatrix';
import { writeOut } from '../../exact/explicitMatrix';
import { range } from '../../linear/matrix';
import { adjointOf, minusScalar } from '../elements/spectrum';
import { formOf, type StudiedAlgebra } from '../studiedAlgebra';
import { productsInParts, isClosed } from '../../algebra/generation/closedSpan';

export function wholeAlgebra<T>({ table }: StudiedAlgebra<T>): Echelon<T> {
  return rowSpace(identityOfSize(table.field, table.dimension));
}

/** The vectors of the space that the matrix takes to zero. */
export function kernelIn<T>(space: Echelon<T>, map: ExactMatrix<T>): Echelon<T> {
  const basis = space.basis();
  return rowSpace(writeOut(exactLeftKernel(basis.times(map)).times(basis)));
}

export function sumOf<T>(first: Echelon<T>, second: Echelon<T>): Echelon<T> {
  return rowSpace(stacked([first.basis(), second.basis()]));
}

export function intersectionOf<T>(first: Echelon<T>, second: Echelon<T>): Echelon<T> {
  return kernelIn(first, writeOut(second.quotientMap()));
}

/** The vectors v with xv = λv for each of the pairs (x, λ). */
export function eigenspaceOf<T>(
  algebra: StudiedAlgebra<T>,
  conditions: readonly (readonly [element: ExactMatrix<T>, eigenvalue: T])[],
  within = wholeAlgebra(algebra),
): Echelon<T> {
  return conditions.reduce((space, [x, value]) => kernelIn(space, minusScalar(adjointOf(algebra, x), value)), within);
}

/** The vectors whose product with each of the rows is zero. */
export function annihilatorOf<T>(algebra: StudiedAlgebra<T>, rows: ExactMatrix<T>): Echelon<T> {
  let space = wholeAlgebra(algebra);
  for (const i of range(0, rows.rows))
    if (space.rank > 0) space = kernelIn(space, adjointOf(algebra, rows.pickRows([i])));
  return space;
}

/** The vectors that each of the linear maps fixes. */
export function fixedSpaceOf<T>(algebra: StudiedAlgebra<T>, maps: readonly ExactMatrix<T>[]): Echelon<T> {
  const { one } = algebra.table.field;
  return maps.reduce((space, map) => kernelIn(space, minusScalar(writeOut(map), one)), wholeAlgebra(algebra));
}

/** The vectors that are perpendicular to each of the rows, for the Frobenius form. */
export function perpendicularTo<T>(
  algebra: StudiedAlgebra<T>,
  rows: ExactMatrix<T>,
  within = wholeAlgebra(algebra),
): Echelon<T> {
  return kernelIn(within, writeOut(formOf(algebra).times(rows.transposed())));
}

/** The radical of the Frobenius form on the algebra, or on a subspace. */
export function radicalOf<T>(algebra: StudiedAlgebra<T>, space = wholeAlgebra(algebra)): Echelon<T> {
  return perpendicularTo(algebra, space.basis(), space);
}

/** The span of all products of a row of one matrix with a row of the other. */
export function productSpace<T>({ table }: StudiedAlgebra<T>, left: ExactMatrix<T>, right: ExactMatrix<T>): Echelon<T> {
  const parts = productsInParts(table, left, right);
  return parts.length > 0 ? spanOfParts(table.field, table.dimension, parts).space : rowSpace(left);
}

export function requireSubalgebra<T>(algebra: StudiedAlgebra<T>, space: Echelon<T>): void {
  if (!isClosed(algebra.table, space, 'subalgebra'))
    throw new InputError('This subspace is not closed under the product. Take the subalgebra that it generates.');
}
