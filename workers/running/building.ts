import { build as buildHere, type BuildEvent, type BuildRequest, type Built } from '../../src/api/build';
import { runTask } from '../../src/core/construct/task';
import type { KnownAlgebra, LowerBound, Task, TaskPool } from '../../src/core/construct/types';
import { resolveProblem } from '../../src/formats/problem/resolveProblem';
import type { Caller } from '../../src/api/threads/caller';
import { pack, unpack, type Packed } from '../packed';
import { compactIfLarge, forPage, wholeOf } from '../results/held';
import type { Result, WholeResult } from '../results/result';

export interface BuildInput extends BuildRequest {
  readonly known?: readonly Result[];
  /** The time that the run had before its checkpoint. */
  readonly earlierSeconds?: number;
}

/** Only the outcome of a run is known to be the largest algebra of its shape. */
function asKnown({ problem, construction, origin }: WholeResult): KnownAlgebra<unknown>[] {
  const { stabiliserRule, derivedAs } = construction.certificate;
  if (construction.status !== 'complete' || origin || derivedAs) return [];
  return [{ problem: resolveProblem(problem).problem, algebra: construction.algebra, stabiliserRule }];
}

/** Tasks and their outcomes pass through the page, and that of a further prime holds a whole algebra. */
function packing(helpers: TaskPool): TaskPool {
  return { size: helpers.size, run: async (task) => unpack(await helpers.run(pack(task))) };
}

/** A run that reaches a limit reports its last checkpoint before it returns. What it reports is packed. */
export async function build(input: BuildInput, caller: Caller<BuildEvent>): Promise<Result> {
  function report(event: BuildEvent): void {
    if ('lowerBound' in event) caller.report({ lowerBound: pack(event.lowerBound) as unknown as LowerBound<unknown> });
    else caller.report('checkpoint' in event ? { checkpoint: pack(event.checkpoint) } : event);
  }
  const built = await buildHere(
    { ...input, resume: await unpack(input.resume) },
    { report, helpers: caller.helpers && packing(caller.helpers) },
    { known: (await Promise.all((input.known ?? []).map(wholeOf))).flatMap(asKnown) },
  );
  return forPage(compactIfLarge({ ...built, seconds: built.seconds + (input.earlierSeconds ?? 0) }));
}

/** The result of a run that was stopped by force, from what it had reported. */
export async function stopped({ construction, ...rest }: Built): Promise<Result> {
  if (construction.status === 'incomplete' && construction.lowerBound)
    construction = { ...construction, lowerBound: await unpack(construction.lowerBound) };
  return forPage({ ...rest, construction });
}

export async function task(input: Task): Promise<Packed> {
  return pack(await runTask(await unpack(input)));
}
