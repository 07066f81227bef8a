import { identityMatrix, range, selectRows, unitVectors, type Indices, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { using } from '../../linear/storage';
import type { Word } from '../algebra';

/** The product of an algebra modulo a prime, whether it is held as a whole table or up to symmetry. */
export abstract class ModularTable {
  constructor(
    readonly dimension: number,
    readonly prime: number,
  ) {}

  /** The rows u · v, for each row v and, within that, each row u. Quickest when `u` is the sparser. */
  abstract products(u: Matrix, v: Matrix): Matrix;

  /** For each column w of `functionals`, the matrix of the form (u, v) ↦ w(uv), one above the other. */
  abstract composedForms(functionals: Matrix): Matrix;

  /** The value of each word, when the axes are these rows. */
  abstract wordValues(words: readonly Word[], axes: Matrix): Matrix;

  /** The Gram matrix that (uv, w) = (v, uw) forces, if the words are the basis and row x of `onAxes` is (a_x, ·). */
  abstract gramFromAxes(words: readonly Word[], onAxes: Matrix): Matrix;

  /** The rows e_i · e_j, for j in `right` and, within that, i in `left`. */
  basisProducts(left: Indices, right: Indices): Matrix {
    return this.products(unitVectors(left, this.dimension), unitVectors(right, this.dimension));
  }

  /** `basisProducts` times a matrix. */
  mappedProducts(left: Indices, right: Indices, map: Matrix): Matrix {
    return using(this.basisProducts(left, right), (products) => multiply(products, map, this.prime));
  }

  /** The matrix of multiplication by each row, one above the other. */
  adjointsOf(u: Matrix): Matrix {
    const { dimension: d } = this;
    const order = range(0, u.rows * d).map((k) => (k % d) * u.rows + Math.floor(k / d));
    return using(this.products(u, identityMatrix(d)), (mixed) => selectRows(mixed, order));
  }
}
