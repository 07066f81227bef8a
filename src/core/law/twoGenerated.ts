import type { Permutation } from '../group/permutation';
import type { Structure } from './structure';

/** The listed algebra that an ordered pair of axes (x, y) generates. */
export interface PairType {
  readonly type: string;
  /** Whether y, and not x, is that algebra's axis 0. Never so for a symmetric algebra. */
  readonly reversed: boolean;
}

/** An algebra with marked generators, axes 0 and 1. Its axes are their closure under the Miyamoto group. */
export interface TwoGeneratedAlgebra<T> extends Structure<T> {
  /** Such as "3A". */
  readonly type: string;
  /** tau[x][k] is τ_x(χ_k) on the axes of this algebra. */
  readonly tau: readonly (readonly Permutation[])[];
  /** Whether an automorphism swaps the marked generators. */
  readonly symmetric: boolean;
  /**
   * Whether it comes from `known/furtherAlgebras.ts`; the other algebras of a list are called original. Stored files and
   * links need a shape of original algebras to have the label, the entries and the place that it has without these.
   */
  readonly isFurther?: boolean;
  /** pairs[x][y] is what its axes x and y generate; undefined where x = y. */
  readonly pairs: readonly (readonly (PairType | undefined)[])[];
}
