// From a line of tables modulo the search's prime to a checked family or a checked algebra over Q.

import type { Algebra } from '../../algebra/algebra';
import { baseConstants, type Line } from '../../family/tables/line';
import type { Origin } from '../../family/family';
import type { Rational } from '../../field/field';
import { PairNumbering, RationalLift } from '../../field/lift';
import { rationalFunction, type RationalFunction } from '../../field/rationalFunctions';
import type { Permutation } from '../../group/permutation';
import type { Problem } from '../../shape/problem';
import { withScalars } from '../lift/modularAlgebra';
import type { Monitor } from '../monitor';
import type { Cache } from '../search/cache';
import type { Configuration } from '../search/configuration';
import type { Theory } from '../theory';

/** A problem over Q, and the run that is searching it. */
export interface Ground {
  readonly problem: Problem<Rational>;
  readonly configuration: Configuration;
  readonly stabiliserRule: boolean;
  readonly cache: Cache;
  readonly monitor: Monitor;
  /** The search's own. */
  readonly prime: number;
  readonly theoryAt: (prime: number) => Theory | undefined;
}

/** A line modulo the search's prime, and the way to find it again. */
export interface Lead {
  readonly method: Origin['method'];
  readonly line: Line;
  /** Of finding it again, in multiply-adds. */
  readonly work: number;
  /** The line modulo another prime. Undefined if that prime takes another course. */
  at(prime: number): Line | undefined;
}

export interface Guess<T> {
  readonly algebra: Algebra<T>;
  readonly primes: readonly number[];
}

// Constants that need more primes than this would be too long for a file.
const MOST_PRIMES = 64;
const MOST_DISAGREEING = 3;

function linearFunction(constant: Rational, slope: Rational): RationalFunction {
  const terms = [constant.numerator * slope.denominator, slope.numerator * constant.denominator];
  const degree = terms.findLastIndex((term) => term !== 0n);
  return rationalFunction(terms.slice(0, degree + 1), [constant.denominator * slope.denominator]);
}

/** The first of `primes` is the lead's own. Ask for the next guess if one fails the exact check. */
function* guesses(lead: Lead, generators: readonly Permutation[], primes: Iterable<number>) {
  const used: number[] = [];
  let lifts: RationalLift[] | undefined;
  let disagreeing = 0;
  for (const prime of primes) {
    const line = used.length === 0 ? lead.line : lead.at(prime);
    if (!line) {
      if (++disagreeing === MOST_DISAGREEING) return;
      continue;
    }
    const constants = baseConstants(line, generators, prime).data;
    const parts = line.slope ? [constants, line.slope.data] : [constants];
    lifts ??= parts.map(({ length }) => new RationalLift(length));
    lifts.forEach((lift, k) => lift.add(prime, parts[k]));
    if (used.push(prime) > MOST_PRIMES) return;
    const fractions: Rational[][] = [];
    if (!lifts.every((lift) => fractions.push(lift.fractions() ?? []) && fractions.at(-1)!.length > 0)) continue;
    const model = { prime, words: line.words, axisCount: line.base.axes.rows, constants };
    yield { model, fractions, indices: lifts.map(({ indices }) => indices), primes: [...used] };
  }
}

export function* algebraGuesses(
  lead: Lead,
  generators: readonly Permutation[],
  primes: Iterable<number>,
): Generator<Guess<Rational>> {
  for (const { model, fractions, indices, primes: used } of guesses(lead, generators, primes))
    yield { algebra: withScalars(model, fractions[0], indices[0]), primes: used };
}

export function* familyGuesses(
  lead: Lead,
  generators: readonly Permutation[],
  primes: Iterable<number>,
): Generator<Guess<RationalFunction>> {
  for (const { model, fractions, indices, primes: used } of guesses(lead, generators, primes)) {
    const numbering = new PairNumbering();
    numbering.numberOf(0, 0);
    const both = indices[0].map((constant, k) => numbering.numberOf(constant, indices[1][k] ?? 0));
    const scalars = numbering.firsts.map((k, n) => linearFunction(fractions[0][k], fractions[1][numbering.seconds[n]]));
    yield { algebra: withScalars(model, scalars, both), primes: used };
  }
}
