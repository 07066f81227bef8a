// Takes a finished algebra on more axes, and deforms the table of the subalgebra that the given axes generate.

import type { DenseAlgebra } from '../../expansion/partial/glued';
import { symmetryOf, type Symmetry } from '../../expansion/partial/symmetry';
import { closableSubalgebra } from '../../family/tables/deforming';
import { lineOn, type LineChoices, type TableLine } from '../../family/tables/line';
import type { Rational } from '../../field/field';
import { pairIndex } from '../../law/structure';
import { workDone } from '../../linear/meter';
import type { Problem } from '../../shape/problem';
import type { CacheEntry } from '../search/cache';
import { demandsOf, forecastLine } from '../search/closing';
import { configurationOf } from '../search/configuration';
import { planOutcomeOf, replay, totalWork } from '../search/plan';
import { Search } from '../search/search';
import { BUDGET_GROWTH, DEFORMING_ALLOWANCE, enlargementBudget, FIRST_BUDGET, MOST_GRADES } from '../search/tuning';
import { reduceProblem, type ReducedProblem } from '../reducedProblem';
import type { Run } from '../run';
import { subalgebraIn, type FinishedAt } from './containing';
import { enlargementsOf } from './enlargements';
import type { LineFinder, ModularFamily } from './modularFamily';

/** A shape on more axes that the search tries to finish. */
interface Enlargement {
  readonly reducedAt: (prime: number) => ReducedProblem | undefined;
  readonly entry: CacheEntry;
  readonly search: Search;
}

/** An algebra whose first axes have the shape. */
interface FinishedAlgebra {
  /** Modulo the search's prime. */
  readonly algebra: DenseAlgebra;
  readonly at: FinishedAt;
  /** The work of one call to `at`, in multiply-adds. */
  readonly work: number;
}

export class Deforming {
  private open: Enlargement[];
  private waiting: FinishedAlgebra[];
  private readonly symmetry: Symmetry;

  constructor(private readonly run: Run<Rational>) {
    const { problem, configuration, options, image } = run;
    this.symmetry = symmetryOf(problem.action, MOST_GRADES);
    const at = options.containing && subalgebraIn(options.containing, problem);
    const started = workDone();
    const algebra = at?.(image.prime);
    this.waiting = at && algebra ? [{ algebra, at, work: workDone() - started }] : [];
    // Shapes on more axes finish more often, so they come first.
    this.open = enlargementsOf(problem, configuration)
      .reverse()
      .flatMap((larger) => this.begin(larger) ?? []);
  }

  /**
   * A way to look for a line, for each larger shape that finishes. Those shapes take turns with growing budgets, so that
   * the ones that collapse leave their share to the others.
   */
  *lines(budget: number): Generator<LineFinder> {
    const { monitor } = this.run;
    yield* this.affordableLines(budget);
    for (
      let own = FIRST_BUDGET;
      own <= enlargementBudget(budget) && own * this.open.length <= BUDGET_GROWTH * budget;
      own *= BUDGET_GROWTH
    ) {
      for (const enlargement of this.open) {
        const { entry, search, reducedAt } = enlargement;
        monitor.report({ phase: 'family', method: 'deforming', axes: entry.configuration.action.degree });
        search.solve(entry, own);
        if (!entry.solved && entry.failedAt < Infinity) continue;
        this.open = this.open.filter((other) => other !== enlargement);
        if (!entry.solved || !('algebra' in entry.solved.outcome)) continue;
        const { plan } = entry.solved;
        const at: FinishedAt = (prime) => {
          const reduced = reducedAt(prime);
          const ending = reduced && replay(plan, reduced, monitor);
          const outcome = ending && planOutcomeOf(ending, prime);
          return outcome && 'algebra' in outcome ? outcome.algebra : undefined;
        };
        this.waiting.push({ algebra: entry.solved.outcome.algebra, at, work: totalWork(plan) });
        yield* this.affordableLines(budget);
      }
    }
  }

  private *affordableLines(budget: number): Generator<LineFinder> {
    const { configuration, monitor } = this.run;
    for (const finished of this.waiting) {
      const dimension = finished.algebra.axes.columns;
      const { work, bytes } = forecastLine(configuration, this.symmetry, dimension, pairIndex(0, dimension));
      if (work > DEFORMING_ALLOWANCE * budget || bytes > monitor.bytes) continue;
      this.waiting = this.waiting.filter((other) => other !== finished);
      yield (withForm) => this.lineFrom(finished, withForm);
    }
  }

  private lineFrom(finished: FinishedAlgebra, withForm: boolean): ModularFamily | undefined {
    const { run, symmetry } = this;
    const deform = (algebra: DenseAlgebra | undefined, prime: number, given?: LineChoices): TableLine | undefined => {
      const demands = demandsOf(run.configuration, run.reducedAt({ prime })!);
      const closable = algebra && closableSubalgebra(algebra, symmetry, prime);
      return closable && lineOn(closable, { ...demands, form: withForm ? 'own' : undefined }, given);
    };
    const at = (prime: number, choices: LineChoices) => deform(finished.at(prime), prime, choices);
    const started = workDone();
    const line = deform(finished.algebra, run.image.prime);
    return line && { method: 'deforming', line, work: workDone() - started + finished.work, at };
  }

  private begin(larger: Problem<Rational>): Enlargement | undefined {
    const { cache, monitor, stabiliserRule, image } = this.run;
    const at = (prime: number) => reduceProblem(larger, [], cache, stabiliserRule, { prime });
    const [configuration, reduced] = [configurationOf(larger, cache), at(image.prime)];
    const entry = { configuration, key: '', failedAt: 0 };
    return reduced && { reducedAt: at, entry, search: new Search(configuration, reduced, cache, monitor) };
  }
}
