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

/** The words from `from` up to `to`, which are all those of one length. */
export interface WordLevel {
  readonly length: number;
  readonly from: number;
  readonly to: number;
}

export interface WordBasis {
  readonly words: readonly Word[];
  /** Their values, as rows. */
  readonly vectors: Matrix;
}

/**
 * Each length of a product of two levels, ascending, with the pairs that have it. Levels may be added on the way.
 * Lengths that no pair has cost nothing, which matters where each word is the square of the one before.
 */
export function* pairsByLength(
  levels: readonly WordLevel[],
): Generator<[number, { short: WordLevel; long: WordLevel }[]], void> {
  const partners: number[] = [];
  for (;;) {
    const waiting = levels.map((short, k) => ({ k, short, long: levels[partners[k] ?? k] })).filter(({ long }) => long);
    if (waiting.length === 0) return;
    const length = Math.min(...waiting.map(({ short, long }) => short.length + long.length));
    const due = waiting.filter(({ short, long }) => short.length + long.length === length);
    for (const { k } of due) partners[k] = (partners[k] ?? k) + 1;
    yield [length, due];
  }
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

/**
 * A basis of the subalgebra that the axes generate. `times` gives the products of `together` vectors with some others,
 * as `ModularTable.products` does. That number changes the order, and sampling needs it to be 1.
 */
export function shortestProducts(
  axes: Matrix,
  times: (u: Matrix, v: Matrix) => Matrix,
  p: number,
  sampling?: Sampling,
  together = 1,
): WordBasis & { readonly levels: readonly WordLevel[] } {
  const dimension = axes.columns;
  const [words, vectors] = [[] as Word[], zeroMatrix(dimension, dimension)];
  let spanned = zeroSubspace(dimension);
  const take = (candidates: Matrix, wordOf: (row: number) => Word): number => {
    const rows = firstIndependentRows(project(spanned, candidates, p), p);
    const chosen = selectRows(candidates, rows);
    vectors.data.set(chosen.data, words.length * dimension);
    for (const row of rows) words.push(wordOf(row));
    spanned = extend(spanned, chosen, p);
    return rows.length;
  };
  const areSpanned = (short: WordLevel, long: WordLevel): boolean => {
    if (!sampling) return false;
    const sample = ({ from, to }: WordLevel): Matrix => sampling.random.combinations(rowRange(vectors, from, to), p);
    const isOld = (): boolean => isZeroMatrix(project(spanned, times(sample(short), sample(long)), p));
    return Array.from({ length: 2 * sampling.margin }).every(isOld);
  };
  function takeProducts(short: WordLevel, long: WordLevel): void {
    let [fruitless, gain] = [0, dimension];
    for (let i = short.from; i < short.to && words.length < dimension; i += together) {
      const from = Math.max(i, long.from);
      const [u, factors] = [rowRange(vectors, i, Math.min(i + together, short.to)), rowRange(vectors, from, long.to)];
      const useful = sampling && short.length === 1 ? usefulFactors(sampling, u, factors, spanned, gain, p) : undefined;
      const chosen = useful ? selectRows(factors, useful) : factors;
      const wordOf = (row: number): Word => {
        const [left, right] = [i + (row % u.rows), from + (useful?.[row] ?? Math.floor(row / u.rows))];
        return [Math.min(left, right), Math.max(left, right)];
      };
      gain = chosen.rows && take(times(u, chosen), wordOf);
      fruitless = gain > 0 ? 0 : fruitless + 1;
      if (fruitless === FRUITLESS_FACTORS && areSpanned(short, long)) return;
    }
  }
  const levels: WordLevel[] = [{ length: 1, from: 0, to: take(axes, (axis) => axis) }];
  for (const [length, pairs] of pairsByLength(levels)) {
    const from = words.length;
    if (from === dimension) break;
    for (const { short, long } of pairs) takeProducts(short, long);
    if (words.length > from) levels.push({ length, from, to: words.length });
  }
  return { words, vectors: rowRange(vectors, 0, words.length), levels };
}

/** The same, where the axes must generate the algebra. */
export const greedyBasis: typeof shortestProducts = (axes, ...rest) => {
  const basis = shortestProducts(axes, ...rest);
  if (basis.words.length < axes.columns) throw new Error('The axes do not generate the finished algebra');
  return basis;
};
