// How a block of products joins W: which of them become basis vectors, and how the group moves those.

import type { Matrix } from '../../linear/matrix';
import type { RoundContext } from '../context';
import type { Block, Graded, Layout } from '../partial/layout';
import type { PairCoefficients, PartialAlgebra } from '../partial/partialAlgebra';

/**
 * One grade of a new block. Some of its products are deduced at once, in terms of W and of the
 * others; only the others become new basis vectors, which are called fresh.
 */
export interface BlockDefinition {
  /** The number of fresh basis vectors. */
  readonly size: number;
  /** Row by row, a vector of W in `known` plus a combination of the block's products, in the expanded space. It may reuse `known`. */
  evaluate(coefficients: PairCoefficients, known: Matrix): Matrix;
  /** The image of every pair, given the image of every basis vector of the expanded space. */
  table(images: Matrix): Matrix;
}

/** A definition in which each fresh basis vector is one of the pairs. */
export interface PairDefinition extends BlockDefinition {
  readonly fresh: Int32Array;
}

/** How a generator acts on the fresh basis vectors. */
export interface FreshAction {
  /** Row by row, a vector of W in `known` plus the image of a combination of fresh vectors. Only the wanted grades are computed. */
  act(generator: number, fresh: Graded, known: Graded, wanted: readonly number[]): Graded;
  /** The images of single fresh basis vectors, which are numbered grade after grade. */
  actOnBasis(generator: number, indices: Int32Array): Graded;
}

/** W together with the products of one more block, before any relation is factored out. */
export interface ExpandedSpace {
  readonly context: RoundContext;
  readonly algebra: PartialAlgebra;
  readonly block: Block;
  readonly old: Layout;
  readonly layout: Layout;
  multiply(u: Matrix, v: Matrix, corner: Block): Graded;
  evaluate(
    coefficients: PairCoefficients,
    rows: number,
    corner: Block,
    wanted: readonly number[],
    plus?: Graded,
  ): Graded;
}
