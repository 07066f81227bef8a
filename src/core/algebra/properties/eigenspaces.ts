import type { EigenvalueSet } from '../../law/fusionLaw';
import { rowSpace } from '../exact/echelon';
import { fromVectors, writeOut } from '../exact/written';
import { occurringEigenvalues } from '../verify/fusion';
import { studyOf } from '../study';
import type { Subject } from '../subject';
import type { Vector } from '../vector';

/** One part for each eigenvalue of the law. They add up to the vector. */
export function eigenParts<T>({ problem, algebra }: Subject<T>, axis: number, vector: Vector<T>): Vector<T>[] {
  const row = fromVectors(problem.law.field, [vector], algebra.dimension);
  const spaces = studyOf(problem, algebra).eigenspaces(axis)!;
  return spaces.map(({ projection }) => writeOut(row.times(projection)).vector(0));
}

/** A basis in reduced echelon form for each eigenvalue of the law. */
export function eigenspaceBases<T>({ problem, algebra }: Subject<T>, axis: number): Vector<T>[][] {
  const spaces = studyOf(problem, algebra).eigenspaces(axis)!;
  return spaces.map(({ basis }) => writeOut(rowSpace(basis).basis()).vectors());
}

/** The least fusion table that all the axes obey. */
export function observedLaw<T>({ problem, algebra }: Subject<T>): EigenvalueSet[][] {
  const study = studyOf(problem, algebra);
  const { table } = problem.law;
  const tables = study.representatives.map((axis) => occurringEigenvalues(study, axis, (i, j) => table[i][j]));
  return table.map((row, i) => row.map((_, j) => tables.reduce((set, observed) => set | observed[i][j], 0)));
}
