import type { Algebra, AnyAlgebra, Word } from '../../algebra/algebra';
import { sum } from '../../expansion/partial/layout';
import { pairIndex, type SparseRows } from '../../law/structure';
import { sparseRowsOf } from '../../linear/sparse';

/** A finished algebra modulo a prime, in the greedy basis of shortest products. */
export interface ModularAlgebra {
  readonly prime: number;
  readonly words: readonly Word[];
  readonly axisCount: number;
  /** Dense rows of length words.length: the products in order of pairIndex, the axes, then each generator's matrix. */
  readonly constants: Int32Array;
  /** Present if it is held up to symmetry. The constants are then the axes, the seeds, the adjoints and the generators. */
  readonly compact?: {
    readonly seeds: number;
    readonly frame: readonly number[];
    /** The number of rows of each. */
    readonly adjoints: readonly number[];
    readonly recipe: readonly number[];
  };
}

/** Equal for two primes exactly when their constants refer to the same basis and the same seeds. */
export function basisKey(algebra: ModularAlgebra): string {
  return JSON.stringify([algebra.words, algebra.compact]);
}

/**
 * The lengths of the parts of a compact algebra's constants that each get a denominator of their own: the points, then
 * each product and each generator.
 */
export function denominatorPartsOf({
  words: { length: d },
  axisCount,
  compact,
  constants,
}: ModularAlgebra): number[] | undefined {
  if (!compact) return undefined;
  const [points, products] = [axisCount + compact.seeds, sum(compact.adjoints)];
  const generators = (constants.length / d - points - products) / d;
  return [points * d, ...Array<number>(products).fill(d), ...Array<number>(generators).fill(d * d)];
}

/** Cuts the rows into matrices with so many rows each, and what is left into square ones. */
function cut(indices: Int32Array, dimension: number, sizes: readonly number[]): SparseRows[] {
  const parts: SparseRows[] = [];
  for (let used = 0; parts.length < sizes.length || used < indices.length;) {
    const rows = sizes[parts.length] ?? dimension;
    parts.push(sparseRowsOf({ rows, columns: dimension, data: indices.subarray(used, (used += rows * dimension)) }));
  }
  return parts;
}

/** The algebra whose constant number k is scalars[indices[k]], in the layout of `model`, which has a whole table. Index 0 is zero. */
export function withScalars<T>(
  model: Pick<ModularAlgebra, 'words' | 'axisCount'>,
  scalars: readonly T[],
  indices: Int32Array,
): Algebra<T> {
  const { words, axisCount } = model;
  const dimension = words.length;
  const [products, axes, ...action] = cut(indices, dimension, [pairIndex(0, dimension), axisCount]);
  return { dimension, scalars, products, axes, action, words };
}

/** As `withScalars`, for a model in either form. */
export function inFormOf<T>(model: ModularAlgebra, scalars: readonly T[], indices: Int32Array): AnyAlgebra<T> {
  const { words, axisCount, compact } = model;
  if (!compact) return withScalars(model, scalars, indices);
  const [axes, seeds, ...matrices] = cut(indices, words.length, [axisCount, compact.seeds, ...compact.adjoints]);
  const adjoints = matrices.splice(0, compact.adjoints.length);
  return { dimension: words.length, scalars, axes, seeds, frame: compact.frame, adjoints, action: matrices, words };
}
