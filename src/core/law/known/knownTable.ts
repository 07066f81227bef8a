import { unitVector, zeroVector, type DenseVector } from '../../field/denseMatrix';
import type { Field } from '../../field/field';
import { parseCombination } from '../../field/linearCombination';
import { evaluateScalar } from '../../field/scalars';
import { makeStructure, pairIndex, type Structure } from '../structure';

/** The multiplication table of a published 2-generated algebra, in terms of alpha and beta. */
export interface KnownTable {
  readonly type: string;
  /** The equations in alpha and beta on which the algebra exists. */
  readonly requires?: readonly string[];
  /** The axes a0, a1, … come first, and are idempotents. The first two are the generators. */
  readonly basis: string;
  /** A product that is not given is zero. */
  readonly products: Readonly<Record<string, string | undefined>>;
}

export type KnownConstants<T> = ReadonlyMap<string, T>;

export function existsAt<T>(field: Field<T>, { requires = [] }: KnownTable, constants: KnownConstants<T>): boolean {
  return requires.every((equation) => {
    const [left, right] = equation.split('=').map((side) => evaluateScalar(field, side.trim(), constants));
    return field.equals(left, right);
  });
}

/** In a cyclic table, each product stands also for its images under the shift of each axis to the next. */
export function structureAt<T>(
  field: Field<T>,
  table: KnownTable,
  constants: KnownConstants<T>,
  { isCyclic = false } = {},
): Structure<T> {
  const basis = table.basis.split(' ');
  const n = basis.filter((name) => /^a\d/.test(name)).length;
  const shift = (k: number, by: number) => (k < n ? (k + by) % n : k);
  const unit = (k: number) => unitVector(field, basis.length, k);
  const products = new Map<number, DenseVector<T>>();
  for (let k = 0; k < n; k++) products.set(pairIndex(k, k), unit(k));
  for (const [factors, text] of Object.entries(table.products)) {
    const [i, j] = factors.split(' ').map((name) => basis.indexOf(name));
    const product = parseCombination(field, text!, basis, constants);
    for (let step = 0; step < (isCyclic ? n : 1); step++) {
      const shifted = product.map((_, k) => product[shift(k, n - step)]);
      products.set(pairIndex(shift(i, step), shift(j, step)), shifted);
    }
  }
  const zero = zeroVector(field, basis.length);
  return makeStructure(field, basis.length, (i, j) => products.get(pairIndex(i, j)) ?? zero, [unit(0), unit(1)]);
}
