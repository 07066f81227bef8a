// Leads from the subalgebras that the axes generate in finished algebras on more axes.

import type { DenseAlgebra } from '../../expansion/partial/glued';
import { symmetryOf, type Symmetry } from '../../expansion/partial/symmetry';
import { subalgebraFrame } from '../../family/tables/deforming';
import { lineOn, type Line } from '../../family/tables/line';
import type { Rational } from '../../field/field';
import { pairIndex } from '../../law/structure';
import { workDone } from '../../linear/meter';
import type { Problem } from '../../shape/problem';
import type { Entry } from '../search/cache';
import { demandsOf, forecastLine } from '../search/closing';
import { configurationOf } from '../search/configuration';
import { outcomeOf, replay, totalWork } from '../search/plan';
import { Search } from '../search/search';
import { DEFORMING_ALLOWANCE, MOST_GRADES } from '../search/tuning';
import { theoryAt, type Theory } from '../theory';
import { enlargementsOf } from './enlargements';
import type { Ground, Lead } from './lead';

interface Enlargement {
  readonly theoryAt: (prime: number) => Theory | undefined;
  readonly entry: Entry;
  readonly search: Search;
}

export class Deforming {
  private open: Enlargement[];
  private readonly symmetry: Symmetry;

  constructor(private readonly ground: Ground) {
    const { problem, configuration } = ground;
    this.symmetry = symmetryOf(problem.action, MOST_GRADES);
    this.open = enlargementsOf(problem, configuration).flatMap((larger) => this.begin(larger) ?? []);
  }

  /** The larger shapes share the budget. */
  *leads(budget: number): Generator<Lead> {
    const { monitor, configuration, prime } = this.ground;
    for (const enlargement of this.open) {
      const { entry, search } = enlargement;
      monitor.report({ phase: 'family', method: 'deforming', axes: entry.configuration.action.degree });
      search.solve(entry, budget / Math.max(2, this.open.length));
      const finish = (): Enlargement[] => (this.open = this.open.filter((other) => other !== enlargement));
      if (entry.failedAt === Infinity) finish();
      if (!entry.solved) continue;
      const { plan, outcome } = entry.solved;
      if ('collapse' in outcome) {
        finish();
        continue;
      }
      const dimension = outcome.algebra.axes.columns;
      const { work, bytes } = forecastLine(configuration, this.symmetry, dimension, pairIndex(0, dimension));
      if (work > DEFORMING_ALLOWANCE * budget || bytes > monitor.bytes) continue;
      finish();
      const started = workDone();
      const line = this.deform(outcome.algebra, prime);
      const at = (other: number): Line | undefined => {
        const theory = enlargement.theoryAt(other);
        const ending = theory && replay(plan, theory, monitor);
        const again = ending && outcomeOf(ending, other);
        return again && 'algebra' in again ? this.deform(again.algebra, other, line) : undefined;
      };
      if (line) yield { method: 'deforming', line, work: workDone() - started + totalWork(plan), at };
    }
  }

  private begin(larger: Problem<Rational>): Enlargement | undefined {
    const { cache, monitor, stabiliserRule, prime } = this.ground;
    const numberOf = (algebra: (typeof larger.shape)[number]['algebra']): number => cache.numberOf(larger.law, algebra);
    const at = (other: number): Theory | undefined => theoryAt(larger, [], numberOf, stabiliserRule, { prime: other });
    const [configuration, theory] = [configurationOf(larger, numberOf), at(prime)];
    const entry = { configuration, key: '', failedAt: 0 };
    return theory && { theoryAt: at, entry, search: new Search(configuration, theory, cache, monitor) };
  }

  private deform(finished: DenseAlgebra, prime: number, model?: Line): Line | undefined {
    const { configuration, theoryAt } = this.ground;
    return lineOn(subalgebraFrame(finished, this.symmetry, prime), demandsOf(configuration, theoryAt(prime)!), model);
  }
}
