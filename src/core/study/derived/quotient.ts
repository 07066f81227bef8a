import { identity as identityPermutation, type Permutation } from '../../group/permutation';
import type { AnyAlgebra } from '../../algebra/algebra';
import { ProductTable } from '../../algebra/table/productTable';
import type { Echelon } from '../../exact/echelon';
import type { ExactMatrix } from '../../exact/exactMatrix';
import { shareScalars, writeOut } from '../../exact/explicitMatrix';
import { upperTriangle, type Structure } from '../../law/structure';
import type { AxisAction } from '../../shape/problem';
import { derivedBySymmetry, TOO_MANY_IMAGES } from './bySymmetry';
import { MAX_DERIVED_DIMENSION } from './rebase';
import { asAlgebra } from '../../algebra/generation/generate';
import { ExactAlgebra } from '../../algebra/exactAlgebra';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import { notComputed, type DerivedAlgebra } from '../../algebra/checkedAlgebra';
import { range } from '../../linear/matrix';
import { miyamotoGroup } from '../../shape/axes';
import { withOwnShape } from './shapeOfAxes';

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

/**
 * The quotient, on the distinct non-zero images of the axes. It keeps the group if that keeps the ideal. Otherwise it
 * has the Miyamoto group, which keeps every ideal, as a Miyamoto map is a polynomial in an adjoint.
 */
export function quotientByIdeal<T>(
  { table, action: matrices, problem }: ExactAlgebra<T>,
  ideal: Echelon<T>,
  algebras: readonly TwoGeneratedAlgebra<T>[],
): DerivedAlgebra<T> {
  const dimension = ideal.free.length;
  if (dimension === 0) return notComputed('The quotient is zero.');
  if (ideal.rank === 0) return notComputed('The quotient is the algebra itself.');

  const toQuotient = writeOut(ideal.quotientMap());
  const images = writeOut(table.axes.times(toQuotient));
  // Equal entries of a matrix that was written out have equal indices.
  const keys = Array.from(range(0, images.rows), (x) =>
    images.indices.subarray(x * dimension, (x + 1) * dimension).join(),
  );
  const weights = images.weights();
  const kept = [...keys.keys()].filter((x) => weights[x] > 0 && keys.indexOf(keys[x]) === x);
  const placeOf = new Map(kept.map((x, k) => [keys[x], k]));
  const induced = (g: Permutation) => kept.map((x) => placeOf.get(keys[g[x]])!);
  const isInvariant = matrices.every((g) => ideal.basis().times(g).times(toQuotient).isZero());
  const acting = isInvariant ? problem.action.generators : miyamotoGroup(problem.action).fewGenerators();
  const generators = acting.length > 0 ? acting.map(induced) : [identityPermutation(kept.length)];
  const action = { degree: kept.length, generators, tau: kept.map((x) => problem.action.tau[x].map(induced)) };
  const own = { law: problem.law, action, shape: [], assumed: [] };

  const algebra = quotientAlgebra(table, table.axes.pickRows(kept), action, ideal);
  return algebra ? withOwnShape({ problem: own, algebra }, algebras) : notComputed(TOO_MANY_IMAGES);
}
