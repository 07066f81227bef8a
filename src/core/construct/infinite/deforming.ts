// Leads from the subalgebras that the axes generate in finished algebras on more axes.

import type { DenseAlgebra } from '../../expansion/partial/glued';
import { symmetryOf, type Symmetry } from '../../expansion/partial/symmetry';
import { subalgebraFrame } from '../../family/tables/deforming';
import { lineOn, type Choices, type Line } from '../../family/tables/line';
import type { Rational } from '../../field/field';
import { pairIndex } from '../../law/structure';
import { workDone } from '../../linear/meter';
import type { Problem } from '../../shape/problem';
import type { Entry } from '../search/cache';
import { demandsOf, forecastLine } from '../search/closing';
import { configurationOf } from '../search/configuration';
import { outcomeOf, replay, totalWork } from '../search/plan';
import { Search } from '../search/search';
import { BUDGET_GROWTH, DEFORMING_ALLOWANCE, enlargementBudget, FIRST_BUDGET, MOST_GRADES } from '../search/tuning';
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
    // More axes finish more often.
    this.open = enlargementsOf(problem, configuration)
      .reverse()
      .flatMap((larger) => this.begin(larger) ?? []);
  }

  /** The larger shapes take turns with growing budgets, so that those that collapse leave their share to the others. */
  *leads(budget: number): Generator<Lead> {
    const { monitor } = this.ground;
    for (
      let own = FIRST_BUDGET;
      own <= enlargementBudget(budget) && own * this.open.length <= BUDGET_GROWTH * budget;
      own *= BUDGET_GROWTH
    ) {
      for (const enlargement of this.open) {
        const { entry, search } = enlargement;
        monitor.report({ phase: 'family', method: 'deforming', axes: entry.configuration.action.degree });
        search.solve(entry, own);
        const outcome = entry.solved?.outcome;
        const algebra = outcome && 'algebra' in outcome ? outcome.algebra : undefined;
        if (algebra ? !this.affords(algebra, budget) : !outcome && entry.failedAt < Infinity) continue;
        const lead = algebra && this.leadFrom(enlargement, algebra);
        this.open = this.open.filter((other) => other !== enlargement);
        if (lead) yield lead;
      }
    }
  }

  private affords({ axes: { columns: dimension } }: DenseAlgebra, budget: number): boolean {
    const { configuration, monitor } = this.ground;
    const { work, bytes } = forecastLine(configuration, this.symmetry, dimension, pairIndex(0, dimension));
    return work <= DEFORMING_ALLOWANCE * budget && bytes <= monitor.bytes;
  }

  private leadFrom({ entry, theoryAt }: Enlargement, finished: DenseAlgebra): Lead | undefined {
    const { monitor, prime } = this.ground;
    const { plan } = entry.solved!;
    const at = (other: number, choices: Choices): Line | undefined => {
      const theory = theoryAt(other);
      const ending = theory && replay(plan, theory, monitor);
      const outcome = ending && outcomeOf(ending, other);
      return outcome && 'algebra' in outcome ? this.deform(outcome.algebra, other, choices) : undefined;
    };
    const started = workDone();
    const line = this.deform(finished, prime);
    return line && { method: 'deforming', line, work: workDone() - started + totalWork(plan), at };
  }

  private begin(larger: Problem<Rational>): Enlargement | undefined {
    const { cache, monitor, stabiliserRule, prime } = this.ground;
    const numberOf = (algebra: (typeof larger.shape)[number]['algebra']): number => cache.numberOf(larger.law, algebra);
    const at = (other: number): Theory | undefined => theoryAt(larger, [], numberOf, stabiliserRule, { prime: other });
    const [configuration, theory] = [configurationOf(larger, numberOf), at(prime)];
    const entry = { configuration, key: '', failedAt: 0 };
    return theory && { theoryAt: at, entry, search: new Search(configuration, theory, cache, monitor) };
  }

  private deform(finished: DenseAlgebra, prime: number, given?: Choices): Line | undefined {
    const { configuration, theoryAt } = this.ground;
    return lineOn(subalgebraFrame(finished, this.symmetry, prime), demandsOf(configuration, theoryAt(prime)!), given);
  }
}
