// Fractions from their residues. Every answer here is a guess, and an exact check must follow.

import type { Rational } from './field';
import { abs, gcd } from './integers';
import { rational } from './rationals';

// A fraction, or a numerator, is believed when it is so many bits shorter than the modulus.
const MARGIN_BITS = 10n;

/**
 * The fraction congruent to `residue` that precedes the largest quotient in Euclid's algorithm (after
 * Monagan), which needs no separate bounds on numerator and denominator.
 */
export function reconstruct(residue: bigint, modulus: bigint, marginBits = MARGIN_BITS): Rational | undefined {
  if (residue === 0n) return { numerator: 0n, denominator: 1n };
  let [a, b, s, t] = [modulus, residue < 0n ? residue + modulus : residue, 0n, 1n];
  let [best, numerator, denominator] = [1n << marginBits, 0n, 0n];
  while (b !== 0n && a > best) {
    const quotient = a / b;
    if (quotient > best) [best, numerator, denominator] = [quotient, b, t];
    [a, b, s, t] = [b, a - quotient * b, t, s - quotient * t];
  }
  if (denominator === 0n) return undefined;
  if (denominator < 0n) [numerator, denominator] = [-numerator, -denominator];
  return gcd(numerator, denominator) === 1n ? { numerator, denominator } : undefined;
}

// A wrong factor of a shared denominator would spoil every value, so it needs a wider margin: the first if it is made
// of small primes, and otherwise the second, which a random residue has about once in a million tries.
const SMOOTH_MARGIN_BITS = 18n;
const SURE_MARGIN_BITS = 26n;
const SMOOTH = (2n * 3n * 5n * 7n * 11n * 13n) ** 64n;
// Euclid's algorithm is slow, so a pass through a list stops at so many values that it cannot recover.
const MOST_FAILURES = 2000;
// As a last resort, the longest numerators may come this close to the modulus.
const LAST_MARGIN_BITS = 6n;

/** A fraction for each of the integers, with no denominator shared. */
export function reconstructEach(residues: readonly bigint[], modulus: bigint): Rational[] | undefined {
  const fractions: Rational[] = [];
  for (const residue of residues) {
    const fraction = reconstruct(residue % modulus, modulus);
    if (!fraction) return undefined;
    fractions.push(fraction);
  }
  return fractions;
}

/**
 * Fractions with these residues, or undefined if it takes more primes. A shared denominator, a multiple of `common`,
 * is taken from the short fractions. The long ones then need half the primes that each would alone.
 */
export function reconstructAll(residues: readonly bigint[], modulus: bigint, common = 1n): Rational[] | undefined {
  const [half, bound] = [modulus / 2n, modulus >> MARGIN_BITS];
  const numeratorOf = (residue: bigint): bigint => {
    const value = (residue * common) % modulus;
    return value > half ? value - modulus : value < -half ? value + modulus : value;
  };
  for (let before = 0n; common !== before && common < modulus;) {
    before = common;
    for (let k = 0, failures = 0; k < residues.length && failures < MOST_FAILURES; k++) {
      const numerator = numeratorOf(residues[k]);
      if (abs(numerator) < bound) continue;
      const factor = reconstruct(numerator, modulus, SMOOTH_MARGIN_BITS)?.denominator;
      if (factor && (SMOOTH % factor === 0n || reconstruct(numerator, modulus, SURE_MARGIN_BITS))) common *= factor;
      else failures++;
    }
  }
  const overCommon = (limit: bigint): Rational[] | undefined =>
    common < modulus && residues.every((residue) => abs(numeratorOf(residue)) < limit)
      ? residues.map((residue) => rational(numeratorOf(residue), common))
      : undefined;
  return overCommon(bound) ?? reconstructEach(residues, modulus) ?? overCommon(modulus >> LAST_MARGIN_BITS);
}
