// What is known of the eigenvectors of one axis a.

import type { Rational } from '../field/field';
import { rationals } from '../field/rationals';
import type { Permutation } from '../group/permutation';
import { membersOf, setOf, type EigenvalueSet, type FusionLaw } from '../law/fusionLaw';
import { rationalIntersection, rationalSpan } from './linear/span';
import { RationalSubspace } from './linear/subspace';
import { applyShifted, isZero, unit, type RationalVector } from './linear/vector';
import { InvalidProof } from './proof';
import type { Words } from './words';

/** The eigenvalues on which every τ_a(χ) acts as it does on this one. */
export function partOf({ eigenvalues, grading }: FusionLaw<Rational>, k: number): EigenvalueSet {
  const isAlike = (other: number): boolean => grading.characters.every((chi) => rationals.equals(chi[k], chi[other]));
  return setOf([...eigenvalues.keys()].filter(isAlike));
}

/** The known vectors with no λ-component, for one λ. New ones wait, and are added to the space when it is read. */
interface Store {
  space: RationalSubspace;
  waiting: RationalVector[];
  /** How many relations there were when `space` was made. */
  relations: number;
}

/** Holds, for each eigenvalue λ, a space H_λ of vectors that lie in the part of λ and have no λ-component. */
export class Eigenvectors {
  private readonly stores: Store[];
  private readonly found = new Map<string, { state: string; vectors: RationalVector[] }>();

  constructor(
    private readonly words: Words,
    private readonly law: FusionLaw<Rational>,
    /** τ_a(χ) for each character of the grading. */
    private readonly tau: readonly Permutation[],
  ) {
    this.stores = law.eigenvalues.map(() => ({ space: new RationalSubspace(), waiting: [], relations: 0 }));
  }

  /** Takes note that the vectors lie in the sum of these eigenspaces. Returns false if that was known. */
  add(set: EigenvalueSet, vectors: readonly RationalVector[]): boolean {
    const gains = this.stores.map((store, k) => {
      if ((set & ~this.without(k)) !== 0) return 0;
      if (store.relations !== this.words.relations.dimension) this.space(k);
      const fresh = vectors.map(store.space.reduce).filter((vector) => !isZero(vector));
      store.waiting = store.waiting.concat(fresh);
      return fresh.length;
    });
    return gains.some((gain) => gain > 0);
  }

  /** The other eigenvalues in the part of the grading that holds eigenvalue k. */
  without(k: number): EigenvalueSet {
    return partOf(this.law, k) & ~(1 << k);
  }

  /** Vectors of the layers up to this one that lie in the sum of some eigenspaces, all of them in the part of k. */
  within(set: EigenvalueSet, layer: number, k = membersOf(set)[0]): RationalVector[] {
    const part = partOf(this.law, k);
    if ((set & ~part) !== 0) throw new InvalidProof('its eigenvalues do not lie in one part of the grading');
    const spaces = membersOf(part & ~set).map((other) => this.space(other));
    const key = `${set} ${layer} ${part}`;
    const state = [this.words.relations, ...spaces].map(({ dimension }) => dimension).join();
    if (this.found.get(key)?.state !== state) {
      const vectors =
        spaces.length > 0 ? rationalIntersection(spaces, this.words.ends[layer]) : this.gradedPart(k, layer);
      this.found.set(key, { state, vectors });
    }
    return this.found.get(key)!.vectors;
  }

  /** Over Q each τ_a(χ) has the eigenvalues 1 and −1, so τ_a(χ) + χ(λ) maps into the eigenspace for χ(λ). */
  private gradedPart(k: number, layer: number): RationalVector[] {
    const project = (start: RationalVector): RationalVector =>
      this.law.grading.characters.reduce(
        (v, chi, n) => applyShifted(this.words.image(this.tau[n]), rationals.negate(chi[k]), v),
        start,
      );
    return rationalSpan(this.words.basis(layer).map((key) => project(unit(key)))).basis();
  }

  private space(k: number): RationalSubspace {
    const { relations } = this.words;
    const store = this.stores[k];
    if (store.relations === relations.dimension) store.space.addQuotient(rationalSpan(store.waiting));
    else store.space = rationalSpan([...store.space.basis(), ...store.waiting].map(relations.reduce));
    [store.waiting, store.relations] = [[], relations.dimension];
    return store.space;
  }
}
