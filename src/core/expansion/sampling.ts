// Each rule of the algorithm adds the image of a linear or bilinear map to some subspace. Random elements of that image
// serve in place of a spanning list: while some of it is missing, a random element is new with probability at least
// (1 − 1/p)². What is added is true whatever the luck. Bad luck could only leave something out, which the exact check finds.

import type { Matrix } from '../linear/matrix';

/** A subspace of one grade that is being filled. */
export interface Target {
  readonly grade: number;
  /** By how much it could still grow. */
  room(): number;
  add(vectors: Matrix): void;
}

// The kernel works on four rows at a time, so fewer cost as much.
export const SMALLEST_BATCH = 4;
// The kernel's panel depth. Larger batches are no quicker, and the last one is partly wasted.
export const LARGEST_BATCH = 256;

/**
 * Feeds batches that double until one falls short of full rank in every target. `draw` makes a batch for
 * some grades; `bound` is a limit on the source's rank. Returns whether anything grew.
 */
export function saturate<T extends Target>(
  targets: readonly T[],
  margin: number,
  bound: number,
  draw: (count: number, grades: number[]) => (target: T) => Matrix,
): boolean {
  let open = targets.filter((target) => target.room() > 0);
  let grew = false;
  for (let size = Math.max(SMALLEST_BATCH, 2 * margin), drawn = 0; open.length > 0 && bound > 0;) {
    const useful = Math.min(Math.max(0, bound - drawn), Math.max(...open.map((target) => target.room())));
    const count = Math.min(size, useful + margin);
    const batch = draw(count, [...new Set(open.map((target) => target.grade))]);
    open = open.filter((target) => {
      const before = target.room();
      target.add(batch(target));
      const gain = before - target.room();
      grew ||= gain > 0;
      return gain > count - margin && target.room() > 0;
    });
    drawn += count;
    size = Math.max(size, Math.min(2 * size, LARGEST_BATCH));
  }
  return grew;
}

/**
 * Closes subspaces under generators. `feed` adds the images of so many random elements, and
 * returns the largest gain in any grade.
 */
export function spin(
  generators: readonly number[],
  margin: number,
  feed: (generator: number, count: number) => number,
): void {
  const least = Math.max(SMALLEST_BATCH, margin);
  for (let turn = 0, idle = 0, count = least; idle < generators.length; turn++) {
    const gain = feed(generators[turn % generators.length], count);
    idle = gain > 0 ? 0 : idle + 1;
    count = Math.max(least, Math.min(LARGEST_BATCH, gain === count ? 2 * count : gain));
  }
}
