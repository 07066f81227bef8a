import { negateMod } from '../../field/modulus';
import { columnRange, copyMatrix, identityMatrix, indicesWhere, rowRange, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';
import type { Layout } from './layout';
import { isOdd, type OrbitOfAxes } from './symmetry';

/** The images under a generator of whole vectors that stop at the end of a layer. */
export function applyGenerator(vectors: Matrix, matrix: Matrix, p: number): Matrix {
  const corner = columnRange(rowRange(matrix, 0, vectors.columns), 0, vectors.columns);
  const images = multiply(vectors, corner, p);
  if (corner.columns !== matrix.columns) release(corner);
  return images;
}

/** The images under an element of E, as a new matrix. */
export function applySigns(vectors: Matrix, element: number, grades: Uint8Array, p: number): Matrix {
  const result = copyMatrix(vectors);
  const { data, columns } = result;
  const flipped = indicesWhere(columns, (j) => isOdd(grades[j], element));
  for (let at = 0; at < data.length; at += columns)
    for (let k = 0; k < flipped.length; k++) data[at + flipped[k]] = negateMod(data[at + flipped[k]], p);
  return result;
}

/** For each cell of an orbit, the matrix of one element that takes the orbit's axis to the cell's. */
export function transversalOf(
  orbit: OrbitOfAxes,
  action: readonly Matrix[],
  layout: Layout,
  p: number,
): Map<number, Matrix> {
  const grades = layout.gradeOfEach();
  const matrices = new Map([[orbit.cell, identityMatrix(layout.dimension)]]);
  for (const { from, element, generator, to } of orbit.steps)
    matrices.set(to, multiply(applySigns(matrices.get(from)!, element, grades, p), action[generator], p));
  return matrices;
}
