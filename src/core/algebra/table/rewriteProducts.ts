// A change of basis in a whole table, modulo a prime.

import { pairIndex } from '../../law/structure';
import { matrixOf, range, rowOf, rowRange, selectRows, stackRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { multiplySparse, sparseOf } from '../../linear/sparse';
import { release } from '../../linear/storage';

// So many adjoint matrices are held at once.
const ADJOINTS_PER_PASS = 64;

/**
 * Fills `target` with the products of the rows of `vectors`, in order of pairIndex, from a table on the old basis whose
 * values are in the new one. The first `axisCount` rows should be sparse, as the axes are.
 */
export function rewriteProducts(target: Matrix, table: Matrix, vectors: Matrix, axisCount: number, p: number): void {
  const { rows: dimension, columns: old } = vectors;
  const sparseAxes = sparseOf(rowRange(vectors, 0, axisCount));
  const oldBasis = range(0, old);
  const slice = (q: number): Matrix =>
    selectRows(
      table,
      oldBasis.map((k) => pairIndex(k, q)),
    );
  for (let j = 0; j < axisCount; j++) {
    const [from, to] = [sparseAxes.starts[j], sparseAxes.starts[j + 1]];
    const parts = [...sparseAxes.indices.subarray(from, to)].map((q) => slice(q));
    const slices = stackRows(parts);
    const weights = sparseOf(matrixOf([sparseAxes.values.subarray(from, to)], to - from));
    const { data } = multiplySparse(weights, { rows: to - from, columns: old * dimension, data: slices.data }, p);
    const products = multiplySparse(sparseAxes, { rows: old, columns: dimension, data }, p);
    target.data.set(rowRange(products, 0, j + 1).data, pairIndex(0, j) * dimension);
    [...parts, slices, { data }, products].forEach(release);
  }
  for (let from = axisCount; from < dimension; from += ADJOINTS_PER_PASS) {
    const factors = rowRange(vectors, from, Math.min(dimension, from + ADJOINTS_PER_PASS));
    const adjoints = Array.from({ length: factors.rows }, () => zeroMatrix(old, dimension));
    for (let q = 0; q < old; q++) {
      const products = slice(q);
      const rows = multiply(factors, products, p);
      adjoints.forEach((adjoint, k) => adjoint.data.set(rowOf(rows, k), q * dimension));
      [products, rows].forEach(release);
    }
    adjoints.forEach((adjoint, k) => {
      const j = from + k;
      const withAxes = multiplySparse(sparseAxes, adjoint, p);
      const withOthers = multiply(rowRange(vectors, axisCount, j + 1), adjoint, p);
      target.data.set(withAxes.data, pairIndex(0, j) * dimension);
      target.data.set(withOthers.data, pairIndex(axisCount, j) * dimension);
      [adjoint, withAxes, withOthers].forEach(release);
    });
  }
}
