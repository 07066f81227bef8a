import { zeroVector, type DenseVector } from '../field/denseMatrix';
import type { Field } from '../field/field';
import { checkCommonDenominator } from '../field/sizeLimits';

/**
 * Sparse rows whose entries are indices into a list of scalars. A large algebra has millions of
 * constants but few distinct ones.
 */
export interface SparseRows {
  /** Row r has the entries starts[r] .. starts[r + 1] - 1, in order of column. None is zero. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Int32Array;
}

/** A commutative algebra with marked axes, as plain data. */
export interface Structure<T> {
  readonly dimension: number;
  readonly scalars: readonly T[];
  /** Row pairIndex(i, j) is the product of basis vectors i and j. */
  readonly products: SparseRows;
  readonly axes: SparseRows;
}

export function pairIndex(i: number, j: number): number {
  return i <= j ? (j * (j + 1)) / 2 + i : (i * (i + 1)) / 2 + j;
}

/** The rows (i, j) with i ≤ j, in the order of `pairIndex`, of a list of all size² products. */
export function upperTriangle(size: number): Int32Array {
  const rows = new Int32Array(pairIndex(0, size));
  for (let j = 0; j < size; j++) for (let i = 0; i <= j; i++) rows[pairIndex(i, j)] = j * size + i;
  return rows;
}

export function rowCount(rows: SparseRows): number {
  return rows.starts.length - 1;
}

/** Numbers distinct scalars from 0, in the order in which they are met. */
export class ScalarTable<T> {
  readonly scalars: T[];
  private readonly indices = new Map<string, number>();

  /** The given scalars keep their places. */
  constructor(
    private readonly field: Field<T>,
    given: readonly T[] = [],
  ) {
    this.scalars = [...given];
  }

  indexOf(scalar: T): number {
    const key = this.field.format(scalar);
    if (!this.indices.has(key)) this.indices.set(key, this.scalars.push(scalar) - 1);
    return this.indices.get(key)!;
  }

  /** The same rows, with entries that refer to this table in place of `scalars`. */
  renumbered(scalars: readonly T[], rows: SparseRows): SparseRows {
    const numbers = new Int32Array(scalars.length).fill(-1);
    const numberOf = (s: number): number => (numbers[s] < 0 ? (numbers[s] = this.indexOf(scalars[s])) : numbers[s]);
    return { ...rows, values: rows.values.map(numberOf) };
  }

  rows(vectors: Iterable<DenseVector<T>>): SparseRows {
    const [starts, columns, values]: number[][] = [[0], [], []];
    for (const vector of vectors) {
      vector.forEach((scalar, column) => {
        if (this.field.isZero(scalar)) return;
        columns.push(column);
        values.push(this.indexOf(scalar));
      });
      starts.push(columns.length);
    }
    return { starts: Int32Array.from(starts), columns: Int32Array.from(columns), values: Int32Array.from(values) };
  }
}

/** `product` is asked once for each i ≤ j. */
export function makeStructure<T>(
  field: Field<T>,
  dimension: number,
  product: (i: number, j: number) => DenseVector<T>,
  axes: readonly DenseVector<T>[],
): Structure<T> {
  function* products() {
    for (let j = 0; j < dimension; j++) for (let i = 0; i <= j; i++) yield product(i, j);
  }
  const table = new ScalarTable(field);
  const structure = { dimension, products: table.rows(products()), axes: table.rows(axes), scalars: table.scalars };
  checkCommonDenominator(field, table.scalars);
  return structure;
}

/** Row r of the structure's products, axes or any other rows that share its scalars. */
export function denseRow<T>(
  field: Field<T>,
  structure: Omit<Structure<T>, 'products'>,
  rows: SparseRows,
  r: number,
): T[] {
  const vector = zeroVector(field, structure.dimension);
  for (let k = rows.starts[r]; k < rows.starts[r + 1]; k++) vector[rows.columns[k]] = structure.scalars[rows.values[k]];
  return vector;
}

export function axisVectors<T>(field: Field<T>, structure: Omit<Structure<T>, 'products'>): T[][] {
  return Array.from({ length: rowCount(structure.axes) }, (_, x) => denseRow(field, structure, structure.axes, x));
}

export function multiplyIn<T>(field: Field<T>, structure: Structure<T>, u: DenseVector<T>, v: DenseVector<T>): T[] {
  const { starts, columns, values } = structure.products;
  const product = zeroVector(field, structure.dimension);
  u.forEach((x, i) => {
    if (field.isZero(x)) return;
    v.forEach((y, j) => {
      const row = pairIndex(i, j);
      if (field.isZero(y) || starts[row] === starts[row + 1]) return;
      const factor = field.multiply(x, y);
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        product[columns[k]] = field.add(product[columns[k]], field.multiply(factor, structure.scalars[values[k]]));
      }
    });
  });
  return product;
}
