import { Level } from './chain';
import { StepLimit } from './limits';
import { orbitLeaders, orbits } from './orbits';
import { commute, compose, cycles, identity, inverse, type Permutation } from './permutation';
import { PermutationGroup } from './permutationGroup';

/** Asks for the elements g that carry each colour of `from` to the same colour of `to`, and have s^g = t. */
interface Requirement {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly conjugates: readonly { readonly s: Permutation; readonly t: Permutation }[];
}

/** Sims's backtrack search through the cosets of a stabiliser chain. */
class BacktrackSearch {
  /** settled[d] lists the points whose images are decided by the first d + 1 base images, and no fewer. */
  private readonly settled: number[][];
  /** The depth at which each point is settled; -1 if the whole group fixes it. */
  private readonly depthOf: number[];
  /** With the inverses, so that a point is compared with its neighbours on both sides. */
  private readonly conjugates: Requirement['conjugates'];

  constructor(
    private readonly group: PermutationGroup,
    private readonly wanted: Requirement,
    private readonly effort: StepLimit,
  ) {
    this.conjugates = wanted.conjugates.flatMap(({ s, t }) => [
      { s, t },
      { s: inverse(s), t: inverse(t) },
    ]);
    this.depthOf = identity(group.degree).fill(-1);
    group.chain.forEach((level, depth) => {
      for (const g of level.generators) for (let x = 0; x < g.length; x++) if (g[x] !== x) this.depthOf[x] = depth;
    });
    this.settled = group.chain.map(() => []);
    this.depthOf.forEach((depth, x) => this.settled[depth]?.push(x));
  }

  /** Whether x may go where `first`, then `second`, takes it, given the other points settled by this depth. */
  private fits(x: number, depth: number, first: Permutation, second: Permutation): boolean {
    const image = second[first[x]];
    if (this.wanted.from[x] !== this.wanted.to[image]) return false;
    for (const { s, t } of this.conjugates)
      if (this.depthOf[s[x]] <= depth && second[first[s[x]]] !== t[image]) return false;
    return true;
  }

  /** A solution that agrees with g before this depth, and takes this base point to y^g. */
  private through(depth: number, y: number, g: Permutation): Permutation | undefined {
    const level = this.group.chain[depth];
    this.effort.spend(10);
    if (this.wanted.from[level.point] !== this.wanted.to[g[y]]) return undefined;
    const step = level.to(y);
    if (!this.settled[depth].every((x) => this.fits(x, depth, step, g))) return undefined;
    this.effort.spend(2 * g.length);
    return this.extend(depth + 1, compose(step, g));
  }

  private extend(depth: number, g: Permutation): Permutation | undefined {
    if (depth === this.group.chain.length) return g;
    for (const y of this.group.chain[depth].orbit) {
      const found = this.through(depth, y, g);
      if (found) return found;
    }
    return undefined;
  }

  /** One solution. A solution followed by one of the symmetries must be a solution too. */
  element(symmetries: PermutationGroup): Permutation | undefined {
    const one = identity(this.group.degree);
    if (!one.every((x) => this.depthOf[x] >= 0 || this.fits(x, -1, one, one))) return undefined;
    const descend = (depth: number, g: Permutation, left: PermutationGroup): Permutation | undefined => {
      if (left.order === 1n || depth === this.group.chain.length) return this.extend(depth, g);
      const level = this.group.chain[depth];
      for (const y of level.orbit) {
        if (left.orbitLeaders[g[y]] !== g[y]) continue;
        const step = level.to(y);
        if (!this.settled[depth].every((x) => this.fits(x, depth, step, g))) continue;
        this.effort.spend(g.length * 20 * left.chain.length);
        const found = descend(depth + 1, compose(step, g), left.stabiliser(g[y]));
        if (found) return found;
      }
      return undefined;
    };
    return descend(0, one, symmetries);
  }

  /** All solutions, when they form a group. It is found from the end of the chain upwards. */
  subgroup(): PermutationGroup {
    const { degree, chain } = this.group;
    const one = identity(degree);
    const generators: Permutation[] = [];
    const levels: Level[] = [];
    for (let depth = chain.length - 1; depth >= 0; depth--) {
      const { point, orbit } = chain[depth];
      const known = generators.length;
      const failed: number[] = [];
      let leaders = orbitLeaders(degree, generators);
      let tried = new Set([leaders[point]]);
      for (const y of orbit) {
        if (tried.has(leaders[y])) continue;
        const found = this.through(depth, y, one);
        if (found) {
          generators.push(found);
          leaders = orbitLeaders(degree, generators);
          tried = new Set([point, ...failed].map((x) => leaders[x]));
        } else {
          failed.push(y);
          tried.add(leaders[y]);
        }
      }
      if (generators.length === known) continue;
      const level = new Level(point, degree);
      for (const g of generators) level.add(g);
      levels.unshift(level);
    }
    return new PermutationGroup(degree, levels, generators);
  }
}

export function setStabiliser(group: PermutationGroup, points: readonly number[]): PermutationGroup {
  const colours = identity(group.degree).fill(0);
  for (const x of points) colours[x] = 1;
  if (group.generators.every((g) => points.every((x) => colours[g[x]] === 1))) return group;
  const wanted = { from: colours, to: colours, conjugates: [] };
  return new BacktrackSearch(group.withBase(points), wanted, new StepLimit('find the stabiliser of a set')).subgroup();
}

function cycleLengths(g: Permutation): number[] {
  const lengths = g.map(() => 1);
  for (const cycle of cycles(g)) for (const x of cycle) lengths[x] = cycle.length;
  return lengths;
}

/** A base that follows the cycles, so that one chosen image forces the next ones. */
function baseAlong(degree: number, elements: readonly Permutation[]): number[] {
  const longestFirst = orbits(degree, elements).sort((a, b) => b.length - a.length);
  return longestFirst.flat();
}

export function centraliser(
  group: PermutationGroup,
  elements: readonly Permutation[],
  effort = new StepLimit('find a centraliser in this group'),
): PermutationGroup {
  const moving = elements.filter((s) => group.generators.some((g) => !commute(s, g)));
  if (moving.length === 0) return group;
  const colours = cycleLengths(moving[0]);
  const wanted = { from: colours, to: colours, conjugates: moving.map((s) => ({ s, t: s })) };
  const based = group.withBase(baseAlong(group.degree, moving));
  return new BacktrackSearch(based, wanted, effort).subgroup();
}

export function areConjugate(
  group: PermutationGroup,
  s: Permutation,
  t: Permutation,
  centraliserOfT: PermutationGroup,
  effort: StepLimit,
): boolean {
  const wanted = { from: cycleLengths(s), to: cycleLengths(t), conjugates: [{ s, t }] };
  effort.spend(group.degree * 20 * group.chain.length ** 2);
  const based = group.withBase(baseAlong(group.degree, [s]));
  return new BacktrackSearch(based, wanted, effort).element(centraliserOfT) !== undefined;
}
