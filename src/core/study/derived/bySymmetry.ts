// Large subalgebras and quotients, up to symmetry. A whole table would take d⁴ steps for each prime.

import { identityMatrix, selectColumns, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { Random, trialsFor } from '../../linear/random';
import { basisOf } from '../../linear/subspace';
import type { AxisAction } from '../../shape/problem';
import type { CompactAlgebra, Word } from '../../algebra/algebra';
import { compactOn, seedsAmongBasis } from '../../algebra/compact/convert';
import { rowSpace, type Echelon } from '../../exact/echelon';
import { basisVectors, identityOfSize, whichAreZero, type ExactMatrix } from '../../exact/exactMatrix';
import { jointHeight } from '../../exact/height';
import { imagesFor, type Image } from '../../exact/image';
import type { ProductTable } from '../../algebra/table/productTable';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { greedyBasis } from '../../algebra/generation/greedyBasis';
import { coordinateMap } from '../../algebra/generation/generate';
import { generatedModulo } from '../../algebra/generation/closedSpan';

// Bad luck or a bad prime fails the exact check, and then the next try follows.
const MOST_TRIES = 4;

/** The greedy words for the subalgebra, or for the quotient by an ideal. */
function wordsModulo<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  ideal: Echelon<T> | undefined,
  image: Image,
  random: Random,
): readonly Word[] {
  const p = image.prime;
  const space = ideal ? undefined : generatedModulo(table, axes, 'subalgebra', image, random);
  const lift = space ? basisOf(space) : basisVectors(table.field, ideal!.free, table.dimension).at(image);
  const view = space ? selectColumns(identityMatrix(table.dimension), space.pivots) : ideal!.quotientMap().at(image);
  const times = (u: Matrix, v: Matrix): Matrix =>
    multiply(table.at(image).products(multiply(u, lift, p), multiply(v, lift, p)), view, p);
  return greedyBasis(multiply(axes.at(image), view, p), times, p, { random, margin: trialsFor(p) }).words;
}

/**
 * The subalgebra that some axes generate or, given an ideal, the quotient, which they must generate. The group's
 * permutations of them must extend to automorphisms of it. Undefined if its basis vectors have too many images.
 *
 * The span of the words is closed under products, because it is checked that the group keeps it, and that it holds
 * some products whose images under the group span all others.
 */
export function derivedBySymmetry<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  action: AxisAction,
  ideal?: Echelon<T>,
): CompactAlgebra<T> | undefined {
  const { field } = table;
  const view = ideal ? writeOut(ideal.quotientMap()) : identityOfSize(field, table.dimension);
  const images = imagesFor(field, jointHeight([table, axes, view]));
  for (let tried = 0, image = images.next().value!; tried < MOST_TRIES; tried++, image = images.next().value ?? image) {
    const words = wordsModulo(table, axes, ideal, image, new Random(tried));
    const basis = writeOut(table.wordValues(words, axes));
    const seen = writeOut(basis.times(view));
    const space = rowSpace(seen);
    const [coordinates, outside] = [coordinateMap({ words, basis: seen, space }), space.quotientMap()];
    const inWords = (vectors: readonly ExactMatrix<T>[]): ExplicitMatrix<T>[] | undefined => {
      const rows = vectors.map((matrix) => writeOut(ideal ? writeOut(matrix).times(view) : matrix));
      const isInside = !whichAreZero(rows.map((matrix) => matrix.times(outside))).includes(false);
      return isInside ? rows.map((matrix) => writeOut(matrix.times(coordinates))) : undefined;
    };

    const [ownAxes, ...matrices] =
      inWords([axes, ...action.generators.map((g) => table.wordValues(words, axes.pickRows(g)))]) ?? [];
    if (!ownAxes) continue;
    const chosen = seedsAmongBasis(ownAxes, action.generators, matrices);
    if (!chosen) return undefined;
    const seeds = writeOut(basisVectors(field, chosen, words.length));
    const inLarge = (vectors: ExactMatrix<T>): ExplicitMatrix<T> => writeOut(vectors.times(basis));
    const algebra = compactOn(action, { words, axes: ownAxes, action: matrices, seeds }, (u, v) =>
      inWords([table.products(inLarge(u), inLarge(v))])?.at(0),
    );
    if (algebra) return algebra;
  }
  return undefined;
}

export const TOO_MANY_IMAGES =
  'It is too large for a whole table, and its basis vectors have too many images for the compact form.';
