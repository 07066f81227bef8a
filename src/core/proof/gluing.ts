// Let an algebra B map to the algebra at hand, each axis to its own. Then every word has a value in both.

import type { Rational } from '../field/field';
import { pairIndex, type SparseRows, type Structure } from '../law/structure';
import type { Placement } from '../shape/problem';
import { whereZero } from './linear/span';
import { apply, isZero, remembered, vectorOf, type RationalVector } from './linear/vector';
import { RationalSubspace } from './linear/subspace';
import type { PartialProduct, Words } from './words';

/** The values of one word in the axes: in B, and in the span of the words. */
export interface Correspondence {
  readonly inB: RationalVector;
  readonly inWords: RationalVector;
}

export function placedAlgebra({ algebra, points }: Placement<Structure<Rational>>): PartialProduct {
  const rowOf = ({ starts, columns, values }: SparseRows, row: number): RationalVector =>
    vectorOf(
      Array.from(columns.subarray(starts[row], starts[row + 1]), (column, k) => [
        column,
        algebra.scalars[values[starts[row] + k]],
      ]),
    );
  const product = remembered((row) => rowOf(algebra.products, row));
  return {
    axis: (x) => rowOf(algebra.axes, points.indexOf(x)),
    knowsProduct: () => true,
    hasAxisProducts: () => true,
    adjoint: (u) => remembered((y) => apply((x) => product(pairIndex(x, y)), u)),
  };
}

/**
 * Evaluates words in these axes for as long as their products are known. Gives those that are independent in B,
 * and the combinations of words that are zero in B, and so are relations.
 */
export function correspond(words: Words, b: PartialProduct, axes: readonly number[]) {
  const independent: Correspondence[] = [];
  const all: Correspondence[] = [];
  const spanned = new RationalSubspace();
  const record = (word: Correspondence): void => {
    all.push(word);
    if (spanned.add(word.inB)) independent.push(word);
  };
  for (const x of axes) record({ inB: b.axis(x), inWords: words.axis(x) });
  for (const [j, right] of independent.entries()) {
    const [timesInB, timesInWords] = [b.adjoint(right.inB), words.adjoint(right.inWords)];
    for (const left of independent.slice(0, j + 1)) {
      if (!b.knowsProduct(left.inB, right.inB) || !words.knowsProduct(left.inWords, right.inWords)) continue;
      record({ inB: apply(timesInB, left.inB), inWords: apply(timesInWords, left.inWords) });
    }
  }
  // Reversed, each relation gives one word in terms of the first independent ones, and so is short.
  return { independent, relations: pullBack(all.reverse(), (v) => v).filter((relation) => !isZero(relation)) };
}

/** The combinations of the words on whose values in B a linear map vanishes. */
export function pullBack(
  words: readonly Correspondence[],
  map: (inB: RationalVector) => RationalVector,
): RationalVector[] {
  return whereZero(
    words.map(({ inWords }) => inWords),
    words.map(({ inB }) => map(inB)),
  );
}
