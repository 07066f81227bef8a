import { identity as identityPermutation, type Permutation } from '../../group/permutation';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import { range } from '../../linear/matrix';
import { miyamotoGroup } from '../../shape/axes';
import { TOO_MANY_IMAGES } from '../derived/bySymmetry';
import { withOwnShape } from '../derived/shapeOfAxes';
import { rowSpace, spanOfParts, type Echelon } from '../../exact/echelon';
import { identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import type { ProductTable } from '../../algebra/table/productTable';
import { writeOut } from '../../exact/explicitMatrix';
import type { ExactAlgebra } from '../../algebra/exactAlgebra';
import { notComputed, type DerivedAlgebra } from '../../algebra/checkedAlgebra';
import { quotientAlgebra } from '../derived/quotient';

/** The least ideal that holds the rows. */
export function idealOf<T>({ table }: { readonly table: ProductTable<T> }, elements: ExactMatrix<T>): Echelon<T> {
  const { field, dimension } = table;
  const everything = identityOfSize(field, dimension);
  for (let space = rowSpace(elements); ;) {
    if (space.rank === 0 || space.rank === dimension) return space;
    const basis = space.basis();
    const multiples = Array.from(range(0, basis.rows), (i) => () => table.products(basis.pickRows([i]), everything));
    const larger = spanOfParts(field, dimension, [() => basis, ...multiples], { firstRank: basis.rows }).space;
    if (larger.rank === space.rank) return space;
    space = larger;
  }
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
