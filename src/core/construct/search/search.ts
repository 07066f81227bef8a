// Looks for a way to finish a shape. Which block of products comes next can decide whether the algorithm ends, so the
// whole shape is tried in several orders, and the subalgebras on closed sets of axes (its subshapes) are built beside it.
// None may ever end, so each gets a budget of work, and all the budgets grow together.
//
// Lemma. In any algebra of the shape, a closed set of axes generates an algebra of the restricted shape, on which the
// stabiliser of the set acts. So it is a quotient of the largest such algebra, which may therefore be glued in; and if
// the restricted shape collapses, so does the whole.

import { isClosable } from '../../family/tables/closableModule';
import type { Glued } from '../../expansion/partial/start';
import { sum } from '../../expansion/partial/layout';
import { Attempt, firstState, type AttemptState, type Ending, type AttemptObserver } from './attempt';
import type { SubalgebraCache, Subshape, CacheEntry, SearchStatus } from './cache';
import type { ClosedSubset } from './closedSubsets';
import { canClose, closeToLine, closableStateOf, type ClosableState } from './closing';
import type { Configuration } from './configuration';
import type { Monitor } from '../monitor';
import { collapseOfWhole, planOutcomeOf, partialOf, type SubshapePlan, type Plan, type RoundPlan } from './plan';
import {
  BUDGET_GROWTH,
  FIRST_BUDGET,
  gradesFor,
  isScreened,
  priorityOf,
  SCREENING_BUDGET,
  shareOf,
  STRATEGIES,
  SUBALGEBRAS_FROM,
  UNCUT,
  WORTH_KEEPING,
} from './tuning';
import type { ReducedProblem } from '../reducedProblem';

export interface SearchResult {
  readonly plan: Plan;
  readonly ending: Ending;
}

export interface SavedSearch {
  readonly key: string;
  readonly states: readonly AttemptState[];
  /** The closable states. */
  readonly stops?: readonly ClosableState[];
}

/** How the search of the whole shape reports its progress. The searches of subalgebras report nothing. */
export interface SearchObserver {
  readonly onSubshape?: (done: number, total: number, subshape: Subshape) => void;
  readonly observe?: (attempt: Attempt) => AttemptObserver;
}

/** The search for one configuration. */
export class Search {
  private attempts: Attempt[] = [];
  /** Names the grading and the subalgebras that are glued into the attempts. */
  private key = '';
  private knownSubsets?: ClosedSubset[];
  /** Closed sets on which an algebra is given from outside. */
  readonly covered: ClosedSubset[] = [];

  /** The closable states that have not been tried yet, each with its W unless the run was resumed since. */
  readonly closable = new Map<ClosableState, AttemptState | undefined>();
  /** A plan with all the subalgebras that have finished so far, in the first order. */
  latestPlan?: RoundPlan;
  /** The plan so far, if the observer paused the last try. */
  pausedPlan?: RoundPlan;
  private readonly closableSeen = new Set<string>();

  constructor(
    readonly configuration: Configuration,
    private readonly reduced: ReducedProblem,
    private readonly cache: SubalgebraCache,
    private readonly monitor: Monitor,
    private readonly searchObserver: SearchObserver = {},
    /** The searches for subalgebras, shared by all levels. */
    private readonly inner = new Map<CacheEntry, Search>(),
  ) {}

  save(): SavedSearch {
    return { key: this.key, states: this.attempts.map(({ state }) => state), stops: [...this.closable.keys()] };
  }

  restore({ key, states, stops = [] }: SavedSearch): void {
    for (const closable of stops) this.closable.set(closable, undefined);
    [this.key, this.attempts] = [key, states.map((state) => this.attemptFrom(state))];
  }

  get subsets(): ClosedSubset[] {
    return (this.knownSubsets ??= this.cache.subsetsOf(this.configuration.action));
  }

  /** Whether every order has run into the memory limit. */
  get isBlocked(): boolean {
    return this.attempts.length > 0 && this.attempts.every((attempt) => attempt.isBlocked);
  }

  subshapeOn(subset: ClosedSubset): Subshape {
    return this.cache.subshapeOf(this.configuration, subset);
  }

  /** The closed sets of axes worth building, largest first. A set inside a finished one adds nothing, and is skipped. */
  *subshapes(): Generator<Subshape> {
    const finished = [...this.covered];
    for (const subset of this.subsets) {
      if (finished.some((other) => subset === other || subset.liesIn(other))) continue;
      const subshape = this.subshapeOn(subset);
      yield subshape;
      if (subshape.entry.solved) finished.push(subset);
    }
  }

  triesSubshapes(budget: number): boolean {
    return budget >= SUBALGEBRAS_FROM;
  }

  budgetFor(subshape: Subshape, budget: number): number {
    return shareOf(budget, subshape.points.length, priorityOf(subshape.subset) / sum(this.subsets.map(priorityOf)));
  }

  /** A collapse, through the smallest subshape that the cache knows to collapse. */
  knownCollapse(): SearchResult | undefined {
    for (const subset of this.subsets.toReversed()) {
      const solution = collapseThrough(this.subshapeOn(subset));
      if (solution) return solution;
    }
    return undefined;
  }

  /** Tries each order, with the subalgebras that earlier budgets finished. */
  tryWhole(budget: number): SearchResult | undefined {
    const subshapes = this.triesSubshapes(budget / BUDGET_GROWTH) ? [...this.subshapes()] : [];
    const finished = subshapes.filter(({ entry }) => entry.solved);
    const infinite = subshapes.filter(({ entry }) => entry.partial);
    return finished.map(collapseThrough).find((found) => found) ?? this.tryOrders(finished, infinite, budget);
  }

  /** Gives each subalgebra its share of the budget. There is a solution only if one of them collapses. */
  trySubshapes(budget: number): SearchResult | undefined {
    if (!this.triesSubshapes(budget)) return undefined;
    const screened = this.subsets.filter(isScreened).map((subset) => this.subshapeOn(subset));
    return (
      this.findCollapse(screened.reverse(), screened.length, () => SCREENING_BUDGET) ??
      this.findCollapse(this.subshapes(), this.subsets.length, (subshape) => this.budgetFor(subshape, budget))
    );
  }

  private findCollapse(
    subshapes: Iterable<Subshape>,
    total: number,
    budgetOf: (subshape: Subshape) => number,
  ): SearchResult | undefined {
    let done = 0;
    for (const subshape of subshapes) {
      this.searchObserver.onSubshape?.(done++, total, subshape);
      this.solve(subshape.entry, budgetOf(subshape));
      const collapse = collapseThrough(subshape);
      if (collapse) return collapse;
    }
    return undefined;
  }

  /** Searches for a subalgebra under growing budgets up to this one, and records the result in its entry. */
  solve(entry: CacheEntry, limit: number): void {
    for (
      let budget = Math.max(FIRST_BUDGET, entry.failedAt * BUDGET_GROWTH);
      !entry.solved && budget <= limit && budget < Infinity;
      budget = entry.failedAt * BUDGET_GROWTH
    ) {
      const search =
        this.inner.get(entry) ??
        new Search(entry.configuration, { ...this.reduced, given: [] }, this.cache, this.monitor, {}, this.inner);
      this.inner.set(entry, search);
      const solution = search.tryWhole(budget) ?? search.trySubshapes(budget);
      if (solution) entry.solved = { plan: solution.plan, outcome: planOutcomeOf(solution.ending, this.reduced.law.p) };
      else Object.assign(entry, search.seemsInfinite(budget) ?? { failedAt: budget });
      // A paused attempt is worth keeping only while it is small.
      if (solution || entry.failedAt === Infinity || search.bytes > this.monitor.bytes / 200) this.inner.delete(entry);
    }
  }

  /** The closable states that so much work can close, cheapest first. */
  affordableToClose(budget: number): ClosableState[] {
    return [...this.closable.keys()]
      .filter(({ forecast }) => forecast.work <= budget && forecast.bytes + this.bytes <= this.monitor.bytes)
      .sort((x, y) => x.forecast.work - y.forecast.work);
  }

  /** A closable W on which a trace varies modulo the prime. That is no proof, and only ends the work on a subalgebra. */
  private seemsInfinite(budget: number): SearchStatus | undefined {
    for (const closable of this.affordableToClose(budget)) {
      const state = this.closable.get(closable)!;
      this.closable.delete(closable);
      if (!closeToLine(this.configuration, this.reduced, state)?.slope) continue;
      const partial = { plan: closable.plan, rounds: closable.rounds, algebra: partialOf(state, this.reduced.law.p) };
      return { failedAt: Infinity, partial };
    }
    return undefined;
  }

  /** Remembers a closable W. A strategy that cuts layers does so at random, so no other prime would meet the same W. */
  private noteClosable(plan: RoundPlan, state: AttemptState): void {
    if (plan.strategy.blockSize !== UNCUT || !canClose(this.reduced) || !isClosable(state.algebra)) return;
    const { layers, blocks } = state.algebra;
    const outline = JSON.stringify([layers.map(({ sizes }) => sum(sizes)), blocks.length]);
    if (!this.closableSeen.has(outline)) this.closable.set(closableStateOf(plan, state), state);
    this.closableSeen.add(outline);
  }

  private get bytes(): number {
    return sum(this.attempts.map((attempt) => attempt.bytes));
  }

  private tryOrders(
    finished: readonly Subshape[],
    infinite: readonly Subshape[],
    budget: number,
  ): SearchResult | undefined {
    const { configuration, reduced } = this;
    const subshapes = [...finished, ...infinite];
    const grades = gradesFor(configuration.action.degree, budget);
    const key = JSON.stringify([grades, subshapes.map(({ points }) => points)]);
    if (key !== this.key && !this.gluesLate(grades, subshapes)) {
      const first = firstState(configuration, reduced, grades, STRATEGIES, subshapes.flatMap(gluedOf));
      const waiting = this.attempts.find(({ state }) => state.rounds === 0 && state.symmetry === first.symmetry);
      waiting?.replaceWith(first);
      this.attempts = [waiting ?? this.attemptFrom(first)];
    }
    this.key = key;

    const parts = subshapes.map(subshapePlanOf);
    const planOf = ({ strategies: [strategy], work, records }: AttemptState): RoundPlan => ({
      configuration,
      grades,
      strategy,
      parts,
      work,
      records,
    });
    this.latestPlan = { configuration, grades, strategy: STRATEGIES[0], parts, work: 0 };
    const onFork = (state: AttemptState): number => this.attempts.push(this.attemptFrom(state));
    this.pausedPlan = undefined;
    for (const attempt of this.attempts) {
      if (attempt.isBlocked) continue;
      const share = Math.max(...attempt.state.strategies.map(({ share }) => share));
      const bytes = this.monitor.bytes - this.bytes + attempt.bytes;
      const observer = this.searchObserver.observe?.(attempt);
      const afterRound = (): void => {
        this.noteClosable(planOf(attempt.state), attempt.state);
        observer?.afterRound?.(attempt);
      };
      const ending = attempt.advance(share * budget, bytes, { ...observer, afterRound, onFork });
      if (!ending && observer?.pausesAt?.(attempt.state)) this.pausedPlan = planOf(attempt.state);
      if (this.pausedPlan) break;
      if (!ending) continue;
      // Other primes need not try again to finish up to symmetry.
      const own =
        'algebra' in ending || !configuration.compactFrom
          ? configuration
          : { ...configuration, compactFrom: undefined };
      return { plan: { ...planOf(attempt.state), configuration: own }, ending };
    }
    return undefined;
  }

  /** Whether the attempts so far are worth keeping, and have taken the new subalgebras with no change in W. */
  private gluesLate(grades: number, subshapes: readonly Subshape[]): boolean {
    if (!this.attempts.some(({ state }) => state.work >= WORTH_KEEPING)) return false;
    const [gradesBefore, before] = JSON.parse(this.key) as [number, number[][]];
    const added = subshapes.filter(({ points }) => !before.some((other) => other.join() === points.join()));
    return grades === gradesBefore && this.attempts.every((attempt) => attempt.glue(added.flatMap(gluedOf)));
  }

  private attemptFrom(state: AttemptState): Attempt {
    return new Attempt(this.configuration, this.reduced, state);
  }
}

/** The collapse of the whole shape, if this subalgebra is known to collapse. */
export function collapseThrough(subshape: Subshape): SearchResult | undefined {
  const outcome = subshape.entry.solved?.outcome;
  if (!outcome || !('collapse' in outcome)) return undefined;
  const collapse = collapseOfWhole(subshape, outcome.collapse);
  return { plan: { collapsing: subshapePlanOf(subshape) }, ending: { collapse } };
}

function gluedOf({ entry: { solved, partial }, points, representatives }: Subshape): Glued[] {
  const known = solved?.outcome ?? partial!;
  return 'algebra' in known ? [{ algebra: known.algebra, points, representatives }] : [];
}

function subshapePlanOf({ entry, points, representatives }: Subshape): SubshapePlan {
  if (entry.partial) {
    const { plan, rounds, algebra } = entry.partial;
    return { plan, rounds, points, representatives, dimension: algebra.axes.columns };
  }
  const { plan, outcome } = entry.solved!;
  return { plan, points, representatives, dimension: 'algebra' in outcome ? outcome.algebra.products.columns : 0 };
}
