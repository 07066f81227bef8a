import { exactLeftKernel, rowSpace } from '../../exact/echelon';
import { gramOn, writeOut } from '../../exact/explicitMatrix';
import { TOO_MANY_IMAGES } from './bySymmetry';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { gramOf, notComputed, type DerivedAlgebra, type CheckedAlgebra } from '../../algebra/checkedAlgebra';
import type { SparseVector } from '../../exact/sparseVector';
import { check } from '../../algebra/check';
import { CheckFailure, orFailure } from '../../errors';
import { quotientAlgebra } from './quotient';

/** Empty if there is no form. */
export function radicalBasis<T>(checked: CheckedAlgebra<T>): SparseVector<T>[] {
  const gram = gramOf(checked);
  return gram ? exactLeftKernel(gram).vectors() : [];
}

/** The quotient with the form that it inherits, checked like any other algebra. */
export function quotientByRadical<T>(checked: CheckedAlgebra<T>): DerivedAlgebra<T> {
  const { problem, analysis } = checked;
  const gram = gramOf(checked);
  if (!gram) return notComputed('The algebra has no Frobenius form that is non-zero on every axis.');
  const dimension = gram.rows - analysis.frobenius!.radical;
  if (dimension === gram.rows) return notComputed('The radical is zero, so the quotient is the algebra itself.');
  const { table } = exactAlgebraOf(checked);
  const quotient = quotientAlgebra(table, table.axes, problem.action, rowSpace(exactLeftKernel(gram)));
  if (!quotient) return notComputed(`The quotient has dimension ${dimension}. ${TOO_MANY_IMAGES}`);
  const basis = writeOut(table.wordValues(quotient.words, table.axes));
  const form = gramOn(basis, gram).sparse();
  const result = orFailure(() => check(problem, quotient, { form }));
  if (!(result instanceof CheckFailure)) return { status: 'computed', checked: result };
  return notComputed(`The quotient has dimension ${dimension}, but is not an algebra of this shape. ${result.message}`);
}
