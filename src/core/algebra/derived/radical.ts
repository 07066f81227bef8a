import { analyseWithForm } from '../properties/analyse';
import { leftKernel, rowSpace } from '../exact/echelon';
import { writeOut } from '../exact/written';
import { shareScalars, upperTriangle } from '../generation';
import { inWordBasis, MAX_DERIVED_DIMENSION } from './rebase';
import { studyOf } from '../study';
import { gramOf, notComputed, type DerivedAlgebra, type Subject } from '../subject';
import type { Vector } from '../vector';
import { verifyAlgebra } from '../verify/verify';

/** Empty if there is no form. */
export function radicalBasis<T>(subject: Subject<T>): Vector<T>[] {
  const gram = gramOf(subject);
  return gram ? leftKernel(gram).vectors() : [];
}

/** The quotient with the form that it inherits, checked like any other algebra. */
export function quotientByRadical<T>(subject: Subject<T>): DerivedAlgebra<T> {
  const { problem, analysis } = subject;
  const gram = gramOf(subject);
  if (!gram) return notComputed('The algebra has no Frobenius form.');
  const dimension = gram.rows - analysis.frobenius!.radical;
  if (dimension === gram.rows) return notComputed('The radical is zero, so the quotient is the algebra itself.');
  if (dimension > MAX_DERIVED_DIMENSION) {
    return notComputed(`The quotient has dimension ${dimension}, and the limit is ${MAX_DERIVED_DIMENSION}.`);
  }

  const { table, action } = studyOf(problem, subject.algebra);
  const radical = rowSpace(leftKernel(gram));
  const [kept, toQuotient] = [radical.free, writeOut(radical.quotientMap())];
  const { scalars, rows } = shareScalars([
    table.mappedProducts(kept, kept, toQuotient).pickRows(upperTriangle(dimension)),
    table.axes.times(toQuotient),
    ...action.map((g) => g.pickRows(kept).times(toQuotient)),
  ]);
  const constants = { dimension, scalars, products: rows[0], axes: rows[1], action: rows.slice(2) };
  const { algebra, form } = inWordBasis(
    table.field,
    constants,
    writeOut(gram.pickRows(kept).pickColumns(kept)).sparse(),
  )!;

  const verification = verifyAlgebra(problem, algebra);
  const result = verification.ok ? analyseWithForm(problem, algebra, form!) : verification.failure;
  if (typeof result !== 'string') return { status: 'computed', subject: { problem, algebra, analysis: result } };
  return notComputed(`The quotient has dimension ${dimension}, but is not an algebra of this shape. ${result}`);
}
