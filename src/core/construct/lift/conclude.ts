// From answers modulo primes to a result over the problem's own field. Every algebra is checked exactly before it is returned.

import { isCompact, type AnyAlgebra } from '../../algebra/algebra';
import { analyseAlgebra, type Analysis } from '../../algebra/analysis/analyse';
import type { Image } from '../../exact/image';
import type { Rational } from '../../field/field';
import { Guesser } from '../../field/guesses';
import { PairNumbering } from '../../field/pairNumbering';
import { fastPrimes } from '../../field/modulus';
import { Random } from '../../linear/random';
import { span } from '../../linear/subspace';
import type { RationalFunction } from '../../field/rationalFunctions';
import { LimitReached } from '../monitor';
import type { Run } from '../run';
import { checkTask, delegate, letMessagesOut } from '../task';
import { basisKey, inFormOf, denominatorPartsOf, type ModularAlgebra } from './modularAlgebra';
import { excludedValues, liftOverParameter } from './parameter';
import type { Replays } from '../replays';
import { totalWork } from '../search/plan';
import { WORTH_DELEGATING } from '../search/tuning';
import type { Certificate, Construction } from '../types';
import { check } from '../../algebra/check';
import { CheckFailure, orFailure } from '../../errors';

/** The result, or undefined if the search's own prime was unlucky, or its sampling missed a relation. */
export type Conclusion<T> = Construction<T> | undefined;

function checked<T>(run: Run<T>, algebra: AnyAlgebra<T>, certificate: Certificate): Conclusion<T> {
  const found = run.monitor.guard(() => orFailure(() => check(run.problem, algebra, { onProgress: run.onCheck })));
  return found instanceof CheckFailure
    ? undefined
    : { status: 'complete', algebra, analysis: found.analysis, certificate };
}

// Bytes for each square of the dimension, while a compact algebra is lifted and checked over Q.
// Measured at dimension 798.
const BYTES_PER_SQUARE = { alone: 800, withHelp: 1600 };

/** Another worker proves the axioms while this one finds the properties, which count only if the proof succeeds. */
async function checkedWithHelp(
  run: Run<Rational>,
  algebra: AnyAlgebra<Rational>,
  certificate: Certificate,
): Promise<Conclusion<Rational>> {
  const { problem, monitor, onCheck: onProgress } = run;
  const hasRoom = BYTES_PER_SQUARE.withHelp * algebra.dimension ** 2 <= monitor.bytes;
  if (!run.options.pool?.size || !isCompact(algebra) || !hasRoom) return checked(run, algebra, certificate);
  const answer = delegate(run, 'check', checkTask(problem, algebra));
  await letMessagesOut();
  let analysis: Analysis<Rational> | undefined;
  try {
    onProgress('the orbits', 0);
    analysis = monitor.guard(() => analyseAlgebra(problem, algebra, onProgress));
  } catch (error) {
    // Wrong constants can break the analysis in any way. If they are right, the error comes again below.
    if (error instanceof LimitReached) throw error;
  }
  onProgress('the axioms', 0);
  const holds = await answer;
  if (holds === false) return undefined;
  return holds && analysis
    ? { status: 'complete', algebra, analysis, certificate }
    : checked(run, algebra, certificate);
}

export function concludeOverPrimeField(run: Run<number>, replays: Replays<number>): Conclusion<number> {
  const result = replays.at(run.image)!;
  const certificate = run.certificate([run.image.prime]);
  if ('collapse' in result) return { status: 'collapsed', collapse: result.collapse, certificate };
  const numbering = new PairNumbering();
  numbering.numberOf(0, 0);
  const indices = result.algebra.constants.map((x) => x && numbering.numberOf(0, x));
  return checked(run, inFormOf(result.algebra, numbering.seconds, indices), certificate);
}

/** A prime can be unlucky, so this many must agree, and they must be most of those tried. */
const PRIMES_THAT_MUST_AGREE = 2;

/**
 * Lemma. If each 2-generated algebra of the shape is spanned by its axes, then so is every algebra of the shape. One
 * that passes the check and has the axes as a basis is then the largest, whatever other primes would say.
 */
function isSpanOfAxes(run: Run<Rational>, { words, axisCount, prime }: ModularAlgebra): boolean {
  const pairs = [...run.reducedAt({ prime })!.pairAlgebras.values()];
  return words.length === axisCount && pairs.every(({ algebra }) => span(algebra.axes, prime).free.length === 0);
}

export async function concludeOverRationals(
  run: Run<Rational>,
  replays: Replays<Rational>,
): Promise<Conclusion<Rational>> {
  const { monitor } = run;
  const { plan } = run.solution!;
  if (totalWork(plan) >= WORTH_DELEGATING) await replays.startSecondPrime(plan);
  const [agreeing, dropped]: number[][] = [[], []];
  let [firstKey, guesser]: [string?, Guesser?] = [];
  for (const prime of run.primes()) {
    const result = await replays.modulo(prime, agreeing.length + dropped.length + 1);
    const key = result && ('collapse' in result ? 'collapse' : basisKey(result.algebra));
    (key === (firstKey ??= key) ? agreeing : dropped).push(prime);
    // The plan itself came from the first prime.
    if (dropped.length > agreeing.length) break;
    if (!result || key !== firstKey) continue;

    const needed = 'algebra' in result && isSpanOfAxes(run, result.algebra) ? 1 : PRIMES_THAT_MUST_AGREE;
    const isAgreed = agreeing.length >= needed && agreeing.length > dropped.length;
    const certificate = run.certificate([...agreeing], [...dropped]);
    if ('collapse' in result) {
      if (isAgreed) return { status: 'collapsed', collapse: result.collapse, certificate };
      continue;
    }
    monitor.report({ phase: 'lifting', primes: agreeing.length });
    const { algebra } = result;
    if (algebra.compact && BYTES_PER_SQUARE.alone * algebra.words.length ** 2 > monitor.bytes)
      throw new LimitReached('memory');
    const guess = (guesser ??= new Guesser(needed)).add({
      prime,
      values: algebra.constants,
      parts: denominatorPartsOf(algebra),
    });
    if (!guess || !isAgreed) continue;
    if (guess.isRepeated) break;
    const conclusion = await checkedWithHelp(run, inFormOf(algebra, guess.scalars, guess.indices), certificate);
    if (conclusion) return conclusion;
  }
  return undefined;
}

/** For each prime, a random value of t. */
export function* generalImages(): Generator<Image, void> {
  const random = new Random(1);
  for (const prime of fastPrimes()) yield { prime, point: random.below(prime) };
}

// A lift that keeps failing the check points to a relation that the search missed.
const CANDIDATES_CHECKED = 6;

export function concludeOverFunctions(
  run: Run<RationalFunction>,
  replays: Replays<RationalFunction>,
): Conclusion<RationalFunction> {
  const { problem, monitor } = run;
  const first = replays.at(run.image)!;
  if ('collapse' in first) {
    const images = generalImages();
    let second = images.next().value!;
    while (second.prime >= run.image.prime || !run.reducedAt(second)) second = images.next().value!;
    const again = replays.at(second);
    if (!again || !('collapse' in again)) return undefined;
    const certificate = { ...run.certificate([run.image.prime, second.prime]), excluded: excludedValues(problem) };
    return { status: 'collapsed', collapse: first.collapse, certificate };
  }
  const solveAt = (prime: number, point: number): ModularAlgebra | undefined => {
    const result = replays.at({ prime, point });
    return result && 'algebra' in result && basisKey(result.algebra) === basisKey(first.algebra)
      ? result.algebra
      : undefined;
  };
  let tried = 0;
  for (const { algebra, primes, excluded } of liftOverParameter(problem, solveAt, (progress) =>
    monitor.report(progress),
  )) {
    const conclusion = checked(run, algebra, { ...run.certificate(primes), excluded });
    if (conclusion || ++tried === CANDIDATES_CHECKED) return conclusion;
  }
  return undefined;
}
