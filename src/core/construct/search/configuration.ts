// A shape without its field: the axes, the group, τ, and the type of each pair. Subalgebras are cached by this.

import { orbitals } from '../../group/orbits';
import { conjugate, identity, inverse } from '../../group/permutation';
import type { FusionLaw } from '../../law/fusionLaw';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import { groupOf, orbitalsOf } from '../../shape/axes';
import type { AxisAction, AxisIdentity, Problem } from '../../shape/problem';

export interface Configuration {
  readonly action: AxisAction;
  /** At a · degree + b, twice the number of the algebra on a and b, plus 1 if b and not a is its first generator. */
  readonly types: Int32Array;
  /** Assumed of the whole set of axes only. No subalgebra inherits them, so none enters the cache with them. */
  readonly identities?: readonly AxisIdentity[];
  /** From this dimension on, the algebra is finished up to symmetry if it can be. For the whole set of axes only. */
  readonly compactFrom?: number;
}

/** Gives equal 2-generated algebras the same number, whichever problem they come from. */
export interface AlgebraNumbering {
  numberOf<T>(law: FusionLaw<T>, algebra: TwoGeneratedAlgebra<T>): number;
}

export function configurationOf<T>(
  { law, action, shape, majorana }: Problem<T>,
  numbering: AlgebraNumbering,
): Configuration {
  const { list, ofPair } = orbitalsOf(action);
  const typeOfOrbital = new Int32Array(list.length).fill(-1);
  for (const { algebra, points } of shape) {
    const [a, b] = points;
    const type = 2 * numbering.numberOf(law, algebra);
    typeOfOrbital[ofPair[a * action.degree + b]] = type;
    // An algebra on a pair that the group swaps is symmetric.
    typeOfOrbital[ofPair[b * action.degree + a]] = algebra.symmetric ? type : type + 1;
  }
  return { action, types: ofPair.map((orbital) => typeOfOrbital[orbital]), ...(majorana && { identities: majorana }) };
}

/** The types on some of the axes, renumbered by their place in the list. */
export function typesOn({ action, types }: Configuration, axes: readonly number[]): Int32Array {
  const restricted = new Int32Array(axes.length ** 2);
  axes.forEach((a, i) => axes.forEach((b, j) => (restricted[i * axes.length + j] = types[a * action.degree + b])));
  return restricted;
}

export function mix(x: number, y: number): number {
  const hash = Math.imul(x ^ (x >>> 15), 0x85ebca6b) + Math.imul(y, 0x9e3779b1) + 0x7f4a7c15;
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
}

/**
 * An order of the axes that isomorphic configurations almost always share: refine colours, single out
 * one axis, and repeat, with no backtracking. A miss only costs building the same algebra twice.
 */
function standardOrder({ action, types }: Configuration): number[] {
  const { degree, tau } = action;
  const { list, ofPair } = orbitals(degree, action.generators);
  const pairColours = ofPair.map((orbit, pair) => mix(types[pair], list[orbit].size));
  let colours = new Int32Array(degree);
  for (let count = 0; count < degree;) {
    const old = colours;
    colours = old.map((colour, x) => {
      let total = 0;
      for (let y = 0; y < degree; y++) {
        let hash = mix(pairColours[x * degree + y], old[y]);
        for (let k = 0; k < tau[x].length; k++) hash = mix(mix(hash, old[tau[x][k][y]]), old[tau[y][k][x]]);
        total = (total + hash) | 0;
      }
      return mix(colour, total);
    });
    const sorted = colours.toSorted();
    const distinct = new Set(sorted).size;
    if (distinct <= count) {
      const shared = sorted.find((colour, k) => colour === sorted[k + 1]);
      if (shared === undefined) break;
      colours[colours.indexOf(shared)] = mix(shared, count);
    }
    count = Math.max(distinct, distinct <= count ? count + 1 : 0);
  }
  return identity(degree).sort((x, y) => colours[x] - colours[y]);
}

/** The same configuration with axis order[i] renamed i. */
function renumbered(configuration: Configuration, order: readonly number[]): Configuration {
  const { degree, generators, tau } = configuration.action;
  const name = inverse(order);
  const action = {
    degree,
    generators: generators.map((g) => conjugate(g, name)),
    tau: order.map((x) => tau[x].map((g) => conjugate(g, name))),
  };
  return { action, types: typesOn(configuration, order) };
}

export interface StandardForm {
  readonly configuration: Configuration;
  /** Its axis i was axis order[i]. */
  readonly order: readonly number[];
  /** Equal keys mean equal τ, types, and orbits on pairs; the groups may still differ. */
  readonly key: string;
}

export function standardForm(original: Configuration): StandardForm {
  const order = standardOrder(original);
  const configuration = renumbered(original, order);
  const { action, types } = configuration;
  const { ofPair } = orbitals(action.degree, action.generators);
  return { configuration, order, key: [groupOf(action).order, types, ofPair, action.tau].join(' ') };
}

/**
 * For two standard forms with the same key: whether the group of `known` lies in that of `wanted`. Then every algebra
 * of the wanted shape is one of the known shape, and so a quotient of the largest such; a collapse carries over too.
 */
export function assumesNoMore(known: Configuration, wanted: Configuration): boolean {
  const group = groupOf(wanted.action);
  return known.action.generators.every((g) => group.contains(g));
}
