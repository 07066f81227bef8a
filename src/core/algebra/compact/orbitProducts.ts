// What a whole table offers (exact/sparseTable.ts), for an algebra that is held up to symmetry.

import { pairIndex } from '../../law/structure';
import {
  copyEntries,
  range,
  rowOf,
  rowRange,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Indices,
  type Matrix,
} from '../../linear/matrix';
import { addMultiple, addProduct, multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';
import type { Word } from '../algebra';
import { rewriteProducts } from '../exact/rewriteProducts';
import { isSameRow } from './frame';
import type { OrbitTable } from './orbitTable';

/** A vector as a combination of points: an axis as itself, and any other over the frame's basis. */
type Terms = readonly (readonly [point: number, coefficient: number])[];

function termsOf({ frame, vectors, coordinates }: OrbitTable, rows: Matrix): Terms[] {
  const coefficients = coordinates.after(rows);
  return Array.from({ length: rows.rows }, (_, k) => {
    const [row, terms]: [Int32Array, [number, number][]] = [rowOf(rows, k), []];
    rowOf(coefficients, k).forEach((c, l) => c !== 0 && terms.push([frame.basis[l], c]));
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
  const others = table.coordinates.after(v);
  const isDense = terms.map((own) => costOf(table, own, v.rows) < own.length * v.rows);
  const sparse = terms.map((own, i) => (isDense[i] ? [] : own));
  const found = byLinearity(table, sparse, v.rows, (points, rows) =>
    table.productsWith(points, selectRows(others, rows)),
  );
  return found.map((part, i) => {
    if (!isDense[i]) return part;
    const adjoint = table.timesPoints(rowRange(u, i, i + 1), [...table.frame.basis]);
    addProduct(part, others, adjoint, table.prime);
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

export function basisProducts(table: OrbitTable, left: Indices, right: Indices): Matrix {
  return products(table, unitVectors(left, table.dimension), unitVectors(right, table.dimension));
}

/** All products of basis vectors, in order of pairIndex. */
export function wholeTable({ frame, vectors, coordinates, adjoints, dimension: d, prime }: OrbitTable): Matrix {
  const withPoints = adjoints.map((adjoint) => coordinates.after(multiply(vectors, adjoint, prime)));
  const onBasis = zeroMatrix(pairIndex(0, d), d);
  frame.basis.forEach((x, j) => {
    const { orbit, forward, backward } = frame.transportTo(x);
    const factors = [selectRows(withPoints[orbit], backward.subarray(0, j + 1)), selectRows(vectors, forward)];
    const rows = multiply(factors[0], factors[1], prime);
    onBasis.data.set(rows.data, pairIndex(0, j) * d);
    [...factors, rows].forEach(release);
  });
  const result = zeroMatrix(onBasis.rows, d);
  rewriteProducts(result, onBasis, coordinates.matrix, frame.basis.filter((x) => x < frame.axisCount).length, prime);
  return result;
}

/** For each column w of `functionals`, the matrix of the form (u, v) ↦ w(uv), one above the other. */
export function composedForms(table: OrbitTable, functionals: Matrix): Matrix {
  const { frame, coordinates, dimension: d } = table;
  const rows = transpose(functionals);
  const forms = zeroMatrix(rows.rows * d, d);
  for (let w = 0; w < rows.rows; w++) {
    const onBasis = table.composed([...frame.basis], rowRange(rows, w, w + 1), new Int32Array(d));
    const form = coordinates.before(onBasis);
    forms.data.set(form.data, w * d * d);
    [onBasis, form].forEach(release);
  }
  return forms;
}

/** The products among the words, in runs that share their first factor and use no word of the same run. */
export function runsOf(words: readonly Word[]): { start: number; factor: number; others: number[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  words.forEach((word, k) => {
    if (typeof word === 'number') return;
    const [factor, other] = [Math.min(...word), Math.max(...word)];
    const run = runs.at(-1);
    if (run?.factor === factor && run.start + run.others.length === k && other < run.start) run.others.push(other);
    else runs.push({ start: k, factor, others: [other] });
  });
  return runs;
}

/** A row for each word: those of the axes from `ofAxes`, and the others from `step`. */
function alongWords(
  words: readonly Word[],
  ofAxes: Matrix,
  step: (result: Matrix, factor: number, others: Matrix) => Matrix,
): Matrix {
  const result = zeroMatrix(words.length, ofAxes.columns);
  words.forEach((word, k) => typeof word === 'number' && result.data.set(rowOf(ofAxes, word), k * result.columns));
  for (const { start, factor, others } of runsOf(words))
    result.data.set(step(result, factor, selectRows(result, others)).data, start * result.columns);
  return result;
}

/** The value of each word, when the axes are these rows. */
export function wordValues(table: OrbitTable, words: readonly Word[], axes: Matrix): Matrix {
  return alongWords(words, axes, (values, factor, others) =>
    products(table, rowRange(values, factor, factor + 1), others),
  );
}

/** The Gram matrix that (uv, w) = (v, uw) forces, if the words are the basis and row x of `onAxes` is (a_x, ·). */
export function gramFromAxes(table: OrbitTable, words: readonly Word[], onAxes: Matrix): Matrix {
  const { dimension: d, prime } = table;
  return alongWords(words, onAxes, (_, factor, others) => {
    const [terms] = termsOf(table, unitVectors([factor], d));
    if (terms.length > 1) return multiply(others, transpose(basisProducts(table, [factor], range(0, d))), prime);
    return byLinearity(table, [terms], others.rows, (points, rows) => table.composed(points, others, rows))[0];
  });
}
