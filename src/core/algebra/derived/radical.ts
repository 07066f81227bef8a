import { analyseWithForm } from '../properties/analyse';
import { leftKernel, rowSpace, type Echelon } from '../exact/echelon';
import { writeOut, type Written } from '../exact/written';
import { shareScalars, upperTriangle } from '../generation';
import { derivedBySymmetry, TOO_MANY_IMAGES } from './bySymmetry';
import { inWordBasis, MAX_DERIVED_DIMENSION } from './rebase';
import { studyOf, type Study } from '../study';
import { gramOf, notComputed, type DerivedAlgebra, type Subject } from '../subject';
import type { Vector } from '../vector';
import { verifyAlgebra } from '../verify/verify';

/** Empty if there is no form. */
export function radicalBasis<T>(subject: Subject<T>): Vector<T>[] {
  const gram = gramOf(subject);
  return gram ? leftKernel(gram).vectors() : [];
}

function wholeQuotient<T>({ table, action }: Study<T>, radical: Echelon<T>, gram: Written<T>) {
  const [kept, toQuotient] = [radical.free, writeOut(radical.quotientMap())];
  const { scalars, rows } = shareScalars([
    table.mappedProducts(kept, kept, toQuotient).pickRows(upperTriangle(kept.length)),
    table.axes.times(toQuotient),
    ...action.map((g) => g.pickRows(kept).times(toQuotient)),
  ]);
  const constants = { dimension: kept.length, scalars, products: rows[0], axes: rows[1], action: rows.slice(2) };
  const { algebra, form } = inWordBasis(
    table.field,
    constants,
    writeOut(gram.pickRows(kept).pickColumns(kept)).sparse(),
  )!;
  return { algebra, form: form! };
}

function compactQuotient<T>({ table, problem }: Study<T>, radical: Echelon<T>, gram: Written<T>) {
  const found = derivedBySymmetry(table, table.axes, problem.action, radical);
  return (
    found && {
      algebra: found.algebra,
      form: writeOut(found.basis.times(gram).times(found.basis.transposed())).sparse(),
    }
  );
}

/** The quotient with the form that it inherits, checked like any other algebra. */
export function quotientByRadical<T>(subject: Subject<T>): DerivedAlgebra<T> {
  const { problem, analysis } = subject;
  const gram = gramOf(subject);
  if (!gram) return notComputed('The algebra has no Frobenius form.');
  const dimension = gram.rows - analysis.frobenius!.radical;
  if (dimension === gram.rows) return notComputed('The radical is zero, so the quotient is the algebra itself.');
  const study = studyOf(problem, subject.algebra);
  const radical = rowSpace(leftKernel(gram));
  const quotient = (dimension > MAX_DERIVED_DIMENSION ? compactQuotient : wholeQuotient)(study, radical, gram);
  if (!quotient) return notComputed(`The quotient has dimension ${dimension}. ${TOO_MANY_IMAGES}`);
  const { algebra, form } = quotient;
  const verification = verifyAlgebra(problem, algebra);
  const result = verification.ok ? analyseWithForm(problem, algebra, form) : verification.failure;
  if (typeof result !== 'string') return { status: 'computed', subject: { problem, algebra, analysis: result } };
  return notComputed(`The quotient has dimension ${dimension}, but is not an algebra of this shape. ${result}`);
}
