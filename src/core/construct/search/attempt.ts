// One run of the expansion algorithm modulo a prime. It pauses between rounds when its budget runs out.

import { Expansion } from '../../expansion/expand';
import { bytesOfAlgebra, forecastReduction, forecastRound, type Forecast } from '../../expansion/order/forecast';
import { isSplit, type PartialAlgebra } from '../../expansion/partial/partialAlgebra';
import { CollapseFound } from '../../expansion/relations';
import type { Round } from '../../expansion/round';
import { runRound, type RoundRecord, type RoundWatcher, type SaturatedRound } from '../../expansion/runRound';
import type { RoundContext } from '../../expansion/context';
import { gluedLate } from '../../expansion/lateGluing';
import { gluingsOf, startingAlgebra, type Glued } from '../../expansion/partial/start';
import {
  chooseBlocks,
  joinSmallLayers,
  cutAsChosen,
  type BlockChoice,
  type Strategy,
} from '../../expansion/order/strategy';
import { symmetryOf, type Symmetry } from '../../expansion/partial/symmetry';
import { workDone } from '../../linear/meter';
import { Random } from '../../linear/random';
import { getOrCompute, memoised } from '../../memo';
import { groupOf, orbitalsOf, placeAxes } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import { Finisher } from '../finish/finish';
import type { ModularAlgebra } from '../lift/modularAlgebra';
import type { Configuration } from './configuration';
import { LimitReached } from '../monitor';
import type { ReducedProblem } from '../reducedProblem';
import { NEAR_END_ALLOWANCE } from './tuning';
import type { Collapse, FinishObstacle } from '../types';

/** How an attempt ends: with all products known, with an algebra finished up to symmetry, or in a collapse. */
export type Ending =
  { readonly finished: PartialAlgebra } | { readonly algebra: ModularAlgebra } | { readonly collapse: Collapse };

/** Plain data, from which an attempt can go on. */
export interface AttemptState {
  readonly symmetry: Symmetry;
  /** The orders of blocks that this attempt stands for. They share it for as long as they choose the same blocks. */
  readonly strategies: readonly Strategy[];
  readonly algebra: PartialAlgebra;
  readonly rounds: number;
  /** In multiply-adds. */
  readonly work: number;
  /** What each round found. Absent once a subalgebra has been glued in late, as a replay's rounds then differ. */
  readonly records?: readonly RoundRecord[];
}

export interface AttemptObserver {
  readonly watch?: (round: number) => RoundWatcher;
  readonly afterRound?: (attempt: Attempt) => void;
  /** Is told why the finish up to symmetry failed. */
  readonly onGiveUp?: (obstacle: FinishObstacle) => void;
  /** Takes over the strategies that would choose another block than the first strategy does. */
  readonly onFork?: (state: AttemptState) => void;
  /** May add relations that do not follow from the axioms, as each round begins. */
  readonly assume?: (round: Round) => void;
  /** Whether the attempt may exceed its budget. By default, once every axis splits W. */
  readonly isLikelyToEnd?: (state: AttemptState) => boolean;
  /** Is asked before each round. */
  readonly pausesAt?: (state: AttemptState) => boolean;
}

export const afterRounds = (count?: number): AttemptObserver => ({ pausesAt: ({ rounds }) => rounds === count });

const symmetriesByGrades = memoised<AxisAction, Map<number, Symmetry>>(() => new Map());

/** The orbitals of the pairs in a set of axes. */
function orbitalsIn(action: AxisAction, points: readonly number[]): number[] {
  const { ofPair } = orbitalsOf(action);
  return points.flatMap((x) => points.map((y) => ofPair[x * action.degree + y]));
}

/** The algebra of one pair in each orbit on pairs, leaving out the pairs that lie in the algebra of another. */
export function pairGluings({ action, types }: Configuration, reduced: ReducedProblem): Glued[] {
  const { degree, tau } = action;
  const { list, ofPair } = orbitalsOf(action);
  const all = list
    .filter(({ pair: [x, y] }) => x !== y)
    .map(({ pair: [x, y] }) => {
      const [a, b] = types[x * degree + y] % 2 === 0 ? [x, y] : [y, x];
      const listed = reduced.pairAlgebras.get(types[a * degree + b] >> 1)!;
      const representatives = ofPair[a * degree + b] === ofPair[b * degree + a] ? [0] : [0, 1];
      return { algebra: listed.algebra, points: placeAxes(listed, tau, a, b)!, representatives };
    });
  const covered = new Set<number>();
  const maximal: Glued[] = [];
  for (const glued of all.sort((x, y) => y.points.length - x.points.length)) {
    if (covered.has(ofPair[glued.points[0] * degree + glued.points[1]])) continue;
    maximal.push(glued);
    for (const orbit of orbitalsIn(action, glued.points)) covered.add(orbit);
  }
  return maximal;
}

/**
 * The permutation module on the axes, with all that is glued in. A subalgebra in `built` has this shape, so it replaces
 * the algebras of its pairs. One that the user gave may have larger ones, so those are glued in as well.
 */
export function firstState(
  configuration: Configuration,
  reduced: ReducedProblem,
  grades: number,
  strategies: readonly Strategy[],
  built: readonly Glued[],
): AttemptState {
  const { action } = configuration;
  const order = reduced.law.p === 2 ? 1 : grades;
  const symmetry = getOrCompute(symmetriesByGrades(action), order, () => symmetryOf(action, order));
  const { ofPair } = orbitalsOf(action);
  const inBuilt = new Set(
    built.flatMap(({ algebra, points }) => (algebra.isPartial ? [] : orbitalsIn(action, points))),
  );
  const isOutside = ({ points: [a, b] }: Glued): boolean => !inBuilt.has(ofPair[a * action.degree + b]);
  const glued = [...reduced.given, ...built, ...pairGluings(configuration, reduced).filter(isOutside)];
  const algebra = startingAlgebra({ ...reduced, symmetry }, groupOf(action), glued);
  return { symmetry, strategies, algebra, rounds: 0, work: 0, records: [] };
}

function watcherOf({ watch, assume }: AttemptObserver, number: number): RoundWatcher {
  const watcher = watch?.(number);
  return (stage, round, builders) => {
    if (stage === 'expansion') assume?.(round);
    watcher?.(stage, round, builders);
  };
}

export class Attempt {
  /** Whether the next round would pass the memory limit. */
  isBlocked = false;
  private readonly context: RoundContext;
  private readonly finisher: Finisher;
  private choice?: BlockChoice;
  private expansion?: Expansion;
  private saturated?: SaturatedRound;

  constructor(
    private readonly configuration: Configuration,
    reduced: ReducedProblem,
    public state: AttemptState,
    /** What the same rounds found modulo another prime. */
    private readonly earlier: readonly RoundRecord[] = [],
  ) {
    const { law, stabiliserRule, margin } = reduced;
    const random = new Random(law.p + margin + state.rounds);
    const { identities } = configuration;
    const pairAlgebras = state.rounds === 0 ? pairGluings(configuration, reduced) : [];
    this.context = { law, symmetry: state.symmetry, stabiliserRule, pairAlgebras, identities, margin, random };
    this.finisher = new Finisher(configuration, this.context, () => [
      ...reduced.given,
      ...pairGluings(configuration, reduced),
    ]);
  }

  get bytes(): number {
    const { algebra } = this.state;
    return this.expansion ? forecastRound(algebra, this.choice!, this.expansion.fresh).bytes : bytesOfAlgebra(algebra);
  }

  /** Runs rounds while the work so far and the forecast for the next stage stay within the budget. */
  advance(budget: number, memory: number, observer: AttemptObserver = {}): Ending | undefined {
    const { isLikelyToEnd = ({ algebra }) => isSplit(algebra) } = observer;
    const affords = ({ work, bytes }: Forecast): boolean => {
      if (bytes > memory) throw new LimitReached('memory');
      return this.state.work + work <= budget * (isLikelyToEnd(this.state) ? NEAR_END_ALLOWANCE : 1);
    };
    // The rest of a round that is cheap beside the work so far is done even past the budget.
    const mayGoOn = (forecast: Forecast): boolean => affords(forecast) || forecast.work <= this.state.work / 2;
    try {
      while (!observer.pausesAt?.(this.state) && affords({ work: 0, bytes: 0 })) {
        this.choice ??= this.spend(() => this.chooseBlock(observer));
        if (!this.choice) return { finished: this.state.algebra };
        const compact = this.spend(() => this.finisher.tryOn(this.state.algebra, memory, observer.onGiveUp));
        if (compact) return { algebra: compact };
        const { choice, context } = this;
        const { algebra, rounds } = this.state;
        if (!this.expansion && !affords(forecastRound(algebra, choice, choice.fresh))) break;
        const expansion = (this.expansion ??= this.spend(
          () => new Expansion(context, cutAsChosen(context, algebra, choice), choice.block),
        ));
        if (!this.saturated && !mayGoOn(forecastRound(algebra, choice, expansion.fresh))) break;
        const saturated = (this.saturated ??= this.spend(() =>
          runRound(expansion, watcherOf(observer, rounds + 1), this.earlier[rounds]),
        ));
        if (!mayGoOn(forecastReduction(algebra, choice, expansion.layout, saturated.layout))) break;
        const quotient = this.spend(() => joinSmallLayers(saturated.reduce()));
        const records = this.state.records?.concat(saturated.record);
        this.state = { ...this.state, algebra: quotient, rounds: rounds + 1, records };
        this.choice = this.expansion = this.saturated = undefined;
        observer.afterRound?.(this);
      }
    } catch (error) {
      if (error instanceof CollapseFound) return { collapse: { axes: error.axes } };
      if (!(error instanceof LimitReached) || error.limit === 'time') throw error;
      this.isBlocked = true;
      this.expansion = this.saturated = undefined;
    }
    return undefined;
  }

  /** Glues in more subalgebras. False if they make W smaller, or no round has been done: it must then begin again. */
  glue(glued: readonly Glued[]): boolean {
    const { symmetry, rounds } = this.state;
    const copies = gluingsOf(groupOf(this.configuration.action), symmetry, glued, this.state.algebra.axes);
    const algebra = rounds > 0 && gluedLate(this.context, this.state.algebra, copies);
    if (algebra) this.replaceWith({ algebra, records: undefined });
    return !!algebra;
  }

  /** Goes on with other gluings in the same W. The products that were set up for the next block still hold. */
  replaceWith(change: Pick<AttemptState, 'algebra' | 'records'>): void {
    if (this.expansion?.algebra === this.state.algebra) this.expansion.algebra = change.algebra;
    else this.choice = this.expansion = undefined;
    this.state = { ...this.state, algebra: change.algebra, records: change.records };
    [this.saturated, this.isBlocked] = [undefined, false];
  }

  /** The first strategy's next block. Strategies that would choose another are handed to a new attempt. */
  private chooseBlock({ onFork }: AttemptObserver): BlockChoice | undefined {
    const { algebra, strategies } = this.state;
    const choices = chooseBlocks(this.context, algebra, strategies);
    const agrees = (k: number): boolean => JSON.stringify(choices?.[k]) === JSON.stringify(choices?.[0]);
    const others = strategies.filter((_, k) => !agrees(k));
    if (others.length > 0) onFork?.({ ...this.state, strategies: others });
    this.state = { ...this.state, strategies: strategies.filter((_, k) => agrees(k)) };
    return choices?.[0];
  }

  private spend<R>(task: () => R): R {
    const started = workDone();
    const result = task();
    this.state = { ...this.state, work: this.state.work + workDone() - started };
    return result;
  }
}
