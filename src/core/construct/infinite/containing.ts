// The subalgebras of a given shape in an algebra that has been built before, modulo primes.

import { someEmbeddings } from '../../algebra/analysis/embedding';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { generatedModulo, upperTriangle } from '../../algebra/generation';
import { jointHeight } from '../../exact/height';
import { imagesFor } from '../../exact/image';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import type { Rational } from '../../field/field';
import { selectColumns, selectRows } from '../../linear/matrix';
import { Random } from '../../linear/random';
import { basisOf } from '../../linear/subspace';
import type { Problem } from '../../shape/problem';
import type { ContainingAlgebra } from '../types';

/** Copies of one shape may generate different subalgebras, but seldom do. */
export const COPIES_TRIED = 4;

/** Undefined where the prime does not suit. */
export type FinishedAt = (prime: number) => DenseAlgebra | undefined;

/** One for each of a few copies of the shape, with its axes numbered as in the problem. */
export function subalgebrasIn(large: ContainingAlgebra<Rational>, problem: Problem<Rational>): FinishedAt[] {
  const { table } = exactAlgebraOf(large.problem, large.algebra);
  return someEmbeddings(problem, large.problem, COPIES_TRIED, true).map((points) => (prime) => {
    const images = imagesFor(table.field, jointHeight([table, table.axes]));
    let image = images.next().value!;
    while (image.prime > prime) image = images.next().value!;
    if (image.prime < prime) return undefined;
    const [modular, axes] = [table.at(image), table.axes.pickRows(points).at(image)];
    const space = generatedModulo(modular, axes, new Random(0));
    const basis = basisOf(space);
    const products = selectRows(modular.products(basis, basis), upperTriangle(basis.rows));
    return { products: selectColumns(products, space.pivots), axes: selectColumns(axes, space.pivots) };
  });
}
