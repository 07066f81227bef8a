// Matrices that permute vectors.

import type { Permutation } from '../group/permutation';
import { stacked, type ExactMatrix } from './exactMatrix';
import { fromVectors, writeOut, type ExplicitMatrix } from './explicitMatrix';
import { MOST_AXES } from '../group/limits';
import { vectorKey, type SparseVector } from './sparseVector';
import { getOrCompute } from '../memo';

/**
 * A row for each of `size` points, from the given rows of some `starts`: that of the point x^g is that of x times the
 * matrix of the generator g. Each point is reached in one way only. Those in other orbits get zero.
 */
export function rowsAlongOrbits<T>(
  size: number,
  starts: readonly number[],
  rows: ExactMatrix<T>,
  generators: readonly Permutation[],
  matrices: readonly ExactMatrix<T>[],
): ExplicitMatrix<T> {
  const layers = [fromVectors(rows.field, [[]], rows.columns), writeOut(rows)];
  const places = new Int32Array(size);
  let count = 0;
  for (const x of starts) places[x] = ++count;
  for (let frontier = starts; ;) {
    const next: number[] = [];
    const blocks = generators.map((g, k) => {
      const fresh: number[] = [];
      frontier.forEach((x, row) => {
        if (places[g[x]] > 0) return;
        places[g[x]] = ++count;
        next.push(g[x]);
        fresh.push(row);
      });
      return layers[layers.length - 1].pickRows(fresh).times(matrices[k]);
    });
    if (next.length === 0) return writeOut(stacked(layers).pickRows(places));
    layers.push(writeOut(stacked(blocks)));
    frontier = next;
  }
}

/** How the map permutes distinct rows. Undefined if it does not. */
export function permutationOfRows<T>(rows: ExplicitMatrix<T>, map: ExactMatrix<T>): Permutation | undefined {
  const keysOf = (matrix: ExplicitMatrix<T>) => matrix.vectors().map((vector) => vectorKey(rows.field, vector));
  const places = new Map(keysOf(rows).map((key, k) => [key, k]));
  const images = keysOf(writeOut(rows.times(map))).map((key) => places.get(key));
  return images.every((k) => k !== undefined) ? images : undefined;
}

/** An infinite orbit shows itself by the growth of its coordinates long before it has too many vectors. */
const MOST_BITS = 4000;

/** The rows and their images under the matrices, with the permutations of them. Undefined if there are too many. */
export function orbitsOfRows<T>(
  rows: ExplicitMatrix<T>,
  matrices: readonly ExplicitMatrix<T>[],
  mostSteps = Infinity,
): { vectors: ExplicitMatrix<T>; permutations: Permutation[] } | undefined {
  const { field, columns } = rows;
  const vectors: SparseVector<T>[] = [];
  const places = new Map<string, number>();
  const placeOf = (vector: SparseVector<T>) =>
    getOrCompute(places, vectorKey(field, vector), () => vectors.push(vector) - 1);
  rows.vectors().forEach(placeOf);
  const permutations = matrices.map((): number[] => []);
  for (let done = 0, step = 0; done < vectors.length; step++) {
    if (step > mostSteps) return undefined;
    const fresh = fromVectors(field, vectors.slice(done), columns);
    if (
      vectors.length > MOST_AXES ||
      fresh.height.bits * (fresh.height.degree + 1) > MOST_BITS * (field.parameter ? 10 : 1)
    )
      return undefined;
    done = vectors.length;
    matrices.forEach((g, k) => permutations[k].push(...writeOut(fresh.times(g)).vectors().map(placeOf)));
  }
  return { vectors: writeOut(fromVectors(field, vectors, columns)), permutations };
}
