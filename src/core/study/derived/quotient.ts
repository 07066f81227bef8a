import type { AnyAlgebra } from '../../algebra/algebra';
import { asAlgebra, upperTriangle } from '../../algebra/generation';
import { ProductTable } from '../../algebra/table/productTable';
import type { Echelon } from '../../exact/echelon';
import type { ExactMatrix } from '../../exact/exactMatrix';
import { shareScalars, writeOut } from '../../exact/explicitMatrix';
import type { Structure } from '../../law/structure';
import type { AxisAction } from '../../shape/problem';
import { derivedBySymmetry } from './bySymmetry';
import { MAX_DERIVED_DIMENSION } from './rebase';

/** The products of the quotient, whose basis is the images of the free coordinates, and the images of the axes. */
export function quotientStructure<T>(table: ProductTable<T>, axes: ExactMatrix<T>, ideal: Echelon<T>): Structure<T> {
  const dimension = ideal.free.length;
  const toQuotient = writeOut(ideal.quotientMap());
  const products = table.mappedProducts(ideal.free, ideal.free, toQuotient).pickRows(upperTriangle(dimension));
  const { scalars, rows } = shareScalars([products, axes.times(toQuotient)]);
  return { dimension, scalars, products: rows[0], axes: rows[1] };
}

/**
 * The quotient by an ideal, unchecked. The images of `axes` must generate it, and the group's permutations of them must
 * extend to automorphisms. Undefined if it is too large for a whole table, and has no compact form.
 */
export function quotientAlgebra<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  action: AxisAction,
  ideal: Echelon<T>,
): AnyAlgebra<T> | undefined {
  if (ideal.free.length > MAX_DERIVED_DIMENSION) return derivedBySymmetry(table, axes, action, ideal);
  const quotient = ProductTable.of(table.field, quotientStructure(table, axes, ideal));
  return asAlgebra(quotient, quotient.axes, action.generators);
}
