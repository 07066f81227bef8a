import type { Permutation } from './permutation';

/** In order of discovery, from the point itself. */
export function orbitOf(generators: readonly Permutation[], point: number): number[] {
  const orbit = new Set([point]);
  for (const x of orbit) for (const g of generators) orbit.add(g[x]);
  return [...orbit];
}

/** In order of least point, which each orbit lists first. */
export function orbits(degree: number, generators: readonly Permutation[]): number[][] {
  const seen = new Uint8Array(degree);
  const found: number[][] = [];
  for (let start = 0; start < degree; start++) {
    if (seen[start]) continue;
    const orbit = orbitOf(generators, start);
    for (const x of orbit) seen[x] = 1;
    found.push(orbit);
  }
  return found;
}

export const orbitSizes = (degree: number, generators: readonly Permutation[]): number[] =>
  orbits(degree, generators).map(({ length }) => length);

/** The least point in the orbit of each point. */
export function orbitLeaders(degree: number, generators: readonly Permutation[]): Int32Array {
  const leaders = new Int32Array(degree);
  for (const orbit of orbits(degree, generators)) for (const x of orbit) leaders[x] = orbit[0];
  return leaders;
}

export interface Orbital {
  /** Its least pair. */
  readonly pair: readonly [number, number];
  readonly size: number;
}

/** The orbits on ordered pairs, the diagonal included. */
export interface Orbitals {
  readonly list: readonly Orbital[];
  /** The orbital of (a, b) stands at a * degree + b. */
  readonly ofPair: Int32Array;
}

export function orbitals(degree: number, generators: readonly Permutation[]): Orbitals {
  const ofPair = new Int32Array(degree * degree).fill(-1);
  const queue = new Int32Array(degree * degree);
  const list: Orbital[] = [];
  for (let start = 0; start < ofPair.length; start++) {
    if (ofPair[start] >= 0) continue;
    ofPair[start] = list.length;
    queue[0] = start;
    let size = 1;
    for (let k = 0; k < size; k++) {
      const b = queue[k] % degree;
      const a = (queue[k] - b) / degree;
      for (const g of generators) {
        const image = g[a] * degree + g[b];
        if (ofPair[image] >= 0) continue;
        ofPair[image] = list.length;
        queue[size++] = image;
      }
    }
    list.push({ pair: [Math.floor(start / degree), start % degree], size });
  }
  return { list, ofPair };
}

/** The least pair of each orbit on unordered pairs of distinct points. */
export function pairRepresentatives(degree: number, generators: readonly Permutation[]): Orbital['pair'][] {
  const { list, ofPair } = orbitals(degree, generators);
  return list.map(({ pair }) => pair).filter(([x, y], k) => x !== y && ofPair[y * degree + x] >= k);
}
