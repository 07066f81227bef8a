import { construct } from '../../src/core/construct/construct';
import { runTask } from '../../src/core/construct/task';
import type { Checkpoint, KnownAlgebra, Progress, Task } from '../../src/core/construct/types';
import { resolveProblem } from '../../src/formats/problem/resolveProblem';
import type { Caller } from '../caller';
import type { BuildRequest, Result } from './result';

/** What a reload may lose of a run. Taking a checkpoint copies the whole partial algebra. */
const CHECKPOINT_SECONDS = 10;

export type BuildEvent = { readonly progress: Progress } | { readonly checkpoint: Checkpoint };

export interface BuildInput extends BuildRequest {
  readonly known?: readonly Result[];
  readonly resume?: Checkpoint;
}

/** Only the outcome of a run is known to be the largest algebra of its shape. */
function asKnown({ problem, construction, origin }: Result): KnownAlgebra<unknown>[] {
  const { stabiliserRule, derivedAs } = construction.certificate;
  if (construction.status !== 'complete' || origin || derivedAs) return [];
  return [{ problem: resolveProblem(problem).problem, algebra: construction.algebra, stabiliserRule }];
}

export async function build(input: BuildInput, caller: Caller<BuildEvent>): Promise<Result> {
  const startedAt = performance.now();
  let savedAt = startedAt;
  const { problem, file } = resolveProblem(input.problem);
  const construction = await construct(problem, {
    stabiliserRule: input.stabiliserRule,
    limits: input.limits,
    known: input.known?.flatMap(asKnown),
    resume: input.resume,
    pool: caller.helpers,
    onProgress: (progress) => caller.report({ progress }),
    onCheckpoint(take) {
      if (performance.now() - savedAt < CHECKPOINT_SECONDS * 1000) return;
      caller.report({ checkpoint: take() });
      savedAt = performance.now();
    },
  });
  return { problem: file, construction, seconds: (performance.now() - startedAt) / 1000 };
}

export function task(input: Task) {
  return runTask(input);
}
