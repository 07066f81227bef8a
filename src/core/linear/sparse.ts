import { workspace } from './kernel/kernel';
import { blankMatrix, zeroMatrix, type Matrix } from './matrix';
import { charge } from './meter';

/** Residues row by row: row r has the entries starts[r] .. starts[r + 1] - 1. Repeated columns add up. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Int32Array;
}

/** Collects a sparse matrix, one row after another. */
export class SparseBuilder {
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  add(column: number, value: number): void {
    if (value === 0) return;
    this.indices.push(column);
    this.values.push(value);
  }

  endRow(): void {
    this.starts.push(this.indices.length);
  }

  build(columns: number): SparseMatrix {
    charge(0, 16 * this.indices.length);
    return {
      rows: this.starts.length - 1,
      columns,
      starts: new Int32Array(this.starts),
      indices: new Int32Array(this.indices),
      values: new Int32Array(this.values),
    };
  }
}

export function transposeSparse(matrix: SparseMatrix): SparseMatrix {
  const starts = new Int32Array(matrix.columns + 1);
  for (let k = 0; k < matrix.indices.length; k++) starts[matrix.indices[k] + 1]++;
  for (let j = 0; j < matrix.columns; j++) starts[j + 1] += starts[j];
  const next = starts.slice();
  const indices = new Int32Array(matrix.indices.length);
  const values = new Int32Array(matrix.indices.length);
  for (let i = 0; i < matrix.rows; i++) {
    for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) {
      const at = next[matrix.indices[k]]++;
      indices[at] = i;
      values[at] = matrix.values[k];
    }
  }
  return { rows: matrix.columns, columns: matrix.rows, starts, indices, values };
}

export function multiplySparse(a: SparseMatrix, b: Matrix, p: number): Matrix {
  if (a.columns !== b.rows) throw new RangeError(`Cannot multiply ${a.columns} columns by ${b.rows} rows`);
  if (a.rows * b.columns === 0 || a.values.length === 0) return zeroMatrix(a.rows, b.columns);
  const result = blankMatrix(a.rows, b.columns);
  const space = workspace(p);
  const out = space.reserve(result.data.length);
  const [starts, indices, values] = [space.put(a.starts), space.put(a.indices), space.put(a.values)];
  space.kernel.multiplySparse(out, starts, indices, values, a.rows, space.put(b.data), b.columns);
  result.data.set(space.view(out, result.data.length));
  charge(4 * a.values.length * b.columns, a.values.length + b.data.length + result.data.length);
  return result;
}

/** The non-zero entries, row by row. */
export function sparseRowsOf({ rows, columns: width, data }: Matrix) {
  let count = 0;
  for (let k = 0; k < data.length; k++) if (data[k] !== 0) count++;
  const [starts, columns, values] = [new Int32Array(rows + 1), new Int32Array(count), new Int32Array(count)];
  for (let i = 0, at = 0; i < rows; starts[++i] = at) {
    for (let j = 0, k = i * width; j < width; j++, k++) {
      if (data[k] === 0) continue;
      columns[at] = j;
      values[at++] = data[k];
    }
  }
  return { starts, columns, values };
}

export function sparseOf(matrix: Matrix): SparseMatrix {
  const { starts, columns: indices, values } = sparseRowsOf(matrix);
  charge(0, 16 * values.length);
  return { rows: matrix.rows, columns: matrix.columns, starts, indices, values };
}
