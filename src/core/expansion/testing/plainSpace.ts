import type { Field } from '../../field/field';

/** Sparse linear algebra for the plain algorithm. It shares nothing with the engine's. */
export type Vector<T> = Map<number, T>;

export function addTo<T>(field: Field<T>, target: Vector<T>, scalar: T, v: Vector<T>): Vector<T> {
  for (const [k, x] of v) {
    const sum = field.add(target.get(k) ?? field.zero, field.multiply(scalar, x));
    if (field.isZero(sum)) target.delete(k);
    else target.set(k, sum);
  }
  return target;
}

export function imageOf<T>(field: Field<T>, v: Vector<T>, matrix: Vector<T>[]): Vector<T> {
  const image = new Map();
  for (const [k, x] of v) addTo(field, image, x, matrix[k]);
  return image;
}

/** The pair (low, high), with `high` moved up by `offset` coordinates. */
export function join<T>(low: Vector<T>, high: Vector<T>, offset: number): Vector<T> {
  return new Map([...low, ...[...high].map(([k, x]): [number, T] => [k + offset, x])]);
}

export function split<T>(v: Vector<T>, offset: number): [Vector<T>, Vector<T>] {
  const [low, high] = [new Map(), new Map()];
  for (const [k, x] of v) (k < offset ? low : high).set(k < offset ? k : k - offset, x);
  return [low, high];
}

/** A subspace in reduced echelon form, with each pivot at a last non-zero coordinate. */
export class Space<T> {
  readonly rows = new Map<number, Vector<T>>();

  constructor(
    readonly field: Field<T>,
    vectors: Iterable<Vector<T>> = [],
  ) {
    this.add(vectors);
  }

  get dimension() {
    return this.rows.size;
  }

  /** A basis of its intersection with the span of the first coordinates. */
  basis(below = Infinity): Vector<T>[] {
    return [...this.rows].filter(([pivot]) => pivot < below).map(([, row]) => row);
  }

  reduce(v: Vector<T>): Vector<T> {
    const rest = new Map(v);
    for (const [k, x] of v) if (this.rows.has(k)) addTo(this.field, rest, this.field.negate(x), this.rows.get(k));
    return rest;
  }

  add(vectors: Iterable<Vector<T>>) {
    const { field, rows } = this;
    for (const v of vectors) {
      const rest = this.reduce(v);
      if (rest.size === 0) continue;
      const pivot = Math.max(...rest.keys());
      const row = addTo(field, new Map(), field.invert(rest.get(pivot)), rest);
      for (const [k, old] of rows) {
        if (old.has(pivot)) rows.set(k, addTo(field, new Map(old), field.negate(old.get(pivot)), row));
      }
      rows.set(pivot, row);
    }
  }
}

const FAR = 2 ** 20;

/** Of the linear combinations of the pairs, the first entries of those whose second entry is zero. */
export function whereSecondVanishes<T>(field: Field<T>, pairs: Vector<T>[][]): Vector<T>[] {
  const joined = pairs.map(([first, second]) => join(first, second, FAR));
  return new Space(field, joined).basis(FAR);
}

export function intersection<T>(u: Space<T>, v: Space<T>): Vector<T>[] {
  const pairs = u.basis().map((x) => [x, v.reduce(x)]);
  return whereSecondVanishes(u.field, pairs);
}
