import { pairIndex } from '../law/structure';
import { range, type Matrix } from '../linear/matrix';
import type { Algebra, Word } from './algebra';
import { inverseOf, spanOfParts, type Echelon } from '../exact/echelon';
import { identityOfSize, stacked, ExactMatrix } from '../exact/exactMatrix';
import type { ProductTable } from './table/productTable';
import { shareScalars, writeOut, type ExplicitMatrix } from '../exact/explicitMatrix';
import { wordLengths } from './words';
import type { Permutation } from '../group/permutation';
import { multiply } from '../linear/multiply';
import { trialsFor, type Random } from '../linear/random';
import { basisOf, extend, span, type Subspace } from '../linear/subspace';
import type { ModularTable } from './table/modularTable';

/** A basis of shortest products for the subalgebra that some axes generate. */
export interface Generated<T> {
  readonly words: readonly Word[];
  readonly basis: ExplicitMatrix<T>;
  readonly space: Echelon<T>;
}

// The entries in one batch of products, which is held modulo one prime at a time.
const BATCH_ENTRIES = 2 ** 20;

/** The words of length n, in batches, as pairs of lists of basis vectors. */
function batchesOfLength(lengths: readonly number[], n: number, dimension: number): [Int32Array, Int32Array][] {
  const ofLength = (length: number): Int32Array => range(0, lengths.length).filter((k) => lengths[k] === length);
  const size = Math.ceil(BATCH_ENTRIES / dimension ** 2);
  const batches: [Int32Array, Int32Array][] = [];
  for (let length = 1; 2 * length <= n; length++) {
    const [left, right] = [ofLength(length), ofLength(n - length)];
    for (let k = 0; k < left.length && right.length > 0; k += size) batches.push([left.subarray(k, k + size), right]);
  }
  return batches;
}

/** Exact at every length, so the longest word has the least length m for which the subalgebra is m-closed. */
export function generate<T>(table: ProductTable<T>, axes: ExactMatrix<T>): Generated<T> {
  const { field, dimension } = table;
  const start = spanOfParts(field, dimension, [() => axes]);
  const words: Word[] = [...start.chosen[0]];
  let [basis, space] = [writeOut(axes.pickRows(start.chosen[0])), start.space];
  // One length may add nothing and the next one more, until every two basis vectors have been multiplied.
  for (let n = 2, m = 1; n <= 2 * m && words.length < dimension; n++) {
    const batches = batchesOfLength(wordLengths(words), n, dimension);
    const known = basis;
    const parts = batches.map(
      ([left, right]) =>
        () =>
          table.products(known.pickRows(left), known.pickRows(right)),
    );
    const grown = spanOfParts(field, dimension, [() => known, ...parts], { firstRank: known.rows });
    if (grown.space.rank === words.length) continue;
    const chosen = grown.chosen.slice(1);
    const found = batches.flatMap(([left, right], k) => {
      const pairs = Array.from(chosen[k], (row) => [left[row % left.length], right[Math.floor(row / left.length)]]);
      words.push(...pairs.map(([i, j]): Word => [Math.min(i, j), Math.max(i, j)]));
      return pairs.length > 0 ? [writeOut(parts[k]().pickRows(chosen[k]))] : [];
    });
    [basis, space, m] = [writeOut(stacked([known, ...found])), grown.space, n];
  }
  return { words, basis, space };
}

/** The map that gives the coordinates, in the basis, of a vector of the subalgebra. */
export function coordinateMap<T>({ basis, space }: Generated<T>): ExplicitMatrix<T> {
  const onPivots = identityOfSize(basis.field, basis.columns).pickColumns(space.pivots);
  return writeOut(onPivots.times(inverseOf(basis.pickColumns(space.pivots))));
}

/** The rows (i, j) with i ≤ j, in the order of `pairIndex`, of a list of all size² products. */
export function upperTriangle(size: number): Int32Array {
  const rows = new Int32Array(pairIndex(0, size));
  for (let j = 0; j < size; j++) for (let i = 0; i <= j; i++) rows[pairIndex(i, j)] = j * size + i;
  return rows;
}

/**
 * The subalgebra that the axes generate, in its basis of words. Each generator of the group is a permutation of the
 * axes, which is taken to extend to an automorphism, or else a matrix.
 */
export function asAlgebra<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  generators: readonly (Permutation | ExactMatrix<T>)[],
  generated = generate(table, axes),
): Algebra<T> {
  const { words, basis } = generated;
  const products = table.products(basis, basis).pickRows(upperTriangle(words.length));
  const images = generators.map((g) =>
    g instanceof ExactMatrix ? basis.times(g) : table.wordValues(words, axes.pickRows(g)),
  );
  const coordinates = coordinateMap(generated);
  const { scalars, rows } = shareScalars([products, axes, ...images].map((vectors) => vectors.times(coordinates)));
  return { dimension: words.length, scalars, products: rows[0], axes: rows[1], action: rows.slice(2), words };
}

/** Part of the subalgebra that the rows generate, and all of it but for bad luck. */
export function generatedModulo(table: ModularTable, rows: Matrix, random: Random): Subspace {
  const p = table.prime;
  let space = span(rows, p);
  for (let idle = 0; idle < trialsFor(p) && space.free.length > 0;) {
    const basis = basisOf(space);
    const grown = extend(space, table.products(multiply(random.matrix(1, basis.rows, p), basis, p), basis), p);
    [space, idle] = [grown, grown === space ? idle + 1 : 0];
  }
  return space;
}
