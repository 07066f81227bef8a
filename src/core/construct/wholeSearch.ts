// The search on the whole set of axes. Under growing budgets of work, it tries in turn to finish the shape itself, to
// build its subalgebras, and to find an infinite family.

import { dimensionOf, isSplit } from '../expansion/partial/partialAlgebra';
import type { Rational } from '../field/field';
import { FamilySearch, type FoundFamily } from './infinite/familySearch';
import { LimitReached } from './monitor';
import type { Replays } from './replays';
import type { Run } from './run';
import type { Attempt, AttemptObserver } from './search/attempt';
import type { CacheEntry } from './search/cache';
import { collapseOnSmallSet } from './search/screening';
import { collapseThrough, Search, type SearchResult } from './search/search';
import { BUDGET_GROWTH, FIRST_BUDGET, SECOND_PRIME_FROM, SMALL_W, WORTH_DELEGATING } from './search/tuning';
import { delegate, letMessagesOut } from './task';

// Once the whole shape is out of memory, its subalgebras get so many more budgets to make it smaller.
const BUDGETS_AFTER_BLOCKING = 2;

export class WholeSearch<T> {
  private readonly search: Search;
  private readonly families?: FamilySearch;
  private readonly began = performance.now();
  private budget: number;
  private mayStartEarly: boolean;
  private attempts = 0;
  private latest?: Attempt;

  constructor(
    private readonly run: Run<T>,
    private readonly replays: Replays<T>,
  ) {
    const { monitor, resume } = run;
    this.budget = resume?.search?.budget ?? FIRST_BUDGET;
    this.search = new Search(run.configuration, run.reducedAt(run.image)!, run.cache, monitor, {
      observe: (attempt) => this.observe(attempt),
      onSubshape: (done, total, { points }) => {
        monitor.report({ phase: 'subalgebras', done, total, axes: points.length });
        this.offerCheckpoint();
      },
    });
    this.search.covered.push(...run.covered);
    if (resume?.search) this.search.restore(resume.search);
    for (const { algebra, rounds } of resume?.search?.states ?? []) monitor.record(algebra, rounds);
    // A varying trace proves nothing over F_p, and over Q(t) it would take a second parameter.
    const isOverQ = run.problem.law.field.kind === 'rational';
    if (isOverQ) this.families = new FamilySearch(run as Run<unknown> as Run<Rational>, this.search);
    this.mayStartEarly = isOverQ && !!run.options.pool?.size;
  }

  /** Goes on until it has an answer or reaches a limit. */
  async find(): Promise<SearchResult | FoundFamily> {
    const { search, families } = this;
    const { monitor, cache, options, configuration } = this.run;
    let found: SearchResult | FoundFamily | undefined = monitor.guard(() => {
      if (options.isOneOfMany) return collapseOnSmallSet(search);
      return cache.hasSubsetsOf(configuration.action) ? search.knownCollapse() : undefined;
    });
    for (let blocked = 0; !found; this.budget *= BUDGET_GROWTH) {
      const { budget } = this;
      found = (await this.tryWhole()) ?? monitor.guard(() => families?.close(budget));
      if (!found) await this.shareSubalgebras();
      found ??= monitor.guard(() => search.trySubshapes(budget) ?? families?.deformOrSpecialise(budget));
      blocked = search.isBlocked ? blocked + 1 : 0;
      if (found || blocked <= BUDGETS_AFTER_BLOCKING) continue;
      monitor.guard(() => families?.raiseBound(Infinity));
      throw new LimitReached('memory');
    }
    return found;
  }

  /** Tries the shape itself. It pauses once to start the second prime, as a message leaves only while this thread waits. */
  private async tryWhole(): Promise<SearchResult | undefined> {
    const found = this.run.monitor.guard(() => this.search.tryWhole(this.budget));
    const plan = this.search.pausedPlan;
    if (found || !plan) return found;
    this.mayStartEarly = false;
    // If the plan does not end after all, the other thread is free again after so long.
    await this.replays.startSecondPrime(plan, 10 + (4 * (performance.now() - this.began)) / 1000);
    return this.tryWhole();
  }

  private observe(attempt: Attempt): AttemptObserver {
    const { monitor, image } = this.run;
    return {
      watch: (round) => {
        // Going back to a paused order counts as a new attempt, so that the rounds reported for each one are consecutive.
        if (attempt !== this.latest) [this.attempts, this.latest] = [this.attempts + 1, attempt];
        return monitor.watcher(image.prime, this.attempts, round);
      },
      afterRound: ({ state }) => {
        monitor.record(state.algebra, state.rounds);
        this.offerCheckpoint();
      },
      onGiveUp: (obstacle) => (monitor.obstacle = obstacle),
      isLikelyToEnd: ({ algebra, rounds }) =>
        isSplit(algebra) || (rounds > 0 && dimensionOf(algebra) <= SMALL_W * algebra.axes.rows),
      pausesAt: ({ algebra }) => this.mayStartEarly && isSplit(algebra) && dimensionOf(algebra) >= SECOND_PRIME_FROM,
    };
  }

  /** Gives the other threads one open subalgebra after another; this one takes its share too. */
  private async shareSubalgebras(): Promise<void> {
    const { run, search, budget } = this;
    const { pool } = run.options;
    if (!pool?.size || this.replays.isWaiting || budget < WORTH_DELEGATING) return;
    const reduced = { ...run.reducedAt(run.image)!, given: [] };
    const started = new Set<CacheEntry>();
    const running = new Set<Promise<unknown>>();
    for (const subshape of search.subshapes()) {
      const { entry, points } = subshape;
      const limit = search.budgetFor(subshape, budget);
      if (collapseThrough(subshape)) break;
      if (entry.solved || started.has(entry) || entry.failedAt * BUDGET_GROWTH > limit) continue;
      const [done, total] = [started.size, search.subsets.length];
      run.monitor.report({ phase: 'subalgebras', done, total, axes: points.length });
      started.add(entry);
      if (running.size < pool.size && limit >= WORTH_DELEGATING) {
        const input = { reduced, configuration: entry.configuration, failedAt: entry.failedAt, budget: limit };
        const task: Promise<unknown> = delegate(run, 'subalgebra', input).then((status) => {
          if (status && !entry.solved) Object.assign(entry, status);
          running.delete(task);
        });
        running.add(task);
      } else run.monitor.guard(() => search.solve(entry, limit));
      await letMessagesOut();
    }
    await Promise.all(running);
  }

  private offerCheckpoint(): void {
    const { run, search, budget } = this;
    run.offerCheckpoint(() => ({
      cache: run.cache.save(search.triesSubshapes(budget) ? [...search.subshapes()].map(({ entry }) => entry) : []),
      search: { ...search.save(), budget },
      lowerBound: run.lowerBound,
    }));
  }
}
