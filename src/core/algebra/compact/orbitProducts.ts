// Products of any vectors, in the basis of the frame.

import {
  copyEntries,
  range,
  rowOf,
  rowRange,
  selectRows,
  stackRows,
  transpose,
  zeroMatrix,
  type Matrix,
} from '../../linear/matrix';
import { addMultiple, addProduct, multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';
import { isSameRow } from './pointBasis';
import type { OrbitTable } from './orbitTable';

/** A vector as a combination of points: an axis as itself, and any other over the frame's basis. */
type Terms = readonly (readonly [point: number, coefficient: number])[];

function termsOf({ frame, vectors }: OrbitTable, rows: Matrix): Terms[] {
  return Array.from({ length: rows.rows }, (_, k) => {
    const [row, terms]: [Int32Array, [number, number][]] = [rowOf(rows, k), []];
    row.forEach((c, l) => c !== 0 && terms.push([frame.basis[l], c]));
    for (let x = 0; terms.length > 1 && x < frame.axisCount; x++)
      if (isSameRow(rowOf(vectors, x), row)) return [[x, 1]];
    return terms;
  });
}

/** The number of products with a point that multiplying so many vectors takes. A whole adjoint takes d of them. */
function costOf({ dimension }: OrbitTable, terms: Terms, rows: number): number {
  return Math.min(terms.length * rows, dimension + rows / 4);
}

/**
 * For each of some combinations of points, a matrix with so many rows that is linear in it. `ofPoints` gives rows
 * number rows[k] for the points points[k]; it is asked for about d at a time.
 */
function byLinearity(
  { dimension: d, prime }: OrbitTable,
  combinations: readonly Terms[],
  rows: number,
  ofPoints: (points: number[], rows: Int32Array) => Matrix,
): Matrix[] {
  const totals = combinations.map(() => zeroMatrix(rows, d));
  const all = combinations.flatMap((terms, owner) =>
    terms.map(([point, coefficient]) => ({ owner, point, coefficient })),
  );
  const size = Math.ceil(d / Math.max(1, rows));
  for (let from = 0; from < all.length; from += size) {
    const batch = all.slice(from, from + size);
    const points = batch.flatMap(({ point }) => Array<number>(rows).fill(point));
    const found = ofPoints(
      points,
      range(0, points.length).map((k) => k % rows),
    );
    batch.forEach(({ owner, coefficient }, k) =>
      addMultiple(totals[owner], rowRange(found, k * rows, (k + 1) * rows), coefficient, prime),
    );
    release(found);
  }
  return totals;
}

/** For each row u, its products with all the rows of v. */
function productsByRow(table: OrbitTable, u: Matrix, terms: readonly Terms[], v: Matrix): Matrix[] {
  const isDense = terms.map((own) => costOf(table, own, v.rows) < own.length * v.rows);
  const sparse = terms.map((own, i) => (isDense[i] ? [] : own));
  const found = byLinearity(table, sparse, v.rows, (points, rows) => table.productsWith(points, selectRows(v, rows)));
  return found.map((part, i) => {
    if (!isDense[i]) return part;
    const adjoint = table.timesPoints(rowRange(u, i, i + 1), [...table.frame.basis]);
    addProduct(part, v, adjoint, table.prime);
    release(adjoint);
    return part;
  });
}

/** The rows u · v, for each row v and, within that, each row u. */
export function products(table: OrbitTable, u: Matrix, v: Matrix): Matrix {
  const { dimension: d } = table;
  const workOn = (terms: readonly Terms[], rows: number): number =>
    terms.reduce((sum, own) => sum + costOf(table, own, rows), 0);
  const left = termsOf(table, u);
  const work = workOn(left, v.rows);
  const right = v.rows * Math.min(u.rows, d) < work ? termsOf(table, v) : undefined;
  if (right && workOn(right, u.rows) < work) return stackRows(productsByRow(table, v, right, u), d);
  const result = zeroMatrix(u.rows * v.rows, d);
  productsByRow(table, u, left, v).forEach((part, i) => {
    for (let j = 0; j < v.rows; j++) copyEntries(result.data, (j * u.rows + i) * d, part.data, j * d, d);
    release(part);
  });
  return result;
}

/** For each row w of `functionals`, the functional v ↦ w(uv). */
export function composedWith(table: OrbitTable, u: Matrix, functionals: Matrix): Matrix {
  const [terms] = termsOf(table, u);
  if (terms.length > 1)
    return multiply(functionals, transpose(table.timesPoints(u, [...table.frame.basis])), table.prime);
  return byLinearity(table, [terms], functionals.rows, (points, rows) => table.composed(points, functionals, rows))[0];
}
