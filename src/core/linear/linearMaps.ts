/** Small tools for matrices modulo a prime, acting on row vectors. */
import { invertMod, negateMod } from '../field/modulus';
import type { ModularPolynomial } from '../field/polynomials/modularPolynomial';
import {
  columnRange,
  copyMatrix,
  identityMatrix,
  isZeroMatrix,
  joinColumns,
  rowOf,
  rowRange,
  stackRows,
  zeroMatrix,
  type Indices,
  type Matrix,
} from './matrix';
import { addMultiple, multiply, scale } from './multiply';
import { basisOf, extend, project, span, zeroSubspace, type Subspace } from './subspace';
import { multiplySkippingUnits } from './unitRows';

/** The sum of weights[k] · matrices[k]. There must be at least one matrix. */
export function weightedSum(weights: Indices, matrices: readonly Matrix[], p: number): Matrix {
  const sum = zeroMatrix(matrices[0].rows, matrices[0].columns);
  matrices.forEach((matrix, k) => addMultiple(sum, matrix, weights[k], p));
  return sum;
}

/** The square matrix minus a multiple of the identity. */
export function shifted(matrix: Matrix, value: number, p: number): Matrix {
  return addMultiple(copyMatrix(matrix), identityMatrix(matrix.rows), negateMod(value, p), p);
}

export function equalMatrices(a: Matrix, b: Matrix): boolean {
  return a.rows === b.rows && a.columns === b.columns && a.data.every((x, k) => x === b.data[k]);
}

export const rankOf = (matrix: Matrix, p: number): number => span(matrix, p).pivots.length;

/** Writes each vector as a combination of independent rows plus a rest, which is zero exactly for those in their span. */
export function expressIn(basis: Matrix, vectors: Matrix, p: number): { coordinates: Matrix; rest: Matrix } {
  const { rows } = basis;
  const space = span(joinColumns([scale(identityMatrix(rows), p - 1, p), basis]), p);
  const reduced = project(space, joinColumns([zeroMatrix(vectors.rows, rows), vectors]), p);
  return { coordinates: columnRange(reduced, 0, rows), rest: columnRange(reduced, rows, reduced.columns) };
}

/** The kernel is slow on fewer rows than this, and a squaring doubles them. */
const KRYLOV_BLOCK = 8;

/**
 * The monic f of least degree with v·f(M) = 0, the independent rows v, vM, vM², … and, if the `others` lie in their
 * span, their coordinates.
 */
export function minimalPolynomial(
  v: Matrix,
  map: Matrix,
  p: number,
  others: Matrix = zeroMatrix(0, v.columns),
): { polynomial: ModularPolynomial; powers: Matrix; coordinates?: Matrix } {
  const blocks = [v];
  let [space, last, step, count] = [span(v, p), v, map, 1];
  while (space.pivots.length === count) {
    // The rank is taken seldom, as it costs more than the rows do.
    const fresh: Matrix[] = [];
    for (const goal = Math.min(count + Math.min(count, 256), map.rows + 1); count < goal; count += last.rows) {
      if (count === 2 * last.rows && last.rows < KRYLOV_BLOCK)
        [last, step] = [stackRows(blocks), multiply(step, step, p)];
      fresh.push((last = multiply(last, step, p)));
    }
    blocks.push(...fresh);
    space = extend(space, stackRows(fresh), p);
  }
  const [rows, degree] = [stackRows(blocks), space.pivots.length];
  const powers = rowRange(rows, 0, degree);
  const { coordinates, rest } = expressIn(powers, stackRows([rowRange(rows, degree, degree + 1), others]), p);
  return {
    polynomial: [...rowOf(coordinates, 0).map((c) => negateMod(c, p)), 1],
    powers,
    coordinates: isZeroMatrix(rest) ? rowRange(coordinates, 1, coordinates.rows) : undefined,
  };
}

/** The least subspace that holds the rows and that the maps keep, together with a `known` one that they keep. */
export function invariantSpan(
  rows: Matrix,
  maps: readonly Matrix[],
  p: number,
  known = zeroSubspace(rows.columns),
): Subspace {
  let space = extend(known, rows, p);
  for (let done = known.pivots.length; done < space.pivots.length && space.free.length > 0;) {
    const fresh = rowRange(basisOf(space), done, space.pivots.length);
    const images = maps.map((map) => multiplySkippingUnits(fresh, map, p));
    [done, space] = [space.pivots.length, extend(space, stackRows(images, rows.columns), p)];
  }
  return space;
}

/** Lagrange's polynomials in a map. If it is semisimple with these eigenvalues, they project onto its eigenspaces. */
export function eigenprojections(map: Matrix, eigenvalues: readonly number[], p: number): Matrix[] {
  const factors = eigenvalues.map((value) => shifted(map, value, p));
  return eigenvalues.map((value, i) =>
    eigenvalues.reduce((product, other, j) => {
      if (j === i) return product;
      return scale(multiply(product, factors[j], p), invertMod((value - other + p) % p, p), p);
    }, identityMatrix(map.rows)),
  );
}
