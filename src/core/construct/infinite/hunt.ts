// The search for a family, which takes turns with the search for the whole algebra. Only the exact check decides.

import { analyseAlgebra } from '../../algebra/properties/analyse';
import { studyOf } from '../../algebra/study';
import { verifyAlgebra } from '../../algebra/verify/verify';
import { checkFamily, obeysStabiliserRule } from '../../family/check';
import type { Family } from '../../family/family';
import type { Line } from '../../family/tables/line';
import type { Rational } from '../../field/field';
import { fastPrimes } from '../../field/modulus';
import { workDone } from '../../linear/meter';
import type { AttemptState } from '../search/attempt';
import { close, type Stop } from '../search/closing';
import { replayRounds, totalWork } from '../search/plan';
import type { Search } from '../search/search';
import { BOUND_COST, enlargingFrom } from '../search/tuning';
import type { LowerBound } from '../types';
import { Deforming } from './deforming';
import { algebraGuesses, familyGuesses, type Ground, type Lead } from './lead';

export interface Catch {
  readonly family: Family;
  readonly primes: readonly number[];
}

// A lift that keeps failing the check does not come from a family.
const GUESSES_CHECKED = 2;

function* firstFew<X>(items: Iterable<X>): Generator<X> {
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count === GUESSES_CHECKED) return;
  }
}

export class Hunt {
  private deforming?: Deforming;
  /** Leads to single algebras that are larger than the lower bound, and not yet worth lifting. */
  private singles: Lead[] = [];

  constructor(
    private readonly ground: Ground,
    private readonly search: Search,
    public lowerBound?: LowerBound<Rational>,
  ) {}

  /** Tries the places where the search's attempts could have closed. */
  close(budget: number): Catch | undefined {
    for (const stop of this.search.affordableStops(budget)) {
      const lead = this.leadAt(stop);
      const caught = lead && this.follow(lead);
      this.search.stops.delete(stop);
      if (caught) return caught;
    }
    return undefined;
  }

  /** Tries the ways that take a search of their own. They wait until most finite shapes of this size have finished. */
  widen(budget: number): Catch | undefined {
    this.raiseBound(budget);
    if (budget < enlargingFrom(this.ground.problem.action.degree)) return undefined;
    for (const lead of (this.deforming ??= new Deforming(this.ground)).leads(budget)) {
      const caught = this.follow(lead);
      if (caught) return caught;
    }
    this.raiseBound(Infinity);
    return undefined;
  }

  private leadAt(stop: Stop): Lead | undefined {
    const { configuration, monitor, theoryAt, prime } = this.ground;
    const at = (other: number, known?: AttemptState, model?: Line): Line | undefined => {
      const theory = theoryAt(other)!;
      const state = known ?? replayRounds(stop.plan, theory, monitor, undefined, { lastRound: stop.rounds })?.state;
      return state && close(configuration, theory, state, model);
    };
    monitor.report({ phase: 'family', method: 'closing', axes: configuration.action.degree });
    const started = workDone();
    const line = at(prime, this.search.stops.get(stop));
    return (
      line && {
        method: 'closing',
        line,
        work: workDone() - started + totalWork(stop.plan),
        at: (other) => at(other, undefined, line),
      }
    );
  }

  private follow(lead: Lead): Catch | undefined {
    const { problem, stabiliserRule } = this.ground;
    const { method, line } = lead;
    for (const { algebra, primes } of line.slope
      ? firstFew(familyGuesses(lead, problem.action.generators, this.primes()))
      : []) {
      const family = checkFamily(problem, algebra, this.onCheck);
      if (typeof family === 'string' || (stabiliserRule && !family.obeysStabiliserRule)) continue;
      return { family: { ...family, origin: { method, parameters: line.pins.length } }, primes };
    }
    this.singles.push(lead);
    return undefined;
  }

  private raiseBound(budget: number): void {
    const dimensionOf = ({ line }: Lead): number => line.words.length;
    for (const lead of this.singles.toSorted((x, y) => dimensionOf(y) - dimensionOf(x))) {
      const isLarger = dimensionOf(lead) > (this.lowerBound?.algebra.dimension ?? 0);
      if (isLarger && BOUND_COST * lead.work > budget) continue;
      if (isLarger) this.lowerBound = this.checkedAlgebra(lead) ?? this.lowerBound;
      this.singles = this.singles.filter((other) => other !== lead);
    }
  }

  private checkedAlgebra(lead: Lead): LowerBound<Rational> | undefined {
    const { problem, stabiliserRule } = this.ground;
    for (const { algebra } of firstFew(algebraGuesses(lead, problem.action.generators, this.primes()))) {
      if (!verifyAlgebra(problem, algebra, this.onCheck).ok) continue;
      if (stabiliserRule && !obeysStabiliserRule(studyOf(problem, algebra))) return undefined;
      return { algebra, analysis: analyseAlgebra(problem, algebra, this.onCheck) };
    }
    return undefined;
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
