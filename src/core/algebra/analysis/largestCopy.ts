import type { Problem } from '../../shape/problem';
import type { PosedAlgebra } from '../checkedAlgebra';
import { exactAlgebraOf } from '../exactAlgebra';
import { someEmbeddings } from './embedding';
import { generatedModulo } from '../generation/closedSpan';

/** Copies of one shape may generate subalgebras of different dimensions, but seldom do. */
const COPIES_TRIED = 8;

/** Axes of an algebra that have a given shape, and the dimension of the subalgebra that they generate. */
export interface CopyOfShape {
  readonly dimension: number;
  readonly axes: readonly number[];
}

/** The largest among a few copies. Its dimension is a rank modulo a prime, so never too large. */
export function largestCopy<T>(small: Problem<T>, large: PosedAlgebra<T>, enough = Infinity): CopyOfShape | undefined {
  let best: CopyOfShape | undefined;
  for (const axes of someEmbeddings(small, large.problem, COPIES_TRIED, true)) {
    const { table } = exactAlgebraOf(large);
    const { pivots } = generatedModulo(table, table.axes.pickRows(axes), 'subalgebra');
    if (pivots.length > (best?.dimension ?? 0)) best = { dimension: pivots.length, axes };
    if (pivots.length >= Math.min(enough, table.dimension)) break;
  }
  return best;
}
