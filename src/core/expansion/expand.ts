// Stage 1: add the products of one block to W.

import { columnRange, copyMatrix, joinColumns, range, rowRange, zeroMatrix, type Matrix } from '../linear/matrix';
import { addMultiple, multiply } from '../linear/multiply';
import { release } from '../linear/storage';
import { defineAxisBlock } from './blocks/axisBlock';
import type { BlockDefinition, ExpandedSpace, FreshAction, PairDefinition } from './blocks/definition';
import { defineFirstBlock } from './blocks/firstBlock';
import { Layout, type Block, type Graded, type PairList } from './partial/layout';
import {
  coefficientsOfProducts,
  evaluateKnown,
  liesWithin,
  type PairCoefficients,
  type PartialAlgebra,
} from './partial/partialAlgebra';
import type { RoundContext } from './context';
import { TensorAction } from './blocks/tensorAction';

const NO_PAIRS: PairList = { runs: new Int32Array(0), count: 0 };

/** Nothing is deduced: each of the pairs becomes a basis vector. */
function defineFormally(pairs: PairList): PairDefinition {
  const size = pairs.count;
  return {
    size,
    fresh: range(0, size),
    evaluate(coefficients, known) {
      const onPairs = coefficients(pairs);
      const result = joinColumns([known, onPairs]);
      release(onPairs);
      return result;
    },
    table: (images) => copyMatrix(rowRange(images, images.rows - size, images.rows)),
  };
}

/**
 * W with the products of one more block, as a new top layer, which is empty if the block is known. The group acts on it
 * without a matrix of that size.
 */
export class Expansion implements ExpandedSpace {
  readonly old: Layout;
  readonly layout: Layout;
  readonly definitions: readonly BlockDefinition[];
  readonly freshAction: FreshAction;
  private readonly p: number;

  constructor(
    readonly context: RoundContext,
    /** Its eigenspaces and gluings may be replaced by larger ones. */
    public algebra: PartialAlgebra,
    readonly block: Block,
  ) {
    const { layers } = algebra;
    const old = (this.old = new Layout(layers));
    this.p = context.law.p;
    const isKnown = algebra.blocks.some((known) => liesWithin(block, known.block));
    if (!isKnown && block[1] === 0) [this.definitions, this.freshAction] = defineFirstBlock(context, algebra, old);
    else {
      const definitions =
        !isKnown && block[0] === 0
          ? defineAxisBlock(context, algebra, old, block[1])
          : old.grades.map((grade) => defineFormally(isKnown ? NO_PAIRS : old.pairs(block, grade)));
      [this.definitions, this.freshAction] = [definitions, new TensorAction(this, definitions)];
    }
    const degree = layers[block[0]].degree + layers[block[1]].degree;
    this.layout = new Layout([...layers, { degree, sizes: this.definitions.map(({ size }) => size) }]);
  }

  /** How many basis vectors the expansion adds to W; these are called fresh. */
  get fresh(): number {
    return this.layout.dimension - this.old.dimension;
  }

  /**
   * The products u · v row by row, for u in V_i and v in V_j, where `corner` is (i, j). Only the wanted graded parts
   * are computed. If V_i · V_j was known before this round, the fresh coordinates are zero, and omitted.
   */
  multiply(u: Matrix, v: Matrix, corner: Block, wanted: readonly number[] = this.old.grades): Graded {
    return this.evaluate(coefficientsOfProducts(u, v, this.p), u.rows, corner, wanted);
  }

  /** The images under a generator of the sums of the graded parts. */
  act(generator: number, vectors: Graded, wanted: readonly number[] = this.old.grades): Graded {
    const { old, layout } = this;
    const sizes = old.positions.map((list) => list.length);
    const lower = old.join(vectors.map((part, grade) => columnRange(part, 0, sizes[grade])));
    const fresh = vectors.map((part, grade) => columnRange(part, sizes[grade], layout.positions[grade].length));
    return this.freshAction.act(
      generator,
      fresh,
      old.split(multiply(lower, this.algebra.action[generator], this.p)),
      wanted,
    );
  }

  evaluate(
    coefficients: PairCoefficients,
    rows: number,
    corner: Block,
    wanted: readonly number[],
    plus?: Graded,
  ): Graded {
    const { old, block, p } = this;
    return old.grades.map((grade) => {
      if (!wanted.includes(grade)) return zeroMatrix(0, this.layout.positions[grade].length);
      const known = evaluateKnown(this.algebra.blocks, old, corner, grade, rows, coefficients, p);
      if (plus) addMultiple(known, plus[grade], 1, p);
      if (!liesWithin(block, corner)) return known;
      return this.definitions[grade].evaluate(coefficients, known);
    });
  }
}
