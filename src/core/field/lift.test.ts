import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gcd, residueOf } from './integers';
import { RationalLift } from './lift';
import { fastPrimes } from './modulus';
import { rational, rationals } from './rationals';

it('learns a common denominator with large factors, and so needs fewer primes', () => {
  const factors = [1000003n, 7919n * 4096n];
  const hard = Array.from({ length: 500 }, (_, k) => rational(BigInt(k) ** 3n * 100003n + 1n, factors[0] * factors[1]));
  const values = [...factors.map((factor) => rational(1n, factor)), ...hard];
  const [lift, primes] = [new RationalLift(values.length), fastPrimes()];
  const guesses = [1, 2, 3].map(() => {
    const p = primes.next().value;
    lift.add(
      p,
      Int32Array.from(values, (x) => rationals.residue(x, p)),
    );
    return lift.sharedFractions();
  });
  expect([guesses[0], guesses[1], lift.fractions()]).toEqual([undefined, undefined, undefined]);
  expect(Array.from(lift.indices, (k) => guesses[2][k])).toEqual(values);
});

it('recovers integers, and gives the same number to equal ones only', () => {
  const [p, q, r, s] = fastPrimes();
  // Multiples of the first primes look alike until a later one parts them.
  const integer = fc
    .tuple(fc.bigInt(-(2n ** 40n), 2n ** 40n), fc.constantFrom(0n, 1n, BigInt(p), BigInt(p * q)), fc.bigInt(-2n, 2n))
    .map(([n, factor, rest]) => n * factor + rest);
  const property = fc.property(fc.array(integer), (values) => {
    const lift = new RationalLift(values.length);
    for (const prime of [p, q, r, s])
      lift.add(
        prime,
        Int32Array.from(values, (n) => residueOf(n, prime)),
      );
    const integers = lift.integers();
    expect(Array.from(lift.indices, (k) => integers[k])).toEqual(values);
    expect(integers.toSorted()).toEqual([...new Set([0n, ...values])].toSorted());
  });
  fc.assert(property, { seed: 1 });
});

it('finds the greatest common divisor on both sides of 2⁵³', () => {
  const plain = (a, b) => (b === 0n ? (a < 0n ? -a : a) : plain(b, a % b));
  const sized = fc.tuple(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.bigInt(0n, 70n)).map(([n, shift]) => n >> shift);
  const property = fc.property(sized, sized, sized, (a, b, c) => gcd(a * c, b * c) === plain(a * c, b * c));
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
