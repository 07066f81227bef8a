// The search for an infinite family of algebras of the shape, which takes turns with the search for the largest algebra.
// It works modulo primes, and a family counts only once it has passed the exact check.

import { checkFamily } from '../../family/check';
import type { Family, Origin } from '../../family/family';
import type { LineChoices, TableLine } from '../../family/tables/line';
import type { Rational } from '../../field/field';
import type { RationalFunction } from '../../field/rationalFunctions';
import { workDone } from '../../linear/meter';
import { LimitReached } from '../monitor';
import type { Run } from '../run';
import { afterRounds } from '../search/attempt';
import { closeToLine, type ClosableState } from '../search/closing';
import { replayRounds, totalWork } from '../search/plan';
import type { Search } from '../search/search';
import { BOUND_COST, enlargingFrom, specialisingFrom } from '../search/tuning';
import type { LowerBound } from '../types';
import { Deforming } from './deforming';
import {
  guessedAlgebras,
  guessedFamilies,
  type LiftedTable,
  type LineFinder,
  type ModularFamily,
} from './modularFamily';
import { hasOpenMultiple, Specialising, type Curve } from './specialising';
import { check } from '../../algebra/check';
import { CheckFailure, orFailure } from '../../errors';
import { obeysStabiliserRule } from '../../algebra/verify/stabiliserRule';

export interface FoundFamily {
  readonly family: Family;
  readonly primes: readonly number[];
}

/** Undefined if the task reaches the memory limit. The other methods then go on. */
function withinMemory<R>(task: () => R): R | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof LimitReached && error.limit === 'memory') return undefined;
    throw error;
  }
}

export class FamilySearch {
  private deforming?: Deforming;
  private specialising?: Specialising;
  /** Lines that gave no family. A table on one may raise the lower bound, but is not yet worth lifting to Q. */
  private boundCandidates: ModularFamily[] = [];

  constructor(
    private readonly run: Run<Rational>,
    private readonly search: Search,
  ) {
    if (run.lowerBound) run.options.onLowerBound?.(run.lowerBound);
  }

  /** Looks for a family of products on each closable W that the search has met. */
  close(budget: number): FoundFamily | undefined {
    for (const closable of this.search.affordableToClose(budget)) {
      const found = withinMemory(() => this.familyFrom((withForm) => this.closeAt(closable, withForm)));
      this.search.closable.delete(closable);
      if (found) return this.improved(found, budget);
    }
    return undefined;
  }

  /** These methods take searches of their own, so they wait until most finite shapes of this size have finished. */
  deformOrSpecialise(budget: number): FoundFamily | undefined {
    const { degree } = this.run.problem.action;
    const isLate = budget >= enlargingFrom(degree);
    const found =
      (isLate ? withinMemory(() => this.deform(budget)) : undefined) ??
      (budget >= specialisingFrom(degree) ? withinMemory(() => this.specialise(budget)) : undefined);
    if (!found) this.raiseBound(isLate ? Infinity : budget);
    return found && this.improved(found, budget);
  }

  private deformations(budget: number): Generator<LineFinder> {
    return (this.deforming ??= new Deforming(this.run)).lines(budget);
  }

  private deform(budget: number): FoundFamily | undefined {
    for (const findLine of this.deformations(budget)) {
      const found = this.familyFrom(findLine);
      if (found) return found;
    }
    return undefined;
  }

  private familyFrom(findLine: LineFinder): FoundFamily | undefined {
    return (this.run.options.form ? this.lift(findLine(true)) : undefined) ?? this.lift(findLine(false));
  }

  /**
   * If a form was asked for, and this family has no positive definite one, deforming may give a better family: it keeps
   * the form of a finished algebra. The shape is known to be infinite, so a limit only ends that search.
   */
  private improved(found: FoundFamily, budget: number): FoundFamily {
    const { options, problem } = this.run;
    if (!options.form || found.family.definiteAt) return found;
    try {
      for (const findLine of this.deformations(Math.max(budget, enlargingFrom(problem.action.degree)))) {
        const other = withinMemory(() => this.lift(findLine(true)));
        if (other?.family.definiteAt) return other;
        if (other && found.family.analysis.form === 'none') found = other;
      }
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
    }
    return found;
  }

  private specialise(budget: number): FoundFamily | undefined {
    const { search, run } = this;
    if (!search.save().states.some((state) => hasOpenMultiple(state, run.image.prime))) return undefined;
    for (const candidate of (this.specialising ??= new Specialising(run)).candidates(search.latestPlan!, budget)) {
      const found = 'line' in candidate ? this.lift(candidate) : this.interpolate(candidate);
      if (found) return found;
    }
    return undefined;
  }

  private closeAt(closable: ClosableState, withForm: boolean): ModularFamily | undefined {
    const { run } = this;
    const { configuration, monitor, image } = run;
    const at = (prime: number, choices?: LineChoices): TableLine | undefined => {
      const reduced = run.reducedAt({ prime })!;
      const state =
        (prime === image.prime && this.search.closable.get(closable)) ||
        replayRounds(closable.plan, reduced, monitor, afterRounds(closable.rounds))?.state;
      return state && closeToLine(configuration, reduced, state, choices, withForm);
    };
    monitor.report({ phase: 'family', method: 'closing', axes: configuration.action.degree });
    const started = workDone();
    const line = at(image.prime);
    return line && { method: 'closing', line, work: workDone() - started + totalWork(closable.plan), at };
  }

  /** Lifts a line of tables to a checked family over Q(t). A line that gives none may still give a lower bound. */
  private lift(modularFamily?: ModularFamily): FoundFamily | undefined {
    if (!modularFamily) return undefined;
    const { method, line } = modularFamily;
    for (const guess of line.slope ? guessedFamilies(this.run, modularFamily) : []) {
      const found = this.checked(guess, { method, parameters: line.choices.pins.length });
      if (found) return found;
    }
    this.boundCandidates.push(modularFamily);
    return undefined;
  }

  private interpolate({ multiples, guess }: Curve): FoundFamily | undefined {
    const guessed = guess();
    return guessed && this.checked(guessed, { method: 'specialising', parameters: multiples });
  }

  private checked({ algebra, primes }: LiftedTable<RationalFunction>, origin: Origin): FoundFamily | undefined {
    const { problem, stabiliserRule } = this.run;
    const family = orFailure(() => checkFamily(problem, algebra, { onProgress: this.run.onCheck }));
    if (family instanceof CheckFailure || (stabiliserRule && !family.obeysStabiliserRule)) return undefined;
    return { family: { ...family, origin: { ...origin, ...(this.run.options.form && { soughtForm: true }) } }, primes };
  }

  /** Raises the lower bound, by lifting and checking the candidates that this budget affords, largest first. */
  raiseBound(budget: number): void {
    const dimensionOf = ({ line }: ModularFamily): number => line.choices.words.length;
    for (const modularFamily of this.boundCandidates.toSorted((x, y) => dimensionOf(y) - dimensionOf(x))) {
      const isLarger = dimensionOf(modularFamily) > (this.run.lowerBound?.algebra.dimension ?? 0);
      if (isLarger && BOUND_COST * modularFamily.work > budget) continue;
      const bound = isLarger && withinMemory(() => this.checkedAlgebra(modularFamily));
      if (bound) {
        this.run.lowerBound = bound;
        this.run.options.onLowerBound?.(bound);
      }
      this.boundCandidates = this.boundCandidates.filter((other) => other !== modularFamily);
    }
  }

  private checkedAlgebra(modularFamily: ModularFamily): LowerBound<Rational> | undefined {
    const { problem, stabiliserRule, onCheck } = this.run;
    for (const algebra of guessedAlgebras(this.run, modularFamily)) {
      const found = orFailure(() => check(problem, algebra, { onProgress: onCheck }));
      if (found instanceof CheckFailure) continue;
      return stabiliserRule && !obeysStabiliserRule(problem, algebra)
        ? undefined
        : { algebra, analysis: found.analysis };
    }
    return undefined;
  }
}
