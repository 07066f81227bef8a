// A long list of scalars is reduced modulo many primes. Cutting its integers into digits once spares each prime the big
// numbers, and the few distinct denominators are inverted once each.

import type { Field, Rational } from '../field/field';
import type { Polynomial } from '../field/polynomials/polynomial';
import type { RationalFunction } from '../field/rationalFunctions';
import { fractionsOf } from '../field/fractions';
import { getOrCompute } from '../memo';

// A digit times a residue has 47 bits, so 16 such terms and a residue add up exactly in floating point.
const DIGIT_BITS = 24;
const TERMS_PER_SUM = 16;
const [RADIX, PAIR_BITS] = [2 ** DIGIT_BITS, BigInt(2 * DIGIT_BITS)];

/** For scalars of Q or Q(t), and primes below 2²³. A scalar with no residue gets 0. */
export function packScalars<T>(field: Field<T>, scalars: readonly T[]): (prime: number, point: number) => Int32Array {
  const fractions = fractionsOf(field);
  const numeratorOf = (x: T): Polynomial =>
    field.kind === 'function' ? (x as RationalFunction).numerator : [(x as Rational).numerator];
  const places = new Map<unknown, number>();
  const inverses: T[] = [];
  // Scalar s is inverses[inverseOf[s]] times the sum of digit · RADIX^place · t^power, over terms starts[s] and on.
  const [inverseOf, starts] = [new Int32Array(scalars.length), new Int32Array(scalars.length + 1)];
  const [digitList, monomialList]: number[][] = [[], []];
  let [placeCount, powerCount] = [0, 0];
  scalars.forEach((x, s) => {
    const key = fractions.denominatorKey(x);
    inverseOf[s] = getOrCompute(places, key, () => inverses.push(field.invert(fractions.denominator(x))) - 1);
    numeratorOf(x).forEach((coefficient, power) => {
      const sign = coefficient < 0n ? -1 : 1;
      for (let rest = sign < 0 ? -coefficient : coefficient, place = 0; rest > 0n; rest >>= PAIR_BITS) {
        const pair = Number(BigInt.asUintN(2 * DIGIT_BITS, rest));
        digitList.push(sign * (pair % RADIX), sign * Math.floor(pair / RADIX));
        monomialList.push(power, place++, power, place++);
        placeCount = Math.max(placeCount, place);
      }
      powerCount = Math.max(powerCount, power + 1);
    });
    starts[s + 1] = digitList.length;
  });
  const digits = Int32Array.from(digitList);
  const monomialOf = digits.map((_, k) => monomialList[2 * k] * placeCount + monomialList[2 * k + 1]);
  digitList.length = monomialList.length = 0;

  return (prime, point) => {
    const weights = new Float64Array(powerCount * placeCount);
    for (let power = 0, first = 1; power < powerCount; power++, first = (first * point) % prime) {
      for (let place = 0, weight = first; place < placeCount; place++, weight = (weight * RADIX) % prime)
        weights[power * placeCount + place] = weight;
    }
    const factors = Int32Array.from(inverses, (x) => field.residue(x, prime, point) ?? 0);
    const reduce = (x: number): number => x - prime * Math.floor(x / prime);
    const residues = new Int32Array(scalars.length);
    for (let s = 0; s < residues.length; s++) {
      let total = 0;
      for (let k = starts[s]; k < starts[s + 1]; total = reduce(total)) {
        for (const end = Math.min(starts[s + 1], k + TERMS_PER_SUM); k < end; k++)
          total += digits[k] * weights[monomialOf[k]];
      }
      residues[s] = reduce(total * factors[inverseOf[s]]);
    }
    return residues;
  };
}
