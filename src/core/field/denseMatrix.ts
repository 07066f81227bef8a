import type { Field } from './field';

/** Dense linear algebra over any exact field, for small spaces. A matrix is the list of its rows. */
export type DenseVector<T> = readonly T[];

export function zeroVector<T>(field: Field<T>, length: number): T[] {
  return new Array<T>(length).fill(field.zero);
}

export function unitVector<T>(field: Field<T>, length: number, index: number): T[] {
  return zeroVector(field, length).with(index, field.one);
}

export function isZeroVector<T>(field: Field<T>, v: DenseVector<T>): boolean {
  return v.every((x) => field.isZero(x));
}

export function equalVectors<T>(field: Field<T>, u: DenseVector<T>, v: DenseVector<T>): boolean {
  return u.every((x, k) => field.equals(x, v[k]));
}

/** Adds scalar · v to the target, in place. */
export function addScaled<T>(field: Field<T>, target: T[], scalar: T, v: DenseVector<T>): T[] {
  if (field.isZero(scalar)) return target;
  for (let k = 0; k < v.length; k++) {
    if (!field.isZero(v[k])) target[k] = field.add(target[k], field.multiply(scalar, v[k]));
  }
  return target;
}

/** The row vector `coefficients` times the matrix `rows`. */
export function combine<T>(
  field: Field<T>,
  coefficients: DenseVector<T>,
  rows: readonly DenseVector<T>[],
  width: number,
): T[] {
  const sum = zeroVector(field, width);
  coefficients.forEach((scalar, k) => addScaled(field, sum, scalar, rows[k]));
  return sum;
}

/** A growing subspace, which can write its vectors in terms of the ones that made it grow. */
export class RowSpace<T> {
  /** The vectors that `add` accepted, in order. */
  readonly basis: DenseVector<T>[] = [];
  private readonly echelon: { pivot: number; row: DenseVector<T>; coordinates: DenseVector<T> }[] = [];
  private readonly field: Field<T>;

  constructor(field: Field<T>, vectors: readonly DenseVector<T>[] = []) {
    this.field = field;
    for (const v of vectors) this.add(v);
  }

  get dimension(): number {
    return this.basis.length;
  }

  /** Whether the space grew. */
  add(v: DenseVector<T>): boolean {
    return this.express(v) === undefined;
  }

  /** The coordinates of v in `basis` if it lies in the space. Otherwise v joins the basis. */
  express(v: DenseVector<T>): T[] | undefined {
    const { field } = this;
    const { rest, coordinates } = this.reduce(v);
    const pivot = rest.findIndex((x) => !field.isZero(x));
    if (pivot < 0) return coordinates;
    const scale = field.invert(rest[pivot]);
    const opposite = field.negate(scale);
    this.echelon.push({
      pivot,
      row: rest.map((x) => field.multiply(scale, x)),
      coordinates: [...coordinates.map((x) => field.multiply(opposite, x)), scale],
    });
    this.basis.push(v);
    return undefined;
  }

  /** In `basis`; undefined for a vector outside the space. */
  coordinates(v: DenseVector<T>): T[] | undefined {
    const { rest, coordinates } = this.reduce(v);
    return isZeroVector(this.field, rest) ? coordinates : undefined;
  }

  private reduce(v: DenseVector<T>): { rest: T[]; coordinates: T[] } {
    const { field } = this;
    const rest = [...v];
    const coordinates = zeroVector(field, this.dimension);
    for (const entry of this.echelon) {
      const scalar = rest[entry.pivot];
      if (field.isZero(scalar)) continue;
      addScaled(field, rest, field.negate(scalar), entry.row);
      addScaled(field, coordinates, scalar, entry.coordinates);
    }
    return { rest, coordinates };
  }
}

/** A basis of the row vectors that the matrix sends to zero. */
export function denseLeftKernel<T>(field: Field<T>, rows: readonly DenseVector<T>[]): T[][] {
  const space = new RowSpace(field);
  const independent: number[] = [];
  const kernel: T[][] = [];
  rows.forEach((row, index) => {
    const coordinates = space.express(row);
    if (!coordinates) return void independent.push(index);
    const relation = unitVector(field, rows.length, index);
    coordinates.forEach((x, k) => (relation[independent[k]] = field.negate(x)));
    kernel.push(relation);
  });
  return kernel;
}
