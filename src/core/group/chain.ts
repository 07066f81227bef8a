import { InputError } from '../errors';
import { StepLimit, MOST_ORDER_DIGITS } from './limits';
import { compose, identity, inverse, isIdentity, type Permutation } from './permutation';

/** Along a long path in a Schreier tree only some elements are kept, or one long cycle would fill the memory. */
const KEPT_EVERY = 16;

/** One link of a stabiliser chain: the orbit of a base point under a group that fixes the earlier ones. */
export class Level {
  readonly generators: Permutation[] = [];
  readonly orbit: number[];
  /** The generator by which each point was first reached. */
  private readonly reachedBy: (number | undefined)[] = [];
  private readonly inverses: Permutation[] = [];
  /** Filled on demand, since most chains are asked for few of these. */
  private readonly returns: (Permutation | undefined)[] = [];
  private readonly departures: (Permutation | undefined)[] = [];

  constructor(
    readonly point: number,
    degree: number,
  ) {
    this.orbit = [point];
    this.reachedBy.length = this.returns.length = this.departures.length = degree;
    this.reachedBy[point] = -1;
    this.returns[point] = identity(degree);
  }

  has(x: number): boolean {
    return this.reachedBy[x] !== undefined;
  }

  /** An element that takes x to the base point. */
  from(x: number): Permutation {
    const kept = this.returns[x];
    if (kept) return kept;
    const path: number[] = [];
    let y = x;
    for (; !this.returns[y]; y = this.inverses[this.reachedBy[y]!][y]) path.push(y);
    let element = this.returns[y]!;
    for (let k = path.length - 1; k >= 0; k--) {
      element = compose(this.inverses[this.reachedBy[path[k]]!], element);
      if (k % KEPT_EVERY === 0) this.returns[path[k]] = element;
    }
    return element;
  }

  /** An element that takes the base point to x. */
  to(x: number): Permutation {
    return (this.departures[x] ??= inverse(this.from(x)));
  }

  add(g: Permutation): void {
    const known = this.orbit.length;
    const newest = this.generators.push(g) - 1;
    this.inverses.push(inverse(g));
    for (let k = 0; k < this.orbit.length; k++)
      for (let j = k < known ? newest : 0; j <= newest; j++) {
        const image = this.generators[j][this.orbit[k]];
        if (this.has(image)) continue;
        this.reachedBy[image] = j;
        this.orbit.push(image);
      }
  }

  /** The Schreier generator for the point x and generator j. Undefined for an edge of the tree, where it is trivial. */
  schreierGenerator(x: number, j: number): Permutation | undefined {
    const g = this.generators[j];
    if (this.reachedBy[g[x]] === j) return undefined;
    const there = this.from(x);
    const back = this.from(g[x]);
    const element = g.slice();
    for (let y = 0; y < g.length; y++) element[there[y]] = back[g[y]];
    return element;
  }
}

export type Chain = readonly Level[];

export function chainOrder(chain: Chain): bigint {
  return chain.reduce((order, level) => order * BigInt(level.orbit.length), 1n);
}

/** What is left of g after division by the chain's transversals. It is trivial exactly when g lies in the group. */
export function sift(chain: Chain, g: Permutation, start = 0): Permutation {
  let residue = g;
  for (let depth = start; depth < chain.length; depth++) {
    const level = chain[depth];
    const image = residue[level.point];
    if (!level.has(image)) break;
    if (image !== level.point) residue = compose(residue, level.from(image));
  }
  return residue;
}

const firstMoved = (g: Permutation) => g.findIndex((image, x) => image !== x);

/** The deterministic Schreier-Sims algorithm, in Knuth's arrangement. */
export class ChainBuilder {
  readonly chain: Level[] = [];
  private readonly effort = new StepLimit('find the order of this group');

  private order = 1n;

  /** Once the order reaches a known bound, nothing is left to check. */
  constructor(private readonly bound?: bigint) {}

  get isFull(): boolean {
    return this.order === this.bound;
  }

  /** Whether the group grew. */
  add(g: Permutation, depth = 0): boolean {
    if (this.isFull) return false;
    this.effort.spend(g.length * (1 + (this.chain.length - depth) / 2));
    if (isIdentity(sift(this.chain, g, depth))) return false;
    const level = (this.chain[depth] ??= new Level(firstMoved(g), g.length));
    const known = level.orbit.length;
    level.add(g);
    this.order = chainOrder(this.chain);
    if (this.order >= 10n ** BigInt(MOST_ORDER_DIGITS))
      throw new InputError(`This group is too large: the limit on the order is 10^${MOST_ORDER_DIGITS}.`);
    const newest = level.generators.length - 1;
    // The farthest points come first: their long words generate the stabiliser soonest.
    for (let k = level.orbit.length - 1; k >= 0 && !this.isFull; k--)
      for (let j = k < known ? newest : 0; j <= newest; j++) {
        const generator = level.schreierGenerator(level.orbit[k], j);
        if (generator) this.add(generator, depth + 1);
      }
    return true;
  }
}

/**
 * A chain for a group of known order, from its random elements. Luck affects only the time taken.
 * The base starts with the given points, less those that are redundant.
 */
export function chainOfKnownOrder(order: bigint, base: readonly number[], sample: () => Permutation): Chain {
  const chain: Level[] = [];
  const preferred = new Set(base);
  while (chainOrder(chain) < order) {
    let g = sample();
    let depth = 0;
    const absorb = (point: number): boolean => {
      if (chain[depth]?.point !== point) {
        if (g[point] === point) return false;
        chain.splice(depth, 0, new Level(point, g.length));
      }
      const level = chain[depth++];
      if (!level.has(g[point])) {
        level.add(g);
        return true;
      }
      if (g[point] !== point) g = compose(g, level.from(g[point]));
      return false;
    };
    let absorbed = false;
    for (const point of preferred) if ((absorbed = absorb(point))) break;
    while (!absorbed && depth < chain.length) absorbed = absorb(chain[depth].point);
    if (!absorbed && !isIdentity(g)) absorb(firstMoved(g));
  }
  return chain;
}
