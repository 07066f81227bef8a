// A few characters can stand for a huge scalar, and a few short scalars can have a huge common denominator. The time of
// an exact check grows with the square of their size, so both are bounded.

import { InputError, orCaught } from '../errors';
import type { Field } from './field';
import { fractionsOf } from './fractions';

const MOST_DEGREE = 128;
const mostDigits = ({ kind }: Field<unknown>): number => (kind === 'function' ? 300 : 1000);

export function isTooLarge<T>(field: Field<T>, x: T): boolean {
  if (field.kind === 'prime' || field.isZero(x)) return false;
  const fractions = fractionsOf(field);
  return [x, fractions.denominator(x)]
    .map(fractions.numeratorSize)
    .some(({ bits, degree }) => degree > MOST_DEGREE || bits > Math.ceil(mostDigits(field) * Math.log2(10)) + 4);
}

/** Unlike a division by zero, this does not show that an algebra fails to exist. */
class SizeError extends InputError {}

/** Undefined if `task` refuses its input, as at a division by zero. A refusal for size is passed on. */
export function unlessMeaningless<R>(task: () => R): R | undefined {
  const result = orCaught(InputError, task);
  if (result instanceof SizeError) throw result;
  return result instanceof InputError ? undefined : result;
}

/** `what` begins the sentence. */
export function tooLarge<T>(field: Field<T>, what: string): InputError {
  const digits = `${mostDigits(field).toLocaleString('en')} digits`;
  const limit =
    field.kind === 'function' ? `limits are degree ${MOST_DEGREE} and coefficients of ${digits}` : `limit is ${digits}`;
  return new SizeError(`${what} is too large: the ${limit}.`);
}

const passed = new WeakSet<readonly unknown[]>();

/** For the constants of one algebra. */
export function checkCommonDenominator<T>(field: Field<T>, scalars: readonly T[]): void {
  if (field.kind === 'prime' || passed.has(scalars)) return;
  const fractions = fractionsOf(field);
  const seen = new Set<unknown>();
  let common = field.one;
  for (const x of scalars) {
    if (seen.size === seen.add(fractions.denominatorKey(x)).size) continue;
    common = field.multiply(common, fractions.denominator(field.multiply(common, x)));
    if (isTooLarge(field, common)) throw tooLarge(field, 'The common denominator of the constants');
  }
  passed.add(scalars);
}
