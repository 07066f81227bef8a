import type { Permutation } from '../group/permutation';
import type { FusionLaw } from '../law/fusionLaw';
import type { Structure } from '../law/structure';
import type { TwoGeneratedAlgebra } from '../law/twoGenerated';

/** tau[x][k] is τ_x(χ_k), for every axis x and every generator χ_k of T*. */
export type TauMap = readonly (readonly Permutation[])[];

/** A group acting on the axes 0..degree-1, with an admissible τ-map into it. */
export interface AxisAction {
  readonly degree: number;
  readonly generators: readonly Permutation[];
  readonly tau: TauMap;
}

/** An algebra laid on a closed set of axes: its axis i is the axis points[i]. */
export interface Placement<A> {
  readonly algebra: A;
  readonly points: readonly number[];
}

/** A relation Σ c · ab = 0, with a term [c, a, b] for integers c and axes a and b. The product aa is the axis a. */
export interface AxisIdentity {
  /** The condition that it belongs to, such as "2Aa". */
  readonly name: string;
  readonly terms: readonly (readonly [number, number, number])[];
}

/** The input of the expansion algorithm, already checked. */
export interface Problem<T> {
  readonly law: FusionLaw<T>;
  readonly action: AxisAction;
  /** One placement for every orbit on unordered pairs, dominated ones included; the pair is points[0], points[1]. */
  readonly shape: readonly Placement<TwoGeneratedAlgebra<T>>[];
  /** The law's whole list of 2-generated algebras, from which the search may make shapes on more axes. */
  readonly listed?: readonly TwoGeneratedAlgebra<T>[];
  /** Finished algebras that the user glues in. The result holds under these assumptions only. */
  readonly assumed: readonly Placement<Structure<T>>[];
  /**
   * Present, though perhaps empty, if the Majorana conditions are assumed: these identities, and their images under the
   * group. They speak of τ on all the axes, so they say nothing of the problem on a subset.
   */
  readonly majorana?: readonly AxisIdentity[];
}
