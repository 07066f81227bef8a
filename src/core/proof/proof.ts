// A proof is a list of deductions that hold in every algebra of the shape. docs/proofs.md says why each is valid.

import type { Permutation } from '../group/permutation';

/** The kinds of step, and what the numbers of each stand for. A set of eigenvalues is a bit mask. */
export const RULES = {
  expand: ['layer', 'layer'],
  idempotent: ['axis'],
  pair: ['axis', 'axis'],
  assumed: ['index'],
  identity: ['index'],
  lemma: ['index'],
  adjoint: ['axis', 'layer'],
  stabiliser: ['axis', 'layer'],
  fuse: ['axis', 'eigenvalues', 'layer', 'eigenvalues', 'layer'],
  intersect: ['axis'],
  spread: ['axis'],
} as const;

export type Rule = keyof typeof RULES;
export type Step = readonly [Rule, ...number[]];

/** Deductions about the words in a closed set of axes. */
export interface Lemma {
  readonly axes: readonly number[];
  /** Elements of the group that keep the set. */
  readonly generators: readonly Permutation[];
  readonly steps: readonly Step[];
}

/** Each lemma may use those before it, and the last one gives the claim. */
export interface Proof {
  /** Whether it assumes that the stabiliser of an axis fixes its 1-eigenspace. */
  readonly stabiliserRule: boolean;
  readonly lemmas: readonly Lemma[];
}

/** What a proof shows of every algebra that meets the hypotheses. */
export type Claim =
  | { readonly dimensionAtMost: number }
  /** One axis is zero, or two are equal. If there is a subset, the proof speaks of no other axes. */
  | { readonly axes: readonly number[]; readonly subset?: readonly number[] };

/** The message says what is wrong with a proof. */
export class InvalidProof extends Error {
  override name = 'InvalidProof';
}

/** A proof that passes one of the checker's limits is not accepted, though it may be right. */
export class TooLarge extends InvalidProof {}
