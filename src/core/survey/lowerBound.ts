import { exactAlgebraOf } from '../algebra/exactAlgebra';
import type { CheckedAlgebra } from '../algebra/checkedAlgebra';
import { groupOf, miyamotoGroup } from '../shape/axes';
import type { Problem } from '../shape/problem';
import { largestCopy, type CopyOfShape } from '../algebra/analysis/largestCopy';
import { generate } from '../algebra/generation/generate';

/**
 * A subalgebra of a finished algebra that has the shape of `open`, and so is a quotient of the largest such algebra.
 * That needs the group of `open` to act on it, as its Miyamoto group does, and the stabiliser rule to hold in it, as it
 * does where the axes are primitive.
 */
export function lowerBound<T>(open: Problem<T>, finished: CheckedAlgebra<T>): CopyOfShape | undefined {
  const isMiyamotoGroup = miyamotoGroup(open.action).order === groupOf(open.action).order;
  if (!isMiyamotoGroup || open.assumed.length > 0 || open.majorana || !finished.analysis.primitive) return undefined;
  const axes = largestCopy(open, finished)?.axes;
  if (!axes) return undefined;
  const { table } = exactAlgebraOf(finished);
  return { dimension: generate(table, table.axes.pickRows(axes)).words.length, axes };
}
