// A span over Q from its images modulo primes, for when elimination in fractions is slow.
//
// Lemma. Let S be the least subspace that holds some integer vectors and that some linear maps keep. Let a subspace T
// hold the vectors and be kept by the maps, so that S ⊆ T. Suppose that dim T vectors, made from the given ones by sums
// and by the maps modulo a prime that divides no denominator, are independent there. Then S = T.
// So an unlucky prime, sample or guess can only cost time.

import { guesses } from '../../field/guesses';
import { abs, residueOf } from '../../field/integers';
import { fastPrimes, invertMod, multiplyMod } from '../../field/modulus';
import { overCommonDenominator } from '../../field/rationals';
import { isZeroMatrix, selectRows } from '../../linear/matrix';
import { addProduct } from '../../linear/multiply';
import { multiplySparse, type SparseMatrix } from '../../linear/sparse';
import { projectionMatrix, type Subspace as ModularSubspace } from '../../linear/subspace';
import { rowsModulo, spanModulo } from './modular';
import { RationalSubspace } from './subspace';
import { commonDenominator, inLowestTerms, type LinearMap, type RationalVector } from './vector';

/** The guess for T, in reduced echelon form. Entry k of its tails, row by row, has the numerator number indices[k]. */
interface GuessedSpan extends Pick<ModularSubspace, 'pivots' | 'free'> {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
  readonly indices: Int32Array;
}

const larger = (x: bigint, y: bigint): bigint => (x > y ? x : y);

/** Over a common denominator, a bound on the sum of the absolute values of the numerators in any row. */
function normOf(rows: readonly RationalVector[]): bigint {
  const common = commonDenominator(rows);
  const norms = rows.map(
    ({ values, denominator }) => values.reduce((sum, x) => sum + abs(x), 0n) * (common / denominator),
  );
  return norms.reduce(larger, 1n);
}

/** The vectors, and the matrix of each map. */
class SpanningData {
  private readonly residues = new Map<number, (SparseMatrix | undefined)[]>();
  /** For the vectors, each over its own denominator, and then for each map. */
  readonly norms: readonly bigint[];

  constructor(
    private readonly matrices: readonly (readonly RationalVector[])[],
    private readonly keys: readonly number[],
  ) {
    const [vectors, ...maps] = matrices;
    this.norms = [vectors.reduce((most, v) => larger(most, normOf([v])), 1n), ...maps.map(normOf)];
  }

  /** Modulo each prime that divides no denominator. It never ends without an error. */
  *reductions(): Generator<[number, SparseMatrix[]], never> {
    for (const p of fastPrimes()) {
      const residues = this.residues.get(p) ?? this.matrices.map((rows) => rowsModulo(rows, this.keys, p));
      this.residues.set(p, residues);
      if (residues.every((matrix) => matrix !== undefined)) yield [p, residues];
    }
    throw new RangeError('Ran out of primes');
  }
}

/**
 * Whether T holds the vectors, and the maps keep it. With Q the map onto the quotient by T, that says that
 * vectors · Q and basis · map · Q are zero. An integer is zero if primes divide it whose product passes a bound on it.
 */
function isClosed(given: SpanningData, { pivots, free, indices, numerators, denominator }: GuessedSpan): boolean {
  const largest = numerators.reduce((most, n) => larger(most, abs(n)), denominator);
  const normOfBasis = BigInt(free.length + 1) * largest;
  const bounds = given.norms.map((norm, k) => (k === 0 ? 1n : normOfBasis) * norm * largest);
  const reductions = given.reductions();
  for (let modulus = 1n; bounds.some((bound) => modulus <= bound);) {
    const [p, residues] = reductions.next().value;
    if (residueOf(denominator, p) === 0) continue;
    const inverse = invertMod(residueOf(denominator, p), p);
    const values = numerators.map((n) => multiplyMod(residueOf(n, p), inverse, p));
    const tails = { rows: pivots.length, columns: free.length, data: indices.map((index) => values[index]) };
    const quotient = projectionMatrix({ pivots, free, tails }, p);
    const vanishes = (matrix: SparseMatrix, k: number): boolean => {
      if (modulus > bounds[k]) return true;
      const images = multiplySparse(matrix, quotient, p);
      if (k === 0) return isZeroMatrix(images);
      return isZeroMatrix(addProduct(selectRows(images, pivots), tails, selectRows(images, free), p));
    };
    if (!residues.every(vanishes)) return false;
    modulus *= BigInt(p);
  }
  return true;
}

function subspaceOf(
  { pivots, free, indices, numerators, denominator }: GuessedSpan,
  keys: readonly number[],
): RationalSubspace {
  const space = new RationalSubspace();
  pivots.forEach((pivot, row) => {
    const numeratorAt = (k: number): bigint => numerators[indices[row * free.length + k]];
    const present = [...free.keys()].filter((k) => numeratorAt(k) !== 0n);
    const tailKeys = present.map((k) => keys[free[k]]);
    space.addRule(keys[pivot], inLowestTerms(tailKeys, present.map(numeratorAt), -denominator));
  });
  return space;
}

/** The vectors and all their images must lie on the keys, which ascend. */
export function spanByLifting(
  vectors: readonly RationalVector[],
  maps: readonly LinearMap[],
  keys: readonly number[],
): RationalSubspace {
  const given = new SpanningData([vectors, ...maps.map((map) => keys.map((key) => map(key)))], keys);
  function* spans() {
    for (const [prime, [seeds, ...actions]] of given.reductions()) {
      const { pivots, free, tails } = spanModulo(seeds, actions, prime);
      yield { prime, key: pivots.join(), values: tails.data, pivots, free };
    }
  }
  for (const { image, scalars, indices } of guesses(spans())) {
    const candidate = { ...overCommonDenominator(scalars), pivots: image.pivots, free: image.free, indices };
    if (isClosed(given, candidate)) return subspaceOf(candidate, keys);
  }
  throw new RangeError('Ran out of primes');
}
