// Each rule of the algorithm adds the image of a linear or bilinear map to some subspace. Random elements of that image
// serve in place of a spanning list: while some of it is missing, a random element is new with probability at least
// (1 − 1/p)². What is added is true whatever the luck. Bad luck could only leave something out, which the exact check finds.

import type { Matrix } from '../linear/matrix';
import { combinations, type Subspace } from '../linear/subspace';
import type { RoundContext } from './context';

/** A subspace of one grade that is being filled. */
export interface SampledSpace {
  readonly grade: number;
  /** By how much it could still grow. */
  codimension(): number;
  /** Returns by how much it has grown. */
  add(vectors: Matrix): number;
}

export const randomCombinations = ({ law, random }: RoundContext, rows: Matrix, count: number): Matrix =>
  random.combinations(rows, law.p, count);

/** So many random combinations of a subspace's basis vectors, from number `first` on. */
export function randomVectors({ law, random }: RoundContext, space: Subspace, count: number, first = 0): Matrix {
  return combinations(space, random.matrix(count, space.pivots.length - first, law.p), law.p, first);
}

// The kernel works on four rows at a time, so fewer cost as much.
export const SMALLEST_BATCH = 4;
// The kernel's panel depth. Larger batches are no quicker, and the last one is partly wasted.
export const LARGEST_BATCH = 256;

/**
 * Draws the random vectors of one round, and notes the rank that each source (the image of one such map) added. The ranks
 * are the same modulo almost every prime. So with the `expected` gains of an earlier prime it draws just so many vectors,
 * and none from a source that gave nothing.
 */
export class Sampler {
  readonly gains: number[] = [];

  constructor(
    private readonly margin: number,
    private readonly expected?: readonly number[],
  ) {}

  private get nextGain(): number | undefined {
    return this.expected && (this.expected[this.gains.length] ?? 0);
  }

  /** Passes over the next source if it is expected to give nothing, which saves preparing it. */
  skips(): boolean {
    return this.nextGain === 0 && this.gains.push(0) > 0;
  }

  /**
   * Feeds batches that double until one falls short of full rank in every target. `draw` makes a batch for
   * some grades; `bound` is a limit on the source's rank. Returns whether anything grew.
   */
  saturate<T extends SampledSpace>(
    targets: readonly T[],
    bound: number,
    draw: (count: number, grades: number[]) => (target: T) => Matrix,
  ): boolean {
    const { margin, nextGain } = this;
    let open = targets.filter((target) => target.codimension() > 0);
    let total = 0;
    for (let size = Math.max(SMALLEST_BATCH, 2 * margin), drawn = 0; open.length > 0 && bound > 0;) {
      const useful = Math.min(Math.max(0, bound - drawn), Math.max(...open.map((target) => target.codimension())));
      const count =
        nextGain === undefined ? Math.min(size, useful + margin) : Math.min(LARGEST_BATCH, nextGain - drawn);
      if (count === 0) break;
      const batch = draw(count, [...new Set(open.map((target) => target.grade))]);
      const gains = open.map((target) => target.add(batch(target)));
      open = open.filter((target, k) => gains[k] > count - margin && target.codimension() > 0);
      total += Math.max(...gains);
      drawn += count;
      size = Math.max(size, Math.min(2 * size, LARGEST_BATCH));
    }
    this.gains.push(total);
    return total > 0;
  }

  /**
   * Closes subspaces under generators. `feed` adds the images of so many random elements, and
   * returns the largest gain in any grade.
   */
  spin(generators: readonly number[], feed: (generator: number, count: number) => number): void {
    const least = Math.max(SMALLEST_BATCH, this.margin);
    for (let turn = 0, idle = 0, count = least; idle < generators.length; turn++) {
      count = this.nextGain ?? count;
      const gain = count && feed(generators[turn % generators.length], count);
      this.gains.push(gain);
      idle = gain > 0 ? 0 : idle + 1;
      count = Math.max(least, Math.min(LARGEST_BATCH, gain === count ? 2 * count : gain));
    }
  }
}
