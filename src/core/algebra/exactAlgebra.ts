import { orbits } from '../group/orbits';
import type { PermutationGroup } from '../group/permutationGroup';
import { groupOf } from '../shape/axes';
import type { Problem } from '../shape/problem';
import { isCompact, type AnyAlgebra } from './algebra';
import { compactTableOf } from './compact/compactTable';
import type { PairQuotient } from './analysis/analysis';
import { decompose, type Eigenspace } from './verify/decomposition';
import type { ProductTable } from './table/productTable';
import type { ExplicitMatrix } from '../exact/explicitMatrix';
import { placedDimension } from './verify/placement';
import type { HeldTable } from './table/heldTable';
import { WholeTable } from './table/wholeTable';
import { getOrCompute } from '../memo';
import type { PosedAlgebra } from './checkedAlgebra';

// Eigenspaces of further axes are computed on demand, and each takes several dense matrices.
const OTHER_AXES_KEPT = 4;

/** An algebra as exact matrices, with what has been computed about it so far. */
export class ExactAlgebra<T> {
  readonly held: HeldTable<T>;
  readonly table: ProductTable<T>;
  readonly action: readonly ExplicitMatrix<T>[];
  /** The first axis of each orbit. */
  readonly representatives: readonly number[];
  private readonly decompositions = new Map<number, Eigenspace<T>[] | undefined>();
  private readonly pairDimensions = new Map<number, number | undefined>();

  constructor(
    readonly problem: Problem<T>,
    readonly algebra: AnyAlgebra<T>,
    onProgress?: (fraction: number) => void,
  ) {
    const { law, action } = problem;
    this.held = isCompact(algebra)
      ? compactTableOf(law.field, action, algebra, onProgress)
      : new WholeTable(law.field, action.generators, algebra);
    ({ table: this.table, action: this.action } = this.held);
    this.representatives = orbits(problem.action.degree, problem.action.generators).map(([x]) => x);
  }

  get group(): PermutationGroup {
    return groupOf(this.problem.action);
  }

  /** In the basis of the frame. Undefined if the axis is not semisimple with the law's eigenvalues. */
  eigenspaces(axis: number): Eigenspace<T>[] | undefined {
    const { decompositions, representatives, held } = this;
    return getOrCompute(decompositions, axis, () => {
      const others = [...decompositions.keys()].filter((x) => !representatives.includes(x));
      if (others.length >= OTHER_AXES_KEPT) decompositions.delete(others[0]);
      return decompose(this.problem.law, held.frameTable, held.frameTable.axes.pickRows([axis]));
    });
  }

  /** The dimension that the pair of the shape's placement k generates. Undefined if it is not of that type. */
  pairDimension(k: number): number | undefined {
    return getOrCompute(this.pairDimensions, k, () => placedDimension(this.held.frameTable, this.problem.shape[k]));
  }

  quotients(): PairQuotient[] {
    return this.problem.shape.flatMap(({ algebra, points }, k) => {
      const dimension = this.pairDimension(k)!;
      return dimension < algebra.dimension ? [{ pair: [points[0], points[1]], type: algebra.type, dimension }] : [];
    });
  }
}

const known = new WeakMap<object, ExactAlgebra<unknown>>();

/**
 * The same arguments give the same object, so that the check, the analysis and later questions share their work.
 * Throws a CheckFailure for data that define no algebra.
 */
export function exactAlgebraOf<T>(
  { problem, algebra }: PosedAlgebra<T>,
  onProgress?: (fraction: number) => void,
): ExactAlgebra<T> {
  if (known.get(algebra)?.problem !== problem)
    known.set(algebra, new ExactAlgebra<unknown>(problem, algebra, onProgress));
  return known.get(algebra) as ExactAlgebra<T>;
}
