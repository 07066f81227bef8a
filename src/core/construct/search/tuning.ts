// How the search shares out its work. Budgets are in multiply-adds, so it goes the same way on every machine.

import type { Strategy } from '../../expansion/order/strategy';
import type { ClosedSubset } from './closedSubsets';

/** The first budget is enough for the smallest algebras, and for most collapses. */
export const FIRST_BUDGET = 5e7;
export const BUDGET_GROWTH = 3;
/** The budget from which subalgebras are built. Most shapes finish within it, and sooner with none glued in. */
export const SUBALGEBRAS_FROM = 1e9;
/**
 * Once W is the sum of the eigenspaces of each axis, it seldom grows again. Nor does it while it has at most `SMALL_W`
 * dimensions for each axis. The attempt may then exceed its budget so many times.
 */
export const NEAR_END_ALLOWANCE = 100;
export const SMALL_W = 3.5;
/** Rounds that took less than this are simply done again when more subalgebras have finished. */
export const WORTH_KEEPING = 1e9;
/** The least work that is sent to another thread. Less is done here sooner than that thread warms up. */
export const WORTH_DELEGATING = 4e9;
/** When every axis splits a W of this dimension, most of the work is still to come, and the second prime may begin. */
export const SECOND_PRIME_FROM = 150;

export const UNCUT = Number.MAX_SAFE_INTEGER;

export const STRATEGIES: readonly Strategy[] = [
  { weight: 1, blockSize: UNCUT, share: 1 },
  { weight: 2.5, blockSize: UNCUT, share: 0.5 },
  { weight: 1, blockSize: 2500, share: 0.15 },
];

/** Small 3-generated subalgebras that collapse mostly do so within this, so each gets it before any other is tried. */
export const SCREENING_BUDGET = FIRST_BUDGET * BUDGET_GROWTH;

export function isScreened({ axes, generators }: ClosedSubset): boolean {
  return generators.length === 3 && axes.length > 3 && axes.length <= 12;
}

/**
 * A weight for sharing the budget among subalgebras. Those that finish and help are mostly large and 3-generated, and
 * have few orbits under their own Miyamoto group.
 */
export function priorityOf({ axes, generators, orbitCount }: ClosedSubset): number {
  return axes.length / orbitCount ** 2 / (generators.length > 3 ? 4 : 1);
}

/** A shape on so many axes that has not finished within this budget will probably never do so. */
function usualBudget(axes: number): number {
  return Math.max(5e8, 2e5 * axes ** 3);
}

/** The budget for a subalgebra with this part of the sum of all priorities. Past the usual budget it grows more slowly. */
export function shareOf(budget: number, axes: number, part: number): number {
  const share = 2 * budget * part;
  return Math.min(share, Math.sqrt(share * usualBudget(axes)));
}

export const MOST_GRADES = 8;

/** The largest order of the grading subgroup. Small matrices gain nothing from being split. */
export function gradesFor(axes: number, budget: number): number {
  return axes < 20 && budget < 3 * SUBALGEBRAS_FROM ? 2 : MOST_GRADES;
}

/** The budget from which a family is sought by specialising (infinite/specialising.ts). */
export function specialisingFrom(axes: number): number {
  return 2 * usualBudget(axes);
}

/** The budget from which shapes on more axes are searched, for a subalgebra to deform. */
export function enlargingFrom(axes: number): number {
  return Math.max(1e10, usualBudget(axes));
}

/** The budget for each larger shape. Those that finish mostly do so early, so it grows more slowly than the whole one. */
export function enlargementBudget(budget: number): number {
  return Math.min(budget, Math.sqrt(1.3e10 * budget));
}

/** A finished algebra is the likeliest source of a family, so deforming it may exceed the budget so many times. */
export const DEFORMING_ALLOWANCE = 30;
/** A lower bound is lifted to Q once the budget is so many times its work per prime. It is wasted if the shape finishes. */
export const BOUND_COST = 8;
