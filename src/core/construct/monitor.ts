// Limits on time and memory, and reports of progress.

import { dimensionOf, type PartialAlgebra } from '../expansion/partial/partialAlgebra';
import { countKnownProducts, eigenspaceDimensions, roundProgress } from '../expansion/snapshot';
import type { RoundProgress } from '../expansion/progress';
import type { RoundWatcher } from '../expansion/runRound';
import { unmetered, withTicks } from '../linear/meter';
import type { FinishObstacle, Limits, Progress, Reached } from './types';

export const DEFAULT_MEGABYTES = 2000;
// Often enough to look live, and seldom enough to cost nothing.
const MILLISECONDS_BETWEEN_REPORTS = 80;
// Computing the dimensions of eigenspaces, only to show them, may take this share of the time.
const DISPLAY_SHARE = 0.04;

export class LimitReached extends Error {
  constructor(readonly limit: Reached['limit']) {
    super(`The ${limit} limit was reached`);
  }
}

/** Whether a thread's own arrays and objects, or all that its process holds, take more than these limits allow. */
export type MemoryGauge = (limits: Limits) => boolean;

let isOverMemory: MemoryGauge | undefined;
const MILLISECONDS_BETWEEN_READINGS = 5;

/** Forecasts keep most steps within the limit. On a thread that can measure its memory, this stops the others. */
export function useMemoryGauge(gauge: MemoryGauge | undefined): void {
  isOverMemory = gauge;
}

/** Whether V8, JavaScriptCore or SpiderMonkey failed to allocate. The last may throw an InternalError, or a bare string. */
function isLackOfMemory(error: unknown): boolean {
  const isOfEngine = typeof error === 'string' || ['RangeError', 'InternalError'].includes((error as Error)?.name);
  return isOfEngine && /alloc|memory|(array|buffer|string) length|maximum size|too big/i.test(String(error));
}

function knowsAllProducts({ dimension, knownProducts }: RoundProgress): boolean {
  return 2 * knownProducts === dimension * (dimension + 1);
}

export class Monitor {
  readonly bytes: number;
  /** The furthest that any attempt on the whole shape has got. */
  furthest: Omit<Reached, 'limit' | 'phase'> = { rounds: 0, partialDimension: 0, knownProducts: 0 };
  /** Why the latest finish up to symmetry failed. */
  obstacle?: FinishObstacle;
  phase: Progress['phase'] = 'round';
  private readonly deadline: number;
  private lastReport = -Infinity;
  private nextRanks = 0;
  private nextReading = 0;
  private live?: () => Progress;

  constructor(
    private readonly limits: Limits = {},
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    this.deadline = performance.now() + 1000 * (limits.seconds ?? Infinity);
    this.bytes = 2 ** 20 * (limits.megabytes ?? DEFAULT_MEGABYTES);
  }

  /** The limits for a task on another thread: the time that is left, and an equal share of the memory among so many. */
  remaining(workers: number): Limits {
    const processMegabytes = this.bytes / 2 ** 20;
    const seconds = (this.deadline - performance.now()) / 1000;
    return { seconds, megabytes: processMegabytes / workers, processMegabytes };
  }

  checkLimits(): void {
    const now = performance.now();
    if (now > this.deadline) throw new LimitReached('time');
    if (!isOverMemory || now < this.nextReading) return;
    const isOver = isOverMemory({ ...this.limits, megabytes: this.bytes / 2 ** 20 });
    this.nextReading = performance.now() + MILLISECONDS_BETWEEN_READINGS;
    if (isOver) throw new LimitReached('memory');
  }

  /** Runs a task under the limits. */
  guard<R>(task: () => R): R {
    const tick = (): void => {
      this.checkLimits();
      if (this.live && this.isDue()) this.send(this.live());
    };
    try {
      return withTicks(tick, task);
    } catch (error) {
      throw isLackOfMemory(error) ? new LimitReached('memory') : error;
    }
  }

  /** Sends a report, unless one of the same phase was sent a moment ago. */
  report(progress: Progress): void {
    this.checkLimits();
    this.live = undefined;
    if (progress.phase !== this.phase || progress.phase === 'prime' || this.isDue()) this.send(progress);
  }

  /** Updates `furthest`, which goes by the number of known products. */
  record(algebra: PartialAlgebra, rounds: number): void {
    const knownProducts = countKnownProducts(algebra);
    if (knownProducts < this.furthest.knownProducts) return;
    this.furthest = { rounds, knownProducts, partialDimension: dimensionOf(algebra) };
  }

  /** Reports now, and then every so often from inside the arithmetic. */
  follow(progress: () => Progress): void {
    this.report(progress());
    this.live = progress;
  }

  /** Reports from inside one round on the whole shape. */
  watcher(prime: number, attempt: number, number: number): RoundWatcher {
    let lastStage: RoundProgress['stage'] | undefined;
    return (stage, round, builders) => {
      this.phase = 'round';
      if (!this.onProgress) return;
      const snapshot = (): Extract<Progress, { phase: 'round' }> => ({
        phase: 'round',
        prime,
        attempt,
        ...roundProgress(round, number, stage),
      });
      this.live = snapshot;
      const started = performance.now();
      const isNewStage = stage !== lastStage;
      lastStage = stage;
      const isAffordable = started >= this.nextRanks && (isNewStage || this.isDue()) && stage !== 'expansion';
      // The last ranks stay on show beside the result, so they are never left out.
      if (isAffordable || (stage === 'reduction' && knowsAllProducts(snapshot()))) {
        const eigenspaces = unmetered(() => eigenspaceDimensions(round, builders));
        // A few milliseconds are always affordable, and the first ranks pay for warming up.
        this.nextRanks = started + Math.max(0, performance.now() - started - 3) / DISPLAY_SHARE;
        this.send({ ...snapshot(), eigenspaces });
      } else if (isNewStage) this.send(snapshot());
    };
  }

  private isDue(): boolean {
    return performance.now() - this.lastReport >= MILLISECONDS_BETWEEN_REPORTS;
  }

  private send(progress: Progress): void {
    this.phase = progress.phase;
    this.lastReport = performance.now();
    this.onProgress?.(progress);
  }
}
