import { generate } from '../algebra/generation';
import { exactAlgebraOf } from '../algebra/exactAlgebra';
import type { CheckedAlgebra } from '../algebra/checkedAlgebra';
import { groupOf, miyamotoGroup } from '../shape/axes';
import type { Problem } from '../shape/problem';
import { someEmbeddings } from '../algebra/analysis/embedding';

/** Any embedding gives a bound, and each costs an exact computation. */
const MOST_TRIED = 8;

export interface BoundFromSurvey {
  readonly dimension: number;
  /** The axes of the finished algebra that generate the subalgebra. */
  readonly axes: readonly number[];
}

/**
 * A subalgebra of a finished algebra that has the shape of `open`, and so is a quotient of the largest such algebra.
 * That needs the group of `open` to act on it, as its Miyamoto group does, and the stabiliser rule to hold in it, as it
 * does where the axes are primitive.
 */
export function lowerBound<T>(open: Problem<T>, finished: CheckedAlgebra<T>): BoundFromSurvey | undefined {
  const isMiyamotoGroup = miyamotoGroup(open.action).order === groupOf(open.action).order;
  if (!isMiyamotoGroup || open.assumed.length > 0 || open.majorana || !finished.analysis.primitive) return undefined;
  let best: BoundFromSurvey | undefined;
  for (const axes of someEmbeddings(open, finished.problem, MOST_TRIED, true)) {
    const { table } = exactAlgebraOf(finished.problem, finished.algebra);
    const dimension = generate(table, table.axes.pickRows(axes)).words.length;
    if (dimension > (best?.dimension ?? 0)) best = { dimension, axes };
    if (dimension === finished.algebra.dimension) break;
  }
  return best;
}
