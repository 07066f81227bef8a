import { charge } from './meter';
import { allocate } from './storage';

/** A dense matrix of residues in [0, p), row by row. A batch of vectors is the matrix with those rows. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Int32Array;
}

export type Indices = ArrayLike<number>;

const NO_ENTRIES = new Int32Array(0);

function newMatrix(rows: number, columns: number, isOverwritten: boolean): Matrix {
  if (rows * columns === 0) return { rows, columns, data: NO_ENTRIES };
  charge(0, rows * columns);
  return { rows, columns, data: allocate(rows * columns, isOverwritten) };
}

export function zeroMatrix(rows: number, columns: number): Matrix {
  return newMatrix(rows, columns, false);
}

/** With any entries. The caller must write them all. */
export function blankMatrix(rows: number, columns: number): Matrix {
  return newMatrix(rows, columns, true);
}

export function matrixOf(rows: readonly Indices[], columns: number): Matrix {
  const matrix = zeroMatrix(rows.length, columns);
  rows.forEach((row, i) => matrix.data.set(row, i * columns));
  return matrix;
}

/** The standard basis vectors with these indices. */
export function unitVectors(indices: Indices, columns: number): Matrix {
  const matrix = zeroMatrix(indices.length, columns);
  for (let i = 0; i < indices.length; i++) matrix.data[i * columns + indices[i]] = 1;
  return matrix;
}

export function range(from: number, to: number): Int32Array {
  const indices = allocate(to - from, true);
  for (let i = 0; i < indices.length; i++) indices[i] = from + i;
  return indices;
}

// The next two do the work of `filter` and `map`, which take many times as long on a typed array.

/** The indices below `count` that pass the test. */
export function indicesWhere(count: number, test: (index: number) => unknown): Int32Array {
  const indices = allocate(count, true);
  let found = 0;
  for (let k = 0; k < count; k++) if (test(k)) indices[found++] = k;
  return indices.subarray(0, found);
}

export function selectEntries(list: Indices, indices: Indices): Int32Array {
  const entries = allocate(indices.length, true);
  for (let k = 0; k < entries.length; k++) entries[k] = list[indices[k]];
  return entries;
}

export function identityMatrix(size: number): Matrix {
  return unitVectors(range(0, size), size);
}

export function copyMatrix(matrix: Matrix): Matrix {
  const data = allocate(matrix.data.length, true);
  data.set(matrix.data);
  return { rows: matrix.rows, columns: matrix.columns, data };
}

export function isZeroMatrix({ data }: Matrix): boolean {
  for (let k = 0; k < data.length; k++) if (data[k] !== 0) return false;
  return true;
}

/** A view, not a copy. */
export function rowOf({ columns, data }: Matrix, row: number): Int32Array {
  return data.subarray(row * columns, (row + 1) * columns);
}

/** A view, not a copy. */
export function rowRange({ columns, data }: Matrix, from: number, to: number): Matrix {
  return { rows: to - from, columns, data: data.subarray(from * columns, to * columns) };
}

// From this length on, a block copy beats a loop.
const LONG_RUN = 48;

export function copyEntries(to: Int32Array, at: number, source: Int32Array, from: number, length: number): void {
  if (length >= LONG_RUN) to.set(source.subarray(from, from + length), at);
  else for (let k = 0; k < length; k++) to[at + k] = source[from + k];
}

export function selectRows(matrix: Matrix, rows: Indices): Matrix {
  const { columns } = matrix;
  const result = blankMatrix(rows.length, columns);
  for (let i = 0; i < rows.length; i++) copyEntries(result.data, i * columns, matrix.data, rows[i] * columns, columns);
  return result;
}

/** Whether the list is long, and counts up by one nearly throughout. */
function hasLongRuns(list: Indices): boolean {
  let runs = 1;
  for (let k = 1; runs * LONG_RUN <= list.length && k < list.length; k++) if (list[k] !== list[k - 1] + 1) runs++;
  return runs * LONG_RUN <= list.length;
}

// So many rows are moved a column at a time, while they stay in the first-level cache.
const ROW_BLOCK = 32;

/** For each row, copies entry list[k] of the source to entry k of the target, or entry k to entry list[k]. */
function moveColumns(target: Matrix, source: Matrix, list: Indices, isGathering: boolean): Matrix {
  const { rows, columns, data } = source;
  const { columns: width, data: out } = target;
  const { length } = list;
  if (hasLongRuns(list)) {
    for (let start = 0, end = 1; start < length; start = end++) {
      while (end < length && list[end] === list[end - 1] + 1) end++;
      const [at, from] = isGathering ? [start, list[start]] : [list[start], start];
      for (let i = 0; i < rows; i++) copyEntries(out, at + i * width, data, from + i * columns, end - start);
    }
    return target;
  }
  for (let top = 0; top < rows; top += ROW_BLOCK) {
    const end = Math.min(rows, top + ROW_BLOCK) * width;
    for (let k = 0; k < length; k++) {
      let from = top * columns + (isGathering ? list[k] : k);
      for (let at = top * width + (isGathering ? k : list[k]); at < end; at += width, from += columns)
        out[at] = data[from];
    }
  }
  return target;
}

export function selectColumns(matrix: Matrix, columns: Indices): Matrix {
  const result = blankMatrix(matrix.rows, columns.length);
  return result.data.length === 0 ? result : moveColumns(result, matrix, columns, true);
}

/** Overwrites these columns of `target` with those of `source`. */
export function placeColumns(target: Matrix, columns: Indices, source: Matrix): Matrix {
  return source.data.length === 0 ? target : moveColumns(target, source, columns, false);
}

/** Overwrites the block of `target` whose corner is at this row and column. */
export function placeBlock(target: Matrix, row: number, column: number, source: Matrix): Matrix {
  for (let i = 0; i < source.rows; i++) {
    copyEntries(target.data, (row + i) * target.columns + column, source.data, i * source.columns, source.columns);
  }
  return target;
}

/** Columns past the matrix's own are zero. The whole range gives the matrix itself, not a copy. */
export function columnRange(matrix: Matrix, from: number, to: number): Matrix {
  if (from === 0 && to === matrix.columns) return matrix;
  const result = newMatrix(matrix.rows, to - from, to <= matrix.columns);
  const length = Math.min(to, matrix.columns) - from;
  for (let i = 0; i < matrix.rows; i++) {
    copyEntries(result.data, i * result.columns, matrix.data, i * matrix.columns + from, length);
  }
  return result;
}

/** One above the other; narrower ones are padded with zeros. */
export function stackRows(
  parts: readonly Matrix[],
  columns = Math.max(0, ...parts.map((part) => part.columns)),
): Matrix {
  const result = zeroMatrix(
    parts.reduce((sum, part) => sum + part.rows, 0),
    columns,
  );
  let row = 0;
  for (const part of parts) {
    if (part.columns === columns) result.data.set(part.data, row * columns);
    else placeBlock(result, row, 0, part);
    row += part.rows;
  }
  return result;
}

/** Side by side. */
export function joinColumns(parts: readonly Matrix[]): Matrix {
  const result = zeroMatrix(
    parts[0].rows,
    parts.reduce((sum, part) => sum + part.columns, 0),
  );
  let column = 0;
  for (const part of parts) {
    placeBlock(result, 0, column, part);
    column += part.columns;
  }
  return result;
}

export function transpose({ rows, columns, data }: Matrix): Matrix {
  const result = blankMatrix(columns, rows);
  const out = result.data;
  for (let top = 0; top < rows; top += ROW_BLOCK) {
    const bottom = Math.min(rows, top + ROW_BLOCK);
    for (let j = 0; j < columns; j++)
      for (let at = j * rows + top, from = top * columns + j; at < j * rows + bottom; from += columns)
        out[at++] = data[from];
  }
  return result;
}

/** A view of the same entries, in so many rows. */
export const reshaped = ({ data }: Matrix, rows: number): Matrix => ({ rows, columns: data.length / rows, data });

export function traceOf({ rows, data }: Matrix, p: number): number {
  return range(0, rows).reduce((total, k) => (total + data[k * (rows + 1)]) % p, 0);
}
