// Between rounds W may be closable. If the attempt then goes on without finishing, W is worth closing to an algebra.

import { sum } from '../../expansion/partial/layout';
import type { Symmetry } from '../../expansion/partial/symmetry';
import { countProducts } from '../../expansion/snapshot';
import type { Forecast } from '../../expansion/order/forecast';
import { frameOf, isClosable, openBlocks } from '../../family/tables/frame';
import { lineOn, type Choices, type Demands, type Line } from '../../family/tables/line';
import { groupOf } from '../../shape/axes';
import type { Theory } from '../theory';
import { pairGluings, type AttemptState } from './attempt';
import type { Configuration } from './configuration';
import type { RoundPlan } from './plan';

/** The place in an attempt where W was closable. Plain data. */
export interface Stop {
  readonly plan: RoundPlan;
  readonly rounds: number;
  readonly forecast: Forecast;
}

// Averages divide by |G|, and a random choice is trusted to be general.
const LEAST_PRIME = 2 ** 20;

export function canClose({ law }: Theory): boolean {
  return law.p > LEAST_PRIME;
}

/** For a frame with so many open products. */
export function forecastLine({ action }: Configuration, symmetry: Symmetry, dimension: number, open: number): Forecast {
  const order = Number(groupOf(action).order);
  const cosets = order / symmetry.abelian.length;
  // A module that is far from free has more homomorphisms than its dimension suggests.
  const unknowns = (1.5 * open * dimension) / order;
  return {
    work: unknowns ** 3 + (50 * cosets + 20 * dimension) * dimension ** 3,
    bytes: 4 * (3 * unknowns ** 2 + 20 * cosets * dimension ** 2 + 6 * dimension ** 3),
  };
}

export function stopAt(plan: RoundPlan, { algebra, symmetry, rounds }: AttemptState): Stop {
  const dimension = sum(algebra.layers.flatMap(({ sizes }) => sizes));
  const open = countProducts(algebra.layers, openBlocks(algebra));
  return { plan, rounds, forecast: forecastLine(plan.configuration, symmetry, dimension, open) };
}

export function demandsOf(configuration: Configuration, theory: Theory): Demands {
  return { law: theory.law, placements: [...pairGluings(configuration, theory), ...theory.given] };
}

export function close(
  configuration: Configuration,
  theory: Theory,
  state: AttemptState,
  given?: Choices,
): Line | undefined {
  const frame = isClosable(state.algebra) ? frameOf(state.algebra, state.symmetry, theory.law.p) : undefined;
  return frame && lineOn(frame, demandsOf(configuration, theory), given);
}
