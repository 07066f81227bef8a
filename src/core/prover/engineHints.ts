// Asks the engine, modulo one prime, which subalgebras are worth a lemma. Its answers are hints, and prove nothing.

import type { Monitor } from '../construct/monitor';
import { SubalgebraCache } from '../construct/search/cache';
import { configurationOf, typesOn, type Configuration } from '../construct/search/configuration';
import { Search } from '../construct/search/search';
import { SCREENING_BUDGET } from '../construct/search/tuning';
import { reduceProblem, type ReducedProblem } from '../construct/reducedProblem';
import { fastPrimes } from '../field/modulus';
import { restrictAction } from '../shape/axes';
import type { Hypotheses } from '../proof/deduction';

/** A closed set of axes, with the dimension of its algebra or else the axes that collapse. */
export interface LemmaGoal {
  readonly axes: readonly number[];
  readonly dimension?: number;
  readonly collapsing?: readonly number[];
}

export class EngineHints {
  private readonly cache = new SubalgebraCache();
  private readonly whole: Configuration;
  private readonly reduced: ReducedProblem;

  constructor(
    { problem, stabiliserRule }: Hypotheses,
    private readonly monitor: Monitor,
  ) {
    this.whole = configurationOf(problem, this.cache);
    const primes = fastPrimes();
    let reduced: ReducedProblem | undefined;
    while (!reduced) reduced = reduceProblem(problem, [], this.cache, stabiliserRule, { prime: primes.next().value! });
    this.reduced = reduced;
  }

  /** The largest closed subsets that the engine decides, with so many multiply-adds to share among them. */
  subsetsOf(axes: readonly number[], budget: number): LemmaGoal[] {
    const configuration = { action: restrictAction(this.whole.action, axes), types: typesOn(this.whole, axes) };
    const search = new Search(configuration, this.reduced, this.cache, this.monitor);
    const goals: LemmaGoal[] = [];
    for (const subshape of search.subshapes()) {
      search.solve(subshape.entry, Math.max(SCREENING_BUDGET, search.budgetFor(subshape, budget)));
      const outcome = subshape.entry.solved?.outcome;
      const points = subshape.points.map((x) => axes[x]);
      if (outcome && 'algebra' in outcome) goals.push({ axes: points, dimension: outcome.algebra.products.columns });
      else if (outcome) return [{ axes: points, collapsing: outcome.collapse.axes.map((x) => points[x]) }];
    }
    return goals;
  }
}
