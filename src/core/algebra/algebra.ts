import type { SparseRows, Structure } from '../law/structure';

/** What a basis vector is: an axis, or the product of two earlier basis vectors. */
export type Word = number | readonly [number, number];

/** A finished algebra. Its basis consists of products of axes, shortest first. */
export interface Algebra<T> extends Structure<T> {
  readonly words: readonly Word[];
  /** One matrix for each generator of the group, acting on row vectors. */
  readonly action: readonly SparseRows[];
}

/**
 * A finished algebra up to symmetry, in the same basis. The orbits of the axes and of the seeds, called points, span it,
 * and u^g · v^g = (u · v)^g, so a few products with the first point of each orbit determine all others.
 */
export interface CompactAlgebra<T> extends Omit<Algebra<T>, 'products'> {
  readonly seeds: SparseRows;
  /** Points that form a basis, numbered as `withOrbit` finds them. */
  readonly frame: readonly number[];
  /** For the first axis of each orbit, and then for each seed, its products with the points of `Frame.factorsOf`. */
  readonly adjoints: readonly SparseRows[];
}

export type AnyAlgebra<T> = Algebra<T> | CompactAlgebra<T>;

export function isCompact<T>(algebra: Structure<T> | CompactAlgebra<T>): algebra is CompactAlgebra<T> {
  return 'adjoints' in algebra;
}
