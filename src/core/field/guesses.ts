// From a computation modulo one prime after another to guesses at its result over Q. The caller checks each exactly.

import { getOrCompute } from '../memo';
import type { Rational } from './field';
import { lcm } from './integers';
import { ChineseRemainders } from './chineseRemainders';
import { rationals } from './rationals';
import { reconstructAll } from './reconstruction';

/** What the computation gave modulo one prime. */
export interface ModularValues {
  readonly prime: number;
  readonly values: Int32Array;
  /** The choices that were made, such as pivots. Only values with equal keys are combined. */
  readonly key?: string;
  /** The lengths of stretches that each have a denominator of their own, which keeps the numerators short. */
  readonly parts?: readonly number[];
}

export interface Guess<M> {
  /** The latest of the images that agree. */
  readonly image: M;
  /** Value k is scalars[indices[k]], and index 0 is zero. */
  readonly scalars: Rational[];
  readonly indices: Int32Array;
  readonly primes: readonly number[];
  /** Whether the guess before was the same. */
  readonly isRepeated: boolean;
}

// Once there are many primes, a try at every one would cost more than the primes that it saves.
const GROWTH_BETWEEN_TRIES = 1.125;

/** The fractions of every part. Where the residues of a part do not determine them, the denominators of the others are tried. */
function fractionsOfParts(parts: readonly ChineseRemainders[]): Rational[][] | undefined {
  const lists = parts.map((): Rational[] | undefined => undefined);
  for (let [common, before] = [1n, 0n]; common !== before;) {
    parts.forEach((part, k) => (lists[k] ??= reconstructAll(part.integers(), part.modulus, common)));
    if (!lists.includes(undefined)) return lists as Rational[][];
    const denominators = new Set(lists.flatMap((list) => list?.map(({ denominator }) => denominator) ?? []));
    [before, common] = [common, [...denominators].reduce(lcm, common)];
  }
  return undefined;
}

/** Guesses from the images that share a key, once they are more than half of all so far. An unlucky prime gives another key. */
export class Guesser {
  private readonly byKey = new Map<string | undefined, { primes: number[]; parts: ChineseRemainders[] }>();
  private count = 0;
  private nextTry: number;
  private latest?: Rational[];

  constructor(leastPrimes = 1) {
    this.nextTry = leastPrimes;
  }

  /** Undefined if it takes more primes. */
  add<M extends ModularValues>(image: M): Guess<M> | undefined {
    const { prime, values, key, parts: lengths = [values.length] } = image;
    const { primes, parts } = getOrCompute(this.byKey, key, () => ({
      primes: [],
      parts: lengths.map((length) => new ChineseRemainders(length)),
    }));
    let from = 0;
    for (const part of parts) part.add(prime, values.subarray(from, (from += part.indices.length)));
    if (2 * primes.push(prime) <= ++this.count || primes.length < this.nextTry) return undefined;
    this.nextTry = Math.floor(GROWTH_BETWEEN_TRIES * primes.length);
    const lists = fractionsOfParts(parts);
    if (!lists) return undefined;

    const indices = new Int32Array(values.length);
    let [at, offset] = [0, 0];
    parts.forEach(({ indices: own }, k) => {
      for (let j = 0; j < own.length; j++) indices[at++] = own[j] && own[j] + offset;
      offset += lists[k].length;
    });
    const [scalars, before] = [lists.length === 1 ? lists[0] : lists.flat(), this.latest];
    this.latest = scalars;
    const isRepeated = before?.length === scalars.length && scalars.every((x, k) => rationals.equals(x, before[k]));
    return { image, scalars, indices, primes: [...primes], isRepeated };
  }
}

/** Takes more images only when it is asked for another guess. */
export function* guesses<M extends ModularValues>(images: Iterable<M>, leastPrimes = 1): Generator<Guess<M>, void> {
  const guesser = new Guesser(leastPrimes);
  for (const image of images) {
    const guess = guesser.add(image);
    if (guess) yield guess;
  }
}
