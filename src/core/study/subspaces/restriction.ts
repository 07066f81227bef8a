/** A subspace in its own coordinates, those of its reduced echelon basis. */
import { ProductTable } from '../../algebra/table/productTable';
import { InputError } from '../../errors';
import type { Echelon } from '../../exact/echelon';
import type { ExactMatrix } from '../../exact/exactMatrix';
import { gramOn, shareScalars, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { upperTriangle, type Structure } from '../../law/structure';
import { range } from '../../linear/matrix';
import { adjointOf, spectrumOfMap, type Spectrum } from '../elements/spectrum';
import { identityAmong } from '../properties/identity';
import type { StudiedAlgebra } from '../studiedAlgebra';
import { requireSubalgebra } from './subspaces';

/** The products of a subalgebra. Its axes are those of the algebra that lie in it. */
export function structureOn<T>(algebra: StudiedAlgebra<T>, space: Echelon<T>): Structure<T> {
  requireSubalgebra(algebra, space);
  const { table } = algebra;
  const basis = space.basis();
  const outside = writeOut(table.axes.times(space.quotientMap())).weights();
  const axes = table.axes.pickRows(range(0, outside.length).filter((x) => outside[x] === 0));
  const products = table.products(basis, basis).pickRows(upperTriangle(space.rank));
  const { scalars, rows } = shareScalars([products, axes].map((vectors) => vectors.pickColumns(space.pivots)));
  return { dimension: space.rank, scalars, products: rows[0], axes: rows[1] };
}

/** A subalgebra as an algebra of its own, with the law and the form that it inherits. */
export function restrictedTo<T>(algebra: StudiedAlgebra<T>, space: Echelon<T>): StudiedAlgebra<T> {
  if (space.free.length === 0) return algebra;
  const { table, law, form } = algebra;
  const basis = space.basis();
  return {
    table: ProductTable.of(table.field, structureOn(algebra, space)),
    law,
    form: typeof form === 'string' ? form : gramOn(basis, form),
    group: 'No group is known to act on this subalgebra.',
  };
}

/** The identity of a subalgebra, as an element of the algebra. Undefined proves that it has none. */
export function identityIn<T>(algebra: StudiedAlgebra<T>, space: Echelon<T>): ExplicitMatrix<T> | undefined {
  requireSubalgebra(algebra, space);
  return identityAmong(algebra.table, space.basis(), space.basis());
}

/** The spectrum of multiplication by an element on a subspace that it keeps, with eigenvectors in its coordinates. */
export function spectrumOn<T>(algebra: StudiedAlgebra<T>, element: ExactMatrix<T>, space: Echelon<T>): Spectrum<T> {
  const images = space.basis().times(adjointOf(algebra, element));
  if (!space.holds(images)) throw new InputError('Multiplication by this element does not keep the subspace.');
  return spectrumOfMap(writeOut(images.pickColumns(space.pivots)), algebra.law);
}
