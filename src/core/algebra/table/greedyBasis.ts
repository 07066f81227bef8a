// The greedy basis of shortest products: the products of axes are listed in a fixed order, and each is kept if it is
// independent of those before. All but finitely many primes keep the same ones as Q does.

import type { Word } from '../algebra';
import {
  isZeroMatrix,
  joinColumns,
  placeColumns,
  rowRange,
  selectRows,
  transpose,
  zeroMatrix,
  type Matrix,
} from '../../linear/matrix';
import { multiply, scale } from '../../linear/multiply';
import type { Random } from '../../linear/random';
import { extend, firstIndependentRows, project, zeroSubspace, type Subspace } from '../../linear/subspace';

export interface WordsAndVectors {
  readonly words: Word[];
  readonly vectors: Matrix;
  /** The words of length n are those from starts[n] up to starts[n + 1]. */
  readonly starts: number[];
}

// After so many factors that add nothing, a random one is tried, to learn whether any of the others will.
const FRUITLESS_FACTORS = 6;

/** Ways to skip products that add nothing. Bad luck gives another basis, on which the other primes disagree. */
interface Sampling {
  readonly random: Random;
  readonly margin: number;
  /** For each row w of `functionals`, the functional v ↦ w(axis · v). */
  readonly composed?: (axis: Matrix, functionals: Matrix) => Matrix;
}

// A product that is found by functionals costs as much as so many that are simply made.
const COST_BY_FUNCTIONALS = 4;

/**
 * The rows v for which the products axis · v are the first that are independent modulo a space. A few more random
 * functionals than there are such rows will find them. Undefined if there are too many for that to pay.
 */
function usefulFactors(
  { random, margin, composed }: Sampling,
  axis: Matrix,
  factors: Matrix,
  space: Subspace,
  expected: number,
  p: number,
): Int32Array | undefined {
  if (!composed) return undefined;
  let values = zeroMatrix(factors.rows, 0);
  for (
    let count = expected + 2 * margin + 2;
    COST_BY_FUNCTIONALS * (values.columns + count) < factors.rows;
    count *= 2
  ) {
    const onFree = random.matrix(space.free.length, count, p);
    const functionals = placeColumns(zeroMatrix(count, factors.columns), space.free, transpose(onFree));
    placeColumns(functionals, space.pivots, transpose(scale(multiply(space.tails, onFree, p), p - 1, p)));
    values = joinColumns([values, multiply(factors, transpose(composed(axis, functionals)), p)]);
    const rows = firstIndependentRows(values, p);
    if (rows.length + 2 * margin <= values.columns) return rows;
  }
  return undefined;
}

/** A basis of the subalgebra that the axes generate. `times` gives the products of one vector with some others. */
export function shortestProducts(
  axes: Matrix,
  times: (u: Matrix, v: Matrix) => Matrix,
  p: number,
  sampling?: Sampling,
): WordsAndVectors {
  const dimension = axes.columns;
  const [words, starts, vectors] = [[] as Word[], [0, 0], zeroMatrix(dimension, dimension)];
  let spanned = zeroSubspace(dimension);
  const take = (candidates: Matrix, wordOf: (row: number) => Word): number => {
    const rows = firstIndependentRows(project(spanned, candidates, p), p);
    const chosen = selectRows(candidates, rows);
    vectors.data.set(chosen.data, words.length * dimension);
    for (const row of rows) words.push(wordOf(row));
    spanned = extend(spanned, chosen, p);
    return rows.length;
  };
  const ofLength = (length: number): Matrix => rowRange(vectors, starts[length], starts[length + 1]);
  const areSpanned = (left: Matrix, right: Matrix): boolean => {
    if (!sampling) return false;
    const sample = (rows: Matrix): Matrix => multiply(sampling.random.matrix(1, rows.rows, p), rows, p);
    const isOld = (): boolean => isZeroMatrix(project(spanned, times(sample(left), sample(right)), p));
    return Array.from({ length: 2 * sampling.margin }).every(isOld);
  };
  take(axes, (axis) => axis);
  for (let length = 2, longest = 1; words.length < dimension && length <= 2 * longest; length++) {
    starts.push(words.length);
    for (let short = 1; 2 * short <= length; short++) {
      for (
        let i = starts[short], fruitless = 0, gain = dimension;
        i < starts[short + 1] && words.length < dimension;
        i++
      ) {
        const [from, to] = [Math.max(i, starts[length - short]), starts[length - short + 1]];
        if (from >= to) continue;
        const [u, factors] = [rowRange(vectors, i, i + 1), rowRange(vectors, from, to)];
        const useful = sampling && short === 1 ? usefulFactors(sampling, u, factors, spanned, gain, p) : undefined;
        const chosen = useful ? selectRows(factors, useful) : factors;
        gain = chosen.rows && take(times(u, chosen), (row) => [i, from + (useful?.[row] ?? row)]);
        fruitless = gain > 0 ? 0 : fruitless + 1;
        if (fruitless === FRUITLESS_FACTORS && areSpanned(ofLength(short), ofLength(length - short))) break;
      }
    }
    if (words.length > starts[length]) longest = length;
  }
  return { words, vectors: rowRange(vectors, 0, words.length), starts: [...starts, words.length] };
}

/** The same, where the axes must generate the algebra. */
export const greedyBasis: typeof shortestProducts = (axes, ...rest) => {
  const basis = shortestProducts(axes, ...rest);
  if (basis.words.length < axes.columns) throw new Error('The axes do not generate the finished algebra');
  return basis;
};
