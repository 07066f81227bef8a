import { largestCopy } from '../../algebra/analysis/largestCopy';
import type { PosedAlgebra } from '../../algebra/checkedAlgebra';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { jointHeight } from '../../exact/height';
import { imagesFor } from '../../exact/image';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import { selectColumns, selectRows } from '../../linear/matrix';
import { basisOf } from '../../linear/subspace';
import type { Problem } from '../../shape/problem';
import { generatedModulo } from '../../algebra/generation/closedSpan';
import { upperTriangle } from '../../law/structure';

/** Gives a finished algebra modulo a prime, or undefined if the prime does not suit. */
export type FinishedAt = (prime: number) => DenseAlgebra | undefined;

/** A subalgebra of the problem's shape, with its axes numbered as there, if the large algebra has one. */
export function subalgebraIn<T>(large: PosedAlgebra<T>, problem: Problem<T>): FinishedAt | undefined {
  const copy = largestCopy(problem, large);
  if (!copy) return undefined;
  const { table } = exactAlgebraOf(large);
  return (prime) => {
    const images = imagesFor(table.field, jointHeight([table, table.axes]));
    let image = images.next().value!;
    while (image.prime > prime) image = images.next().value!;
    if (image.prime < prime) return undefined;
    const axes = table.axes.pickRows(copy.axes);
    const space = generatedModulo(table, axes, 'subalgebra', image);
    const basis = basisOf(space);
    const products = selectRows(table.at(image).products(basis, basis), upperTriangle(basis.rows));
    return { products: selectColumns(products, space.pivots), axes: selectColumns(axes.at(image), space.pivots) };
  };
}
