import type { Matrix } from '../../linear/matrix';

/** A finished algebra modulo a prime, with no grading and no group: what is glued in. */
export interface DenseAlgebra {
  /** Row pairIndex(i, j) is the product of basis vectors i and j. */
  readonly products: Matrix;
  readonly axes: Matrix;
  /** Set for a partial algebra in which only the products with axes can be relied on. Its axes must split it. */
  readonly isPartial?: boolean;
}

/** The paper's gluing of a finished algebra B into W, as the graph of its map φ. */
export interface Gluing {
  /** Names this gluing in `PartialAlgebra.exhausted`. */
  readonly id: number;
  readonly algebra: DenseAlgebra;
  /** The orbit whose representative this copy of B contains, and which axis of B that is. */
  readonly orbit: number;
  readonly axis: number;
  /** Independent vectors of B. */
  readonly inB: Matrix;
  /** Row k is the vector of W that is identified with row k of `inB`. */
  readonly inW: Matrix;
}
