// What every stage of one construction shares. The search works in one image of the field: modulo a prime, and at one
// value of t if the field is Q(t).

import type { Image } from '../exact/image';
import { fastPrimes } from '../field/modulus';
import type { Problem } from '../shape/problem';
import { checkpointOf, type RunState } from './checkpoint';
import { assumedAlgebras, placeKnownAlgebras } from './given';
import type { Monitor } from './monitor';
import { reduceProblem, type GivenAlgebra, type ReducedProblem } from './reducedProblem';
import { SubalgebraCache, cacheFor, lawKey } from './search/cache';
import type { ClosedSubset } from './search/closedSubsets';
import { configurationOf, type Configuration } from './search/configuration';
import type { SearchResult } from './search/search';
import type { Certificate, ConstructOptions, LowerBound } from './types';

export class Run<T> {
  readonly stabiliserRule: boolean;
  readonly cache: SubalgebraCache;
  readonly configuration: Configuration;
  /** The closed sets of axes on which an earlier result is glued in. */
  readonly covered: ClosedSubset[];
  /** What the search has found. */
  solution?: SearchResult;
  lowerBound?: LowerBound<T>;
  private readonly given: GivenAlgebra<T>[];
  private readonly usedKnownAlgebras: boolean;
  private readonly reductions = new Map<number, ReducedProblem | undefined>();

  constructor(
    readonly problem: Problem<T>,
    readonly options: ConstructOptions<T>,
    readonly monitor: Monitor,
    readonly image: Image,
    readonly resume?: RunState,
    /** Multiplies the sampling margin. It is above 1 after a run that may have missed a relation. */
    private readonly marginFactor = 1,
  ) {
    this.stabiliserRule = options.stabiliserRule !== false;
    const key = JSON.stringify([lawKey(problem.law), image, this.stabiliserRule, marginFactor]);
    this.cache = resume ? new SubalgebraCache(resume.cache) : cacheFor(key);
    // The whole table is filled in after a failed run, in case the finish up to symmetry was at fault, and over Q(t).
    const compactFrom = marginFactor === 1 && image.point === undefined ? options.compactFrom : undefined;
    this.configuration = { ...configurationOf(problem, this.cache), compactFrom };
    const known = placeKnownAlgebras(problem, this.configuration, options.known ?? [], this.stabiliserRule, this.cache);
    this.given = [...assumedAlgebras(problem), ...known.map(({ given }) => given)];
    this.covered = known.map(({ subset }) => subset);
    this.usedKnownAlgebras = known.length > 0 || (resume?.usedKnownAlgebras ?? false);
    this.solution = resume?.solution;
    this.lowerBound = resume?.lowerBound as LowerBound<T> | undefined;
  }

  /** The problem in one image of its field. Undefined if it has no meaning there, or degenerates. */
  reducedAt(image: Image): ReducedProblem | undefined {
    if (image.point === undefined && this.reductions.has(image.prime)) return this.reductions.get(image.prime);
    const plain = reduceProblem(this.problem, this.given, this.cache, this.stabiliserRule, image);
    const reduced = plain && { ...plain, margin: plain.margin * this.marginFactor };
    if (image.point === undefined) this.reductions.set(image.prime, reduced);
    return reduced;
  }

  /** The search's own prime, then the smaller ones that suit the problem. */
  *primes(): Generator<number, void> {
    for (const prime of fastPrimes()) if (prime <= this.image.prime && this.reducedAt({ prime })) yield prime;
  }

  readonly onCheck = (step: string, fraction: number): void =>
    this.monitor.report({ phase: 'checking', step, fraction });

  certificate(primes: readonly number[], droppedPrimes: readonly number[] = []): Certificate {
    const { stabiliserRule, usedKnownAlgebras } = this;
    const plan = this.solution?.plan;
    const parts = plan && 'parts' in plan ? plan.parts.filter(({ rounds }) => rounds === undefined) : [];
    const known = this.given
      .slice(this.problem.assumed.length)
      .map(({ points, algebra }) => ({ points, dimension: algebra.dimension }));
    const glued = [...known, ...parts].map(({ points, dimension }) => ({
      axes: points.toSorted((x, y) => x - y),
      dimension,
    }));
    return { stabiliserRule, primes, droppedPrimes, glued, usedKnownAlgebras };
  }

  offerCheckpoint(state: () => Omit<RunState, 'place' | 'usedKnownAlgebras'>): void {
    const { problem, stabiliserRule, image: place, usedKnownAlgebras } = this;
    this.options.onCheckpoint?.(() => checkpointOf(problem, stabiliserRule, { place, usedKnownAlgebras, ...state() }));
  }
}
