// The axes come first among the points and in the basis, so the matrices that pass between the two begin with
// rows of the identity matrix. Those rows cost nothing here.

import { copyEntries, placeBlock, rowRange, stackRows, transpose, zeroMatrix, type Matrix } from '../../linear/matrix';
import { addProduct, multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';

function identityRows({ rows, columns, data }: Matrix): number {
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns || i >= columns; j++)
      if (i >= columns || data[i * columns + j] !== (i === j ? 1 : 0)) return i;
  return rows;
}

/** A matrix M modulo a prime. Each product is a new matrix. */
export class PaddedIdentity {
  /** So many rows are those of the identity matrix. */
  readonly lead: number;
  private readonly rest: Matrix;
  private transposed?: Matrix;

  constructor(
    readonly matrix: Matrix,
    private readonly p: number,
  ) {
    this.lead = identityRows(matrix);
    this.rest = rowRange(matrix, this.lead, matrix.rows);
  }

  /** x · M */
  after(x: Matrix): Matrix {
    const { lead, rest } = this;
    const result = zeroMatrix(x.rows, rest.columns);
    const tail = zeroMatrix(x.rows, rest.rows);
    for (let i = 0, at = 0; i < x.rows; i++, at += x.columns) {
      copyEntries(result.data, i * result.columns, x.data, at, lead);
      copyEntries(tail.data, i * tail.columns, x.data, at + lead, tail.columns);
    }
    addProduct(result, tail, rest, this.p);
    release(tail);
    return result;
  }

  /** x · Mᵀ */
  transposedAfter(x: Matrix): Matrix {
    const result = zeroMatrix(x.rows, this.matrix.rows);
    for (let i = 0; i < x.rows; i++) copyEntries(result.data, i * result.columns, x.data, i * x.columns, this.lead);
    const tail = multiply(x, (this.transposed ??= transpose(this.rest)), this.p);
    placeBlock(result, 0, this.lead, tail);
    release(tail);
    return result;
  }

  /** M · x */
  before(x: Matrix): Matrix {
    const tail = multiply(this.rest, x, this.p);
    const result = stackRows([rowRange(x, 0, this.lead), tail]);
    release(tail);
    return result;
  }
}
