// From a whole table to the compact form, and back. Both are exact, and keep the basis.

import type { Field } from '../../field/field';
import { orbits } from '../../group/orbits';
import type { Permutation } from '../../group/permutation';
import { pairIndex, ScalarTable, type SparseRows } from '../../law/structure';
import { range, rowOf, unitVectors } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { extend, span } from '../../linear/subspace';
import type { AxisAction, Problem } from '../../shape/problem';
import { isCompact, type Algebra, type AnyAlgebra, type CompactAlgebra } from '../algebra';
import { basisVectors, Exact, identity, stacked } from '../exact/exact';
import { commonHeight } from '../exact/height';
import { firstImage } from '../exact/image';
import { writeOut } from '../exact/written';
import { studyOf, type Study } from '../study';
import { exactOrbits } from './exactOrbits';
import { mostAdjoints, mostPoints, withOrbit, type Points } from './frame';
import { wholeTable } from './orbitProducts';
import type { OrbitTable } from './orbitTable';

/** Sparse matrices over one list of distinct scalars. */
export function overOneList<T>(field: Field<T>, matrices: readonly Exact<T>[]): { scalars: T[]; rows: SparseRows[] } {
  const table = new ScalarTable(field);
  const rows = matrices.map((matrix) => {
    const { scalars, rows: own } = writeOut(matrix).sparse();
    const numbers = scalars.map((x) => (field.isZero(x) ? 0 : table.indexOf(x)));
    for (let k = 0; k < own.values.length; k++) own.values[k] = numbers[own.values[k]];
    return own;
  });
  return { scalars: table.scalars, rows };
}

/** The whole table, for an algebra that has passed its check. It takes d⁴ steps for each of several primes. */
export function inFull<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): Algebra<T> {
  if (!isCompact(algebra)) return algebra;
  const { dimension, words } = algebra;
  const { table, action } = studyOf(problem, algebra);
  const products = new Exact(table.field, pairIndex(0, dimension), dimension, table.height, (image) =>
    wholeTable(table.at(image) as OrbitTable),
  );
  const { scalars, rows } = overOneList(table.field, [products, table.axes, ...action]);
  return { dimension, words, scalars, products: rows[0], axes: rows[1], action: rows.slice(2) };
}

/** Basis vectors whose orbits, with the axes, span the algebra modulo a prime, and so over the field. */
export function seedsAmongBasis<T>(
  axes: Exact<T>,
  generators: readonly Permutation[],
  action: readonly Exact<T>[],
): number[] | undefined {
  const { field, columns: dimension } = axes;
  const image = firstImage(
    field,
    commonHeight(
      field,
      [axes, ...action].map(({ height }) => height),
    ),
  );
  const p = image.prime;
  let points: Points = { vectors: axes.at(image), generators };
  const seeds: number[] = [];
  for (let space = span(points.vectors, p); space.free.length > 0; space = extend(space, points.vectors, p)) {
    seeds.push(space.free[0]);
    const seed = rowOf(unitVectors([space.free[0]], dimension), 0);
    const more = withOrbit(points, seed, (rows, k) => multiply(rows, action[k].at(image), p), mostPoints(dimension));
    if (!more || orbits(axes.rows, generators).length + seeds.length > mostAdjoints(dimension)) return undefined;
    points = more;
  }
  return seeds;
}

/**
 * The study's algebra in the same basis, on some axes whose first ones are its own. The generators have these
 * matrices, and the orbits of the axes and the seeds must span it. Nothing is checked.
 */
export function compactOn<T>(
  { table, algebra }: Study<T>,
  { degree, generators }: AxisAction,
  axes: Exact<T>,
  action: readonly Exact<T>[],
  seeds: Exact<T>,
): CompactAlgebra<T> {
  const { field, dimension } = table;
  const firsts = stacked([axes.pickRows(orbits(degree, generators).map(([x]) => x)), seeds]);
  const adjoints = Array.from(range(0, firsts.rows), (k) =>
    table.products(firsts.pickRows([k]), identity(field, dimension)),
  );
  const { scalars, rows } = overOneList(field, [axes, seeds, ...action, ...adjoints]);
  const matrices = { action: rows.slice(2, 2 + action.length), adjoints: rows.slice(2 + action.length) };
  return { dimension, words: algebra.words, scalars, axes: rows[0], seeds: rows[1], ...matrices };
}

/** For an algebra that has passed its check. Undefined if its basis vectors have too many images under the group. */
export function inCompactForm<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): CompactAlgebra<T> | undefined {
  if (isCompact(algebra)) return algebra;
  const study = studyOf(problem, algebra);
  const { field, dimension, axes } = study.table;
  const chosen = seedsAmongBasis(axes, problem.action.generators, study.action);
  const compact =
    chosen && compactOn(study, problem.action, axes, study.action, basisVectors(field, chosen, dimension));
  // An orbit can be longer over the field than it is modulo the prime.
  return compact && typeof exactOrbits(field, problem.action, compact) !== 'string' ? compact : undefined;
}
