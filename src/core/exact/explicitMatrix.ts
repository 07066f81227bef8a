import type { DenseVector } from '../field/denseMatrix';
import { rowCount, ScalarTable, type SparseRows } from '../law/structure';
import type { Field, Rational } from '../field/field';
import { ChineseRemainders } from '../field/chineseRemainders';
import { blankMatrix, range, type Matrix } from '../linear/matrix';
import { scale } from '../linear/multiply';
import type { SparseVector } from './sparseVector';
import { ExactMatrix } from './exactMatrix';
import { fractionsOf } from '../field/fractions';
import { measureHeight, type Height } from './height';
import { enoughImages, rememberedResidues, shiftFor, type Image } from './image';
import { sparseRowsOf } from '../linear/sparse';
import { checkCommonDenominator } from '../field/sizeLimits';
import { LiftedScalars } from './liftedScalars';
import { keepingRecent } from './recentResidues';
import { using } from '../linear/storage';

/** A matrix as plain data: its entries are indices into `scalars`. */
export interface StoredMatrix<T> {
  readonly scalars: readonly T[];
  readonly rows: SparseRows;
}

/** A matrix whose entries are written out, so that its height is the true one. */
export class ExplicitMatrix<T> extends ExactMatrix<T> {
  /** Entry (i, j) is scalars[indices[i · columns + j]]. Scalar 0 is zero, and no other is. */
  constructor(
    field: Field<T>,
    rows: number,
    columns: number,
    private readonly values: readonly T[] | LiftedScalars,
    readonly indices: Int32Array,
  ) {
    const starts = range(0, rows + 1).map((row) => row * columns);
    const height =
      values instanceof LiftedScalars
        ? (values.height(starts) as Height<T>)
        : measureHeight(field, values, indices, starts);
    function reduce(image: Image): Matrix {
      const residues =
        values instanceof LiftedScalars ? values.residues(image) : rememberedResidues(field, values, image);
      const matrix = blankMatrix(rows, columns);
      const out = matrix.data;
      for (let k = 0; k < out.length; k++) out[k] = residues[indices[k]];
      return matrix;
    }
    super(field, rows, columns, height, keepingRecent(indices.length, reduce));
  }

  get scalars(): readonly T[] {
    return this.values instanceof LiftedScalars ? (this.values.fractions as readonly T[]) : this.values;
  }

  entry(row: number, column: number): T {
    return this.scalars[this.indices[row * this.columns + column]];
  }

  vector(row: number): SparseVector<T> {
    const terms: [number, T][] = [];
    for (let j = 0; j < this.columns; j++)
      if (this.indices[row * this.columns + j]) terms.push([j, this.entry(row, j)]);
    return terms;
  }

  denseVector(row: number): T[] {
    return Array.from({ length: this.columns }, (_, j) => this.entry(row, j));
  }

  vectors(): SparseVector<T>[] {
    return Array.from({ length: this.rows }, (_, row) => this.vector(row));
  }

  trace(): T {
    return range(0, this.rows).reduce((sum, k) => this.field.add(sum, this.entry(k, k)), this.field.zero);
  }

  /** The number of non-zero entries in each row. */
  weights(): Int32Array {
    const weights = new Int32Array(this.rows);
    for (let i = 0, k = 0; i < this.rows; i++)
      for (let j = 0; j < this.columns; j++) if (this.indices[k++]) weights[i]++;
    return weights;
  }

  sparse(): StoredMatrix<T> {
    return {
      scalars: this.scalars,
      rows: sparseRowsOf({ rows: this.rows, columns: this.columns, data: this.indices }),
    };
  }
}

export function fromSparse<T>(
  field: Field<T>,
  scalars: readonly T[],
  rows: SparseRows,
  columns: number,
): ExplicitMatrix<T> {
  checkCommonDenominator(field, scalars);
  const count = rowCount(rows);
  const indices = new Int32Array(count * columns);
  const kept = [field.zero];
  const numbers = new Int32Array(scalars.length).fill(-1);
  for (let row = 0; row < count; row++) {
    for (let k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
      const s = rows.values[k];
      if (numbers[s] < 0) numbers[s] = field.isZero(scalars[s]) ? 0 : kept.push(scalars[s]) - 1;
      indices[row * columns + rows.columns[k]] = numbers[s];
    }
  }
  return new ExplicitMatrix(field, count, columns, kept, indices);
}

export function fromVectors<T>(
  field: Field<T>,
  vectors: readonly SparseVector<T>[],
  columns: number,
): ExplicitMatrix<T> {
  const indices = new Int32Array(vectors.length * columns);
  const scalars = [field.zero];
  vectors.forEach((vector, row) => {
    for (const [j, value] of vector) if (!field.isZero(value)) indices[row * columns + j] = scalars.push(value) - 1;
  });
  return new ExplicitMatrix(field, vectors.length, columns, scalars, indices);
}

export function fromDense<T>(
  field: Field<T>,
  rows: readonly DenseVector<T>[],
  columns = rows[0].length,
): ExplicitMatrix<T> {
  const vectors = rows.map((row) => [...row.entries()]);
  return fromVectors(field, vectors, columns);
}

/** The entries times the height's denominator, as distinct integers; over Q(t), at t = 2^shift. */
export function numeratorsOf<T>(matrix: ExactMatrix<T>): ChineseRemainders {
  const { field, height } = matrix;
  const lift = new ChineseRemainders(matrix.rows * matrix.columns);
  for (const [image] of enoughImages(field, height, 2)) {
    const factor = field.residue(height.denominator, image.prime, image.point)!;
    using(scale(matrix.borrow(image), factor, image.prime), ({ data }) => lift.add(image.prime, data));
  }
  return lift;
}

/** Computes every entry. Equal entries get the same index. */
export function writeOut<T>(matrix: ExactMatrix<T>): ExplicitMatrix<T> {
  const { field, rows, columns, height } = matrix;
  const lift = numeratorsOf(matrix);
  if (field.kind === 'rational') {
    const { numerator: denominator } = height.denominator as Rational;
    return new ExplicitMatrix(field, rows, columns, new LiftedScalars(lift, denominator), lift.indices);
  }
  const [shift, inverse] = [shiftFor(field, height), field.invert(height.denominator)];
  const numeratorOf = (n: bigint) =>
    field.kind === 'prime' ? field.fromInteger(n) : fractionsOf(field).fromValue(n, shift);
  const scalars = lift.integers().map((n) => field.multiply(numeratorOf(n), inverse));
  return new ExplicitMatrix(field, rows, columns, scalars, lift.indices);
}

/** The inner products of the rows. */
export const gramOn = <T>(rows: ExactMatrix<T>, form: ExactMatrix<T>): ExplicitMatrix<T> =>
  writeOut(rows.times(form).times(rows.transposed()));

/** Sparse rows for each of the matrices, over one list of scalars that begins with the given ones. */
export function shareScalars<T>(
  matrices: readonly ExactMatrix<T>[],
  given: readonly T[] = [],
): { scalars: T[]; rows: SparseRows[] } {
  const table = new ScalarTable(matrices[0].field, given);
  const rows = matrices.map((matrix) => {
    const sparse = (matrix instanceof ExplicitMatrix ? matrix : writeOut(matrix)).sparse();
    return table.renumbered(sparse.scalars, sparse.rows);
  });
  return { scalars: table.scalars, rows };
}
