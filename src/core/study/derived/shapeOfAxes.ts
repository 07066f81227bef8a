import { pairRepresentatives } from '../../group/orbits';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import { placeAxes } from '../../shape/axes';
import type { AxisAction, Placement } from '../../shape/problem';
import type { ProductTable } from '../../algebra/table/productTable';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { notComputed, type DerivedAlgebra, type PosedAlgebra } from '../../algebra/checkedAlgebra';
import { placedDimension } from '../../algebra/verify/placement';
import { check } from '../../algebra/check';
import { CheckFailure, orFailure } from '../../errors';

/**
 * The shape that the axes of an algebra have: for each orbit on pairs, the smallest listed algebra that maps onto what
 * the pair generates. A sentence instead, if some pair has none.
 */
export function shapeOfAxes<T>(
  table: ProductTable<T>,
  { degree, generators, tau }: AxisAction,
  algebras: readonly TwoGeneratedAlgebra<T>[],
): Placement<TwoGeneratedAlgebra<T>>[] | string {
  const smallestFirst = algebras.toSorted((first, second) => first.dimension - second.dimension);
  function placementOn(x: number, y: number) {
    for (const algebra of smallestFirst) {
      for (const points of [placeAxes(algebra, tau, x, y), !algebra.symmetric && placeAxes(algebra, tau, y, x)])
        if (points && placedDimension(table, { algebra, points }) !== undefined) return { algebra, points };
    }
    return undefined;
  }
  const shape: Placement<TwoGeneratedAlgebra<T>>[] = [];
  for (const [x, y] of pairRepresentatives(degree, generators)) {
    const placement = placementOn(x, y);
    if (!placement) return `Axes ${x + 1} and ${y + 1} generate none of the listed 2-generated algebras.`;
    shape.push(placement);
  }
  return shape;
}

/** An algebra with the shape that its axes have, checked like any other. */
export function withOwnShape<T>(
  { problem: { law, action }, algebra }: PosedAlgebra<T>,
  algebras: readonly TwoGeneratedAlgebra<T>[],
): DerivedAlgebra<T> {
  const shapeless = { law, action, shape: [], assumed: [] };
  const shape = shapeOfAxes(exactAlgebraOf({ problem: shapeless, algebra }).table, action, algebras);
  if (typeof shape === 'string') return notComputed(shape);
  const checked = orFailure(() => check({ ...shapeless, shape }, algebra));
  return checked instanceof CheckFailure ? notComputed(checked.message) : { status: 'computed', checked };
}
