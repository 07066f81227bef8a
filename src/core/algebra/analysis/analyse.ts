import type { Problem } from '../../shape/problem';
import type { AnyAlgebra } from '../algebra';
import { isFilteredByLength } from '../verify/wordChecks';
import type { Analysis, FormKind, FrobeniusForm, OnProgress } from './analysis';
import { rankAndSignature } from '../../exact/signature';
import { fromSparse, type ExplicitMatrix, type StoredMatrix } from '../../exact/explicitMatrix';
import { associates, findForm } from './form';
import { axisLengths } from './formConditions';
import type { ProductTable } from '../table/productTable';
import { exactAlgebraOf, type ExactAlgebra } from '../exactAlgebra';
import { wordLengths } from '../words';
import { CheckFailure } from '../../errors';
import { generate } from '../generation/generate';

export type { Analysis } from './analysis';

function closedness<T>(exact: ExactAlgebra<T>): number {
  const { algebra, table } = exact;
  return Math.max(...wordLengths(isFilteredByLength(exact) ? algebra.words : generate(table, table.axes).words));
}

/** For a form that is non-zero on every axis. */
function isNormalised<T>(table: ProductTable<T>, gram: ExplicitMatrix<T>): boolean {
  const { field } = gram;
  return axisLengths(table, gram)
    .vector(0)
    .every(([, length]) => field.equals(length, field.one));
}

export function describeForm<T>(table: ProductTable<T>, gram: ExplicitMatrix<T>): FrobeniusForm<T> {
  const known = { gram: gram.sparse(), normalised: isNormalised(table, gram) };
  const { rank, ...overQ } = rankAndSignature(gram);
  return { ...known, radical: gram.rows - rank, ...overQ };
}

export function kindOf<T>(form: FrobeniusForm<T> | undefined): FormKind {
  if (!form) return 'none';
  if (!form.signature) return 'exists';
  return form.signature.negative > 0 ? 'indefinite' : form.signature.zero > 0 ? 'semi' : 'pos';
}

/** A form that is not 1 on every axis is not kept, so that no verdict depends on its scale. */
function checkedForm<T>(exact: ExactAlgebra<T>, form: StoredMatrix<T>): ExplicitMatrix<T> | undefined {
  const gram = fromSparse(exact.table.field, form.scalars, form.rows, exact.table.dimension);
  if (!gram.minus(gram.transposed()).isZero()) throw new CheckFailure('The form is not symmetric.');
  if (!associates(exact, gram)) throw new CheckFailure('The form does not associate with the product.');
  const isotropic = axisLengths(exact.table, gram).indices.indexOf(0);
  if (isotropic >= 0) throw new CheckFailure(`The form is zero on axis ${isotropic + 1}.`);
  return isNormalised(exact.table, gram) ? gram : undefined;
}

/** The exact properties of an algebra. They count only if it passes `checkAxioms`. */
export function analyseAlgebra<T>(
  problem: Problem<T>,
  algebra: AnyAlgebra<T>,
  onProgress?: OnProgress,
  form?: StoredMatrix<T>,
): Analysis<T> {
  const exact = exactAlgebraOf({ problem, algebra });
  onProgress?.('the form', 0);
  const gram = (form && checkedForm(exact, form)) ?? findForm(exact, (share) => onProgress?.('the form', share));
  onProgress?.('the signature', 0);
  const frobenius = gram && describeForm(exact.table, gram);
  const eigenspaces = exact.representatives.map((axis) => ({
    axis,
    dimensions: exact.eigenspaces(axis)!.map(({ dimension }) => dimension),
  }));
  return {
    m: closedness(exact),
    primitive: eigenspaces.every(({ dimensions }) => dimensions[0] === 1),
    eigenspaces,
    form: kindOf(frobenius),
    ...(frobenius && { frobenius }),
    quotients: exact.quotients(),
  };
}
