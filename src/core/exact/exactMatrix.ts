import type { Field } from '../field/field';
import {
  copyMatrix,
  identityMatrix,
  isZeroMatrix,
  joinColumns,
  selectColumns,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Indices,
  type Matrix,
} from '../linear/matrix';
import { addMultiple } from '../linear/multiply';
import { release } from '../linear/storage';
import { jointHeight, productHeight, scalarHeight, sumHeight, unitHeight, widened, type Height } from './height';
import type { Size } from '../field/fractions';
import { enoughImages, residuesOf, type Image } from './image';
import { multiplySkippingUnits } from '../linear/unitRows';

/** What the rows of a matrix are. */
export type Kind = 'vectors' | 'functionals';

/**
 * A matrix over the field, given by a way to compute it modulo any prime and a proved bound on its
 * entries. So it can be shown to be zero, or written out, without arithmetic on fractions.
 */
export class ExactMatrix<T> {
  private last?: { readonly image: Image; readonly matrix: Matrix; isShared: boolean };

  /** `isFresh` says that each result of `evaluate` is a new matrix, which nothing else refers to. */
  constructor(
    readonly field: Field<T>,
    readonly rows: number,
    readonly columns: number,
    readonly height: Height<T>,
    private readonly evaluate: (image: Image) => Matrix,
    private readonly isFresh = false,
  ) {}

  /** Shared, so not to be changed. */
  at(image: Image): Matrix {
    const matrix = this.borrow(image);
    this.last!.isShared = true;
    return matrix;
  }

  /** As `at`, for use at once: its room may be reused as soon as another image is asked for. */
  borrow(image: Image): Matrix {
    if (this.last?.image !== image) {
      this.forget();
      this.last = { image, matrix: this.evaluate(image), isShared: !this.isFresh };
    }
    return this.last.matrix;
  }

  /** Gives up the last residues. */
  forget(): void {
    if (this.last && !this.last.isShared) release(this.last.matrix);
    this.last = undefined;
  }

  times(other: ExactMatrix<T>): ExactMatrix<T> {
    const height = productHeight(this.field, [this.height, other.height]);
    return computed(this.field, this.rows, other.columns, height, (image) =>
      multiplySkippingUnits(this.borrow(image), other.borrow(image), image.prime),
    );
  }

  minus(other: ExactMatrix<T>): ExactMatrix<T> {
    const height = sumHeight(this.field, [this.height, other.height]);
    return computed(this.field, this.rows, this.columns, height, (image) =>
      addMultiple(copyMatrix(this.borrow(image)), other.borrow(image), image.prime - 1, image.prime),
    );
  }

  transposed(): ExactMatrix<T> {
    const height = widened(this.height, this.rows);
    return computed(this.field, this.columns, this.rows, height, (image) => transpose(this.borrow(image)));
  }

  pickRows(rows: Indices): ExactMatrix<T> {
    return computed(this.field, rows.length, this.columns, this.height, (image) =>
      selectRows(this.borrow(image), rows),
    );
  }

  /** The columns must be distinct. */
  pickColumns(columns: Indices): ExactMatrix<T> {
    return computed(this.field, this.rows, columns.length, this.height, (image) =>
      selectColumns(this.borrow(image), columns),
    );
  }

  /** The same entries in the same order, in rows of another length. */
  reshaped(rows: number, columns: number): ExactMatrix<T> {
    const height = widened(this.height, Math.ceil(columns / Math.max(1, this.columns)) + 1);
    return new ExactMatrix(this.field, rows, columns, height, (image) => ({
      rows,
      columns,
      data: this.at(image).data,
    }));
  }

  isZero(): boolean {
    return !firstNonZero(this);
  }
}

/** For an `evaluate` that makes a new matrix each time. */
export function computed<T>(
  field: Field<T>,
  rows: number,
  columns: number,
  height: Height<T>,
  evaluate: (image: Image) => Matrix,
): ExactMatrix<T> {
  return new ExactMatrix(field, rows, columns, height, evaluate, true);
}

/** The place of an entry that is not zero. `bound` must hold for the numerator of each entry, over some denominator. */
export function firstNonZero<T>(
  matrix: ExactMatrix<T>,
  onProgress?: (fraction: number) => void,
  bound: Size = matrix.height,
): { row: number; column: number } | undefined {
  for (const [image, fraction] of enoughImages(matrix.field, matrix.height, 1, bound)) {
    onProgress?.(fraction);
    const residues = matrix.borrow(image);
    if (isZeroMatrix(residues)) continue;
    const k = residues.data.findIndex((x) => x !== 0);
    return { row: Math.floor(k / matrix.columns), column: k % matrix.columns };
  }
  return undefined;
}

/** Which of the matrices are zero. They are taken together, one image at a time, so shared parts are computed once. */
export function whichAreZero<T>(matrices: readonly ExactMatrix<T>[]): boolean[] {
  const isZero = matrices.map(() => true);
  if (matrices.length === 0) return isZero;
  for (const [image] of enoughImages(matrices[0].field, jointHeight(matrices), 1)) {
    matrices.forEach((matrix, k) => (isZero[k] &&= isZeroMatrix(matrix.borrow(image))));
    if (!isZero.includes(true)) break;
  }
  return isZero;
}

export function identityOfSize<T>(field: Field<T>, size: number): ExactMatrix<T> {
  return computed(field, size, size, unitHeight(field), () => identityMatrix(size));
}

export function basisVectors<T>(field: Field<T>, indices: Indices, size: number): ExactMatrix<T> {
  return computed(field, indices.length, size, unitHeight(field), () => unitVectors(indices, size));
}

/** One above the other. There must be at least one. */
export function stacked<T>(parts: readonly ExactMatrix<T>[]): ExactMatrix<T> {
  const { field, columns } = parts[0];
  const rows = parts.reduce((sum, part) => sum + part.rows, 0);
  const height = jointHeight(parts);
  return computed(field, rows, columns, height, (image) =>
    stackRows(
      parts.map((part) => part.borrow(image)),
      columns,
    ),
  );
}

export function sideBySide<T>(left: ExactMatrix<T>, right: ExactMatrix<T>): ExactMatrix<T> {
  const height = sumHeight(left.field, [left.height, right.height]);
  return computed(left.field, left.rows, left.columns + right.columns, height, (image) =>
    joinColumns([left.borrow(image), right.borrow(image)]),
  );
}

/** The sum of coefficients[k] · matrices[k]. There must be at least one. */
export function combination<T>(coefficients: readonly T[], matrices: readonly ExactMatrix<T>[]): ExactMatrix<T> {
  const { field, rows, columns } = matrices[0];
  const heights = matrices.map((matrix, k) =>
    productHeight(field, [matrix.height, scalarHeight(field, coefficients[k])]),
  );
  return computed(field, rows, columns, sumHeight(field, heights), (image) => {
    const sum = zeroMatrix(rows, columns);
    residuesOf(field, coefficients, image).forEach(
      (c, k) => c && addMultiple(sum, matrices[k].borrow(image), c, image.prime),
    );
    return sum;
  });
}
