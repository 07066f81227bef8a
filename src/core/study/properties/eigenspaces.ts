import type { EigenvalueSet } from '../../law/fusionLaw';
import { rowSpace } from '../../exact/echelon';
import { fromVectors, writeOut } from '../../exact/explicitMatrix';
import { occurringEigenvalues } from '../../algebra/verify/fusion';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import type { CheckedAlgebra } from '../../algebra/checkedAlgebra';
import type { SparseVector } from '../../exact/sparseVector';

/** One part for each eigenvalue of the law. They add up to the vector. */
export function eigenParts<T>(checked: CheckedAlgebra<T>, axis: number, vector: SparseVector<T>): SparseVector<T>[] {
  const exact = exactAlgebraOf(checked);
  const { toFrame, fromFrame } = exact.held;
  const row = fromVectors(toFrame.field, [vector], toFrame.rows).times(toFrame);
  return exact.eigenspaces(axis)!.map(({ projection }) => writeOut(row.times(projection).times(fromFrame)).vector(0));
}

/** A basis in reduced echelon form for each eigenvalue of the law. */
export function eigenspaceBases<T>(checked: CheckedAlgebra<T>, axis: number): SparseVector<T>[][] {
  const exact = exactAlgebraOf(checked);
  const bases = exact.eigenspaces(axis)!.map(({ basis }) => basis.times(exact.held.fromFrame));
  return bases.map((basis) => rowSpace(basis).basis().vectors());
}

/** The least fusion table that all the axes obey. */
export function observedLaw<T>(checked: CheckedAlgebra<T>): EigenvalueSet[][] {
  const exact = exactAlgebraOf(checked);
  const { table } = checked.problem.law;
  const tables = exact.representatives.map((axis) => occurringEigenvalues(exact, axis, (i, j) => table[i][j]));
  return table.map((row, i) => row.map((_, j) => tables.reduce((set, observed) => set | observed[i][j], 0)));
}
