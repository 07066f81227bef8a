import type { Field } from '../../field/field';
import type { Algebra } from '../../algebra/algebra';
import { ProductTable } from '../../algebra/table/productTable';
import { fromSparse, writeOut, type StoredMatrix } from '../../exact/explicitMatrix';
import { CheckFailure } from '../../errors';
import { asAlgebra, generate } from '../../algebra/generation/generate';

/** A change of basis in a whole table takes dimension⁴ steps for each prime: some seconds at this size. */
export const MAX_DERIVED_DIMENSION = 160;

/** The same algebra, action and form in a basis of shortest products. A CheckFailure if the axes do not generate it. */
export function inWordBasis<T>(
  field: Field<T>,
  constants: Omit<Algebra<T>, 'words'>,
  form?: StoredMatrix<T>,
): { algebra: Algebra<T>; form?: StoredMatrix<T> } {
  const { dimension, scalars, action } = constants;
  const table = ProductTable.of(field, constants);
  const generated = generate(table, table.axes);
  const { basis } = generated;
  if (basis.rows < dimension) throw new CheckFailure('The axes do not generate the algebra.');
  const matrices = action.map((matrix) => fromSparse(field, scalars, matrix, dimension));
  const gram = form && basis.times(fromSparse(field, form.scalars, form.rows, dimension)).times(basis.transposed());
  return { algebra: asAlgebra(table, table.axes, matrices, generated), form: gram && writeOut(gram).sparse() };
}
