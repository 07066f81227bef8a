import { getOrCompute } from '../memo';
import type { Permutation } from './permutation';

/** The union of the orbits of these points, in order of discovery. The points themselves come first. */
export function orbitsThrough(generators: readonly Permutation[], points: Iterable<number>): number[] {
  const union = new Set(points);
  for (const x of union) for (const g of generators) union.add(g[x]);
  return [...union];
}

export const orbitOf = (generators: readonly Permutation[], point: number): number[] =>
  orbitsThrough(generators, [point]);

export interface OrbitAction<E> {
  /** In order of discovery, the given ones first. */
  readonly elements: E[];
  readonly indexOf: (element: E) => number | undefined;
  /** Each map, as a permutation of the places in `elements`. */
  readonly generators: Permutation[];
}

/** The action of some bijections on the orbits of distinct objects. `checkCount` may throw, to end a long listing. */
export function actionOnOrbits<E>(
  starts: readonly E[],
  maps: readonly ((element: E) => E)[],
  keyOf: (element: E) => string,
  checkCount?: (count: number) => void,
): OrbitAction<E> {
  const elements = [...starts];
  const indices = new Map(elements.map((element, k) => [keyOf(element), k]));
  const generators = maps.map((): number[] => []);
  for (const element of elements)
    maps.forEach((map, k) => {
      const image = map(element);
      generators[k].push(getOrCompute(indices, keyOf(image), () => elements.push(image) - 1));
      checkCount?.(elements.length);
    });
  return { elements, indexOf: (element) => indices.get(keyOf(element)), generators };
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
