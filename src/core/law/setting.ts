import type { FusionLaw } from './fusionLaw';
import type { PairType, TwoGeneratedAlgebra } from './twoGenerated';

/** A known algebra that is not listed, since it is a quotient of the listed algebra `of`. */
export interface UnlistedQuotient<T> {
  readonly algebra: TwoGeneratedAlgebra<T>;
  readonly of: PairType;
}

/** A fusion law over a field, with the 2-generated algebras from which shapes are made. */
export interface Setting<T> {
  readonly law: FusionLaw<T>;
  /** No two are isomorphic, either way round, and every pair of axes in one of them generates one of them. */
  readonly algebras: readonly TwoGeneratedAlgebra<T>[];
  readonly quotients?: readonly UnlistedQuotient<T>[];
  /** Sentences for the user, on what was left out, added or coarsened. */
  readonly notes: readonly string[];
}
