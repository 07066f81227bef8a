// W is closable if it is the sum of the eigenspaces of each axis, and all products with axes are known. If an attempt
// goes on from there without finishing, it is worth solving for the other products within W, which may give a family.

import { dimensionOf } from '../../expansion/partial/partialAlgebra';
import type { Symmetry } from '../../expansion/partial/symmetry';
import { countProducts } from '../../expansion/snapshot';
import type { Forecast } from '../../expansion/order/forecast';
import { closableModuleOf, isClosable, openBlocks } from '../../family/tables/closableModule';
import { lineOn, type LineChoices, type Demands, type TableLine } from '../../family/tables/line';
import { groupOf } from '../../shape/axes';
import type { ReducedProblem } from '../reducedProblem';
import { pairGluings, type AttemptState } from './attempt';
import type { Configuration } from './configuration';
import type { RoundPlan } from './plan';

/** A plan, and after how many of its rounds W is closable. Plain data. */
export interface ClosableState {
  readonly plan: RoundPlan;
  readonly rounds: number;
  readonly forecast: Forecast;
}

// Closing needs a large prime: it divides by |G|, and takes a random choice to be generic.
const LEAST_PRIME = 2 ** 20;

export function canClose({ law }: ReducedProblem): boolean {
  return law.p > LEAST_PRIME;
}

/** The cost of looking for a line of tables on a module with so many unknown products. */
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

export function closableStateOf(plan: RoundPlan, { algebra, symmetry, rounds }: AttemptState): ClosableState {
  const open = countProducts(algebra.layers, openBlocks(algebra));
  return { plan, rounds, forecast: forecastLine(plan.configuration, symmetry, dimensionOf(algebra), open) };
}

export function demandsOf(configuration: Configuration, reduced: ReducedProblem): Demands {
  return { law: reduced.law, placements: [...pairGluings(configuration, reduced), ...reduced.given] };
}

export function closeToLine(
  configuration: Configuration,
  reduced: ReducedProblem,
  state: AttemptState,
  given?: LineChoices,
  withForm = false,
): TableLine | undefined {
  const closable = isClosable(state.algebra)
    ? closableModuleOf(state.algebra, state.symmetry, reduced.law.p)
    : undefined;
  return (
    closable && lineOn(closable, { ...demandsOf(configuration, reduced), form: withForm ? 'any' : undefined }, given)
  );
}
