// Once every axis splits a large W, the search is all but over, and most of its work is still to come. Another
// worker can begin the second prime then, by the plan so far.

import { isSplit } from '../expansion/partial/partialAlgebra';
import { Layout } from '../expansion/partial/layout';
import type { AttemptState } from './search/attempt';

// Below this dimension the rest is done sooner than another worker warms up.
const LEAST_DIMENSION = 150;

export function deservesHeadStart({ algebra }: AttemptState): boolean {
  return isSplit(algebra) && new Layout(algebra.layers).dimension >= LEAST_DIMENSION;
}

/** If the plan does not end after all, the worker is free again after so long. */
export function headStartSeconds(secondsSoFar: number): number {
  return 10 + 4 * secondsSoFar;
}

/** Thrown between two rounds, since a message leaves only while this thread waits. The search can go on afterwards. */
export class Pause extends Error {
  constructor(readonly state: AttemptState) {
    super('The search pauses');
  }
}
