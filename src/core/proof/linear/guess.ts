// Nothing rests on a guess until it has been checked.

import { abs } from '../../field/integers';
import { reconstruct } from '../../field/lift';

/** Fractions over one denominator. */
export interface Guess {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

// A numerator is believed when it is so many bits shorter than the modulus.
const MARGIN_BITS = 16n;

/** Fractions with these residues. Undefined if that takes more primes. */
export function guessFractions(residues: readonly bigint[], modulus: bigint): Guess | undefined {
  let denominator = 1n;
  const numeratorOf = (residue: bigint): bigint => {
    const product = (residue * denominator) % modulus;
    return 2n * abs(product) < modulus ? product : product + (product < 0n ? modulus : -modulus);
  };
  const isShort = (n: bigint): boolean => abs(n) < modulus >> MARGIN_BITS;
  for (const residue of residues) {
    if (isShort(numeratorOf(residue))) continue;
    denominator *=
      reconstruct((numeratorOf(residue) + modulus) % modulus, modulus, MARGIN_BITS)?.denominator ?? modulus;
    if (!isShort(denominator)) return undefined;
  }
  const numerators = residues.map(numeratorOf);
  return numerators.every(isShort) ? { numerators, denominator } : undefined;
}
