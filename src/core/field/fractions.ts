import type { Field, Rational } from './field';
import { abs } from './integers';
import type { Polynomial } from './polynomials/polynomial';

/** Of an integer polynomial: its degree, and log₂ of the sum of the absolute values of its coefficients. */
export interface Size {
  readonly bits: number;
  readonly degree: number;
}

/** Q and Q(t) as fractions of integer polynomials in lowest terms. */
export interface Fractions<T> {
  denominator(x: T): T;
  /** Equal only for equal denominators. */
  denominatorKey(x: T): unknown;
  /** For x other than zero. */
  numeratorSize(x: T): Size;
  /** The integer polynomial with this value at t = 2^shift, and coefficients below 2^(shift − 1). */
  fromValue(value: bigint, shift: number): T;
}

/** log₂ |n|, also where n is too large for a double. */
export function log2(n: bigint): number {
  const estimate = Math.log2(Math.abs(Number(n)));
  if (estimate < 1023) return estimate;
  const shift = 4 * abs(n).toString(16).length - 64;
  return shift + log2(n >> BigInt(shift));
}

const ofRationals: Fractions<Rational> = {
  denominator: (x) => ({ numerator: x.denominator, denominator: 1n }),
  denominatorKey: (x) => x.denominator,
  numeratorSize: (x) => ({ bits: log2(x.numerator), degree: 0 }),
  fromValue: (value) => ({ numerator: value, denominator: 1n }),
};

const ofRationalFunctions: Fractions<{ numerator: Polynomial; denominator: Polynomial }> = {
  denominator: (x) => ({ numerator: x.denominator, denominator: [1n] }),
  denominatorKey: (x) => x.denominator.join(),
  numeratorSize: ({ numerator }) => ({
    bits: log2(numerator.reduce((sum, c) => sum + abs(c), 0n)),
    degree: numerator.length - 1,
  }),
  fromValue(value, shift) {
    const digits: bigint[] = [];
    while (value !== 0n) {
      digits.push(BigInt.asIntN(shift, value));
      value = (value - digits[digits.length - 1]) >> BigInt(shift);
    }
    return { numerator: digits, denominator: [1n] };
  },
};

export function fractionsOf<T>(field: Field<T>): Fractions<T> {
  return (field.kind === 'function' ? ofRationalFunctions : ofRationals) as Fractions<unknown> as Fractions<T>;
}
