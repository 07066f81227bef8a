import type { AnyAlgebra } from '../../algebra/algebra';
import type { Rational } from '../../field/field';
import { lcm } from '../../field/integers';
import { RationalLift } from '../../field/lift';
import { inFormOf, type ModularAlgebra } from './modularAlgebra';

/** A part whose own entries are too long to show their denominator may have that of the parts already lifted. */
function fractionsOfParts(lifts: readonly RationalLift[]): Rational[][] | undefined {
  const lists = lifts.map((lift) => lift.sharedFractions());
  for (let [common, before] = [1n, 1n]; lists.includes(undefined); before = common) {
    const denominators = new Set(lists.flatMap((list) => list?.map(({ denominator }) => denominator) ?? []));
    common = [...denominators].reduce(lcm, common);
    if (common === before) return undefined;
    lifts.forEach((lift, k) => (lists[k] ??= lift.sharedFractions(common)));
  }
  return lists as Rational[][];
}

/**
 * The constants of one algebra modulo more and more primes. Each product and each generator of a compact algebra is lifted
 * by itself: it has shorter numerators over its own denominator than over one for all, which often saves a prime.
 */
export class ConstantsLift {
  private readonly parts: { readonly from: number; readonly lift: RationalLift }[] = [];

  constructor(private readonly model: ModularAlgebra) {
    const { words, axisCount, compact, constants } = model;
    const d = words.length;
    const sizes = compact
      ? [(axisCount + compact.seeds) * d, ...compact.adjoints.flatMap((rows) => Array<number>(rows).fill(d))]
      : [constants.length];
    for (let from = 0; from < constants.length;) {
      const size = sizes[this.parts.length] ?? d * d;
      this.parts.push({ from, lift: new RationalLift(size) });
      from += size;
    }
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
    const lists = fractionsOfParts(parts.map(({ lift }) => lift));
    if (!lists) return undefined;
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
