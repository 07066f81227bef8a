// The search finds, modulo one prime, a way to finish. A plan records it, so that other primes need no search.

import { denseAlgebraOf } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import { sum } from '../../expansion/partial/layout';
import type { Glued } from '../../expansion/partial/start';
import type { Strategy } from '../../expansion/order/strategy';
import type { RoundRecord } from '../../expansion/runRound';
import { isClosable } from '../../family/tables/closableModule';
import { memoised } from '../../memo';
import { afterRounds, Attempt, firstState, type AttemptState, type Ending, type AttemptObserver } from './attempt';
import type { Configuration } from './configuration';
import { LimitReached, type Monitor } from '../monitor';
import type { ReducedProblem } from '../reducedProblem';
import type { Collapse } from '../types';

/** A plan for a closed set of axes: its axis i is points[i]. */
export interface SubshapePlan extends Omit<Glued, 'algebra'> {
  readonly plan: Plan;
  /** Present if the subalgebra does not finish, and W is glued in as it stands after so many rounds. */
  readonly rounds?: number;
  /** 0 for a collapse. */
  readonly dimension: number;
}

/** The plan to glue in the subalgebras in `parts`, and then run rounds in the order of one strategy. */
export interface RoundPlan {
  readonly configuration: Configuration;
  /** The largest order of the grading subgroup. */
  readonly grades: number;
  readonly strategy: Strategy;
  readonly parts: readonly SubshapePlan[];
  /** What the rounds took in the search, in multiply-adds. */
  readonly work: number;
  /** What each round found, where that is known. */
  readonly records?: readonly RoundRecord[];
}

/** A shape collapses if a closed set of its axes does. */
export type Plan = { readonly collapsing: SubshapePlan } | RoundPlan;

/** How a subalgebra ended. */
export type PlanOutcome = { readonly algebra: DenseAlgebra } | { readonly collapse: Collapse };

export function planOutcomeOf(ending: Ending, p: number): PlanOutcome {
  if ('algebra' in ending) throw new Error('A subalgebra needs its whole table');
  return 'collapse' in ending ? ending : { algebra: denseAlgebraOf(ending.finished, p) };
}

/** A closable W, ready to be glued in. */
export function partialOf({ algebra }: AttemptState, p: number): DenseAlgebra {
  return { ...denseAlgebraOf(algebra, p), isPartial: true };
}

/** The collapse of a closed set of axes, with its axes numbered as in the whole shape. */
export function collapseOfWhole({ points }: Pick<SubshapePlan, 'points'>, { axes, subset }: Collapse): Collapse {
  const ascending = (list: readonly number[]): number[] => list.toSorted((x, y) => x - y);
  const [first, second] = ascending(axes.map((x) => points[x]));
  return {
    axes: axes.length === 1 ? [first] : [first, second],
    subset: ascending(subset?.map((x) => points[x]) ?? points),
  };
}

export function totalWork(plan: Plan): number {
  return 'collapsing' in plan
    ? totalWork(plan.collapsing.plan)
    : plan.work + sum(plan.parts.map((part) => totalWork(part.plan)));
}

// A replay is given up once it takes so many times the work of the first run.
const REPLAY_ALLOWANCE = 16;
const LEAST_ALLOWANCE = 1e10;
// The subalgebras of a plan are kept modulo so many primes, since neighbouring shapes glue in the same ones.
const PRIMES_REMEMBERED = 4;

const outcomesByImage = memoised<Plan, Map<string, PlanOutcome | undefined>>(() => new Map());

function replaySubshape(
  { plan, rounds }: SubshapePlan,
  reduced: ReducedProblem,
  monitor: Monitor,
  isSecondPrime?: boolean,
) {
  const known = outcomesByImage(plan);
  if (known.has(reduced.key)) return known.get(reduced.key);
  const own = { ...reduced, given: [] };
  let outcome: PlanOutcome | undefined;
  if (rounds === undefined) {
    const ending = replay(plan, own, monitor, { isSecondPrime });
    outcome = ending && planOutcomeOf(ending, reduced.law.p);
  } else {
    const state = 'parts' in plan && replayRounds(plan, own, monitor, afterRounds(rounds))?.state;
    if (state && isClosable(state.algebra)) outcome = { algebra: partialOf(state, reduced.law.p) };
  }
  if (known.size < PRIMES_REMEMBERED) known.set(reduced.key, outcome);
  return outcome;
}

interface ReplayOptions extends AttemptObserver {
  readonly resume?: AttemptState;
  /** By default, many times what the plan took. */
  readonly budget?: number;
  /**
   * Whether even the last round may skip the rules that gave nothing modulo the first prime. If that prime missed a
   * relation, so does such a replay. That is safe for the second prime only, as later ones would outvote the two.
   */
  readonly isSecondPrime?: boolean;
}

/** Repeats a plan in another image. Undefined if it neither finishes nor collapses there. */
export function replay(
  plan: Plan,
  reduced: ReducedProblem,
  monitor: Monitor,
  options?: ReplayOptions,
): Ending | undefined {
  if ('collapsing' in plan) {
    const outcome = replaySubshape(plan.collapsing, reduced, monitor, options?.isSecondPrime);
    return outcome && 'collapse' in outcome
      ? { collapse: collapseOfWhole(plan.collapsing, outcome.collapse) }
      : undefined;
  }
  const replayed = replayRounds(plan, reduced, monitor, options);
  if (replayed?.isBlocked) throw new LimitReached('memory');
  return replayed?.ending;
}

/** Builds the plan's subalgebras, and runs its rounds. Undefined if one of those does not finish in this image. */
export function replayRounds(
  plan: RoundPlan,
  reduced: ReducedProblem,
  monitor: Monitor,
  { resume, budget = LEAST_ALLOWANCE + REPLAY_ALLOWANCE * plan.work, isSecondPrime, ...observer }: ReplayOptions = {},
): { ending?: Ending; state: AttemptState; isBlocked: boolean } | undefined {
  const built: Glued[] = [];
  for (const part of plan.parts) {
    const outcome = replaySubshape(part, reduced, monitor, isSecondPrime);
    if (!outcome || 'collapse' in outcome) return undefined;
    built.push({ points: part.points, representatives: part.representatives, algebra: outcome.algebra });
  }
  const state = resume ?? firstState(plan.configuration, reduced, plan.grades, [plan.strategy], built);
  const records = isSecondPrime ? plan.records : plan.records?.slice(0, -1);
  const attempt = new Attempt(plan.configuration, reduced, state, records);
  const ending = attempt.advance(budget, monitor.bytes, observer);
  return { ending, state: attempt.state, isBlocked: attempt.isBlocked };
}
