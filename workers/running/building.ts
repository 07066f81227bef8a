import { isCompact } from '../../src/core/algebra/algebra';
import { construct } from '../../src/core/construct/construct';
import { runTask } from '../../src/core/construct/task';
import type { Checkpoint, KnownAlgebra, Progress, Task, TaskPool } from '../../src/core/construct/types';
import { LARGE_DIMENSION } from '../../src/formats/compact/forms';
import { resolveProblem } from '../../src/formats/problem/resolveProblem';
import type { Caller } from '../caller';
import { pack, unpack, type Packed } from '../packed';
import { compactIfLarge, forPage, wholeOf } from '../results/held';
import type { BuildRequest, Result, WholeResult } from '../results/result';

/** What a reload may lose of a run. Taking a checkpoint copies the whole partial algebra. */
const CHECKPOINT_SECONDS = 10;
/** Once the search is over, nothing more may be offered for a long time, so less work is worth saving. */
const CHECKPOINT_SECONDS_AFTER_SEARCH = 1;

export type BuildEvent = { readonly progress: Progress } | { readonly checkpoint: Checkpoint };

export interface BuildInput extends BuildRequest {
  readonly known?: readonly Result[];
  readonly resume?: Checkpoint;
  /** The time that the run had before its checkpoint. */
  readonly earlierSeconds?: number;
  /** Whether anyone keeps the checkpoints. */
  readonly checkpoints?: boolean;
  /** Whether it is one of many shapes of an action, which share their small subalgebras. */
  readonly isOneOfMany?: boolean;
}

/** Only the outcome of a run is known to be the largest algebra of its shape. */
function asKnown({ problem, construction, origin }: WholeResult): KnownAlgebra<unknown>[] {
  const { stabiliserRule, derivedAs } = construction.certificate;
  if (construction.status !== 'complete' || origin || derivedAs || isCompact(construction.algebra)) return [];
  return [{ problem: resolveProblem(problem).problem, algebra: construction.algebra, stabiliserRule }];
}

/** Sends the checkpoints that are worth their cost. Each that the engine offers can be taken until it offers the next. */
function checkpointSender(send: (checkpoint: Checkpoint) => void) {
  let sentAt = performance.now();
  let offered: (() => Checkpoint) | undefined;
  function sendAfter(seconds: number): void {
    if (!offered || performance.now() - sentAt < seconds * 1000) return;
    send(pack(offered()));
    [offered, sentAt] = [undefined, performance.now()];
  }
  function offer(take: () => Checkpoint): void {
    offered = take;
    sendAfter(CHECKPOINT_SECONDS);
  }
  return { offer, sendAfter };
}

/** Tasks and their outcomes pass through the page, and that of a further prime holds a whole algebra. */
function packing(helpers: TaskPool): TaskPool {
  return { size: helpers.size, run: async (task) => unpack(await helpers.run(pack(task))) };
}

/** A run that reaches a limit reports its last checkpoint before it returns. */
export async function build(input: BuildInput, caller: Caller<BuildEvent>): Promise<Result> {
  const startedAt = performance.now();
  const { problem, file } = resolveProblem(input.problem);
  const sender = input.checkpoints ? checkpointSender((checkpoint) => caller.report({ checkpoint })) : undefined;
  let lastStep = '';
  const construction = await construct(problem, {
    stabiliserRule: input.stabiliserRule,
    limits: input.limits,
    isOneOfMany: input.isOneOfMany,
    compactFrom: LARGE_DIMENSION,
    known: (await Promise.all((input.known ?? []).map(wholeOf))).flatMap(asKnown),
    resume: await unpack(input.resume),
    pool: caller.helpers && packing(caller.helpers),
    onProgress(progress) {
      caller.report({ progress });
      const step = progress.phase === 'prime' ? `prime ${progress.index}` : progress.phase;
      if (step !== lastStep && /^prime|checking/.test(step)) sender?.sendAfter(CHECKPOINT_SECONDS_AFTER_SEARCH);
      lastStep = step;
    },
    onCheckpoint: sender?.offer,
  });
  if (construction.status === 'incomplete') sender?.sendAfter(0);
  const seconds = (input.earlierSeconds ?? 0) + (performance.now() - startedAt) / 1000;
  return forPage(compactIfLarge({ problem: file, construction, seconds }));
}

export async function task(input: Task): Promise<Packed> {
  return pack(await runTask(await unpack(input)));
}
