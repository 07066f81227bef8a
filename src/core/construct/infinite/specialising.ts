// In a primitive algebra every 1-eigenvector of an axis is a multiple of it. Where W holds a further one, choose the
// multiple and go on. If an algebra comes out for every choice t, they form a family: t shows in a trace.

import { eigenvectorsIn } from '../../expansion/buildEigenspaces';
import { Layout } from '../../expansion/partial/layout';
import { isClosable } from '../../family/tables/closableModule';
import { baseConstants, type LineChoices, type TableLine } from '../../family/tables/line';
import { overFunctions } from '../../family/family';
import type { Rational } from '../../field/field';
import type { RationalFunction } from '../../field/rationalFunctions';
import { range, rowRange, selectRows, type Matrix } from '../../linear/matrix';
import { workDone } from '../../linear/meter';
import { addMultiple } from '../../linear/multiply';
import { basisOf, span } from '../../linear/subspace';
import type { ModularAlgebra } from '../lift/modularAlgebra';
import { liftOverParameter } from '../lift/parameter';
import { inShortestBasis } from '../lift/shortestBasis';
import type { Run } from '../run';
import { afterRounds, type AttemptState, type AttemptObserver } from '../search/attempt';
import { closeToLine, closableStateOf } from '../search/closing';
import { replayRounds, type RoundPlan } from '../search/plan';
import type { LiftedTable, ModularFamily } from './modularFamily';

/** Guesses at a family in the first of several multiples that were chosen. */
export interface Curve {
  readonly multiples: number;
  guess(): LiftedTable<RationalFunction> | undefined;
}

// The search chooses this and the next integers as the multiples, since the special values are small fractions.
const FIRST_MULTIPLE = 5;
// Later relations may fix a multiple, and a wrong choice then collapses. So each choice waits up to so many rounds.
const LONGEST_DELAY = 3;
// Constants that need more values of t than this would be too long for a file.
const MOST_VALUES = 300;

/** The earliest 1-eigenvector that is no multiple of its axis, less a multiple of that axis. */
function primitivityRelation({ algebra, symmetry }: AttemptState, multiple: number, p: number): Matrix | undefined {
  const layout = new Layout(algebra.layers);
  const size = layout.positions[0].length;
  const [first] = symmetry.orbits
    .flatMap(({ axis }, orbit) => {
      const ones = span(eigenvectorsIn(algebra.eigenspaces[orbit], 1, 0, size, p), p);
      const [, row] = range(0, ones.pivots.length).sort((i, j) => ones.pivots[i] - ones.pivots[j]);
      return row === undefined ? [] : [{ axis, pivot: ones.pivots[row], vector: selectRows(basisOf(ones), [row]) }];
    })
    .sort((x, y) => x.pivot - y.pivot);
  if (!first) return undefined;
  const [axis] = layout.split(rowRange(algebra.axes, first.axis, first.axis + 1));
  addMultiple({ ...axis, data: first.vector.data.subarray(0, axis.columns) }, axis, (p - multiple) % p, p);
  return first.vector;
}

export function hasOpenMultiple(state: AttemptState, p: number): boolean {
  return state.rounds > 0 && primitivityRelation(state, 0, p) !== undefined;
}

export class Specialising {
  private delay = 1;

  constructor(private readonly run: Run<Rational>) {}

  /** Lines and curves of algebras modulo the prime, which may lift to a family. `given` says what to glue in. */
  *candidates(given: RoundPlan, budget: number): Generator<ModularFamily | Curve> {
    const { monitor, configuration } = this.run;
    const { prime } = this.run.image;
    const plan = { ...given, configuration: { ...configuration, compactFrom: undefined }, work: budget };
    for (; this.delay <= LONGEST_DELAY; this.delay++) {
      monitor.report({ phase: 'family', method: 'specialising', axes: configuration.action.degree });
      const started = workDone();
      const run = this.rounds(plan, prime, FIRST_MULTIPLE, { budget });
      if (!run || run.multiples === 0) return;
      const { ending, multiples } = run;
      if (ending && 'finished' in ending) yield this.curve(plan, multiples);
      if (ending) continue;
      const work = workDone() - started;
      for (const { state, multiples: chosen } of run.closable) {
        const { forecast } = closableStateOf(plan, state);
        if (forecast.work > budget || forecast.bytes > monitor.bytes) continue;
        const line = closeToLine(configuration, this.run.reducedAt({ prime })!, state);
        if (!line) continue;
        const at = (other: number, choices: LineChoices) =>
          this.lineAt(plan, other, FIRST_MULTIPLE, state.rounds, choices);
        yield line.slope
          ? { method: 'specialising', line, work, at }
          : this.curve(plan, chosen, { rounds: state.rounds, choices: line.choices });
      }
      return;
    }
  }

  /** Runs the plan, and chooses the first open multiple as t. */
  private rounds(plan: RoundPlan, p: number, t: number, limits: { budget?: number; lastRound?: number } = {}) {
    const { monitor } = this.run;
    const closable: { state: AttemptState; multiples: number }[] = [];
    let [multiples, waited] = [0, 0];
    let relation: Matrix | undefined;
    const observer: AttemptObserver = {
      ...afterRounds(limits.lastRound),
      afterRound: ({ state }) => {
        if (multiples > 0 && isClosable(state.algebra)) closable.push({ state, multiples });
        const open = primitivityRelation(state, multiples === 0 ? t : FIRST_MULTIPLE + multiples, p);
        waited = open && !relation ? waited + 1 : Number(!!open);
        relation = waited >= this.delay ? open : undefined;
      },
      assume: (round) => {
        if (!relation) return;
        round.relate(0, round.reduce([relation])[0]);
        multiples++;
      },
    };
    const reduced = this.run.reducedAt({ prime: p });
    const replayed = reduced && replayRounds(plan, reduced, monitor, { ...observer, budget: limits.budget });
    return replayed && { ...replayed, multiples, closable };
  }

  private lineAt(
    plan: RoundPlan,
    p: number,
    t: number,
    lastRound: number,
    choices: LineChoices,
  ): TableLine | undefined {
    const run = this.rounds(plan, p, t, { lastRound });
    return run && !run.ending
      ? closeToLine(plan.configuration, this.run.reducedAt({ prime: p })!, run.state, choices)
      : undefined;
  }

  private curve(plan: RoundPlan, multiples: number, closing?: { rounds: number; choices: LineChoices }): Curve {
    const { problem, monitor } = this.run;
    const { generators, degree } = problem.action;
    let values = 0;
    const solveAt = (prime: number, t: number): ModularAlgebra | undefined => {
      if (++values > MOST_VALUES) return undefined;
      if (closing) {
        const line = this.lineAt(plan, prime, t, closing.rounds, closing.choices);
        const constants = line && baseConstants(line, generators, prime).data;
        return constants && { prime, words: closing.choices.words, axisCount: degree, constants };
      }
      const ending = this.rounds(plan, prime, t)?.ending;
      return ending && 'finished' in ending
        ? inShortestBasis(ending.finished, generators, prime, monitor.bytes)
        : undefined;
    };
    const guess = (): LiftedTable<RationalFunction> | undefined =>
      liftOverParameter(overFunctions(problem), solveAt, (progress) => monitor.report(progress)).next().value ??
      undefined;
    return { multiples, guess };
  }
}
