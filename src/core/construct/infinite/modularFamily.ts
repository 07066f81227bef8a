// From a line of tables modulo the search's prime to guesses at a family over Q(t), or at one algebra over Q.

import type { Algebra } from '../../algebra/algebra';
import { baseConstants, type LineChoices, type TableLine } from '../../family/tables/line';
import type { Origin } from '../../family/family';
import type { Rational } from '../../field/field';
import { guesses } from '../../field/guesses';
import { gcd } from '../../field/integers';
import { PairNumbering } from '../../field/pairNumbering';
import { rationalFunction, type RationalFunction } from '../../field/rationalFunctions';
import { overCommonDenominator } from '../../field/rationals';
import { stackRows } from '../../linear/matrix';
import { withScalars } from '../lift/modularAlgebra';
import type { Run } from '../run';

/** A line of tables modulo the search's prime, which can be computed modulo other primes too. */
export interface ModularFamily {
  readonly method: Origin['method'];
  readonly line: TableLine;
  /** The work to compute it modulo one prime, in multiply-adds. */
  readonly work: number;
  /** The line modulo another prime. Undefined if the same choices fail there. */
  at(prime: number, choices: LineChoices): TableLine | undefined;
}

/** Looks for a line of tables; `withForm` asks that they share a Frobenius form. */
export type LineFinder = (withForm: boolean) => ModularFamily | undefined;

/** An algebra recovered from its images modulo these primes. It is only a guess, until it is checked. */
export interface LiftedTable<T> {
  readonly algebra: Algebra<T>;
  readonly primes: readonly number[];
}

// Constants that need more primes than this would be too long for a file.
const MOST_PRIMES = 64;
const MOST_DISAGREEING = 3;

/** Guesses over Q at the line base + t · slope, or at its base alone. They end when more primes change nothing. */
function* guessedLines(run: Run<Rational>, family: ModularFamily, withSlope: boolean) {
  const choices = withSlope ? family.line.choices : { ...family.line.choices, slopes: undefined };
  function* images() {
    let [index, disagreeing] = [0, 0];
    for (const prime of run.primes()) {
      run.monitor.report({ phase: 'prime', prime, index: ++index });
      const line = index === 1 ? family.line : family.at(prime, choices);
      if (index > MOST_PRIMES || (!line && ++disagreeing === MOST_DISAGREEING)) return;
      if (!line) continue;
      const matrices = [baseConstants(line, run.problem.action.generators, prime), ...(withSlope ? [line.slope!] : [])];
      const model = { words: choices.words, axisCount: line.base.axes.rows };
      yield { prime, values: stackRows(matrices).data, parts: matrices.map(({ data }) => data.length), model };
    }
  }
  for (const guess of guesses(images())) {
    if (guess.isRepeated) return;
    yield guess;
  }
}

/** The base of the line over Q. */
export function* guessedAlgebras(run: Run<Rational>, family: ModularFamily): Generator<Algebra<Rational>, void> {
  for (const { image, scalars, indices } of guessedLines(run, family, false))
    yield withScalars(image.model, scalars, indices);
}

/** The line over Q(t). */
export function* guessedFamilies(
  run: Run<Rational>,
  family: ModularFamily,
): Generator<LiftedTable<RationalFunction>, void> {
  for (const { image, scalars, indices, primes } of guessedLines(run, family, true)) {
    const [inBase, inSlope] = [indices.subarray(0, image.parts[0]), indices.subarray(image.parts[0])];
    const numbering = new PairNumbering();
    numbering.numberOf(0, 0);
    const paired = inBase.map((constant, k) => numbering.numberOf(constant, inSlope[k] ?? 0));
    const [base, slope] = [numbering.firsts, numbering.seconds].map((list) =>
      overCommonDenominator(list.map((k) => scalars[k])),
    );
    // The parameter t may be rescaled. With this scale the slope brings no new denominator.
    const [unit, common] = [slope.numerators.reduce(gcd, 0n), gcd(base.denominator, slope.denominator)];
    const functions = base.numerators.map((constant, k) => {
      const terms = [constant, (slope.numerators[k] / unit) * (base.denominator / common)];
      return rationalFunction(terms.slice(0, terms.findLastIndex((term) => term !== 0n) + 1), [base.denominator]);
    });
    yield { algebra: withScalars(image.model, functions, paired), primes };
  }
}
