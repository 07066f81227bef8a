import type { StepLimit } from '../group/limits';
import type { Orbitals } from '../group/orbits';
import { identity, type Permutation } from '../group/permutation';
import { orbitalsOf } from './axes';
import { rareElements } from './rareElements';
import type { AxisAction } from './problem';

/** An ordered partition of the axes. An axis's colour is the number of axes in earlier cells. */
export interface Colouring {
  readonly colours: Int32Array;
  readonly cellCount: number;
  /** A hash of all that the refinement saw. Isomorphic situations have the same. */
  readonly trace: number;
}

/** The order of shapes and their labels rest on this function, so it must not change. */
function mix(a: number, b: number): number {
  const h = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + b + 0x297a2d39;
  const k = Math.imul(h ^ (h >>> 13), 0x85ebca6b);
  return k ^ (k >>> 16);
}

function split({ colours, trace }: Colouring, hashes: Int32Array): Colouring {
  const compare = (x: number, y: number) => colours[x] - colours[y] || hashes[x] - hashes[y];
  const sorted = identity(colours.length).sort(compare);
  const finer = new Int32Array(colours.length);
  let cellCount = 0;
  sorted.forEach((x, k) => {
    const startsCell = k === 0 || compare(sorted[k - 1], x) !== 0;
    finer[x] = startsCell ? k : finer[sorted[k - 1]];
    if (startsCell) cellCount++;
    trace = mix(trace, hashes[x]);
  });
  return { colours: finer, cellCount, trace };
}

/**
 * Refines a partition of the axes. Two axes x are told apart by the colours of the axes y and of their images under τ,
 * and by the orbits of the pairs (x, y). A symmetry may permute those orbits, so each is known only by its colours.
 */
export class Refiner {
  readonly orbitals: Orbitals;
  /** What every symmetry must keep, for each orbital. */
  readonly marks: Int32Array;
  private readonly rareElements: readonly Permutation[];

  constructor(
    private readonly action: AxisAction,
    markOf: (a: number, b: number) => number,
    private readonly effort: StepLimit,
  ) {
    this.rareElements = rareElements(action);
    this.orbitals = orbitalsOf(action);
    this.marks = Int32Array.from(this.orbitals.list, ({ pair: [a, b] }) => (a === b ? -1 : markOf(a, b)));
  }

  /** `leaders` gives the orbits of the elements of the group that fix every singled-out axis. */
  start(leaders: Int32Array): Colouring {
    return this.refine({ colours: new Int32Array(leaders.length), cellCount: 1, trace: 0 }, leaders);
  }

  singleOut(colouring: Colouring, axis: number, leaders: Int32Array): Colouring {
    const others = new Int32Array(leaders.length).fill(1).fill(0, axis, axis + 1);
    return this.refine(split(colouring, others), leaders);
  }

  private refine(colouring: Colouring, leaders: Int32Array): Colouring {
    for (;;) {
      const finer = split(colouring, this.hashes(colouring.colours, leaders));
      if (finer.cellCount === colouring.cellCount) return finer;
      colouring = finer;
    }
  }

  private hashes(colours: Int32Array, leaders: Int32Array): Int32Array {
    const { degree, tau } = this.action;
    const { ofPair } = this.orbitals;
    const orbitLength = new Int32Array(degree);
    for (const leader of leaders) orbitLength[leader]++;
    const distinct = identity(degree).filter((x) => leaders[x] === x);
    this.effort.spend(12 * (distinct.length + this.rareElements.length) * degree + 300 * degree);

    const ofOrbital = this.marks.map((mark) => mix(mark, 1));
    for (const x of distinct)
      for (let y = 0; y < degree; y++)
        ofOrbital[ofPair[x * degree + y]] += Math.imul(orbitLength[x], mix(colours[x], colours[y]));

    const hashes = new Int32Array(degree);
    for (const x of distinct) {
      let sum = mix(orbitLength[x], 2);
      for (let y = 0; y < degree; y++) {
        let seen = mix(mix(ofOrbital[ofPair[x * degree + y]], ofOrbital[ofPair[y * degree + x]]), colours[y]);
        for (let k = 0; k < tau[x].length; k++) seen = mix(mix(seen, colours[tau[x][k][y]]), colours[tau[y][k][x]]);
        sum = (sum + (leaders[y] === x ? mix(seen, 3) : seen)) | 0;
      }
      hashes[x] = sum;
    }
    for (const g of this.rareElements) {
      let ofElement = 0;
      for (let x = 0; x < degree; x++)
        ofElement = (ofElement + mix(mix(ofOrbital[ofPair[x * degree + g[x]]], colours[x]), colours[g[x]])) | 0;
      for (const x of distinct) hashes[x] += mix(mix(ofElement, ofOrbital[ofPair[x * degree + g[x]]]), colours[g[x]]);
    }
    return leaders.map((leader) => hashes[leader]);
  }
}
