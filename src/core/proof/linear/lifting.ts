// A span over Q from its images modulo primes, for when elimination in fractions is slow.
//
// Lemma. Let S be the least subspace that holds some integer vectors and that some linear maps keep. Let a subspace T
// hold the vectors and be kept by the maps, so that S ⊆ T. Suppose that dim T vectors, made from the given ones by sums
// and by the maps modulo a prime that divides no denominator, are independent there. Then S = T.
// So an unlucky prime, sample or guess can only cost time.

import { abs, residueOf } from '../../field/integers';
import { RationalLift, reconstruct } from '../../field/lift';
import { fastPrimes, invertMod, multiplyMod } from '../../field/modulus';
import { isZeroMatrix, selectRows, transpose, type Matrix } from '../../linear/matrix';
import { addProduct } from '../../linear/multiply';
import { Random } from '../../linear/random';
import { multiplySparse, transposeSparse, type SparseMatrix } from '../../linear/sparse';
import {
  combinations,
  extend,
  projectionMatrix,
  zeroSubspace,
  type Subspace as ModularSubspace,
} from '../../linear/subspace';
import { TooLarge } from '../proof';
import { Subspace } from './subspace';
import { multipleModulo } from './sums';
import { commonDenominator, inLowestTerms, type LinearMap, type Vector } from './vector';

// Bounds the memory for one span.
const MOST_ENTRIES = 2 ** 27;
const [FIRST_BATCH, LARGEST_BATCH] = [8, 256];

/** The rows modulo p, with a column for each of the keys. Undefined if p divides a denominator. */
export function residuesOf(rows: readonly Vector[], keys: readonly number[], p: number): SparseMatrix | undefined {
  const columns = new Int32Array((keys.at(-1) ?? 0) + 1);
  keys.forEach((key, column) => (columns[key] = column));
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.keys.length));
  const [indices, values] = [0, 1].map(() => new Int32Array(starts[rows.length]));
  for (const [i, row] of rows.entries()) {
    const denominator = residueOf(row.denominator, p);
    if (denominator === 0) return undefined;
    row.keys.forEach((key, k) => (indices[starts[i] + k] = columns[key]));
    values.set(multipleModulo(row, invertMod(denominator, p), p), starts[i]);
  }
  return { rows: rows.length, columns: keys.length, starts, indices, values };
}

/** Multiplies from the right. */
function timesSparse(matrix: SparseMatrix, p: number): (rows: Matrix) => Matrix {
  const transposed = transposeSparse(matrix);
  return (rows) => transpose(multiplySparse(transposed, transpose(rows), p));
}

/** Spans random combinations of the vectors, and their images, until no more are new. */
function spanModulo(vectors: SparseMatrix, maps: readonly SparseMatrix[], p: number): ModularSubspace {
  const random = new Random(p);
  let space = zeroSubspace(vectors.columns);
  const saturate = (draw: (count: number) => Matrix): boolean => {
    const start = space;
    for (let count = FIRST_BATCH; ; count = Math.min(LARGEST_BATCH, 2 * count)) {
      const before = space.pivots.length;
      if (space.tails.data.length > MOST_ENTRIES) throw new TooLarge('one of its matrices is too large');
      space = extend(space, draw(count), p);
      if (space.pivots.length < before + count) break;
    }
    return space !== start;
  };
  const combineVectors = timesSparse(vectors, p);
  saturate((count) => combineVectors(random.matrix(count, vectors.rows, p)));
  const images = maps.map((map) => timesSparse(map, p));
  const member = (count: number): Matrix => combinations(space, random.matrix(count, space.pivots.length, p), p);
  for (let turn = 0, idle = 0; idle < maps.length; turn++)
    idle = saturate((count) => images[turn % maps.length](member(count))) ? 0 : idle + 1;
  return space;
}

/** A matrix of fractions over one denominator. Entry k is numerators[indices[k]]. */
interface Guess {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

// A numerator is believed when it is so many bits shorter than the modulus.
const MARGIN_BITS = 16n;

/** Fractions with these residues. Undefined if that takes more primes. */
function guessFractions(residues: readonly bigint[], modulus: bigint): Guess | undefined {
  let denominator = 1n;
  const numeratorOf = (residue: bigint): bigint => {
    const product = (residue * denominator) % modulus;
    return 2n * abs(product) < modulus ? product : product + (product < 0n ? modulus : -modulus);
  };
  const isShort = (n: bigint): boolean => abs(n) < modulus >> MARGIN_BITS;
  for (const residue of residues) {
    if (isShort(numeratorOf(residue))) continue;
    denominator *=
      reconstruct((numeratorOf(residue) + modulus) % modulus, modulus, MARGIN_BITS)?.denominator ?? modulus;
    if (!isShort(denominator)) return undefined;
  }
  const numerators = residues.map(numeratorOf);
  return numerators.every(isShort) ? { numerators, denominator } : undefined;
}

const larger = (x: bigint, y: bigint): bigint => (x > y ? x : y);

/** Over a common denominator, a bound on the sum of the absolute values of the numerators in any row. */
function normOf(rows: readonly Vector[]): bigint {
  const common = commonDenominator(rows);
  const norms = rows.map(
    ({ values, denominator }) => values.reduce((sum, x) => sum + abs(x), 0n) * (common / denominator),
  );
  return norms.reduce(larger, 1n);
}

export function spanByLifting(
  vectors: readonly Vector[],
  maps: readonly LinearMap[],
  keys: readonly number[],
): Subspace {
  const matrices = [vectors, ...maps.map((map) => keys.map((key) => map(key)))];
  const [ofVectors, ...ofMaps] = [
    vectors.reduce((most, v) => larger(most, normOf([v])), 1n),
    ...matrices.slice(1).map(normOf),
  ];
  const known = new Map<number, (SparseMatrix | undefined)[]>();
  function* reductions(): Generator<[number, SparseMatrix[]]> {
    for (const p of fastPrimes()) {
      const residues = known.get(p) ?? matrices.map((rows) => residuesOf(rows, keys, p));
      known.set(p, residues);
      if (residues.every((matrix) => matrix !== undefined)) yield [p, residues];
    }
    throw new RangeError('Ran out of primes');
  }

  /**
   * Whether T holds the vectors, and the maps keep it. With Q the map onto the quotient by T, that says that
   * vectors · Q and basis · map · Q are zero. An integer is zero if primes divide it whose product passes a bound on it.
   */
  function isClosed(
    { pivots, free }: ModularSubspace,
    indices: Int32Array,
    { numerators, denominator }: Guess,
  ): boolean {
    const largest = numerators.reduce((most, n) => larger(most, abs(n)), denominator);
    const bounds = [ofVectors, ...ofMaps.map((norm) => BigInt(free.length + 1) * largest * norm)].map(
      (n) => n * largest,
    );
    let modulus = 1n;
    for (const [p, residues] of reductions()) {
      if (bounds.every((bound) => modulus > bound)) break;
      if (residueOf(denominator, p) === 0) continue;
      const inverse = invertMod(residueOf(denominator, p), p);
      const values = numerators.map((n) => multiplyMod(residueOf(n, p), inverse, p));
      const tails = { rows: pivots.length, columns: free.length, data: indices.map((index) => values[index]) };
      const quotient = projectionMatrix({ pivots, free, tails }, p);
      const vanishes = (matrix: SparseMatrix, k: number): boolean => {
        if (modulus > bounds[k]) return true;
        const images = multiplySparse(matrix, quotient, p);
        return isZeroMatrix(
          k === 0 ? images : addProduct(selectRows(images, pivots), tails, selectRows(images, free), p),
        );
      };
      if (!residues.every(vanishes)) return false;
      modulus *= BigInt(p);
    }
    return true;
  }

  let lifted: { pivots: string; lift: RationalLift; modulus: bigint } | undefined;
  for (const [p, [seeds, ...actions]] of reductions()) {
    const space = sorted(spanModulo(seeds, actions, p));
    const { pivots, free, tails } = space;
    if (lifted?.pivots !== pivots.join())
      lifted = { pivots: pivots.join(), lift: new RationalLift(tails.data.length), modulus: 1n };
    const { lift } = lifted;
    lift.add(p, tails.data);
    const guess = guessFractions(lift.integers(), (lifted.modulus *= BigInt(p)));
    if (!guess || !isClosed(space, lift.indices, guess)) continue;

    const result = new Subspace();
    pivots.forEach((pivot, row) => {
      const indices = lift.indices.subarray(row * free.length, (row + 1) * free.length);
      const present = [...indices.keys()].filter((k) => guess.numerators[indices[k]] !== 0n);
      const values = present.map((k) => guess.numerators[indices[k]]);
      result.addRule(
        keys[pivot],
        inLowestTerms(
          present.map((k) => keys[free[k]]),
          values,
          -guess.denominator,
        ),
      );
    });
    return result;
  }
  throw new RangeError('Ran out of primes');
}

function sorted({ pivots, free, tails }: ModularSubspace): ModularSubspace {
  const order = Int32Array.from(pivots.keys()).sort((i, j) => pivots[i] - pivots[j]);
  return { pivots: order.map((i) => pivots[i]), free, tails: selectRows(tails, order) };
}
