import type { Algebra, Word } from '../../algebra/algebra';
import type { SparseRows } from '../../law/structure';

/** A finished algebra modulo a prime, in the greedy basis of shortest products. */
export interface ModularAlgebra {
  readonly prime: number;
  readonly words: readonly Word[];
  readonly axisCount: number;
  /** Dense rows of length words.length: the products in order of pairIndex, the axes, then each generator's matrix. */
  readonly constants: Int32Array;
}

/** Equal for two primes exactly when their constants refer to the same basis. */
export function basisKey(algebra: ModularAlgebra): string {
  return JSON.stringify(algebra.words);
}

function sparseRows(indices: Int32Array, rows: number, width: number): SparseRows {
  let count = 0;
  for (let k = 0; k < indices.length; k++) if (indices[k] !== 0) count++;
  const [starts, columns, values] = [new Int32Array(rows + 1), new Int32Array(count), new Int32Array(count)];
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < width; j++) {
      if (indices[i * width + j] === 0) continue;
      columns[at] = j;
      values[at++] = indices[i * width + j];
    }
    starts[i + 1] = at;
  }
  return { starts, columns, values };
}

/** The algebra whose constant number k is scalars[indices[k]], in the layout of `model`. Index 0 is zero. */
export function withScalars<T>(model: ModularAlgebra, scalars: readonly T[], indices: Int32Array): Algebra<T> {
  const dimension = model.words.length;
  let used = 0;
  const take = (rows: number): SparseRows =>
    sparseRows(indices.subarray(used, (used += rows * dimension)), rows, dimension);
  const products = take((dimension * (dimension + 1)) / 2);
  const axes = take(model.axisCount);
  const action: SparseRows[] = [];
  while (used < indices.length) action.push(take(dimension));
  return { dimension, scalars, products, axes, action, words: model.words };
}
