import type { Rational } from './field';
import { abs, gcd } from './integers';
import { addMod, invertMod, multiplyMod, negateMod } from './modulus';
import { rational } from './rationals';

// A fraction is believed when it is so many bits shorter than the modulus. An exact check always follows.
const MARGIN_BITS = 10n;

/**
 * The fraction congruent to `residue` that precedes the largest quotient in Euclid's algorithm (after
 * Monagan), which needs no separate bounds on numerator and denominator.
 */
export function reconstruct(residue: bigint, modulus: bigint, marginBits = MARGIN_BITS): Rational | undefined {
  if (residue === 0n) return { numerator: 0n, denominator: 1n };
  let [a, b, s, t] = [modulus, residue, 0n, 1n];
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

function reconstructEach(residues: readonly bigint[], modulus: bigint): Rational[] | undefined {
  const fractions: Rational[] = [];
  for (const residue of residues) {
    const fraction = reconstruct(residue, modulus);
    if (!fraction) return undefined;
    fractions.push(fraction);
  }
  return fractions;
}

// A wrong factor would spoil every value, so it needs a wider margin, and must divide a power of this.
const SHARED_MARGIN_BITS = 18n;
const SMALL_PRIMES = 2n * 3n * 5n * 7n * 11n * 13n;

/** Structure constants share a denominator made of small primes. Learning it from the easy ones often saves a prime. */
function reconstructTogether(residues: readonly bigint[], modulus: bigint): Rational[] | undefined {
  const smooth = SMALL_PRIMES ** 64n;
  let common = 1n;
  const numeratorOf = (residue: bigint): bigint => ((residue * common + modulus / 2n) % modulus) - modulus / 2n;
  const isSmall = (residue: bigint): boolean => abs(numeratorOf(residue)) < modulus >> MARGIN_BITS;
  for (let before = 0n; common !== before && common < modulus;) {
    before = common;
    for (const residue of residues) {
      const fraction = isSmall(residue)
        ? undefined
        : reconstruct((residue * common) % modulus, modulus, SHARED_MARGIN_BITS);
      if (fraction && smooth % fraction.denominator === 0n) common *= fraction.denominator;
    }
  }
  return residues.every(isSmall) ? residues.map((residue) => rational(numeratorOf(residue), common)) : undefined;
}

// Any denominator is believed with this margin, which a random residue has about once in a million tries.
const SURE_MARGIN_BITS = 26n;
// Euclid's algorithm is slow, so a list is given up after so many values that it cannot recover.
const MOST_FAILURES = 2000;
// Once no value gives a new factor, the longest numerators may come this close to the modulus.
const LAST_MARGIN_BITS = 6n;

/** As `reconstructTogether`, for a long list whose common denominator may have large factors. It gives up early. */
function reconstructOverOne(residues: readonly bigint[], modulus: bigint, common: bigint): Rational[] | undefined {
  const [smooth, half, bound] = [SMALL_PRIMES ** 64n, modulus / 2n, modulus >> MARGIN_BITS];
  const numeratorOf = (residue: bigint): bigint => ((residue * common + half) % modulus) - half;
  let failures = 0;
  for (let before = 0n; common !== before;) {
    if (common > modulus) return undefined;
    [before, failures] = [common, 0];
    for (let k = 0; k < residues.length && failures < MOST_FAILURES; k++) {
      if (abs(numeratorOf(residues[k])) < bound) continue;
      const scaled = (residues[k] * common) % modulus;
      const denominator = reconstruct(scaled, modulus, SHARED_MARGIN_BITS)?.denominator;
      if (denominator && (smooth % denominator === 0n || reconstruct(scaled, modulus, SURE_MARGIN_BITS)))
        common *= denominator;
      else failures++;
    }
  }
  const widest = modulus >> LAST_MARGIN_BITS;
  if (failures > 0 && residues.some((residue) => abs(numeratorOf(residue)) >= widest)) return undefined;
  return residues.map((residue) => rational(numeratorOf(residue), common));
}

/** Gives the same number to equal pairs of integers, counting from 0. */
export class PairNumbering {
  readonly firsts: number[] = [];
  readonly seconds: number[] = [];
  private slots = new Int32Array(1024).fill(-1);

  numberOf(first: number, second: number): number {
    const slot = this.find(first, second);
    if (this.slots[slot] >= 0) return this.slots[slot];
    this.slots[slot] = this.firsts.length;
    this.firsts.push(first);
    this.seconds.push(second);
    if (2 * this.firsts.length > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length).fill(-1);
      this.firsts.forEach((x, k) => (this.slots[this.find(x, this.seconds[k])] = k));
    }
    return this.firsts.length - 1;
  }

  private find(first: number, second: number): number {
    const mask = this.slots.length - 1;
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const k = this.slots[slot];
      if (k < 0 || (this.firsts[k] === first && this.seconds[k] === second)) return slot;
    }
  }
}

/** Lifts a long list of residues to Q by the Chinese remainder theorem, once for each distinct value. */
export class RationalLift {
  /** For each entry, which of the distinct values it is. Number 0 is zero. */
  readonly indices: Int32Array;
  private readonly primes: number[] = [];
  /** Value k is the sum of digits[n][k] times the first n primes. Digits are centred, so short values end in zeros. */
  private digits: Int32Array[] = [];
  private count = 1;
  private modulus = 1n;

  constructor(length: number) {
    this.indices = new Int32Array(length);
  }

  add(prime: number, residues: Int32Array): void {
    const wanted = this.separate(residues);
    const soFar = new Int32Array(this.count);
    let weight = 1;
    this.digits.forEach((digits, n) => {
      for (let k = 0; k < soFar.length; k++) {
        if (digits[k] === 0) continue;
        const term = multiplyMod(Math.abs(digits[k]), weight, prime);
        soFar[k] = addMod(soFar[k], digits[k] < 0 ? negateMod(term, prime) : term, prime);
      }
      weight = multiplyMod(weight, this.primes[n] % prime, prime);
    });
    const inverse = invertMod(weight, prime);
    for (let k = 0; k < soFar.length; k++) {
      const digit = multiplyMod(addMod(wanted[k], negateMod(soFar[k], prime), prime), inverse, prime);
      wanted[k] = 2 * digit > prime ? digit - prime : digit;
    }
    this.digits.push(wanted);
    this.primes.push(prime);
    this.modulus *= BigInt(prime);
  }

  /** Gives new numbers to entries that now differ from the first with their number. Returns each value's residue. */
  private separate(residues: Int32Array): Int32Array {
    const { indices, count } = this;
    const first = new Int32Array(count).fill(-1, 1);
    const added = new PairNumbering();
    for (let k = 0; k < indices.length; k++) {
      const index = indices[k];
      if (first[index] < 0) first[index] = residues[k];
      else if (first[index] !== residues[k]) indices[k] = count + added.numberOf(index, residues[k]);
    }
    this.count += added.firsts.length;
    const longer = (old: Int32Array, more: ArrayLike<number>): Int32Array => {
      const all = new Int32Array(this.count);
      all.set(old);
      all.set(more, count);
      return all;
    };
    if (this.count === count) return first;
    this.digits = this.digits.map((digits) =>
      longer(
        digits,
        added.firsts.map((index) => digits[index]),
      ),
    );
    return longer(first, added.seconds);
  }

  /** The distinct values as the integers nearest to zero. */
  integers(): bigint[] {
    const { digits } = this;
    const primes = this.primes.map(BigInt);
    return Array.from({ length: this.count }, (_, k) => {
      let n = digits.length - 1;
      while (n > 0 && digits[n][k] === 0) n--;
      let value = BigInt(digits[n]?.[k] ?? 0);
      while (--n >= 0) value = value * primes[n] + BigInt(digits[n][k]);
      return value;
    });
  }

  /** The distinct values as fractions, or undefined if it takes more primes. A guess, until it is checked. */
  fractions(): Rational[] | undefined {
    const values = this.residues();
    return reconstructEach(values, this.modulus) ?? reconstructTogether(values, this.modulus);
  }

  /** As `fractions`, for values that are likely to share a denominator, perhaps a multiple of this one. */
  sharedFractions(denominator = 1n): Rational[] | undefined {
    const values = this.residues();
    return reconstructOverOne(values, this.modulus, denominator) ?? reconstructEach(values, this.modulus);
  }

  private residues(): bigint[] {
    return this.integers().map((value) => (value < 0n ? value + this.modulus : value));
  }
}
