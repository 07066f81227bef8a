import type { Algebra, AnyAlgebra } from '../algebra/algebra';
import type { Analysis } from '../algebra/analysis/analyse';
import type { PosedAlgebra } from '../algebra/checkedAlgebra';
import type { RoundProgress } from '../expansion/progress';
import type { Family, Origin } from '../family/family';
import type { Proof } from '../proof/proof';

export type Progress =
  /** A round on the whole shape. `attempt` grows when the search starts again in another order or with more glued in. */
  | ({ readonly phase: 'round'; readonly prime: number; readonly attempt: number } & RoundProgress)
  /** Closed subsets of the axes are being built, to be glued in. `axes` is the size of the current one. */
  | { readonly phase: 'subalgebras'; readonly done: number; readonly total: number; readonly axes: number }
  /** A family is being looked for. `axes` counts those of the shape in hand, which for deforming is a larger one. */
  | { readonly phase: 'family'; readonly method: Origin['method']; readonly axes: number }
  /** The computation is being repeated modulo another prime. `index` counts from 1. */
  | { readonly phase: 'prime'; readonly prime: number; readonly index: number; readonly fraction?: number }
  | { readonly phase: 'lifting'; readonly primes: number }
  | { readonly phase: 'checking'; readonly step: string; readonly fraction: number };

export interface Limits {
  readonly seconds?: number;
  readonly megabytes?: number;
  /** For a thread that does a task for another: the limit of the whole run. The task ends when that is reached. */
  readonly processMegabytes?: number;
}

/** Work for another core. Both are plain data. */
export type Task = unknown;
export type TaskOutcome = unknown;

/** Other workers, each of which answers with `runTask`. */
export interface TaskPool {
  readonly size: number;
  run(task: Task): Promise<TaskOutcome>;
}

/** Plain data for structured cloning (it holds typed arrays), from which a run can go on. */
export type RunCheckpoint = unknown;

/** An algebra that an earlier run found to be the largest of its shape. */
export interface KnownAlgebra<T> extends PosedAlgebra<T> {
  readonly stabiliserRule: boolean;
}

export interface ConstructOptions<T> {
  /** The paper's optional step 3. On unless false. */
  readonly stabiliserRule?: boolean;
  readonly limits?: Limits;
  /** For an infinite shape, looks for a family with a Frobenius form, and for a positive definite one above all. */
  readonly form?: boolean;
  /** An algebra of at least this dimension may come up to symmetry, which is far quicker. By default none does. */
  readonly compactFrom?: number;
  /** For a shape of a survey: small closed sets of axes are tried first, since their outcomes serve for the other shapes too. */
  readonly isOneOfMany?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Is told of each larger lower bound, for a caller who may have to stop the run by force. */
  readonly onLowerBound?: (bound: LowerBound<T>) => void;
  readonly pool?: TaskPool;
  /** Earlier results, which are glued in wherever they fit, in place of building them again. */
  readonly known?: readonly KnownAlgebra<T>[];
  /** An algebra on more axes, for the same law. The search for a family deforms a subalgebra of this shape in it. */
  readonly containing?: PosedAlgebra<T>;
  /** Called between rounds. Taking the checkpoint costs time, so the caller decides how often. */
  readonly onCheckpoint?: (take: () => RunCheckpoint) => void;
  readonly resume?: RunCheckpoint;
}

export const DERIVATIONS = [
  'quotient',
  'subalgebra',
  'enlargement',
  'member',
  'bound',
  'specialisation',
  'reduction',
] as const;

/** The result that an algebra was taken from. */
export interface Parent {
  /** A noun, such as "the algebra of dimension 46 for A5 on 15 axes, shape 3A2B, Monster law over Q". */
  readonly description: string;
  /** The ideal of a quotient, the generators of a subalgebra, "t = 1/32", or the prime of a reduction. */
  readonly madeBy?: string;
}

export interface Certificate {
  readonly stabiliserRule: boolean;
  /** The primes that agree on the dimension or the collapse. For a prime field, its characteristic. */
  readonly primes: readonly number[];
  /** Primes that gave another answer, and were dropped as unlucky. */
  readonly droppedPrimes: readonly number[];
  /** The closed sets of axes whose subalgebras were glued in. */
  readonly glued: readonly { readonly axes: readonly number[]; readonly dimension: number }[];
  /** Whether any of those came from earlier results. */
  readonly usedKnownAlgebras: boolean;
  /** Over Q(t): polynomials in t at whose roots the constants have no meaning or the law degenerates. */
  readonly excluded?: readonly string[];
  /** Present when the algebra was taken from another one, and so need not be the largest of its shape. */
  readonly derivedAs?: (typeof DERIVATIONS)[number];
  readonly parent?: Parent;
  /** For a member of a family, the value of t. */
  readonly memberAt?: string;
  /** Present only once it has been checked: that the algebra is the largest, or that the shape collapses. */
  readonly proof?: Proof;
}

export interface Collapse {
  /** One axis that must be zero, or two that must be equal. */
  readonly axes: readonly [number] | readonly [number, number];
  /** A closed set of axes that collapses already; absent if it took all of them. */
  readonly subset?: readonly number[];
}

/** Why W, which every axis splits, was not finished up to symmetry. */
export type FinishObstacle =
  /** It would take a memory limit of at least this. */
  | { readonly reason: 'memory'; readonly megabytes: number }
  /**
   * size: the algebra would pass the limits of the compact form. seeds: no short orbits span W. open: the fusion law
   * leaves a product open. relations: W is still too large. characteristic: the method fails modulo this prime.
   */
  | { readonly reason: 'size' | 'seeds' | 'open' | 'relations' | 'characteristic' };

/** How far a run got. None of these figures bounds the dimension of the algebra. */
export interface Reached {
  readonly limit: 'time' | 'memory';
  readonly phase: Progress['phase'];
  readonly rounds: number;
  /** dim W after the last finished round. */
  readonly partialDimension: number;
  readonly knownProducts: number;
  /** Present if the finish up to symmetry was tried, and gave up. */
  readonly finish?: FinishObstacle;
}

/** An algebra of the shape that has passed the exact check. The largest one has at least its dimension. */
export interface LowerBound<T> {
  readonly algebra: Algebra<T>;
  readonly analysis: Analysis<T>;
}

export type Construction<T> = { readonly certificate: Certificate } & (
  | { readonly status: 'complete'; readonly algebra: AnyAlgebra<T>; readonly analysis: Analysis<T> }
  | { readonly status: 'collapsed'; readonly collapse: Collapse }
  /** Over Q only. */
  | { readonly status: 'infinite'; readonly family: Family }
  | { readonly status: 'incomplete'; readonly reached: Reached; readonly lowerBound?: LowerBound<T> }
);
