// Every question goes through the same primes in the same order, and reduces the same large matrices modulo each.

import type { Matrix } from '../linear/matrix';
import type { Image } from './image';

// Smaller matrices are reduced as quickly as they are looked up.
const LEAST_ENTRIES = 2 ** 16;
// 128 MB, for all matrices together.
const MOST_ENTRIES = 2 ** 25;

/** The least recently used comes first, each with the way to forget it. */
const kept = new Map<Matrix, () => void>();
let total = 0;

export function forgetResidues(entriesLeft = 0): void {
  for (const [matrix, forget] of kept) {
    if (total <= entriesLeft) return;
    forget();
    kept.delete(matrix);
    total -= matrix.data.length;
  }
}

/** The same function, for a matrix with so many entries. It keeps its results while there is room. */
export function keepingRecent(entries: number, reduce: (image: Image) => Matrix): (image: Image) => Matrix {
  if (entries < LEAST_ENTRIES) return reduce;
  const own = new Map<Image, Matrix>();
  return (image) => {
    const matrix = own.get(image) ?? reduce(image);
    if (!kept.delete(matrix)) total += entries;
    own.set(image, matrix);
    kept.set(matrix, forgetter(own, image));
    forgetResidues(MOST_ENTRIES);
    return matrix;
  };
}

/** A closure made in `keepingRecent` would refer to `reduce`, and so keep the matrix over the field alive. */
function forgetter(own: Map<Image, Matrix>, image: Image): () => void {
  return () => own.delete(image);
}
