// An algebra as a quotient of a permutation module: a few orbits of vectors, called points, that span it.
// Any element of the group is then a permutation of the points, and needs no matrix of its own.

import { orbits } from '../../group/orbits';
import { compose, identity, inverse, type Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { matrixOf, range, rowOf, stackRows, type Matrix } from '../../linear/matrix';
import { getOrCompute } from '../../memo';

export interface Points {
  /** One row for each point. The axes come first, and then one orbit after another. */
  readonly vectors: Matrix;
  /** How each generator of the group permutes them. */
  readonly generators: readonly Permutation[];
}

// The stabiliser chain takes memory by the square of the number of points, and their rows by the number of entries.
const MOST_POINTS = 20_000;
const MOST_ENTRIES = 2 ** 25;

export function mostPoints(dimension: number): number {
  return Math.min(MOST_POINTS, Math.floor(MOST_ENTRIES / dimension));
}

/** The check takes up to 800 d² bytes, which is 5 GB here. */
export const MOST_COMPACT_DIMENSION = 2500;
// Each adjoint is held densely.
const MOST_ADJOINT_ENTRIES = 2 ** 27;

export function mostAdjoints(dimension: number): number {
  return dimension > MOST_COMPACT_DIMENSION ? 0 : Math.floor(MOST_ADJOINT_ENTRIES / dimension ** 2);
}

function hashOf(row: Int32Array): number {
  let hash = 0;
  for (let k = 0; k < row.length; k++) hash = (Math.imul(hash, 0x01000193) + row[k] + (hash >>> 17)) | 0;
  return hash;
}

export function isSameRow(first: Int32Array, second: Int32Array): boolean {
  for (let k = 0; k < first.length; k++) if (first[k] !== second[k]) return false;
  return true;
}

/**
 * The points and the orbit of one more vector, unless they would number over `limit`. Equal vectors must have
 * equal rows; the entries may be residues, or numbers that stand for scalars.
 */
export function withOrbit(
  points: Points,
  seed: Int32Array,
  imagesOf: (vectors: Matrix, generator: number) => Matrix,
  limit: number,
): Points | undefined {
  const { rows: first, columns } = points.vectors;
  const generators = points.generators.map((g) => [...g]);
  const found: Int32Array[] = [];
  const byHash = new Map<number, number[]>();
  const indexOf = (row: Int32Array): number => {
    const hash = hashOf(row);
    const alike = byHash.get(hash) ?? [];
    const known = alike.find((k) => isSameRow(found[k], row));
    if (known !== undefined) return known;
    byHash.set(hash, [...alike, found.length]);
    return found.push(row) - 1;
  };
  indexOf(seed);
  for (let done = 0; done < found.length;) {
    const frontier = matrixOf(found.slice(done), columns);
    for (const [k, g] of generators.entries()) {
      const images = imagesOf(frontier, k);
      for (let row = 0; row < images.rows; row++) g.push(first + indexOf(rowOf(images, row)));
      if (first + found.length > limit) return undefined;
    }
    done += frontier.rows;
  }
  return { vectors: stackRows([points.vectors, matrixOf(found, columns)]), generators };
}

/** For an element t that takes the first point of an orbit to another: the images of the basis under t and t⁻¹. */
export interface Transport {
  readonly orbit: number;
  readonly forward: Int32Array;
  readonly backward: Int32Array;
}

/** How the stabiliser of an orbit's first point reaches each point of the basis from a few of them. */
export interface FactorImages {
  /** The points of the basis that the stabiliser takes to no earlier one. */
  readonly factors: readonly number[];
  /** For each point of the basis, which factor an element h takes to it, and the images of the basis under h. */
  readonly sources: Int32Array;
  readonly places: readonly Int32Array[];
}

/** The group's action on the points, and a basis among them. None of it depends on a prime. */
export class PointBasis {
  /** The first point of each orbit. */
  readonly representatives: readonly number[];
  readonly orbitOf: Int32Array;
  /** The last generator in a shortest word that takes the orbit's first point to this one; -1 for that point. */
  private readonly reachedBy: Int32Array;
  private readonly inverses: readonly Permutation[];
  private readonly transports = new Map<number, Transport>();
  private readonly factorImages: FactorImages[] = [];
  private knownGroup?: PermutationGroup;

  constructor(
    readonly size: number,
    readonly generators: readonly Permutation[],
    readonly axisCount: number,
    readonly basis: Int32Array,
  ) {
    this.inverses = generators.map(inverse);
    this.orbitOf = new Int32Array(this.size).fill(-1);
    this.reachedBy = new Int32Array(this.size).fill(-1);
    this.representatives = orbits(this.size, generators).map((points, orbit) => {
      this.orbitOf[points[0]] = orbit;
      for (const x of points) {
        generators.forEach((g, k) => {
          if (this.orbitOf[g[x]] < 0) [this.orbitOf[g[x]], this.reachedBy[g[x]]] = [orbit, k];
        });
      }
      return points[0];
    });
  }

  get group(): PermutationGroup {
    return (this.knownGroup ??= PermutationGroup.generatedBy(this.size, this.generators));
  }

  /** The image of a point under t⁻¹, for the element t that takes the first point of its orbit to `target`. */
  pulledBack(point: number, target: number): number {
    return this.pathFrom(target).reduce((x, k) => this.inverses[k][x], point);
  }

  transportTo(point: number): Transport {
    return getOrCompute(this.transports, point, () => {
      const path = this.pathFrom(point);
      const moved = (word: readonly Permutation[]): Int32Array =>
        word.reduce((points, g) => points.map((x) => g[x]), this.basis);
      return {
        orbit: this.orbitOf[point],
        forward: moved(path.map((k) => this.generators[k]).reverse()),
        backward: moved(path.map((k) => this.inverses[k])),
      };
    });
  }

  /** The points whose products with an orbit's first point give its whole adjoint. */
  factorsOf(orbit: number): readonly number[] {
    return this.imagesOfFactors(orbit).factors;
  }

  imagesOfFactors(orbit: number): FactorImages {
    if (!this.factorImages[orbit]) {
      const generators = this.group.stabiliser(this.representatives[orbit]).fewGenerators();
      const position = new Map(Array.from(this.basis, (x, l) => [x, l]));
      const [factors, sources, places] = [[] as number[], new Int32Array(this.basis.length), [] as Int32Array[]];
      this.basis.forEach((factor, first) => {
        if (places[first]) return;
        const reached = new Map([[factor, this.basis]]);
        for (const [y, images] of reached) {
          const l = position.get(y);
          if (l !== undefined) [sources[l], places[l]] = [factors.length, images];
          for (const h of generators)
            if (!reached.has(h[y]))
              reached.set(
                h[y],
                images.map((x) => h[x]),
              );
        }
        factors.push(factor);
      });
      this.factorImages[orbit] = { factors, sources, places };
    }
    return this.factorImages[orbit];
  }

  /** The permutation of all the points, for an element of the group as it acts on the axes. The axes must generate the algebra. */
  extended(g: Permutation): Permutation {
    // Only the identity fixes every axis, so the base of the chain lies among them.
    let [rest, undone] = [g, identity(this.size)];
    for (const level of this.group.chain) {
      const step = level.from(rest[level.point]);
      [rest, undone] = [rest.map((x) => step[x]), compose(undone, step)];
    }
    return inverse(undone);
  }

  /** The number that each point gets if the orbits are found with these generators of the group, as they act on the axes. */
  numberedBy(generators: readonly Permutation[]): Int32Array {
    const extended = generators.map((g) => this.extended(g));
    const imagesOf = (labels: Matrix, k: number): Matrix => ({
      ...labels,
      data: labels.data.map((x) => extended[k][x]),
    });
    let points: Points = { vectors: { rows: this.axisCount, columns: 1, data: range(0, this.axisCount) }, generators };
    for (const seed of this.representatives)
      if (seed >= this.axisCount) points = withOrbit(points, Int32Array.of(seed), imagesOf, Infinity)!;
    const numbers = new Int32Array(this.size);
    points.vectors.data.forEach((x, k) => (numbers[x] = k));
    return numbers;
  }

  /** The generators of the word for t, the last one first. */
  private pathFrom(point: number): number[] {
    const path: number[] = [];
    for (let x = point; this.reachedBy[x] >= 0; x = this.inverses[this.reachedBy[x]][x]) path.push(this.reachedBy[x]);
    return path;
  }
}
