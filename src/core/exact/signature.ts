import { addScaled } from '../field/denseMatrix';
import type { Rational } from '../field/field';
import { abs } from '../field/integers';
import { zeroMatrix } from '../linear/matrix';
import { charge } from '../linear/meter';
import { rationals } from '../field/rationals';
import { rowSpace } from './echelon';
import { ExactMatrix } from './exactMatrix';
import { numeratorsOf, writeOut, ExplicitMatrix } from './explicitMatrix';

export interface Signature {
  readonly positive: number;
  readonly negative: number;
  readonly zero: number;
}

// The congruence is rounded to so many bits. More would need further primes, and gain little in doubles.
const CONGRUENCE_BITS = 36;

/** Fractions too long for a double give NaN, and so fail every test that floating point is used for. */
export function toNumber({ numerator, denominator }: Rational): number {
  return Number(numerator) / Number(denominator);
}

export function approximate({ scalars, indices }: ExplicitMatrix<Rational>): Float64Array {
  const values = scalars.map(toNumber);
  const result = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) result[k] = values[indices[k]];
  return result;
}

/**
 * In floating point, rows C with C·S·Cᵀ near a diagonal of `signs`. It stops early if what is left of
 * S is below `negligible`. Overwrites S.
 */
export function diagonalise(s: Float64Array, size: number, negligible = 0): { rows: Float64Array[]; signs: number[] } {
  const change = Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));
  const rowOf = (i: number): Float64Array => s.subarray(i * size, (i + 1) * size);
  const addRow = (target: Float64Array, factor: number, source: Float64Array): void => {
    for (let j = 0; j < size; j++) target[j] += factor * source[j];
  };
  const largest = (places: number[], at: (i: number) => number): number =>
    places.reduce((best, i) => (Math.abs(s[at(i)]) > Math.abs(s[at(best)]) ? i : best));
  const [rows, signs]: [Float64Array[], number[]] = [[], []];
  for (let left = [...change.keys()]; left.length > 0;) {
    const pivot = largest(left, (i) => i * size + i);
    const other = largest(left, (j) => pivot * size + j);
    // An indefinite form can have a small diagonal. Adding a second basis vector makes it large.
    if (Math.abs(s[pivot * size + other]) > 2 * Math.abs(s[pivot * size + pivot])) {
      addRow(rowOf(pivot), 1, rowOf(other));
      addRow(change[pivot], 1, change[other]);
      for (const i of left) s[i * size + pivot] += s[i * size + other];
    }
    const value = s[pivot * size + pivot];
    if (!(Math.abs(value) > negligible)) break;
    left = left.filter((i) => i !== pivot);
    const pivotRow = rowOf(pivot);
    for (const i of left) {
      const factor = -s[i * size + pivot] / value;
      if (factor === 0) continue;
      addRow(rowOf(i), factor, pivotRow);
      addRow(change[i], factor, change[pivot]);
    }
    rows.push(change[pivot].map((x) => x / Math.sqrt(Math.abs(value))));
    signs.push(Math.sign(value));
    charge(16 * left.length * size, 0);
  }
  return { rows, signs };
}

function roundedToIntegers(rows: readonly Float64Array[]): ExactMatrix<Rational> | undefined {
  const size = rows.length;
  const largest = rows.reduce((max, row) => row.reduce((m, x) => Math.max(m, Math.abs(x)), max), 0);
  if (!(largest > 0 && largest < Infinity)) return undefined;
  const integers = rows.map((row) => row.map((x) => Math.round((x / largest) * 2 ** CONGRUENCE_BITS)));
  const height = { denominator: rationals.one, bits: CONGRUENCE_BITS + Math.log2(size) + 1, degree: 0 };
  return new ExactMatrix(rationals, size, size, height, ({ prime }) => {
    const matrix = zeroMatrix(size, size);
    integers.forEach((row, i) =>
      row.forEach((x, j) => (matrix.data[i * size + j] = x - Math.floor(x / prime) * prime)),
    );
    return matrix;
  });
}

/**
 * Floating point only suggests an integer matrix C. If C·S·Cᵀ, computed exactly, is strictly diagonally
 * dominant, then its diagonal has the signs of the eigenvalues of S.
 */
export function positivesByCongruence(form: ExplicitMatrix<Rational>): number | undefined {
  const size = form.rows;
  const { rows } = diagonalise(approximate(form), size);
  const change = rows.length === size ? roundedToIntegers(rows) : undefined;
  if (!change) return undefined;
  const lift = numeratorsOf(change.times(form).times(change.transposed()));
  const [numerators, indices] = [lift.integers(), lift.indices];
  const sizes = numerators.map(abs);
  let positives = 0;
  for (let i = 0; i < size; i++) {
    let total = 0n;
    for (let j = 0; j < size; j++) total += sizes[indices[i * size + j]];
    if (2n * sizes[indices[i * size + i]] <= total) return undefined;
    if (numerators[indices[i * size + i]] > 0n) positives++;
  }
  return positives;
}

/** For a form without radical. */
export function positivesByElimination(form: ExplicitMatrix<Rational>): number {
  const field = rationals;
  let rows = Array.from({ length: form.rows }, (_, i) => form.denseVector(i));
  let positives = 0;
  while (rows.length > 0) {
    let pivot = rows.findIndex((row, i) => !field.isZero(row[i]));
    if (pivot < 0) {
      const other = rows[0].findIndex((x) => !field.isZero(x));
      addScaled(field, rows[0], field.one, rows[other]);
      for (const row of rows) row[0] = field.add(row[0], row[other]);
      pivot = 0;
    }
    const [pivotRow] = rows.splice(pivot, 1);
    if (pivotRow[pivot].numerator > 0n) positives++;
    const factor = field.negate(field.invert(pivotRow[pivot]));
    rows = rows.map((row) => {
      charge(10_000 * row.length, 0);
      return addScaled(field, row, field.multiply(factor, row[pivot]), pivotRow).toSpliced(pivot, 1);
    });
  }
  return positives;
}

/** Of a symmetric matrix, exactly. */
export function signatureOf(form: ExactMatrix<Rational>): Signature {
  // The pivots span a complement of the radical.
  const { pivots } = rowSpace(form, 'first');
  const isRegular = pivots.length === form.rows && form instanceof ExplicitMatrix;
  const regular = isRegular ? form : writeOut(form.pickRows(pivots).pickColumns(pivots));
  const positive = positivesByCongruence(regular) ?? positivesByElimination(regular);
  return { positive, negative: regular.rows - positive, zero: form.rows - regular.rows };
}

/** Of a symmetric matrix. It has a signature over Q only. */
export function rankAndSignature<T>(form: ExactMatrix<T>): { readonly rank: number; readonly signature?: Signature } {
  if (form.field.kind !== 'rational') return { rank: rowSpace(form, 'first').rank };
  const signature = signatureOf(form as ExactMatrix<unknown> as ExactMatrix<Rational>);
  return { rank: form.rows - signature.zero, signature };
}
