// A covering is a list of subgroups K of G, each with a character λ: K → {1, −1}, that meets every irreducible module:
// the module has a vector on which some K acts by its λ. Then a module in which no K has such a vector is zero.
//
// Lemma. For g in G, let r(K, λ, g) be the class function that counts the elements kg of each class, with the signs λ(k).
// If such functions span all class functions, then the (K, λ) meet every irreducible module, in any characteristic
// that does not divide |G|. For if none meets χ, the sums Σ λ(k) k all annihilate χ's central idempotent, which says
// that every r is orthogonal to its coefficients.

import { isOdd } from '../../expansion/partial/symmetry';
import { fastPrimes } from '../../field/modulus';
import { ConjugacyClasses, type ListedSubgroup } from '../../group/conjugacyClasses';
import { compose, identity, type Permutation } from '../../group/permutation';
import { matrixOf } from '../../linear/matrix';
import { charge } from '../../linear/meter';
import { Random } from '../../linear/random';
import { extend, zeroSubspace } from '../../linear/subspace';
import { memoised } from '../../memo';
import { groupOf } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import { closedSubsetsOf } from '../search/closedSubsets';

/** A subgroup K with a character λ. */
export interface SignedGroup {
  readonly generators: readonly Permutation[];
  /** Bit k tells whether λ is −1 on generator k. */
  readonly signs: number;
}

export interface GroupWithClassSums extends SignedGroup {
  readonly order: number;
  /** For each conjugacy class of G, the sum of λ over the elements of K in it. */
  readonly classSums: readonly number[];
}

export interface Covering {
  readonly classes: ConjugacyClasses;
  readonly groups: readonly GroupWithClassSums[];
}

// Larger subgroups meet few modules, and take long to list.
const LARGEST_ORDER = 3000;
// `isOdd` reads eight bits.
const MOST_GENERATORS = 8;
// So many more candidates are random subgroups of G, and of the Miyamoto groups of closed sets.
const RANDOM_SUBGROUPS = 100;

interface ListedGroup extends SignedGroup {
  readonly listing: ListedSubgroup;
}

/** The function r of the lemma. */
function classSumsOf(classes: ConjugacyClasses, { listing, signs }: ListedGroup, g: Permutation): number[] {
  const { elements, words } = listing;
  const classSums = classes.representatives.map(() => 0);
  elements.forEach((k, i) => (classSums[classes.classOf(g, k)] += isOdd(signs, words[i]) ? -1 : 1));
  charge(0, 50 * elements.length);
  return classSums;
}

export function withClassSums(classes: ConjugacyClasses, candidate: ListedGroup): GroupWithClassSums {
  const { generators, signs, listing } = candidate;
  const classSums = classSumsOf(classes, candidate, classes.representatives[0]);
  return { generators, signs, order: listing.elements.length, classSums };
}

/** Largest first: the Miyamoto groups of the closed sets, subgroups of those, and the trivial group, which meets every module. */
function* candidatesOf(action: AxisAction, classes: ConjugacyClasses, random: Random): Generator<ListedGroup> {
  const found: { generators: readonly Permutation[]; listing: ListedSubgroup }[] = [];
  const consider = (generators: readonly Permutation[]): void => {
    const listing = generators.length <= MOST_GENERATORS && classes.list(generators, LARGEST_ORDER);
    if (listing) found.push({ generators, listing });
  };
  const miyamoto = closedSubsetsOf(action).map(({ generators }) => generators.flatMap((x) => action.tau[x]));
  miyamoto.forEach(consider);
  const sources = [...miyamoto, action.generators];
  for (let k = 0; k < RANDOM_SUBGROUPS; k++) {
    const generators = sources[random.below(sources.length)];
    consider([0, 1].map(() => randomWord(generators, action.degree, random)));
  }
  consider([]);
  found.sort((x, y) => y.listing.elements.length - x.listing.elements.length);
  for (const { generators, listing } of found) {
    for (let signs = 0; signs < 2 ** generators.length; signs++)
      if (![...listing.relators].some((word) => isOdd(signs, word))) yield { generators, listing, signs };
  }
}

function randomWord(generators: readonly Permutation[], degree: number, random: Random): Permutation {
  let g = identity(degree);
  for (let length = 12 + random.below(2); length > 0 && generators.length > 0; length--)
    g = compose(g, generators[random.below(generators.length)]);
  return g;
}

function findCovering(action: AxisAction): Covering | undefined {
  const group = groupOf(action);
  const classes = ConjugacyClasses.of(group);
  if (!classes) return undefined;
  // Integer rows that have full rank modulo a prime have full rank.
  const [prime] = fastPrimes();
  const random = new Random(action.degree);
  const { representatives } = classes;

  /** The candidates that meet an irreducible module which no earlier one does. Empty unless they are seen to meet all. */
  function select(candidates: Iterable<ListedGroup>): ListedGroup[] {
    const chosen: ListedGroup[] = [];
    let space = zeroSubspace(representatives.length);
    for (const candidate of candidates) {
      const isNew = (g: Permutation): boolean => {
        const row = classSumsOf(classes!, candidate, g).map((count) => (count + prime) % prime);
        return space !== (space = extend(space, matrixOf([row], row.length), prime));
      };
      const isTrivial = candidate.listing.elements.length === 1;
      if (!isTrivial && !isNew(representatives[0]) && !isNew(group.randomElement(random))) continue;
      chosen.push(candidate);
      representatives.forEach(isNew);
      while (isNew(group.randomElement(random)));
      if (space.free.length === 0) return chosen;
    }
    return [];
  }

  // The smallest groups that had to be taken make most of the larger ones needless.
  const first = select(candidatesOf(action, classes, random));
  const second = select(first.toReversed());
  const groups = (second.length > 0 ? second : first).map((candidate) => withClassSums(classes, candidate));
  return groups.length > 0 ? { classes, groups } : undefined;
}

/** Undefined if the group's classes cannot be listed. */
export const coveringOf = memoised(findCovering);
