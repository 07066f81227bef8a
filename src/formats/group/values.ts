// What an expression of GAP or Magma can stand for here.

import { compose, conjugate, inverse, permutationPower, type Permutation } from '../../core/group/permutation';
import type { GeneratedGroup } from '../../core/group/products';
import type { GroupSource } from './groupSource';
import type { Point } from './literals';

export interface TypedGroup extends GeneratedGroup {
  /** If it was given by name: that name in our spelling. */
  readonly name?: string;
  /** Sentences on how the text was understood, where that was a choice. */
  readonly notes: readonly string[];
}

/** The groups that are known by name. */
export interface GroupNames {
  /** Whether the source goes on with such a name. */
  isNext(source: GroupSource): boolean;
  read(source: GroupSource): TypedGroup;
}

export type GroupTextValue =
  | { readonly kind: 'integer'; readonly value: number }
  /** It moves no point beyond its length. */
  | { readonly kind: 'permutation'; readonly images: Permutation }
  /** A list of numbers: the images of a permutation, or a set of points. */
  | { readonly kind: 'numbers'; readonly points: readonly Point[] }
  | { readonly kind: 'list'; readonly items: readonly Permutation[]; readonly hasOurGenerators?: boolean }
  /** Where Axial chose the generators, G.1 in GAP or Magma may be another element. */
  | { readonly kind: 'group'; readonly group: TypedGroup; readonly hasOurGenerators?: boolean };

/** A value with the place of its text. */
export interface Placed {
  readonly value: GroupTextValue;
  readonly start: number;
  readonly end: number;
}

export const groupValue = (made: TypedGroup, hasOurGenerators = false): GroupTextValue => ({
  kind: 'group',
  group: made,
  hasOurGenerators,
});

export function padded(g: Permutation, degree: number): Permutation {
  return g.length === degree ? g : Array.from({ length: degree }, (_, x) => g[x] ?? x);
}

/** A permutation that is named several times is one generator. */
export function groupOfValue(permutations: readonly Permutation[], leastDegree = 1): TypedGroup {
  const degree = Math.max(leastDegree, 1, ...permutations.map(({ length }) => length));
  const generators = permutations.length > 0 ? [...new Set(permutations)] : [[]];
  return { degree, generators: generators.map((g) => padded(g, degree)), notes: [] };
}

const binary = (operation: (g: Permutation, h: Permutation) => Permutation) => (g: Permutation, h: Permutation) => {
  const degree = Math.max(g.length, h.length);
  return operation(padded(g, degree), padded(h, degree));
};

/** As in both systems, products act from left to right. */
export const OPERATIONS = {
  product: binary(compose),
  quotient: binary((g, h) => compose(g, inverse(h))),
  conjugate: binary(conjugate),
  commutator: binary((g, h) => compose(inverse(g), conjugate(g, h))),
  power: permutationPower,
};
