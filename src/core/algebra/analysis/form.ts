import { range } from '../../linear/matrix';
import { identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { ExactAlgebra } from '../exactAlgebra';
import { associatorsOf, asymmetry, combinationsMeeting, scaleOnAxes, type Condition } from './formConditions';
import { inverse } from '../../group/permutation';
import { rowsAlongOrbits } from '../../exact/orbitRows';

/**
 * (a, ·) vanishes on all eigenspaces of a but that for 1. That leaves these choices for the matrix with rows (a_x, ·).
 * For an invariant form (a, v) = (a^g, v^g), so one row gives those of its orbit.
 */
function choicesOnAxes<T>(exact: ExactAlgebra<T>, isInvariant: boolean): ExplicitMatrix<T>[] {
  const { degree, generators } = exact.problem.action;
  const inverses = isInvariant ? generators.map(inverse) : [];
  const [toFrame, ...transposes] = [exact.held.toFrame, ...exact.action].map((matrix) => matrix.transposed());
  return Array.from(isInvariant ? exact.representatives : range(0, degree)).flatMap((axis) => {
    const functionals = exact.eigenspaces(axis)![0].dual.transposed().times(toFrame);
    return Array.from(range(0, functionals.rows), (k) =>
      rowsAlongOrbits(degree, [axis], functionals.pickRows([k]), inverses, transposes),
    );
  });
}

/** What a Gram matrix must meet. Each condition may rely on those before it. */
function conditionsOn<T>({ table, action, held }: ExactAlgebra<T>, isInvariant: boolean): Condition<T>[] {
  if (!isInvariant) return [asymmetry, ...associatorsOf(table, identityOfSize(table.field, table.dimension))];
  const invariance = action.map((g) => (gram: ExactMatrix<T>) => g.times(g.times(gram).transposed()).minus(gram));
  return [asymmetry, ...invariance, ...held.associators()];
}

/** Matrices that span the symmetric forms that associate: all of them, or those that the group keeps. */
function associatingForms<T>(exact: ExactAlgebra<T>, isInvariant: boolean, onProgress: (fraction: number) => void) {
  const { table, algebra } = exact;
  const onAxes = combinationsMeeting(choicesOnAxes(exact, isInvariant), (rows) =>
    asymmetry(rows.times(table.axes.transposed())),
  );
  let forms: readonly ExplicitMatrix<T>[] = onAxes.map((rows) => writeOut(table.gramFromAxes(algebra.words, rows)));
  if (forms.length === 0) return forms;
  conditionsOn(exact, isInvariant).forEach((condition, k, { length }) => {
    onProgress(k / length);
    forms = combinationsMeeting(forms, condition);
  });
  return forms;
}

/** A Frobenius form that is non-zero on every axis, and invariant if any is. Undefined proves that there is none. */
export function findForm<T>(
  exact: ExactAlgebra<T>,
  onProgress: (fraction: number) => void,
): ExplicitMatrix<T> | undefined {
  const among = (isInvariant: boolean): ExplicitMatrix<T> | undefined =>
    scaleOnAxes(exact.table, associatingForms(exact, isInvariant, onProgress), () => onProgress(1));
  return among(true) ?? among(false);
}

/** Whether a given matrix is symmetric and associates. */
export function associates<T>(exact: ExactAlgebra<T>, gram: ExactMatrix<T>): boolean {
  const meets = (isInvariant: boolean): boolean => conditionsOn(exact, isInvariant).every((c) => c(gram).isZero());
  return meets(true) || meets(false);
}
