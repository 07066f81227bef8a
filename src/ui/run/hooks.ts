import type { Checkpoint } from '../../core/construct/types';
import type { BuildRequest, Result } from '../../../workers/results/result';

/** Where a run stood when it was interrupted or reached its limit. */
export interface Resumption {
  readonly checkpoint: Checkpoint;
  readonly seconds?: number;
}

/** How other parts of the page take part in a run. A hook that fails never fails the run. */
export interface RunHooks {
  /** Earlier results, to be glued in wherever they fit. */
  known?(request: BuildRequest): Promise<readonly Result[]>;
  /** Where an earlier run of this problem reached its limit. */
  resumption?(request: BuildRequest): Promise<Resumption | undefined>;
  started?(request: BuildRequest): void;
  checkpoint?(request: BuildRequest, checkpoint: Checkpoint): void;
  finished?(result: Result, request: BuildRequest): void;
  stopped?(request: BuildRequest, cause: 'cancelled' | 'failed'): void;
}

const registered: RunHooks[] = [];

export function addRunHooks(hooks: RunHooks): void {
  registered.push(hooks);
}

/** Calls every set of hooks, and returns the answers of those that gave one. */
export async function callHooks<T>(call: (hooks: RunHooks) => T): Promise<NonNullable<Awaited<T>>[]> {
  const outcomes = await Promise.allSettled(registered.map(async (hooks) => call(hooks)));
  return outcomes.flatMap((outcome) => {
    if (outcome.status === 'fulfilled') return outcome.value ? [outcome.value as NonNullable<Awaited<T>>] : [];
    console.error(outcome.reason);
    return [];
  });
}
