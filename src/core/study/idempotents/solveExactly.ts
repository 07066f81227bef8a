/**
 * The isolated solutions of quadratic equations in an exact field, from their solutions modulo a prime.
 *
 * Lemma. Suppose that modulo p the solutions are finite in number, also at infinity, and that none at infinity lies in
 * F_p. Then they are finite over Q, and each rational one reduces to a solution P in F_p. The multiplicities of those
 * over P add up to at most that of P. So the list is complete if at each P they add up to just that, or P is simple and
 * its p-adic lift is proved irrational. A bad prime fails these tests, and so costs time only.
 *
 * Over Q(t), t is first given a large value. The same argument passes from there to Q(t).
 */
import type { OnProgress } from '../../algebra/analysis/analysis';
import type { ExplicitMatrix } from '../../exact/explicitMatrix';
import type { Field } from '../../field/field';
import { fastPrimes } from '../../field/modulus';
import { range } from '../../linear/matrix';
import { workDone } from '../../linear/meter';
import { Random } from '../../linear/random';
import { topTerms, type PolynomialSystem } from '../symmetry/solver/polynomialSystem';
import { solveModulo, type Solutions } from '../symmetry/solver/solve';
import { inOtherChart } from './chart';
import { findsCurve } from './curve';
import { KnownSolutions, type OpenOrbit, type ExactPoint } from './knownSolutions';
import { overIntegers, quadricsModulo, specialisationsOf, type Quadrics } from './quadrics';

export interface ExactSolutions<T> {
  /** Each is checked exactly, and is proved to be isolated. */
  readonly points: readonly ExactPoint<T>[];
  /** True proves that the field holds no other solution. */
  readonly isComplete: boolean;
  /** Over the algebraic closure. Either value is proved. */
  readonly isFinite?: boolean;
  /**
   * The other isolated solutions over the algebraic closure: their `count` with multiplicities, and a lower bound on the
   * `distinct` ones. Unless that is proved, they are the numbers modulo a prime.
   */
  readonly further: { readonly count: number; readonly distinct: number; readonly isProved: boolean };
}

export interface SolvingOptions<T> {
  /** Affine maps of finite order that keep the solutions, each with its constant as the last row. They save work. */
  readonly symmetries: readonly ExplicitMatrix<T>[];
  readonly mostSolutions: number;
  readonly onStep?: OnProgress;
  /** In characteristic 0, those to be tried in turn. */
  readonly primes?: readonly number[];
}

const MOST_PRIMES = 16;
/** After so many primes with a curve, or with solutions at infinity in F_p, these are taken to be there over Q. */
const MOST_PRIMES_WITH = { curve: 2, infinity: 4 };
/** In multiply-adds. Past this no further prime is tried, and no proof that costs more is begun. */
const MOST_WORK = 1e11;
/** Or so many times the work of the first prime, if that is more. */
const MOST_WORK_IN_PRIMES = 3;

/** What a proof that the orbit is irrational takes, in multiply-adds of the same duration. */
const workOf = ({ residues, lift }: OpenOrbit): number =>
  lift ? 25 * residues.length ** 2 * lift.bound ** 1.25 : Infinity;

/** What one prime shows. */
interface Round {
  readonly solutions: Solutions;
  readonly open: readonly OpenOrbit[];
  readonly atInfinity: 'none' | 'none that matters' | 'some in F_p' | 'unknown';
}

function atInfinityOf(system: PolynomialSystem, most: number): Round['atInfinity'] {
  const { prime, unknowns, equations } = topTerms(system);
  const monomials = [[], ...Array.from(range(0, unknowns), (x) => [x])];
  const coefficients = new Random(prime).matrix(unknowns + 1, 1, prime);
  coefficients.data[0] = 1;
  const found = solveModulo({ prime, unknowns, equations: [...equations, { monomials, coefficients }] }, most);
  return !found?.noneAtInfinity ? 'unknown' : found.points.rows > 0 ? 'some in F_p' : 'none that matters';
}

function roundAt<T>(
  known: KnownSolutions<T>,
  p: number,
  { mostSolutions, onStep }: SolvingOptions<T>,
): Round | undefined {
  onStep?.('solving modulo a prime', 0);
  const system = quadricsModulo(known.integral, p);
  const solutions = solveModulo(system, mostSolutions, true);
  if (!solutions) return undefined;
  const open = known.liftAll(solutions, p, onStep);
  if (solutions.noneAtInfinity || !solutions.isFinite)
    return { solutions, open, atInfinity: solutions.isFinite ? 'none' : 'unknown' };
  const isOwnField = known.specialisation.field.kind === 'prime';
  return { solutions, open, atInfinity: isOwnField ? 'none that matters' : atInfinityOf(system, mostSolutions) };
}

function resultOf<T>(
  known: KnownSolutions<T>,
  round: Round,
  isComplete: boolean,
  isFinite?: boolean,
): ExactSolutions<T> {
  const { solutions, open, atInfinity } = round;
  const { all: points, integral, specialisation } = known;
  const count = Math.max(0, solutions.count - points.reduce((sum, { multiplicity }) => sum + multiplicity, 0));
  const distinct = Math.min(count, solutions.elsewhere + open.reduce((sum, { size }) => sum + size, 0));
  // With none at infinity, the number modulo p is an upper bound. By Bézout's theorem n quadrics in n unknowns attain it.
  const isBound = atInfinity === 'none' || specialisation.field.kind === 'prime';
  const hasBezout =
    atInfinity === 'none' &&
    integral.polynomials.length === integral.unknowns &&
    solutions.count === 2 ** integral.unknowns;
  const isProved = isComplete && (hasBezout || (isBound && count === 0));
  return { points, isComplete, isFinite, further: { count, distinct, isProved } };
}

/** Tries primes until the lemma applies, or a curve is proved, or there is no hope of either. */
function solveByPrimes<T>(known: KnownSolutions<T>, options: SolvingOptions<T>) {
  const { specialisation } = known;
  const { characteristic } = specialisation.field;
  const started = workDone();
  const counts = { primes: 0, curve: 0, infinity: 0 };
  let [last, isFinite, hasConsequences]: [Round?, true?, true?] = [];
  let budget = 0;
  let cheapest: { round: Round; work: number } | undefined;
  for (const prime of characteristic ? [characteristic, characteristic] : (options.primes ?? fastPrimes())) {
    const round = roundAt(known, prime, options);
    if (!round) break;
    const { solutions, open, atInfinity } = round;
    budget ||= Math.max(MOST_WORK, MOST_WORK_IN_PRIMES * (workDone() - started));
    if (!isFinite || atInfinity !== 'unknown') last = round;
    if (atInfinity !== 'unknown') isFinite = true;
    if (!solutions.isFinite && !isFinite) {
      options.onStep?.('looking for a curve', 0);
      if (findsCurve(known, prime, options.mostSolutions)) return { result: resultOf(known, round, false, false) };
    }
    if (atInfinity === 'none' || atInfinity === 'none that matters') {
      const work = open.reduce((sum, orbit) => sum + workOf(orbit), 0);
      if (work < (cheapest?.work ?? budget)) cheapest = { round, work };
    } else if (!hasConsequences && (hasConsequences = true) && known.addConsequences()) continue;
    else if (atInfinity === 'some in F_p') counts.infinity++;
    else if (!isFinite) counts.curve++;

    const spent = workDone() - started;
    const isStuck = counts.curve >= MOST_PRIMES_WITH.curve || counts.infinity >= MOST_PRIMES_WITH.infinity;
    const isLast =
      isStuck || ++counts.primes >= MOST_PRIMES || spent > budget || characteristic > 0 || known.hasUntraced;
    // Another prime may leave no orbit open, so a proof of irrationality waits until the primes have cost half as much.
    if (cheapest && (isLast || cheapest.work <= 2 * spent)) {
      const areIrrational = cheapest.round.open.every((orbit, k, all) => {
        options.onStep?.('proving that the other solutions are irrational', k / all.length);
        return known.isIrrational(orbit);
      });
      if (areIrrational) return { result: resultOf(known, cheapest.round, true, true) };
      cheapest = undefined;
    }
    if (isLast) break;
  }
  return { result: last && resultOf(known, last, false, isFinite), hasInfinity: counts.infinity > 0 };
}

function solveInChart<T>(field: Field<T>, system: Quadrics<T>, options: SolvingOptions<T>) {
  let outcome: ReturnType<typeof solveByPrimes<T>> | undefined;
  for (const specialisation of specialisationsOf(field)) {
    const integral = overIntegers(system, specialisation);
    if (!integral) continue;
    const known = new KnownSolutions(system, integral, specialisation, options.symmetries);
    outcome = solveByPrimes(known, options);
    if (!known.hasUntraced) break;
  }
  return outcome;
}

/**
 * The first equations must be as many as the unknowns, and a solution that is isolated for all must be so for those.
 * Undefined if they are too large for the solver.
 */
export function solveExactly<T>(
  field: Field<T>,
  system: Quadrics<T>,
  options: SolvingOptions<T>,
): ExactSolutions<T> | undefined {
  const { result, hasInfinity } = solveInChart(field, system, options) ?? {};
  if (!result?.isFinite || !hasInfinity) return result;
  // Rational solutions at infinity spoil every prime. In another chart they are lifted like the rest.
  const chart = inOtherChart(field, system);
  const other = solveInChart(field, chart.system, { ...options, symmetries: [] })?.result;
  if (!other?.isComplete) return result;
  const points = other.points.flatMap((point) => {
    const coordinates = chart.back(point.coordinates);
    return coordinates ? [{ ...point, coordinates }] : [];
  });
  return { ...other, points, further: other.further.count === 0 ? other.further : result.further };
}
