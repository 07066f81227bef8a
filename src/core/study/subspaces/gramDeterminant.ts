import type { ExactMatrix } from '../../exact/exactMatrix';
import { gramOn } from '../../exact/explicitMatrix';
import type { Field, Rational } from '../../field/field';
import { abs } from '../../field/integers';
import { factorsWithMultiplicities } from '../../field/polynomials/factors';
import { rationalFunction, type RationalFunction } from '../../field/rationalFunctions';
import { divide, power } from '../../field/scalars';
import { determinantOf } from '../elements/characteristicPolynomial';
import { formOf, type StudiedAlgebra } from '../studiedAlgebra';

export interface Power<T> {
  readonly base: T;
  /** Negative in the denominator. */
  readonly exponent: number;
  /** Of a linear polynomial. */
  readonly root?: T;
}

/** A scalar as a constant times powers of coprime factors. */
export interface Factorisation<T> {
  readonly constant: T;
  /**
   * Over Q, the primes below TRIAL_BOUND and what is left. Over Q(t), square-free polynomials, of which each rational
   * root has one to itself. Over F_p there are none.
   */
  readonly factors: readonly Power<T>[];
}

const TRIAL_BOUND = 100_000n;

function integerFactors(n: bigint) {
  const factors: { base: bigint; exponent: number }[] = [];
  for (let base = 2n; base < TRIAL_BOUND && base * base <= n; base++) {
    let exponent = 0;
    for (; n % base === 0n; n /= base) exponent++;
    if (exponent > 0) factors.push({ base, exponent });
  }
  return n > 1n ? [...factors, { base: n, exponent: 1 }] : factors;
}

export function factorised<T>(field: Field<T>, value: T): Factorisation<T> {
  if (field.kind === 'prime' || field.isZero(value)) return { constant: value, factors: [] };
  const factorsOf = (part: 'numerator' | 'denominator'): Power<T>[] =>
    field.kind === 'rational'
      ? integerFactors(abs((value as Rational)[part])).map((one) => ({ ...one, base: field.fromInteger(one.base) }))
      : factorsWithMultiplicities((value as RationalFunction)[part]).map(({ factor, multiplicity }) => ({
          base: rationalFunction(factor) as T,
          exponent: multiplicity,
          ...(factor.length === 2 && {
            root: divide(field, field.fromInteger(-factor[0]), field.fromInteger(factor[1])),
          }),
        }));
  const [above, below] = [factorsOf('numerator'), factorsOf('denominator')];
  const product = (powers: Power<T>[]) =>
    powers.reduce((x, { base, exponent }) => field.multiply(x, power(field, base, exponent)), field.one);
  return {
    constant: divide(field, value, divide(field, product(above), product(below))),
    factors: [...above, ...below.map(({ base, exponent }) => ({ base, exponent: -exponent }))],
  };
}

/** The determinant of the matrix of the inner products of the rows. */
export function gramDeterminant<T>(algebra: StudiedAlgebra<T>, rows: ExactMatrix<T>): T {
  return determinantOf(gramOn(rows, formOf(algebra)));
}
