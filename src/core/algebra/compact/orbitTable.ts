// Products modulo a prime, from one adjoint for each orbit of points. If t takes the orbit's first point w to the
// point x, then x · v = (w · v^(t⁻¹))^t. That takes about d² steps, and many such products share their matrices.

import type { Permutation } from '../../group/permutation';
import { range, rowOf, selectRows, transpose, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { multiplySparse } from '../../linear/sparse';
import { release } from '../../linear/storage';
import type { Frame } from './frame';
import { PaddedIdentity } from './paddedIdentity';

// The sparse kernel takes about so many times as long for each multiply-add.
const SPARSE_SLOWDOWN = 8;

/** Gives up a matrix once another has been made from it. */
function using(matrix: Matrix, make: (matrix: Matrix) => Matrix): Matrix {
  const made = make(matrix);
  release(matrix);
  return made;
}

/** Each row times the matrix of its orbit. */
function byOrbit(rows: Matrix, orbits: readonly number[], matrixOf: (orbit: number) => Matrix, p: number): Matrix {
  const result = zeroMatrix(rows.rows, rows.columns);
  for (const orbit of new Set(orbits)) {
    const chosen = range(0, rows.rows).filter((k) => orbits[k] === orbit);
    const images = using(selectRows(rows, chosen), (part) => multiply(part, matrixOf(orbit), p));
    chosen.forEach((k, row) => result.data.set(rowOf(images, row), k * rows.columns));
    release(images);
  }
  return result;
}

export class OrbitTable {
  readonly dimension: number;
  readonly coordinates: PaddedIdentity;
  private readonly points: PaddedIdentity;
  private readonly duals: Matrix[] = [];

  constructor(
    readonly frame: Frame,
    /** One row for each point. */
    readonly vectors: Matrix,
    /** The inverse of the rows of the frame's basis. */
    coordinates: Matrix,
    /** For each orbit, the matrix of multiplication by its first point. */
    readonly adjoints: readonly Matrix[],
    readonly prime: number,
  ) {
    this.dimension = vectors.columns;
    [this.points, this.coordinates] = [vectors, coordinates].map((matrix) => new PaddedIdentity(matrix, prime));
  }

  /** The matrix of an element of the group, given as a permutation of the points. */
  matrixOf(g: Permutation): Matrix {
    const images = this.frame.basis.map((x) => g[x]);
    return using(selectRows(this.vectors, images), (rows) => this.coordinates.before(rows));
  }

  /** Row k is x · v for the point x = points[k], where row k of `coefficients` has the coordinates of v on the frame's basis. */
  productsWith(points: readonly number[], coefficients: Matrix): Matrix {
    const places = points.map((x) => this.frame.transportTo(x).backward);
    return using(this.combine(coefficients, places), (rows) => this.productsOfPulledBack(points, rows));
  }

  /** Row k is x · v for the point x = points[k], given the rows v^(t⁻¹). */
  productsOfPulledBack(points: readonly number[], pulledBack: Matrix): Matrix {
    const transports = points.map((x) => this.frame.transportTo(x));
    const [orbits, places] = [transports.map(({ orbit }) => orbit), transports.map(({ forward }) => forward)];
    const products = byOrbit(pulledBack, orbits, (orbit) => this.adjoints[orbit], this.prime);
    return using(
      using(products, (rows) => this.coordinates.after(rows)),
      (rows) => this.combine(rows, places),
    );
  }

  /** The products of one vector with some points. */
  timesPoints(v: Matrix, points: readonly number[]): Matrix {
    const copies = selectRows(this.coordinates.after(v), new Int32Array(points.length));
    return using(copies, (rows) => this.productsWith(points, rows));
  }

  /** Row k is the functional v ↦ w(x · v), for the point x = points[k] and the row w = owners[k] of `functionals`. */
  composed(points: readonly number[], functionals: Matrix, owners: ArrayLike<number>): Matrix {
    const { dimension: d, coordinates } = this;
    const transports = points.map((x) => this.frame.transportTo(x));
    const orbits = transports.map(({ orbit }) => orbit);
    // A functional is moved by permuting its values on the points.
    const moved = (rows: Matrix, direction: 'forward' | 'backward', sources: ArrayLike<number>): Matrix => {
      const values = this.points.transposedAfter(rows);
      const onBasis = zeroMatrix(points.length, d);
      const [out, data] = [onBasis.data, values.data];
      transports.forEach(({ [direction]: places }, k) => {
        for (let l = 0, from = sources[k] * values.columns; l < d; l++) out[k * d + l] = data[from + places[l]];
      });
      release(values);
      return using(onBasis, (rows) => coordinates.transposedAfter(rows));
    };
    const dualOf = (orbit: number): Matrix => (this.duals[orbit] ??= transpose(this.adjoints[orbit]));
    const products = using(moved(functionals, 'forward', owners), (rows) => byOrbit(rows, orbits, dualOf, this.prime));
    return using(products, (rows) => moved(rows, 'backward', range(0, points.length)));
  }

  /** Row k is the combination of the points places[k] whose coefficients are row k. */
  private combine({ rows, data }: Matrix, places: readonly Int32Array[]): Matrix {
    const { vectors, prime, dimension: d } = this;
    let count = 0;
    for (let k = 0; k < data.length; k++) if (data[k] !== 0) count++;
    if (SPARSE_SLOWDOWN * count < rows * (vectors.rows - this.frame.axisCount)) {
      const [starts, indices, values] = [new Int32Array(rows + 1), new Int32Array(count), new Int32Array(count)];
      for (let k = 0, at = 0; k < rows; starts[++k] = at) {
        for (let l = 0, points = places[k]; l < d; l++) {
          if (data[k * d + l] === 0) continue;
          indices[at] = points[l];
          values[at++] = data[k * d + l];
        }
      }
      return multiplySparse({ rows, columns: vectors.rows, starts, indices, values }, vectors, prime);
    }
    const spread = zeroMatrix(rows, vectors.rows);
    const out = spread.data;
    for (let k = 0, at = 0; k < rows; k++, at += vectors.rows)
      for (let l = 0, points = places[k]; l < d; l++) out[at + points[l]] = data[k * d + l];
    return using(spread, (rows) => this.points.after(rows));
  }
}
