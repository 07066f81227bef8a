// The search for a family, which takes turns with the search for the whole algebra. Only the exact check decides.

import { analyseAlgebra } from '../../algebra/properties/analyse';
import { studyOf } from '../../algebra/study';
import { verifyAlgebra } from '../../algebra/verify/verify';
import { checkFamily, obeysStabiliserRule } from '../../family/check';
import type { Family, Origin } from '../../family/family';
import type { Choices, Line } from '../../family/tables/line';
import type { Rational } from '../../field/field';
import { fastPrimes } from '../../field/modulus';
import type { RationalFunction } from '../../field/rationalFunctions';
import { workDone } from '../../linear/meter';
import { LimitReached } from '../monitor';
import { close, type Stop } from '../search/closing';
import { replayRounds, totalWork } from '../search/plan';
import type { Search } from '../search/search';
import { BOUND_COST, enlargingFrom, specialisingFrom } from '../search/tuning';
import type { LowerBound } from '../types';
import { Deforming } from './deforming';
import { guessAlgebra, guessFamily, type Ground, type Guess, type Lead } from './lead';
import { hasOpenMultiple, Specialising, type Curve } from './specialising';

export interface Catch {
  readonly family: Family;
  readonly primes: readonly number[];
}

/** One way of looking may run out of memory while the others go on. */
function withinMemory<R>(task: () => R): R | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof LimitReached && error.limit === 'memory') return undefined;
    throw error;
  }
}

export class Hunt {
  private deforming?: Deforming;
  private specialising?: Specialising;
  /** Leads to single algebras that are larger than the lower bound, and not yet worth lifting. */
  private singles: Lead[] = [];

  constructor(
    private readonly ground: Ground,
    private readonly search: Search,
    public lowerBound?: LowerBound<Rational>,
    private readonly onLowerBound?: (bound: LowerBound<Rational>) => void,
  ) {}

  /** Tries the places where the search's attempts could have closed. */
  close(budget: number): Catch | undefined {
    for (const stop of this.search.affordableStops(budget)) {
      const caught = withinMemory(() => {
        const lead = this.leadAt(stop);
        return lead && this.follow(lead);
      });
      this.search.stops.delete(stop);
      if (caught) return caught;
    }
    return undefined;
  }

  /** Tries the ways that take a search of their own. They wait until most finite shapes of this size have finished. */
  widen(budget: number): Catch | undefined {
    const { degree } = this.ground.problem.action;
    const isLate = budget >= enlargingFrom(degree);
    const caught =
      (isLate ? withinMemory(() => this.deform(budget)) : undefined) ??
      (budget >= specialisingFrom(degree) ? withinMemory(() => this.specialise(budget)) : undefined);
    if (!caught) this.raiseBound(isLate ? Infinity : budget);
    return caught;
  }

  private deform(budget: number): Catch | undefined {
    for (const lead of (this.deforming ??= new Deforming(this.ground)).leads(budget)) {
      const caught = this.follow(lead);
      if (caught) return caught;
    }
    return undefined;
  }

  private specialise(budget: number): Catch | undefined {
    const { search, ground } = this;
    if (!search.save().states.some((state) => hasOpenMultiple(state, ground.prime))) return undefined;
    for (const found of (this.specialising ??= new Specialising(ground)).findings(search.latestPlan!, budget)) {
      const caught = 'line' in found ? this.follow(found) : this.interpolate(found);
      if (caught) return caught;
    }
    return undefined;
  }

  private leadAt(stop: Stop): Lead | undefined {
    const { configuration, monitor, theoryAt, prime } = this.ground;
    const at = (other: number, choices?: Choices): Line | undefined => {
      const theory = theoryAt(other)!;
      const state =
        (other === prime && this.search.stops.get(stop)) ||
        replayRounds(stop.plan, theory, monitor, undefined, { lastRound: stop.rounds })?.state;
      return state && close(configuration, theory, state, choices);
    };
    monitor.report({ phase: 'family', method: 'closing', axes: configuration.action.degree });
    const started = workDone();
    const line = at(prime);
    return line && { method: 'closing', line, work: workDone() - started + totalWork(stop.plan), at };
  }

  private follow(lead: Lead): Catch | undefined {
    const { method, line } = lead;
    const guess = line.slope && guessFamily(lead, this.ground.problem.action.generators, this.primes());
    const caught = guess && this.checked(guess, { method, parameters: line.choices.pins.length });
    if (!caught) this.singles.push(lead);
    return caught;
  }

  private interpolate({ multiples, guess }: Curve): Catch | undefined {
    const guessed = guess();
    return guessed && this.checked(guessed, { method: 'specialising', parameters: multiples });
  }

  private checked({ algebra, primes }: Guess<RationalFunction>, origin: Origin): Catch | undefined {
    const { problem, stabiliserRule } = this.ground;
    const family = checkFamily(problem, algebra, this.onCheck);
    if (typeof family === 'string' || (stabiliserRule && !family.obeysStabiliserRule)) return undefined;
    return { family: { ...family, origin }, primes };
  }

  /** Lifts and checks the single algebras that are worth it at this budget, largest first. */
  raiseBound(budget: number): void {
    const dimensionOf = ({ line }: Lead): number => line.choices.words.length;
    for (const lead of this.singles.toSorted((x, y) => dimensionOf(y) - dimensionOf(x))) {
      const isLarger = dimensionOf(lead) > (this.lowerBound?.algebra.dimension ?? 0);
      if (isLarger && BOUND_COST * lead.work > budget) continue;
      const bound = isLarger && withinMemory(() => this.checkedAlgebra(lead));
      if (bound) {
        this.lowerBound = bound;
        this.onLowerBound?.(bound);
      }
      this.singles = this.singles.filter((other) => other !== lead);
    }
  }

  private checkedAlgebra(lead: Lead): LowerBound<Rational> | undefined {
    const { problem, stabiliserRule } = this.ground;
    const algebra = guessAlgebra(lead, problem.action.generators, this.primes());
    if (!algebra || !verifyAlgebra(problem, algebra, this.onCheck).ok) return undefined;
    if (stabiliserRule && !obeysStabiliserRule(studyOf(problem, algebra))) return undefined;
    return { algebra, analysis: analyseAlgebra(problem, algebra, this.onCheck) };
  }

  /** The search's own prime, then the later ones at which the problem has a meaning. */
  private *primes(): Generator<number> {
    const { prime: first, theoryAt, monitor } = this.ground;
    let index = 0;
    for (const prime of fastPrimes()) {
      if (prime > first || !theoryAt(prime)) continue;
      monitor.report({ phase: 'prime', prime, index: ++index });
      yield prime;
    }
  }

  private readonly onCheck = (step: string, fraction: number): void =>
    this.ground.monitor.report({ phase: 'checking', step, fraction });
}
