import type { Algebra } from '../../algebra/algebra';
import { rootFactors } from '../../field/polynomials/factors';
import { guesses } from '../../field/guesses';
import { overCommonDenominator } from '../../field/rationals';
import { Interpolator, type ModularFraction } from '../../field/polynomials/interpolation';
import { PairNumbering } from '../../field/pairNumbering';
import { fastPrimes } from '../../field/modulus';
import { formatPolynomial } from '../../field/polynomials/polynomial';
import { Random } from '../../linear/random';
import { rationalFunction, type RationalFunction } from '../../field/rationalFunctions';
import type { Problem } from '../../shape/problem';
import { basisKey, withScalars, type ModularAlgebra } from './modularAlgebra';
import type { Progress } from '../types';

/** A random point is bad about once in a million times, so this many show that the prime is at fault. */
const BAD_POINTS_FOR_A_PRIME = 3;
const BAD_PRIMES_IN_A_ROW = 5;

export interface ParametricCandidate {
  /** A guess, until it is checked. */
  readonly algebra: Algebra<RationalFunction>;
  /** At least two, all of which gave this basis. */
  readonly primes: readonly number[];
  readonly excluded: readonly string[];
}

/** A function of t that is being interpolated. It stands for all structure constants that have had its values so far. */
interface Constant {
  /** Its values modulo the current prime. */
  readonly values: readonly number[];
  readonly fits: readonly (ModularFraction & { readonly prime: number })[];
}

function liftConstant({ fits }: Constant): RationalFunction | undefined {
  // At an unlucky prime the degrees fall.
  const size = ({ numerator, denominator }: ModularFraction) => numerator.length + denominator.length;
  const model = fits.reduce((best, fit) => (size(fit) > size(best) ? fit : best));
  const images = fits
    .filter((fit) => size(fit) === size(model) && fit.numerator.length === model.numerator.length)
    .map(({ prime, numerator, denominator }) => ({ prime, values: Int32Array.from([...numerator, ...denominator]) }));
  const [guess] = guesses(images, images.length);
  if (!guess) return undefined;
  const integers = overCommonDenominator(Array.from(guess.indices, (k) => guess.scalars[k])).numerators;
  return rationalFunction(integers.slice(0, model.numerator.length), integers.slice(model.numerator.length));
}

/** The constants of an algebra as functions of t, learnt one point and one prime at a time. */
class ConstantFunctions {
  /** For each structure constant, which of the distinct ones it is. Number 0 is zero. */
  readonly indices: Int32Array;
  private constants: Constant[] = [{ values: [], fits: [] }];
  /** The constant that last needed more points, and so is the first to try. */
  private hardest = 0;

  constructor(length: number) {
    this.indices = new Int32Array(length);
  }

  addValues(residues: Int32Array): void {
    const { indices, constants } = this;
    const numbering = new PairNumbering();
    numbering.numberOf(0, 0);
    for (let k = 0; k < indices.length; k++) {
      if ((indices[k] | residues[k]) !== 0) indices[k] = numbering.numberOf(indices[k], residues[k]);
    }
    this.constants = numbering.firsts.map((old, k) => ({
      ...constants[old],
      values: [...constants[old].values, numbering.seconds[k]],
    }));
  }

  /** Whether the values so far determine every constant modulo this prime. */
  fit(prime: number, interpolator: Interpolator): boolean {
    if (!interpolator.fit(this.constants[this.hardest].values)) return false;
    const fitted: Constant[] = [];
    for (const { values, fits } of this.constants) {
      const fit = interpolator.fit(values);
      if (!fit) {
        this.hardest = fitted.length;
        return false;
      }
      fitted.push({ values, fits: [...fits, { ...fit, prime }] });
    }
    this.constants = fitted;
    return true;
  }

  forgetValues(): void {
    this.constants = this.constants.map(({ fits }) => ({ values: [], fits }));
  }

  lift(): RationalFunction[] | undefined {
    const scalars: RationalFunction[] = [];
    for (const constant of this.constants) {
      const scalar = liftConstant(constant);
      if (!scalar) return undefined;
      scalars.push(scalar);
    }
    return scalars;
  }
}

/** Polynomials in t at whose roots two eigenvalues coincide, or a constant of the problem or the algebra has a pole. */
export function excludedValues(problem: Problem<RationalFunction>, algebra?: Algebra<RationalFunction>): string[] {
  const { field, eigenvalues } = problem.law;
  const glued = [...problem.shape, ...problem.assumed].flatMap((placement) => placement.algebra.scalars);
  const differences = eigenvalues.flatMap((x, i) => eigenvalues.slice(0, i).map((y) => field.subtract(x, y).numerator));
  const denominators = [...eigenvalues, ...glued, ...(algebra?.scalars ?? [])].map(({ denominator }) => denominator);
  const distinct = new Map([...differences, ...denominators].map((f) => [f.join(), f]));
  return rootFactors([...distinct.values()]).map((f) => formatPolynomial(f, field.parameter ?? 't'));
}

/**
 * Guesses the algebra over Q(t) from its images at random values of t modulo primes. Each guess has already predicted
 * one image modulo a further prime; ask for the next if it fails the exact check. `solveAt` gives undefined at a bad
 * point. The guesses end only if prime after prime has no good points.
 */
export function* liftOverParameter(
  problem: Problem<RationalFunction>,
  solveAt: (prime: number, point: number) => ModularAlgebra | undefined,
  onProgress?: (progress: Progress) => void,
): Generator<ParametricCandidate, void> {
  const { field } = problem.law;
  const random = new Random(1);
  const primes: number[] = [];
  let learnt: { model: ModularAlgebra; functions: ConstantFunctions } | undefined;
  let guess: RationalFunction[] | undefined;
  let badPrimes = 0;

  for (const prime of fastPrimes()) {
    const interpolator = new Interpolator(prime);
    let badPoints = 0;
    while (badPoints < BAD_POINTS_FOR_A_PRIME) {
      const point = random.below(prime);
      if (interpolator.points.includes(point)) continue;
      onProgress?.({ phase: 'prime', prime, index: primes.length + 1 });
      const image = solveAt(prime, point);
      if (!image || (learnt && basisKey(image) !== basisKey(learnt.model))) {
        badPoints++;
        continue;
      }
      const { model, functions } = (learnt ??= {
        model: image,
        functions: new ConstantFunctions(image.constants.length),
      });

      const predicted = guess?.map((scalar) => field.residue(scalar, prime, point));
      if (guess && predicted && functions.indices.every((index, k) => predicted[index] === image.constants[k])) {
        const algebra = withScalars(model, guess, functions.indices);
        yield { algebra, primes: [...primes, prime], excluded: excludedValues(problem, algebra) };
      }
      guess = undefined;

      interpolator.addPoint(point);
      functions.addValues(image.constants);
      if (!functions.fit(prime, interpolator)) continue;
      primes.push(prime);
      onProgress?.({ phase: 'lifting', primes: primes.length });
      guess = functions.lift();
      break;
    }
    learnt?.functions.forgetValues();
    badPrimes = badPoints < BAD_POINTS_FOR_A_PRIME ? 0 : badPrimes + 1;
    if (badPrimes === BAD_PRIMES_IN_A_ROW) return;
    // If no prime has been finished, it may be the first image whose basis was exceptional.
    if (primes.length === 0) learnt = undefined;
  }
}
