import { workspace } from './kernel/kernel';
import {
  blankMatrix,
  columnRange,
  identityMatrix,
  indicesWhere,
  isZeroMatrix,
  joinColumns,
  placeColumns,
  range,
  rowRange,
  selectColumns,
  selectEntries,
  selectRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Indices,
  type Matrix,
} from './matrix';
import { charge } from './meter';
import { eliminateColumns, multiply, subtractProduct } from './multiply';
import { allocate, release } from './storage';

/**
 * A subspace in reduced echelon form, with each pivot at the LAST non-zero entry of its row. So the
 * free coordinates are a basis of the quotient, and the span of the first k coordinates maps onto the
 * span of the free ones among them.
 */
export interface Subspace {
  /** One for each basis vector, in the order in which they were found. */
  readonly pivots: Int32Array;
  /** The other coordinates, ascending. */
  readonly free: Int32Array;
  /** The basis vectors on the free coordinates. */
  readonly tails: Matrix;
}

// Up to so many rows, plain elimination beats splitting into matrix products.
const PLAIN_ROWS = 16;
// The kernel's panel depth: adding more rows at once gains nothing.
const BLOCK_ROWS = 256;

export function ambientDimension(space: Subspace): number {
  return space.pivots.length + space.free.length;
}

export function zeroSubspace(ambient: number): Subspace {
  return { pivots: range(0, 0), free: range(0, ambient), tails: zeroMatrix(0, ambient) };
}

export function wholeSpace(ambient: number): Subspace {
  return { pivots: range(0, ambient), free: range(0, 0), tails: zeroMatrix(ambient, 0) };
}

export function complementOf(indices: Indices, size: number): Int32Array {
  const rest = allocate(size);
  for (let k = 0; k < indices.length; k++) rest[indices[k]] = 1;
  for (let j = 0, count = 0; j < size; j++) if (!rest[j]) rest[count++] = j;
  return rest.subarray(0, size - indices.length);
}

function eliminatePlainly({ rows, columns, data }: Matrix, p: number): Subspace {
  const space = workspace(p);
  const entries = space.put(data);
  const found = space.reserve(rows);
  const rank = space.kernel.eliminate(entries, rows, columns, found);
  const pivots = allocate(rank, true);
  pivots.set(space.view(found, rank));
  const free = complementOf(pivots, columns);
  const tails = blankMatrix(rank, free.length);
  tails.data.set(space.view(space.gather(entries, rank, columns, free), tails.data.length));
  charge(8 * rank * rows * columns, data.length);
  return { pivots, free, tails };
}

/** The span of the rows. It shares no entries with them. */
export function span(vectors: Matrix, p: number): Subspace {
  const { rows, columns } = vectors;
  if (isZeroMatrix(vectors)) return zeroSubspace(columns);
  if (rows <= PLAIN_ROWS) return eliminatePlainly(vectors, p);
  const step = Math.min(BLOCK_ROWS, 4 * Math.ceil(rows / 8));
  let space = span(rowRange(vectors, 0, step), p);
  for (let top = step; top < rows && space.free.length > 0; top += step) {
    const earlier = space;
    space = extend(earlier, rowRange(vectors, top, Math.min(rows, top + step)), p);
    if (space !== earlier) release(earlier.tails);
  }
  return space;
}

/** The images of the rows in the quotient, whose basis is the free coordinates. Always a new matrix. */
export function project(space: Subspace, vectors: Matrix, p: number): Matrix {
  if (vectors.columns !== ambientDimension(space)) throw new RangeError('The vectors lie in another space');
  const { free, pivots, tails } = space;
  if (pivots.length === 0) return selectColumns(vectors, free);
  return eliminateColumns(blankMatrix(vectors.rows, free.length), vectors, free, pivots, tails, p);
}

/** The preimage of a subspace of the quotient. Its new basis vectors come last. */
export function preimage(space: Subspace, inQuotient: Subspace, p: number): Subspace {
  if (inQuotient.pivots.length === 0) return space;
  if (space.pivots.length === 0) return inQuotient;
  const pivots = allocate(space.pivots.length + inQuotient.pivots.length, true);
  pivots.set(space.pivots);
  pivots.set(selectEntries(space.free, inQuotient.pivots), space.pivots.length);
  const tails = blankMatrix(pivots.length, inQuotient.free.length);
  const earlier = rowRange(tails, 0, space.pivots.length);
  eliminateColumns(earlier, space.tails, inQuotient.free, inQuotient.pivots, inQuotient.tails, p);
  tails.data.set(inQuotient.tails.data, earlier.data.length);
  return { pivots, free: selectEntries(space.free, inQuotient.free), tails };
}

/** The sum with the span of the rows; the same object if nothing is new. */
export function extend(space: Subspace, vectors: Matrix, p: number): Subspace {
  if (space.free.length === 0 || vectors.rows === 0) return space;
  const projected = project(space, vectors, p);
  const added = span(projected, p);
  release(projected);
  const sum = preimage(space, added, p);
  if (sum !== added) release(added.tails);
  return sum;
}

/** Where each coordinate stands among the free ones (from 0 up) or the pivots (from -1 down). */
export function placesIn({ pivots, free }: Subspace): Int32Array {
  const places = allocate(pivots.length + free.length, true);
  for (let k = 0; k < free.length; k++) places[free[k]] = k;
  for (let k = 0; k < pivots.length; k++) places[pivots[k]] = ~k;
  return places;
}

/** The image modulo a subspace that it contains, in the coordinates of that quotient. */
export function quotientSpace(space: Subspace, inner: Subspace): Subspace {
  if (inner.pivots.length === 0) return space;
  const places = placesIn(inner);
  const pivots = selectEntries(places, space.pivots);
  const kept = indicesWhere(pivots.length, (i) => pivots[i] >= 0);
  return {
    pivots: selectEntries(pivots, kept),
    free: selectEntries(places, space.free),
    tails: selectRows(space.tails, kept),
  };
}

/** The image in the quotient by any subspace, in the coordinates of that quotient. */
export function imageOf(space: Subspace, kernel: Subspace, p: number): Subspace {
  if (space.pivots.length < kernel.pivots.length) return span(project(kernel, basisOf(space), p), p);
  return quotientSpace(extend(space, basisOf(kernel), p), kernel);
}

/** The part that lies in the first `length` coordinates; a greater length adds coordinates at the end. */
export function inFirstCoordinates(space: Subspace, length: number): Subspace {
  if (length === ambientDimension(space)) return space;
  const kept = indicesWhere(space.pivots.length, (i) => space.pivots[i] < length);
  const pivots = selectEntries(space.pivots, kept);
  const free = complementOf(pivots, length);
  const tails = kept.length === space.pivots.length ? space.tails : selectRows(space.tails, kept);
  return { pivots, free, tails: columnRange(tails, 0, free.length) };
}

export function basisOf(space: Subspace): Matrix {
  return placeColumns(unitVectors(space.pivots, ambientDimension(space)), space.free, space.tails);
}

/** Linear combinations of the basis vectors from number `first` on. */
export function combinations(space: Subspace, coefficients: Matrix, p: number, first = 0): Matrix {
  const vectors = zeroMatrix(coefficients.rows, ambientDimension(space));
  placeColumns(vectors, space.pivots.subarray(first), coefficients);
  return placeColumns(
    vectors,
    space.free,
    multiply(coefficients, rowRange(space.tails, first, space.pivots.length), p),
  );
}

/** The matrix of `project`, or these rows of it. */
export function projectionMatrix(
  space: Subspace,
  p: number,
  rows: Indices = range(0, ambientDimension(space)),
): Matrix {
  const width = space.free.length;
  const places = placesIn(space);
  const result = zeroMatrix(rows.length, width);
  const [out, tails] = [result.data, space.tails.data];
  for (let i = 0; i < rows.length; i++) {
    const at = ~places[rows[i]];
    if (at < 0) out[i * width + ~at] = 1;
    else for (let j = 0; j < width; j++) out[i * width + j] = tails[at * width + j] && p - tails[at * width + j];
  }
  return result;
}

/** A basis of the row vectors x with x · matrix = 0. */
export function leftKernel(matrix: Matrix, p: number): Matrix {
  return transpose(projectionMatrix(span(transpose(matrix), p), p));
}

/** `leftKernel(matrix) · vectors`, and the indices of the rows of the matrix that are independent of all later rows. */
export function onLeftKernel(matrix: Matrix, vectors: Matrix, p: number): { images: Matrix; independent: Int32Array } {
  const { pivots, free, tails } = span(transpose(matrix), p);
  const images = subtractProduct(selectRows(vectors, free), transpose(tails), selectRows(vectors, pivots), p);
  return { images, independent: pivots };
}

/** A basis of the vectors that lie in every one of the spaces. */
export function intersection(spaces: readonly Subspace[], p: number): Matrix {
  const [smallest, ...others] = spaces.toSorted((s, t) => s.pivots.length - t.pivots.length);
  let basis = basisOf(smallest);
  for (const other of others) {
    if (basis.rows === 0 || other.free.length === 0) continue;
    basis = onLeftKernel(project(other, basis, p), basis, p).images;
  }
  return basis;
}

/** The indices of the rows that are independent of the rows before them. */
export function firstIndependentRows(matrix: Matrix, p: number): Int32Array {
  const order = range(0, matrix.rows).reverse();
  return selectEntries(order, span(transpose(selectRows(matrix, order)), p).pivots).sort();
}

/** Undefined for a singular matrix. */
export function invertMatrix(matrix: Matrix, p: number): Matrix | undefined {
  const size = matrix.rows;
  const { pivots, tails } = span(joinColumns([identityMatrix(size), matrix]), p);
  if (pivots.some((j) => j < size)) return undefined;
  return selectRows(
    tails,
    range(0, size).sort((i, j) => pivots[i] - pivots[j]),
  );
}
