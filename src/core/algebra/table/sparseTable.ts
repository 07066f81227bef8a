import { pairIndex, type SparseRows } from '../../law/structure';
import {
  copyEntries,
  indicesWhere,
  rowOf,
  rowRange,
  selectColumns,
  zeroMatrix,
  type Indices,
  type Matrix,
} from '../../linear/matrix';
import { charge } from '../../linear/meter';
import { FAST_PRIME_BOUND, multiplyMod } from '../../field/modulus';
import { addProduct, multiply } from '../../linear/multiply';
import { multiplySparse, sparseOf, sparseRowsOf } from '../../linear/sparse';
import { release, using } from '../../linear/storage';
import type { Word } from '../algebra';
import { ModularTable } from './modularTable';

/** Sparse rows modulo a prime: their values are indices into `residues`. */
interface ModularRows extends SparseRows {
  readonly residues: Int32Array;
}

// So many products of 23-bit residues, and one residue more, add up exactly in a double.
const TERMS_BETWEEN_REDUCTIONS = 127;
// The kernel is about so many times quicker than a loop over sparse rows.
const KERNEL_ADVANTAGE = 16;

/** A sum of multiples of sparse rows, reduced only when it has to be. */
class RowSum {
  private readonly sum: Float64Array;
  private terms = 0;

  constructor(
    length: number,
    private readonly prime: number,
  ) {
    this.sum = new Float64Array(length);
  }

  add({ starts, columns, values, residues }: ModularRows, row: number, factor: number): void {
    const { sum, prime } = this;
    const end = starts[row + 1];
    if (prime < FAST_PRIME_BOUND)
      for (let k = starts[row]; k < end; k++) sum[columns[k]] += factor * residues[values[k]];
    else for (let k = starts[row]; k < end; k++) sum[columns[k]] += multiplyMod(factor, residues[values[k]], prime);
    if (++this.terms < TERMS_BETWEEN_REDUCTIONS) return;
    for (let j = 0; j < sum.length; j++) sum[j] -= Math.floor(sum[j] / prime) * prime;
    this.terms = 0;
  }

  /** Writes the sum over zeros, and starts again. */
  moveTo(out: Int32Array, at: number): void {
    const { sum, prime } = this;
    for (let j = 0; j < sum.length; j++) {
      const x = sum[j];
      if (x === 0) continue;
      const residue = x - Math.floor(x / prime) * prime;
      out[at + j] = residue < 0 ? residue + prime : residue;
      sum[j] = 0;
    }
    this.terms = 0;
  }
}

function copyRow({ starts, columns, values, residues }: ModularRows, row: number, out: Int32Array, at: number): void {
  for (let k = starts[row], end = starts[row + 1]; k < end; k++) out[at + columns[k]] = residues[values[k]];
}

export function isDense(weight: number, length: number): boolean {
  return weight > 4 && weight * KERNEL_ADVANTAGE > length;
}

function productRows(left: Indices, right: Indices): Int32Array {
  const rows = new Int32Array(left.length * right.length);
  for (let j = 0, n = 0; j < right.length; j++)
    for (let i = 0; i < left.length; i++) rows[n++] = pairIndex(left[i], right[j]);
  return rows;
}

function supportOf({ rows, columns, data }: Matrix): Int32Array {
  const isUsed = new Int32Array(columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) isUsed[j] |= data[i * columns + j];
  return indicesWhere(columns, (j) => isUsed[j]);
}

/** a · b, where the leading rows of `a` may be sparse. */
function multiplyMixed(a: Matrix, b: Matrix, p: number): Matrix {
  const sparse = sparseOf(a);
  const { starts } = sparse;
  let lead = 0;
  while (lead < a.rows && !isDense(starts[lead + 1] - starts[lead], a.columns)) lead++;
  if (lead === 0) return multiply(a, b, p);
  // Emptying the other rows makes room for them in the result.
  const result = multiplySparse({ ...sparse, starts: starts.map((x) => Math.min(x, starts[lead])) }, b, p);
  addProduct(rowRange(result, lead, a.rows), rowRange(a, lead, a.rows), b, p);
  return result;
}

/** A whole table. Row pairIndex(i, j) is the product of basis vectors i and j. */
export class SparseTable extends ModularTable {
  constructor(
    private readonly rows: ModularRows,
    dimension: number,
    prime: number,
  ) {
    super(dimension, prime);
  }

  override basisProducts(left: Indices, right: Indices): Matrix {
    const rows = productRows(left, right);
    const result = zeroMatrix(rows.length, this.dimension);
    for (let n = 0; n < rows.length; n++) copyRow(this.rows, rows[n], result.data, n * this.dimension);
    return result;
  }

  products(u: Matrix, v: Matrix): Matrix {
    const support = supportOf(v);
    const byBasis = this.adjoints(u, support);
    const { data } = multiplyMixed(selectColumns(v, support), byBasis, this.prime);
    release(byBasis);
    return { rows: u.rows * v.rows, columns: this.dimension, data };
  }

  /** Row s holds u · e_j for every row u, side by side, where j = support[s]. */
  private adjoints(u: Matrix, support: Int32Array): Matrix {
    const { dimension: d, prime } = this;
    const result = zeroMatrix(support.length, u.rows * d);
    const { starts, columns, values: residues } = sparseRowsOf(u);
    const used = supportOf(u);
    // The kernel needs the rows of the table written out densely, which takes as long as to add each twice by hand.
    if (residues.length > 2 * used.length) {
      const coefficients = selectColumns(u, used);
      support.forEach((j, s) => {
        const block = using(this.basisProducts(used, [j]), (slice) => multiply(coefficients, slice, prime));
        using(block, ({ data }) => result.data.set(data, s * result.columns));
      });
      return result;
    }
    const sum = new RowSum(d, prime);
    for (let i = 0; i < u.rows; i++) {
      const isBasisVector = starts[i + 1] === starts[i] + 1 && residues[starts[i]] === 1;
      for (let s = 0, at = i * d; s < support.length; s++, at += result.columns) {
        if (isBasisVector) copyRow(this.rows, pairIndex(columns[starts[i]], support[s]), result.data, at);
        else {
          for (let k = starts[i]; k < starts[i + 1]; k++)
            sum.add(this.rows, pairIndex(columns[k], support[s]), residues[k]);
          sum.moveTo(result.data, at);
        }
      }
      charge(0, support.length * d);
    }
    return result;
  }

  composedForms(functionals: Matrix): Matrix {
    const { dimension: d, prime } = this;
    const { starts, columns, values, residues } = this.rows;
    const count = functionals.columns;
    const forms = zeroMatrix(count * d, d);
    const out = forms.data;
    const entries = new Int32Array(d * d);
    for (let j = 0; j < d; j++) {
      const rows = starts.subarray(pairIndex(0, j), pairIndex(0, j + 1) + 1);
      const [from, to] = [rows[0], rows[j + 1]];
      for (let k = from; k < to; k++) entries[k - from] = residues[values[k]];
      const block = {
        rows: j + 1,
        columns: d,
        starts: rows.map((k) => k - from),
        indices: columns.subarray(from, to),
        values: entries.subarray(0, to - from),
      };
      const found = multiplySparse(block, functionals, prime).data;
      for (let w = 0, corner = 0; w < count; w++, corner += d * d) {
        for (let i = 0; i <= j; i++) out[corner + i * d + j] = out[corner + j * d + i] = found[i * count + w];
      }
      release({ data: found });
    }
    return forms;
  }

  wordValues(words: readonly Word[], axes: Matrix): Matrix {
    const { dimension: d, prime } = this;
    const result = zeroMatrix(words.length, d);
    const sum = new RowSum(d, prime);
    words.forEach((word, k) => {
      if (typeof word === 'number') return copyEntries(result.data, k * d, axes.data, word * d, d);
      const [u, v] = [rowOf(result, word[0]), rowOf(result, word[1])];
      for (let i = 0; i < d; i++) {
        if (u[i] === 0) continue;
        for (let j = 0; j < d; j++) if (v[j] !== 0) sum.add(this.rows, pairIndex(i, j), multiplyMod(u[i], v[j], prime));
      }
      sum.moveTo(result.data, k * d);
    });
    return result;
  }

  gramFromAxes(words: readonly Word[], onAxes: Matrix): Matrix {
    const d = this.dimension;
    const gram = zeroMatrix(d, d);
    words.forEach((word, n) => {
      if (typeof word === 'number') return copyEntries(gram.data, n * d, onAxes.data, word * d, d);
      // The shorter factor has the sparser products.
      const [known, factor] = [rowOf(gram, Math.max(...word)), Math.min(...word)];
      for (let j = 0; j < d; j++) gram.data[n * d + j] = this.dot(pairIndex(factor, j), known);
    });
    return gram;
  }

  private dot(row: number, vector: Int32Array): number {
    const { starts, columns, values, residues } = this.rows;
    const { prime } = this;
    const end = starts[row + 1];
    let sum = 0;
    for (let from = starts[row]; from < end; from += TERMS_BETWEEN_REDUCTIONS) {
      const to = Math.min(end, from + TERMS_BETWEEN_REDUCTIONS);
      if (prime < FAST_PRIME_BOUND) for (let k = from; k < to; k++) sum += residues[values[k]] * vector[columns[k]];
      else for (let k = from; k < to; k++) sum += multiplyMod(residues[values[k]], vector[columns[k]], prime);
      sum %= prime;
    }
    return sum;
  }
}
