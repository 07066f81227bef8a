// Another worker can begin the second prime by the plan so far, before the search has ended. It does so once every axis
// splits a large W, since most of the work is then still to come. On many axes it also tries once before that.

import { isSplit } from '../expansion/partial/partialAlgebra';
import { Layout } from '../expansion/partial/layout';
import type { AttemptState } from './search/attempt';
import { WORTH_DELEGATING } from './search/tuning';

// Below this dimension the rest is done sooner than another worker warms up.
const LEAST_DIMENSION = 150;

// On fewer axes, the worker is of more use with the subalgebras.
const LEAST_AXES = 100;

export function deservesBlindStart({ algebra }: AttemptState, budget: number): boolean {
  return algebra.axes.rows >= LEAST_AXES && budget >= WORTH_DELEGATING;
}

export function deservesHeadStart({ algebra }: AttemptState): boolean {
  return isSplit(algebra) && new Layout(algebra.layers).dimension >= LEAST_DIMENSION;
}

/** If the plan does not end after all, the worker is free again after so long. */
export function headStartSeconds(secondsSoFar: number): number {
  return 10 + 4 * secondsSoFar;
}

/** Thrown between two rounds, since a message leaves only while this thread waits. The search can go on afterwards. */
export class Pause extends Error {
  constructor(
    readonly state: AttemptState,
    /** For a start that may well lead nowhere. */
    readonly budget?: number,
  ) {
    super('The search pauses');
  }
}
