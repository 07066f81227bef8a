import { expect, it } from 'vitest';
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
