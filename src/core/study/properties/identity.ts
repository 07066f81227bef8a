import { range } from '../../linear/matrix';
import { exactLeftKernel, spanOfParts } from '../../exact/echelon';
import { combination, identityOfSize, sideBySide, stacked, type ExactMatrix } from '../../exact/exactMatrix';
import { fromVectors, gramOn, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { ProductTable } from '../../algebra/table/productTable';
import { asStudied, type StudiedAlgebra } from '../studiedAlgebra';
import type { CheckedAlgebra } from '../../algebra/checkedAlgebra';
import type { SparseVector } from '../../exact/sparseVector';
import { moduleGenerators } from '../../algebra/verify/moduleGenerators';

export interface Identity<T> {
  readonly vector: SparseVector<T>;
  /** (1, 1), if there is a form. */
  readonly length?: T;
}

/** An element e of the span of the candidates with ev = v for each of the vectors. Undefined proves that there is none. */
export function identityAmong<T>(
  table: ProductTable<T>,
  candidates: ExactMatrix<T>,
  vectors: ExactMatrix<T>,
): ExplicitMatrix<T> | undefined {
  const { field } = table;
  if (vectors.rows === 0) return fromVectors(field, [[]], table.dimension);
  // The unknowns are the coordinates of e and a scalar s, with e·v + s·v = 0 for each v.
  const equations = (v: ExactMatrix<T>) => stacked([table.products(candidates, v), v]).transposed();
  const parts = Array.from(range(0, vectors.rows), (j) => () => equations(vectors.pickRows([j])));
  const last = candidates.rows;
  const solutions = writeOut(
    spanOfParts(field, last + 1, parts)
      .space.quotientMap()
      .transposed(),
  );
  const row = range(0, solutions.rows).find((k) => !field.isZero(solutions.entry(k, last)));
  if (row === undefined) return undefined;
  const factor = field.negate(field.invert(solutions.entry(row, last)));
  return writeOut(combination([factor], [solutions.pickRows([row]).pickColumns(range(0, last))]).times(candidates));
}

/** Undefined proves that the algebra has no identity. */
export function identityOf<T>(algebra: CheckedAlgebra<T> | StudiedAlgebra<T>): Identity<T> | undefined {
  const { table, group, form } = asStudied(algebra);
  const action = typeof group === 'string' ? [] : group.matrices;
  const { field, dimension: d } = table;
  const one = identityOfSize(field, d);
  // An identity is unique, so the group fixes it; and a fixed vector is one if it is so on generators of the module.
  const fixed = exactLeftKernel(
    action.map((g) => g.minus(one)).reduce((all, moved) => sideBySide(all, moved), one.pickColumns([])),
  );
  const [generators] = moduleGenerators(() => action, [one], 'vectors');
  const unit = identityAmong(table, fixed, generators);
  if (!unit) return undefined;
  return {
    vector: unit.vector(0),
    ...(typeof form !== 'string' && { length: gramOn(unit, form).entry(0, 0) }),
  };
}
