// From a whole table to the compact form, and back. Both are exact, and keep the basis.

import { orbits } from '../../group/orbits';
import type { Permutation } from '../../group/permutation';
import { pairIndex } from '../../law/structure';
import { rowOf, unitVectors } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { extend, span } from '../../linear/subspace';
import type { AxisAction, Problem } from '../../shape/problem';
import { isCompact, type Algebra, type AnyAlgebra, type CompactAlgebra, type Word } from '../algebra';
import { spanOfParts } from '../../exact/echelon';
import { basisVectors, ExactMatrix } from '../../exact/exactMatrix';
import { jointHeight } from '../../exact/height';
import { firstImage } from '../../exact/image';
import { shareScalars, writeOut, fromSparse, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { exactAlgebraOf, ExactAlgebra } from '../exactAlgebra';
import { compactTableOf } from './compactTable';
import { pointsOf } from './exactPoints';
import { PointBasis, mostAdjoints, mostPoints, withOrbit, type Points } from './pointBasis';
import { CheckFailure, orFailure, InputError } from '../../errors';

/** The whole table, for an algebra that has passed its check. It takes d⁴ steps for each of several primes. */
export function inFull<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): Algebra<T> {
  if (!isCompact(algebra)) return algebra;
  const { dimension, words } = algebra;
  const { table, action, at } = compactTableOf(problem.law.field, problem.action, algebra);
  const products = new ExactMatrix(table.field, pairIndex(0, dimension), dimension, table.height, (image) =>
    at(image).allProducts(),
  );
  const { scalars, rows } = shareScalars([products, table.axes, ...action]);
  return { dimension, words, scalars, products: rows[0], axes: rows[1], action: rows.slice(2) };
}

/** Basis vectors whose orbits, with the axes, span the algebra modulo a prime, and so over the field. */
export function seedsAmongBasis<T>(
  axes: ExactMatrix<T>,
  generators: readonly Permutation[],
  action: readonly ExactMatrix<T>[],
): number[] | undefined {
  const { field, columns: dimension } = axes;
  const image = firstImage(field, jointHeight([axes, ...action]));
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

/** An algebra as `compactOn` takes it. The generators have the matrices `action`. */
export interface GeneratingAxes<T> {
  readonly words: readonly Word[];
  readonly axes: ExplicitMatrix<T>;
  readonly action: readonly ExplicitMatrix<T>[];
  readonly seeds: ExplicitMatrix<T>;
}

/**
 * The compact form. `times` gives the products of one vector with some others. Undefined if it gives none, if the
 * orbits of the axes and the seeds are too long or do not span, or if the result fails `compactTableOf`.
 */
export function compactOn<T>(
  group: AxisAction,
  { words, axes, action, seeds }: GeneratingAxes<T>,
  times: (u: ExactMatrix<T>, v: ExactMatrix<T>) => ExactMatrix<T> | undefined,
): CompactAlgebra<T> | undefined {
  const { field, columns: dimension } = axes;
  const points = orFailure(() => pointsOf(group.generators, axes, action, seeds));
  if (points instanceof CheckFailure) return undefined;
  const { vectors, generators } = points;
  const [basis] = spanOfParts(field, dimension, [() => vectors]).chosen;
  if (basis.length < dimension) return undefined;
  const frame = new PointBasis(vectors.rows, generators, group.degree, basis);
  const adjoints = frame.representatives.map((w, orbit) =>
    times(vectors.pickRows([w]), vectors.pickRows(frame.factorsOf(orbit))),
  );
  if (!adjoints.every((rows) => rows !== undefined)) return undefined;
  const { scalars, rows } = shareScalars([axes, seeds, ...action, ...adjoints]);
  const matrices = { action: rows.slice(2, 2 + action.length), adjoints: rows.slice(2 + action.length) };
  const algebra = { dimension, words, scalars, axes: rows[0], seeds: rows[1], frame: [...basis], ...matrices };
  return orFailure(() => compactTableOf(field, group, algebra)) instanceof CheckFailure ? undefined : algebra;
}

/** For an algebra that has passed its check. Undefined if its basis vectors have too many images under the group. */
export function inCompactForm<T>(problem: Problem<T>, algebra: AnyAlgebra<T>): CompactAlgebra<T> | undefined {
  if (isCompact(algebra)) return algebra;
  const { table, action } = exactAlgebraOf({ problem, algebra });
  const { field, dimension, axes } = table;
  const chosen = seedsAmongBasis(axes, problem.action.generators, action);
  if (!chosen) return undefined;
  const seeds = writeOut(basisVectors(field, chosen, dimension));
  return compactOn(problem.action, { words: algebra.words, axes, action, seeds }, (u, v) => table.products(u, v));
}

/** In the same basis and the same form, with more axes and the matrices of a larger group. */
export function withLargerGroup<T>(
  { algebra, table }: ExactAlgebra<T>,
  group: AxisAction,
  axes: ExplicitMatrix<T>,
  action: readonly ExplicitMatrix<T>[],
): AnyAlgebra<T> {
  if (!isCompact(algebra)) {
    const { scalars, rows } = shareScalars([axes, ...action], algebra.scalars);
    return { ...algebra, scalars, axes: rows[0], action: rows.slice(1) };
  }
  const seeds = fromSparse(table.field, algebra.scalars, algebra.seeds, algebra.dimension);
  const compact = compactOn(group, { words: algebra.words, axes, action, seeds }, (u, v) => table.products(u, v));
  if (!compact) throw new InputError('The seeds have too many images under the larger group for the compact form.');
  return compact;
}
