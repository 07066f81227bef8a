// A compact algebra as exact matrices, and the proof that it is an algebra.

import type { Field } from '../../field/field';
import type { Permutation } from '../../group/permutation';
import { rowCount, ScalarTable } from '../../law/structure';
import { rowOf, zeroMatrix, type Matrix } from '../../linear/matrix';
import type { AxisAction } from '../../shape/problem';
import type { CompactAlgebra } from '../algebra';
import { solve, spanOfParts } from '../exact/echelon';
import { Exact, firstNonZero, identity, whichAreZero } from '../exact/exact';
import { commonHeight, productHeight, sumHeight, type Height } from '../exact/height';
import type { Image } from '../exact/image';
import { fromSparse, writeOut, Written } from '../exact/written';
import { commutators, partnersOf } from './conditions';
import { Frame, mostPoints, withOrbit, type Points } from './frame';
import { OrbitTable } from './orbitTable';

/** Matrices whose entries are numbers for scalars, the same throughout, so that equal vectors have equal rows. */
class Numbering<T> {
  private readonly table: ScalarTable<T>;

  constructor(private readonly field: Field<T>) {
    this.table = new ScalarTable(field);
    this.table.indexOf(field.zero);
  }

  numbered({ rows, columns, scalars, indices }: Written<T>): Matrix {
    const numbers = scalars.map((x) => this.table.indexOf(x));
    const matrix = zeroMatrix(rows, columns);
    for (let k = 0; k < indices.length; k++) matrix.data[k] = numbers[indices[k]];
    return matrix;
  }

  written({ rows, columns, data }: Matrix): Written<T> {
    const [scalars, indices] = [[this.field.zero], new Int32Array(data.length)];
    const places = new Int32Array(this.table.scalars.length);
    for (let k = 0; k < data.length; k++)
      if (data[k] !== 0) indices[k] = places[data[k]] ||= scalars.push(this.table.scalars[data[k]]) - 1;
    return new Written(this.field, rows, columns, scalars, indices);
  }
}

// In an infinite orbit the entries may grow without end. No finite one comes near so many times the length of the data.
const MOST_GROWTH = 64;

class EndlessOrbit extends Error {}

/** Every image is computed exactly, so the generators are proved to permute the points. A sentence, if they do not. */
function pointsOf<T>(
  { generators }: AxisAction,
  axes: Written<T>,
  action: readonly Written<T>[],
  seeds: Written<T>,
): { vectors: Written<T>; generators: readonly Permutation[] } | string {
  for (const [k, g] of generators.entries()) {
    const moved = firstNonZero(axes.times(action[k]).minus(axes.pickRows(g)));
    if (moved) return `Generator ${k + 1} does not take axis ${moved.row + 1} to axis ${g[moved.row] + 1}.`;
  }
  const numbering = new Numbering(axes.field);
  const sizeOf = ({ height }: Exact<T>): number => (height.bits + 1) * (height.degree + 1);
  const longest = MOST_GROWTH * Math.max(MOST_GROWTH, ...[seeds, ...action].map(sizeOf));
  const imagesOf = (vectors: Matrix, k: number): Matrix => {
    const written = numbering.written(vectors);
    if (sizeOf(written) > longest) throw new EndlessOrbit();
    return numbering.numbered(writeOut(written.times(action[k])));
  };
  const [starts, limit] = [numbering.numbered(seeds), mostPoints(axes.columns)];
  let points: Points | undefined = { vectors: numbering.numbered(axes), generators };
  try {
    for (let k = 0; points && k < starts.rows; k++) points = withOrbit(points, rowOf(starts, k), imagesOf, limit);
  } catch (error) {
    if (!(error instanceof EndlessOrbit)) throw error;
    points = undefined;
  }
  if (!points) return `The axes and the seeds are not shown to have at most ${limit} images under the group.`;
  if (points.generators.some((g) => new Set(g).size < g.length)) return 'The matrix of a generator is singular.';
  return { vectors: numbering.written(points.vectors), generators: points.generators };
}

const MOST_ENTRIES_KEPT = 2 ** 27;

/** Only `exactOrbits` makes these, and hands them out once they have passed the check. */
export class ExactOrbits<T> {
  /** Holds for the product of any two basis vectors. */
  readonly height: Height<T>;
  private readonly tables = new Map<Image, OrbitTable>();
  private readonly partners: readonly number[][];

  constructor(
    private readonly frame: Frame,
    private readonly vectors: Written<T>,
    private readonly coordinates: Written<T>,
    private readonly adjoints: readonly Written<T>[],
  ) {
    const { field } = vectors;
    this.partners = adjoints.map((_, orbit) => partnersOf(frame, orbit));
    // The product of two points is an image of one of these few, so it has the same coefficients on other points.
    const coefficients = adjoints.map(
      (adjoint, orbit) =>
        writeOut(writeOut(vectors.pickRows(this.partners[orbit]).times(adjoint)).times(coordinates)).height,
    );
    const factors = [coordinates.height, coordinates.height, commonHeight(field, coefficients), vectors.height];
    this.height = productHeight(field, factors);
    // A prime that divides a denominator of any of the matrices is of no use, even if it cancels in every product.
    const denominators = adjoints.map(({ height }) => height);
    this.height = commonHeight(field, [this.height, ...denominators]);
  }

  at(image: Image): OrbitTable {
    const { frame, vectors, coordinates, adjoints, tables } = this;
    const table =
      tables.get(image) ??
      new OrbitTable(
        frame,
        vectors.at(image),
        coordinates.at(image),
        adjoints.map((adjoint) => adjoint.at(image)),
        image.prime,
      );
    // Every question goes through the same primes in the same order, so the first ones are worth keeping.
    const entries = 2 * vectors.columns * (vectors.rows + (adjoints.length + 1) * vectors.columns);
    if ((tables.size + 1) * entries <= MOST_ENTRIES_KEPT) tables.set(image, table);
    return table;
  }

  /** For an element of the group, as it acts on the axes. These must be known to generate the algebra. */
  matrixOf(g: Permutation): Exact<T> {
    return this.coordinates.times(this.imagesOfBasis(this.frame.extended(g)));
  }

  /** The first condition of the lemma in conditions.ts that fails, as a sentence. */
  fault(onProgress?: (fraction: number) => void): string | undefined {
    const { frame, vectors, coordinates, adjoints, partners } = this;
    const { field, columns } = vectors;
    const { representatives, axisCount } = frame;
    const firstSeed = representatives.filter((x) => x < axisCount).length;
    const adjointHeight = commonHeight(
      field,
      adjoints.map(({ height }) => height),
    );
    const direct = productHeight(field, [vectors.height, adjointHeight]);
    const height = sumHeight(field, [direct, productHeight(field, [direct, coordinates.height, vectors.height])]);
    for (const [orbit, point] of representatives.entries()) {
      onProgress?.(orbit / representatives.length);
      const name = point < axisCount ? `axis ${point + 1}` : `seed ${orbit - firstSeed + 1}`;
      const adjoint = adjoints[orbit];
      const defects = frame.group
        .stabiliser(point)
        .fewGenerators()
        .map((g) => writeOut(coordinates.times(this.imagesOfBasis(g))))
        .map((g) => g.times(adjoint).minus(adjoint.times(g)));
      if (whichAreZero(defects).includes(false))
        return `The group does not act by automorphisms: multiplication by ${name} does not commute with its stabiliser.`;
      const evaluate = (image: Image): Matrix => commutators(this.at(image), orbit, partners[orbit]);
      if (!new Exact(field, partners[orbit].length, columns, height, evaluate).isZero())
        return `The adjoints do not give a commutative product: that of ${name} disagrees with the image of one.`;
    }
    return undefined;
  }

  private imagesOfBasis(g: Permutation): Exact<T> {
    return this.vectors.pickRows(this.frame.basis.map((x) => g[x]));
  }
}

function checkedOrbits<T>(
  field: Field<T>,
  action: AxisAction,
  algebra: CompactAlgebra<T>,
  onProgress?: (fraction: number) => void,
): ExactOrbits<T> | string {
  const { dimension, scalars } = algebra;
  const matrixOf = (rows: CompactAlgebra<T>['axes']): Written<T> => fromSparse(field, scalars, rows, dimension);
  const points = pointsOf(action, matrixOf(algebra.axes), algebra.action.map(matrixOf), matrixOf(algebra.seeds));
  if (typeof points === 'string') return points;
  const { vectors, generators } = points;
  const [basis] = spanOfParts(field, dimension, [() => vectors]).chosen;
  if (basis.length < dimension) return 'The images of the axes and the seeds do not span the algebra.';
  const frame = new Frame(generators, action.degree, basis);
  const { length } = frame.representatives;
  if (algebra.adjoints.length !== length || algebra.adjoints.some((rows) => rowCount(rows) !== dimension))
    return `There must be ${length} adjoints of size ${dimension}: one for each orbit of axes, and one for each seed.`;
  const inverse = solve(vectors.pickRows(basis), identity(field, dimension));
  const coordinates = inverse instanceof Written ? inverse : writeOut(inverse);
  const exact = new ExactOrbits<T>(frame, vectors, coordinates, algebra.adjoints.map(matrixOf));
  return exact.fault(onProgress) ?? exact;
}

const known = new WeakMap<object, { key: string; orbits: ExactOrbits<unknown> | string }>();

/**
 * Proves that the data define a commutative algebra on which the generators act as automorphisms, permuting the
 * axes as they should. Otherwise gives the first fault, as a sentence.
 */
export function exactOrbits<T>(
  field: Field<T>,
  action: AxisAction,
  algebra: CompactAlgebra<T>,
  onProgress?: (fraction: number) => void,
): ExactOrbits<T> | string {
  const key = JSON.stringify([field.kind, field.characteristic, action.generators]);
  if (known.get(algebra)?.key !== key)
    known.set(algebra, { key, orbits: checkedOrbits<unknown>(field, action, algebra, onProgress) });
  return known.get(algebra)!.orbits as ExactOrbits<T> | string;
}
