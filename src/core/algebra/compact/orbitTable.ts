// Products modulo a prime, from one adjoint for each orbit of points. If t takes the orbit's first point w to the
// point x, then x · v = (w · v^(t⁻¹))^t. Any adjoint costs a few matrix products, and no table of size d³ is made.

import type { Permutation } from '../../group/permutation';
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
import { addMultiple, multiply } from '../../linear/multiply';
import { multiplySparse } from '../../linear/sparse';
import { release } from '../../linear/storage';
import type { Word } from '../algebra';
import { rewriteProducts } from '../exact/rewriteProducts';
import { isSameRow, type Frame } from './frame';

export interface OrbitTable {
  readonly dimension: number;
  readonly prime: number;
  readonly frame: Frame;
  /** One row for each point. */
  readonly vectors: Matrix;
  /** The inverse of the rows of the frame's basis. Absent if those are the standard basis. */
  readonly coordinates?: Matrix;
  /** For each orbit, the matrix of multiplication by its first point. */
  readonly adjoints: readonly Matrix[];
}

/** Multiplies by one matrix after another. The result is a new matrix. */
function chain(first: Matrix, factors: readonly (Matrix | undefined)[], p: number): Matrix {
  return factors.reduce<Matrix>((product, factor) => {
    if (!factor) return product;
    const next = multiply(product, factor, p);
    if (product !== first) release(product);
    return next;
  }, first);
}

function onFrame({ coordinates, prime }: OrbitTable, vectors: Matrix): Matrix {
  return chain(vectors, [coordinates], prime);
}

/** The matrix of an element of the group, given as a permutation of the points. */
export function matrixOfPermutation({ frame, vectors, coordinates, prime }: OrbitTable, g: Permutation): Matrix {
  const images = selectRows(
    vectors,
    frame.basis.map((x) => g[x]),
  );
  return coordinates ? multiply(coordinates, images, prime) : images;
}

// The sparse kernel takes about so many times as long for each multiply-add.
const SPARSE_SLOWDOWN = 8;

/** Row k is the combination of the points places[k] whose coefficients are row k. */
export function combinePoints(table: OrbitTable, coefficients: Matrix, places: readonly Int32Array[]): Matrix {
  const { vectors, prime, dimension: d } = table;
  const { rows, data } = coefficients;
  let count = 0;
  for (let k = 0; k < data.length; k++) if (data[k] !== 0) count++;
  if (SPARSE_SLOWDOWN * count < rows * vectors.rows) {
    const [starts, indices, values] = [new Int32Array(rows + 1), new Int32Array(count), new Int32Array(count)];
    for (let k = 0, at = 0; k < rows; starts[++k] = at) {
      for (let l = 0, points = places[k]; l < d; l++) {
        if (data[k * d + l] === 0) continue;
        indices[at] = points[l];
        values[at++] = data[k * d + l];
      }
    }
    return multiplySparse({ rows, columns: vectors.rows, starts, indices, values }, vectors, prime);
  }
  const spread = zeroMatrix(rows, vectors.rows);
  const out = spread.data;
  for (let k = 0, at = 0; k < rows; k++, at += vectors.rows)
    for (let l = 0, points = places[k]; l < d; l++) out[at + points[l]] = data[k * d + l];
  const result = multiply(spread, vectors, prime);
  release(spread);
  return result;
}

/** Each row times the matrix of its orbit. */
function byOrbit(rows: Matrix, orbits: readonly number[], matrices: readonly Matrix[], p: number): Matrix {
  const result = zeroMatrix(rows.rows, rows.columns);
  for (const orbit of new Set(orbits)) {
    const chosen = range(0, rows.rows).filter((k) => orbits[k] === orbit);
    const part = selectRows(rows, chosen);
    const images = multiply(part, matrices[orbit], p);
    chosen.forEach((k, row) => result.data.set(rowOf(images, row), k * rows.columns));
    [part, images].forEach(release);
  }
  return result;
}

/** Row k is x · v for the point x = points[k], given the rows v^(t⁻¹). It uses up `pulledBack`. */
export function productsOfPulledBack(table: OrbitTable, points: readonly number[], pulledBack: Matrix): Matrix {
  const transports = points.map((x) => table.frame.transportTo(x));
  const orbits = transports.map(({ orbit }) => orbit);
  const products = byOrbit(pulledBack, orbits, table.adjoints, table.prime);
  const coefficients = onFrame(table, products);
  const places = transports.map(({ forward }) => forward);
  const result = combinePoints(table, coefficients, places);
  [pulledBack, products, coefficients].forEach(release);
  return result;
}

/** The products of one vector with some points, whose orbits must have their adjoints. */
export function timesPoints(table: OrbitTable, v: Matrix, points: readonly number[]): Matrix {
  const copies = selectRows(onFrame(table, v), new Int32Array(points.length));
  const places = points.map((x) => table.frame.transportTo(x).backward);
  const pulledBack = combinePoints(table, copies, places);
  release(copies);
  return productsOfPulledBack(table, points, pulledBack);
}

/** A vector as a combination of points: an axis as itself, and any other over the frame's basis. */
type Terms = readonly (readonly [point: number, coefficient: number])[];

function termsOf(table: OrbitTable, rows: Matrix): Terms[] {
  const { frame, vectors } = table;
  const coefficients = onFrame(table, rows);
  return Array.from({ length: rows.rows }, (_, k) => {
    const terms: [number, number][] = [];
    rowOf(coefficients, k).forEach((c, l) => c !== 0 && terms.push([frame.basis[l], c]));
    for (let x = 0; terms.length > 1 && x < frame.axisCount; x++)
      if (isSameRow(rowOf(vectors, x), rowOf(rows, k))) return [[x, 1]];
    return terms;
  });
}

// To pick and pack the factors of a point's adjoint takes as long as to multiply so many rows by them.
const ROWS_PER_POINT = 40;
const FACTORS_PER_POINT = 4;

/** In rows times a d × d matrix: the work of multiplying so many vectors, point by point and through the whole adjoint. */
function costsOf({ frame, dimension }: OrbitTable, terms: Terms, rows: number): [number, number] {
  const moving = Math.min(frame.size, SPARSE_SLOWDOWN * dimension);
  return [terms.length * FACTORS_PER_POINT * (rows + ROWS_PER_POINT), 2 * moving + 3 * dimension + rows];
}

/** The matrix of multiplication by u, from the frame's basis to the standard one, as a sum of products of matrices. */
function summandsOf(table: OrbitTable, u: Matrix, terms: Terms, rows: number): [number, () => Matrix[]][] {
  const { frame, vectors, adjoints, coordinates } = table;
  const [byPoints, whole] = costsOf(table, terms, rows);
  if (whole < byPoints) return [[1, () => [timesPoints(table, u, [...frame.basis])]]];
  return terms.map(([point, coefficient]) => {
    const { orbit, forward, backward } = frame.transportTo(point);
    const middle = coordinates ? [adjoints[orbit], coordinates] : [adjoints[orbit]];
    return [coefficient, () => [selectRows(vectors, backward), ...middle, selectRows(vectors, forward)]];
  });
}

/** `apply` is linear in the product of the factors that it is given. */
function sumOver(table: OrbitTable, u: Matrix, terms: Terms, rows: number, apply: (factors: Matrix[]) => Matrix) {
  const total = zeroMatrix(rows, table.dimension);
  for (const [coefficient, make] of summandsOf(table, u, terms, rows)) {
    const factors = make();
    const part = apply(factors);
    addMultiple(total, part, coefficient, table.prime);
    [part, factors[0], factors[factors.length - 1]].forEach(release);
  }
  return total;
}

/** For each row u, its products with all the rows of v. */
function productsByRow(table: OrbitTable, u: Matrix, terms: readonly Terms[], v: Matrix): Matrix[] {
  const others = onFrame(table, v);
  return terms.map((own, i) =>
    sumOver(table, rowRange(u, i, i + 1), own, v.rows, (factors) => chain(others, factors, table.prime)),
  );
}

/** The rows u · v, for each row v and, within that, each row u. */
export function products(table: OrbitTable, u: Matrix, v: Matrix): Matrix {
  const { dimension: d } = table;
  const workOn = (terms: readonly Terms[], rows: number): number =>
    terms.reduce((sum, own) => sum + Math.min(...costsOf(table, own, rows)), 0);
  const left = termsOf(table, u);
  const work = workOn(left, v.rows);
  const right = v.rows * FACTORS_PER_POINT * ROWS_PER_POINT < work ? termsOf(table, v) : undefined;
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
export function wholeTable(table: OrbitTable): Matrix {
  const { frame, vectors, coordinates, dimension: d, prime } = table;
  const withPoints = table.adjoints.map((adjoint) => chain(vectors, [adjoint, coordinates], prime));
  const onBasis = zeroMatrix(pairIndex(0, d), d);
  frame.basis.forEach((x, j) => {
    const { orbit, forward, backward } = frame.transportTo(x);
    const factors = [selectRows(withPoints[orbit], backward.subarray(0, j + 1)), selectRows(vectors, forward)];
    const rows = multiply(factors[0], factors[1], prime);
    onBasis.data.set(rows.data, pairIndex(0, j) * d);
    [...factors, rows].forEach(release);
  });
  if (!coordinates) return onBasis;
  const result = zeroMatrix(onBasis.rows, d);
  rewriteProducts(result, onBasis, coordinates, frame.basis.filter((x) => x < frame.axisCount).length, prime);
  return result;
}

/** For each column w of `functionals`, the matrix of the form (u, v) ↦ w(uv), one above the other. */
export function composedForms(table: OrbitTable, functionals: Matrix): Matrix {
  const { frame, vectors, coordinates, dimension: d, prime } = table;
  const transports = Array.from(frame.basis, (x) => frame.transportTo(x));
  const orbits = transports.map(({ orbit }) => orbit);
  const [onPoints, dual] = [transpose(vectors), coordinates && transpose(coordinates)];
  const dualAdjoints = table.adjoints.map(transpose);
  const values = multiply(transpose(functionals), onPoints, prime);
  const forms = zeroMatrix(functionals.columns * d, d);
  const square = zeroMatrix(d, d);
  for (let w = 0; w < functionals.columns; w++) {
    // For the basis point x = w^t, row k is first the functional v ↦ w(v^t), and in the end v ↦ w(x · v).
    const own = rowOf(values, w);
    transports.forEach(({ forward }, k) => {
      for (let l = 0; l < d; l++) square.data[k * d + l] = own[forward[l]];
    });
    const moved = chain(square, [dual], prime);
    const composed = byOrbit(moved, orbits, dualAdjoints, prime);
    const everywhere = multiply(composed, onPoints, prime);
    transports.forEach(({ backward }, k) => {
      for (let l = 0; l < d; l++) square.data[k * d + l] = everywhere.data[k * frame.size + backward[l]];
    });
    const form = coordinates ? chain(coordinates, [square, dual], prime) : square;
    forms.data.set(form.data, w * d * d);
    [moved, composed, everywhere, form].filter((matrix) => matrix !== square).forEach(release);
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
  const { coordinates, dimension, prime } = table;
  return alongWords(words, onAxes, (_, factor, others) => {
    const u = unitVectors([factor], dimension);
    const columns = transpose(others);
    return sumOver(table, u, termsOf(table, u)[0], others.rows, (factors) =>
      transpose(
        [...(coordinates ? [coordinates] : []), ...factors].reduceRight((x, m) => multiply(m, x, prime), columns),
      ),
    );
  });
}
