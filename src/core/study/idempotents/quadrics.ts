/** Equations of degree at most two, over an exact field or over the integers. */
import type { Field, Rational } from '../../field/field';
import { residueOf } from '../../field/integers';
import { reconstruct } from '../../field/reconstruction';
import { content } from '../../field/polynomials/polynomial';
import { valueAt, type RationalFunction } from '../../field/rationalFunctions';
import { overCommonDenominator, rational, rationals } from '../../field/rationals';
import { divide } from '../../field/scalars';
import type { Monomial, PolynomialSystem } from '../symmetry/solver/polynomialSystem';

export interface QuadricTerm<C> {
  readonly monomial: Monomial;
  readonly coefficient: C;
}

export interface Quadrics<C> {
  readonly unknowns: number;
  /** Each is to vanish. */
  readonly polynomials: readonly (readonly QuadricTerm<C>[])[];
}

export type Ring<C> = Pick<Field<C>, 'zero' | 'one' | 'add' | 'multiply'>;

export const integers: Ring<bigint> = { zero: 0n, one: 1n, add: (x, y) => x + y, multiply: (x, y) => x * y };

export function valuesAt<C>(ring: Ring<C>, { polynomials }: Quadrics<C>, point: readonly C[]): C[] {
  // The unknowns may be far longer than the coefficients, so each product of two is made once.
  const products = new Map<number, C>();
  function valueOf([i, j]: Monomial): C {
    if (j === undefined) return i === undefined ? ring.one : point[i];
    const key = i * point.length + j;
    if (!products.has(key)) products.set(key, ring.multiply(point[i], point[j]));
    return products.get(key)!;
  }
  return polynomials.map((terms) =>
    terms.reduce(
      (sum, { monomial, coefficient }) => ring.add(sum, ring.multiply(coefficient, valueOf(monomial))),
      ring.zero,
    ),
  );
}

/** The partial derivatives of each polynomial. */
export function gradientsAt<C>(ring: Ring<C>, { unknowns, polynomials }: Quadrics<C>, point: readonly C[]): C[][] {
  return polynomials.map((terms) => {
    const gradient = Array<C>(unknowns).fill(ring.zero);
    for (const { monomial, coefficient } of terms) {
      monomial.forEach((x, place) => {
        const slope = monomial.length === 2 ? ring.multiply(coefficient, point[monomial[1 - place]]) : coefficient;
        gradient[x] = ring.add(gradient[x], slope);
      });
    }
    return gradient;
  });
}

export const quadraticParts = <C>({ unknowns, polynomials }: Quadrics<C>): Quadrics<C> => ({
  unknowns,
  polynomials: polynomials.map((terms) => terms.filter(({ monomial }) => monomial.length === 2)),
});

export const withEquations = <C>(system: Quadrics<C>, more: Quadrics<C>['polynomials']): Quadrics<C> => ({
  ...system,
  polynomials: [...system.polynomials, ...more],
});

/** The sum of slopes[i]·xᵢ and the constant. */
export const linearPolynomial = <C>(slopes: readonly C[], constant: C): QuadricTerm<C>[] => [
  { monomial: [], coefficient: constant },
  ...slopes.map((coefficient, x) => ({ monomial: [x], coefficient })),
];

/** For the solver. The equations keep their order, and each its degree even if its top terms vanish. */
export function quadricsModulo({ unknowns, polynomials }: Quadrics<bigint>, prime: number): PolynomialSystem {
  const equations = polynomials.map((terms) => ({
    monomials: terms.map(({ monomial }) => monomial),
    coefficients: {
      rows: terms.length,
      columns: 1,
      data: Int32Array.from(terms, (x) => residueOf(x.coefficient, prime)),
    },
  }));
  return { prime, unknowns, equations };
}

/** How scalars become rational numbers, and back. Over Q(t), t is given a large value. */
export interface Specialisation<T> {
  readonly field: Field<T>;
  /** Undefined at a pole. */
  valueOf(x: T): Rational | undefined;
  /** A guess at the scalar with this value. */
  scalarWith(value: Rational): T | undefined;
}

/** A polynomial in t whose coefficients are short fractions, from its value: they are its digits in base t. */
function polynomialWith<T>(field: Field<T>, value: bigint, t: bigint): T | undefined {
  const digits: Rational[] = [];
  for (let rest = rational(value); rest.numerator !== 0n;) {
    const residue = (((rest.numerator * inverseModulo(rest.denominator, t)) % t) + t) % t;
    const digit = reconstruct(residue, t);
    if (!digit || t ** BigInt(digits.length) > (value * t) ** 2n) return undefined;
    digits.push(digit);
    rest = rationals.multiply(rationals.subtract(rest, digit), rational(1n, t));
  }
  const variable = field.parse(field.parameter!);
  return digits.reduceRight(
    (sum, digit) => field.add(field.multiply(sum, variable), fromFraction(field, digit)),
    field.zero,
  );
}

/** For a prime modulus. */
function inverseModulo(x: bigint, prime: bigint): bigint {
  return [...(prime - 2n).toString(2)].reduce((power, bit) => (power * power * (bit === '1' ? x : 1n)) % prime, 1n);
}

const fromFraction = <T>(field: Field<T>, { numerator, denominator }: Rational): T =>
  divide(field, field.fromInteger(numerator), field.fromInteger(denominator));

/** Mersenne primes, as values of t. The longer one can show longer coefficients. */
const VALUES_OF_T = [2n ** 61n - 1n, 2n ** 521n - 1n];

/** One for Q and for F_p, and several to be tried in turn for Q(t). */
export function specialisationsOf<T>(field: Field<T>): Specialisation<T>[] {
  if (field.kind !== 'function') {
    const valueOf = (x: T) => (field.kind === 'prime' ? rational(BigInt(x as number)) : (x as Rational));
    return [{ field, valueOf, scalarWith: (value) => fromFraction(field, value) }];
  }
  return VALUES_OF_T.map((t) => ({
    field,
    valueOf: (x) => valueAt(x as RationalFunction, rational(t)),
    scalarWith({ numerator, denominator }) {
      const [top, bottom] = [numerator, denominator].map((value) => polynomialWith(field, value, t));
      return top && bottom && divide(field, top, bottom);
    },
  }));
}

/** Each equation with coprime integers as its coefficients. Undefined at a pole. */
export function overIntegers<T>(system: Quadrics<T>, { valueOf }: Specialisation<T>): Quadrics<bigint> | undefined {
  const polynomials: QuadricTerm<bigint>[][] = [];
  for (const terms of system.polynomials) {
    const values = terms.map(({ coefficient }) => valueOf(coefficient));
    if (!values.every((x) => x !== undefined)) return undefined;
    const { numerators } = overCommonDenominator(values);
    const divisor = content(numerators) || 1n;
    polynomials.push(terms.map(({ monomial }, k) => ({ monomial, coefficient: numerators[k] / divisor })));
  }
  return { unknowns: system.unknowns, polynomials };
}
