import { InputError } from '../../errors';
import { closeAxes } from '../../shape/axes';
import type { Problem } from '../../shape/problem';
import type { AnyAlgebra, Word } from '../../algebra/algebra';
import { inFull } from '../../algebra/compact/convert';
import type { ExactMatrix } from '../../exact/exactMatrix';
import type { ProductTable } from '../../algebra/table/productTable';
import { derivedBySymmetry, TOO_MANY_IMAGES } from './bySymmetry';
import { MAX_DERIVED_DIMENSION } from './rebase';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { notComputed, type DerivedAlgebra, type CheckedAlgebra } from '../../algebra/checkedAlgebra';
import { problemOn } from './subproblem';
import { wordLengths } from '../../algebra/words';
import { check } from '../../algebra/check';
import { asAlgebra, generate } from '../../algebra/generation/generate';
import { generatedModulo } from '../../algebra/generation/closedSpan';

export interface Subalgebra<T> {
  /** The closure of the chosen axes, ascending. Axis i of the subalgebra is axes[i]. */
  readonly axes: readonly number[];
  readonly dimension: number;
  /** For products of the axes in the closure. */
  readonly m: number;
  readonly whole: boolean;
  /** One entry for each orbit of its Miyamoto group on pairs, with the axes numbered as in the large algebra. */
  readonly types: readonly { readonly pair: readonly [number, number]; readonly type: string }[];
  /** Its own axes and shape, with its Miyamoto group as the group. */
  readonly problem: Problem<T>;
  readonly algebra: DerivedAlgebra<T>;
}

// Inside a large algebra, a subalgebra of more than this dimension is found sooner up to symmetry.
const SMALL_DIMENSION = 24;

function generatedBy<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  problem: Problem<T>,
): { words: readonly Word[]; algebra?: AnyAlgebra<T> } {
  if (
    table.dimension > MAX_DERIVED_DIMENSION &&
    generatedModulo(table, axes, 'subalgebra').pivots.length > SMALL_DIMENSION
  ) {
    const algebra = derivedBySymmetry(table, axes, problem.action);
    if (algebra)
      return {
        words: algebra.words,
        algebra: algebra.dimension > MAX_DERIVED_DIMENSION ? algebra : inFull(problem, algebra),
      };
  }
  const generated = generate(table, axes);
  const { words } = generated;
  if (words.length > MAX_DERIVED_DIMENSION) return { words };
  return { words, algebra: asAlgebra(table, axes, problem.action.generators, generated) };
}

/** The subalgebra that some axes generate. It holds their closure under their Miyamoto group. */
export function subalgebraOf<T>(checked: CheckedAlgebra<T>, chosen: readonly number[]): Subalgebra<T> {
  const { degree, tau } = checked.problem.action;
  const stray = chosen.find((x) => !(Number.isInteger(x) && x >= 0 && x < degree));
  if (stray !== undefined) throw new InputError(`There is no axis ${stray + 1}: the axes are 1 to ${degree}.`);
  if (chosen.length === 0) throw new InputError('Choose at least one axis.');
  const axes = closeAxes(tau, chosen).sort((x, y) => x - y);
  const problem = problemOn(checked.problem, axes);
  const { table } = exactAlgebraOf(checked);
  const vectors = table.axes.pickRows(axes);
  const { words, algebra } = generatedBy(table, vectors, problem);
  const own: DerivedAlgebra<T> = algebra
    ? { status: 'computed', checked: check(problem, algebra) }
    : notComputed(TOO_MANY_IMAGES);

  return {
    axes,
    dimension: words.length,
    m: own.status === 'computed' ? own.checked.analysis.m : Math.max(...wordLengths(words)),
    whole: words.length === table.dimension,
    types: problem.shape.map(({ algebra, points }) => ({
      pair: [axes[points[0]], axes[points[1]]],
      type: algebra.type,
    })),
    problem,
    algebra: own,
  };
}
