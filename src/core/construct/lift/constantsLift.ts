import type { AnyAlgebra } from '../../algebra/algebra';
import type { Rational } from '../../field/field';
import { RationalLift } from '../../field/lift';
import { inFormOf, type ModularAlgebra } from './modularAlgebra';

/**
 * The constants of one algebra modulo more and more primes. The square matrices of a compact algebra are lifted
 * one by one: each has a shorter common denominator than they have together, which often saves a prime.
 */
export class ConstantsLift {
  private readonly parts: { readonly from: number; readonly lift: RationalLift }[] = [];

  constructor(private readonly model: ModularAlgebra) {
    const { words, axisCount, compact, constants } = model;
    let size = compact ? (axisCount + compact.seeds) * words.length : constants.length;
    for (let from = 0; from < constants.length; from += size, size = words.length ** 2)
      this.parts.push({ from, lift: new RationalLift(size) });
  }

  add({ prime, constants }: ModularAlgebra): void {
    for (const { from, lift } of this.parts) lift.add(prime, constants.subarray(from, from + lift.indices.length));
  }

  /** A guess, until it is checked. Undefined if it takes more primes. */
  guess(): AnyAlgebra<Rational> | undefined {
    const { model, parts } = this;
    if (!model.compact) {
      const fractions = parts[0].lift.fractions();
      return fractions && inFormOf(model, fractions, parts[0].lift.indices);
    }
    const lists: Rational[][] = [];
    // The last seeds tend to have the longest constants.
    for (const { lift } of parts.toReversed()) {
      const fractions = lift.sharedFractions();
      if (!fractions) return undefined;
      lists.unshift(fractions);
    }
    const indices = new Int32Array(model.constants.length);
    let offset = 0;
    parts.forEach(({ from, lift }, k) => {
      indices.set(
        lift.indices.map((index) => index && index + offset),
        from,
      );
      offset += lists[k].length;
    });
    return inFormOf(model, lists.flat(), indices);
  }
}
