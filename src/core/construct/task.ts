// Work that can be sent to another core.

import type { AnyAlgebra } from '../algebra/algebra';
import { checkAxioms } from '../algebra/verify/verify';
import type { Rational } from '../field/field';
import { rationals } from '../field/rationals';
import type { Permutation } from '../group/permutation';
import type { FusionLaw } from '../law/fusionLaw';
import type { Problem } from '../shape/problem';
import type { AttemptState, Ending, AttemptObserver } from './search/attempt';
import { SubalgebraCache, type CacheEntry, type SearchStatus } from './search/cache';
import type { Configuration } from './search/configuration';
import type { ModularAlgebra } from './lift/modularAlgebra';
import { LimitReached, Monitor } from './monitor';
import { replay, type Plan } from './search/plan';
import { Search } from './search/search';
import { inShortestBasis } from './lift/shortestBasis';
import type { ReducedProblem } from './reducedProblem';
import type { Collapse, Limits, Task, TaskOutcome, TaskPool } from './types';
import { CheckFailure, orCaught, orFailure } from '../errors';

/** The answer modulo one prime. */
export type ModularResult = { readonly algebra: ModularAlgebra } | { readonly collapse: Collapse };

interface ReplayTask {
  readonly reduced: ReducedProblem;
  readonly plan: Plan;
  readonly generators: readonly Permutation[];
  readonly isSecondPrime: boolean;
}

interface SubalgebraTask {
  readonly reduced: ReducedProblem;
  readonly configuration: Configuration;
  readonly failedAt: number;
  readonly budget: number;
}

/** The exact check over Q. A field is no plain data, so the law travels without it. */
interface CheckTask {
  readonly problem: Omit<Problem<Rational>, 'law'> & { readonly law: Omit<FusionLaw<Rational>, 'field'> };
  readonly algebra: AnyAlgebra<Rational>;
}

export function modularResultOf(
  ending: Ending,
  generators: readonly Permutation[],
  p: number,
  monitor: Monitor,
): ModularResult {
  return !('finished' in ending) ? ending : { algebra: inShortestBasis(ending.finished, generators, p, monitor.bytes) };
}

export function runReplay(
  { plan, reduced, generators, isSecondPrime }: ReplayTask,
  monitor: Monitor,
  resume?: AttemptState,
  observer?: AttemptObserver,
): ModularResult | undefined {
  return monitor.guard(() => {
    const ending = replay(plan, reduced, monitor, { ...observer, resume, isSecondPrime });
    return ending && modularResultOf(ending, generators, reduced.law.p, monitor);
  });
}

function runSubalgebra({ reduced, configuration, failedAt, budget }: SubalgebraTask, monitor: Monitor): SearchStatus {
  const entry: CacheEntry = { configuration, key: '', failedAt };
  monitor.guard(() => new Search(configuration, reduced, new SubalgebraCache(), monitor).solve(entry, budget));
  const { configuration: _configuration, key: _key, ...status } = entry;
  return status;
}

export function checkTask(problem: Problem<Rational>, algebra: AnyAlgebra<Rational>): CheckTask {
  const { field: _field, ...law } = problem.law;
  return { problem: { ...problem, law }, algebra };
}

function runCheck({ problem, algebra }: CheckTask, monitor: Monitor): boolean {
  const law = { ...problem.law, field: rationals };
  return !(monitor.guard(() => orFailure(() => checkAxioms({ ...problem, law }, algebra))) instanceof CheckFailure);
}

const TASKS = { replay: runReplay, subalgebra: runSubalgebra, check: runCheck };
type TaskKind = keyof typeof TASKS;

/** What each thread of a TaskPool answers with. Undefined if it reaches a limit. */
export function runTask(task: Task): TaskOutcome {
  const { kind, input, limits } = task as { kind: TaskKind; input: never; limits: Limits };
  const answer = orCaught(LimitReached, () => TASKS[kind](input, new Monitor(limits)));
  return answer instanceof LimitReached ? undefined : answer;
}

/** Undefined if the other thread gives no answer within its share of the limits; the caller then does the work itself. */
export function delegate<K extends TaskKind>(
  { options: { pool }, monitor }: { readonly options: { readonly pool?: TaskPool }; readonly monitor: Monitor },
  kind: K,
  input: Parameters<(typeof TASKS)[K]>[0],
  seconds = Infinity,
): Promise<ReturnType<(typeof TASKS)[K]> | undefined> {
  const left = monitor.remaining(pool!.size + 1);
  const limits = { ...left, seconds: Math.min(seconds, left.seconds!) };
  return pool!.run({ kind, input, limits }).catch(() => undefined) as Promise<ReturnType<(typeof TASKS)[K]>>;
}

/** Lets messages leave before this thread blocks. */
export function letMessagesOut(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 0));
}
