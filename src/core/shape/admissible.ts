import { listed } from '../errors';
import { orbitOf, orbits } from '../group/orbits';
import type { PairType, TwoGeneratedAlgebra } from '../law/twoGenerated';
import { closeAxes, placeAxes } from './axes';
import type { AxisAction, TauMap } from './problem';

/** All that shapes need to know of a 2-generated algebra. */
export type ListedAlgebra = Pick<TwoGeneratedAlgebra<unknown>, 'type' | 'tau' | 'symmetric' | 'pairs' | 'isFurther'>;

/** All that τ-maps need to know of a law: the orders of the generators of T*, and the list of algebras. */
export interface ShapeRules {
  readonly law: { readonly grading: { readonly orders: readonly number[] } };
  readonly algebras: readonly ListedAlgebra[];
}

export const originalsOf = <A extends ListedAlgebra>(algebras: readonly A[]) =>
  algebras.filter(({ isFurther }) => !isFurther);

export type Pair = readonly [number, number];

/** A way to lay a listed algebra on an ordered pair of axes. */
export interface Fit extends PairType {
  readonly algebra: ListedAlgebra;
  readonly points: readonly number[];
}

export function fitsOf(algebras: readonly ListedAlgebra[], tau: TauMap, [a, b]: Pair): Fit[] {
  const size = closeAxes(tau, [a, b]).length;
  return algebras
    .filter((algebra) => algebra.tau.length === size)
    .flatMap((algebra) =>
      (algebra.symmetric ? [false] : [false, true]).flatMap((reversed) => {
        const points = reversed ? placeAxes(algebra, tau, b, a) : placeAxes(algebra, tau, a, b);
        return points ? [{ type: algebra.type, reversed, algebra, points }] : [];
      }),
    );
}

export const pairText = ([a, b]: Pair) => `axes ${a + 1} and ${b + 1}`;

function orbitsText(tau: TauMap, [a, b]: Pair): string {
  const maps = [...tau[a], ...tau[b]];
  const first = orbitOf(maps, a);
  return first.includes(b)
    ? `one orbit of length ${first.length}`
    : `two orbits of lengths ${first.length} and ${orbitOf(maps, b).length}`;
}

/** Says why no listed algebra fits on a pair. */
export function misfitText(algebras: readonly ListedAlgebra[], tau: TauMap, pair: Pair, name = pairText(pair)): string {
  const seen = orbitsText(tau, pair);
  const alike = algebras.filter((algebra) => orbitsText(algebra.tau, [0, 1]) === seen).map(({ type }) => type);
  const verdict =
    alike.length > 0
      ? `but it does not act there as it does in ${listed(alike, 'or')}`
      : `and no 2-generated algebra has such orbits (the list is ${algebras.map(({ type }) => type).join(', ')})`;
  return `${name} lie in ${seen} under the group that their τ-maps generate, ${verdict}`;
}

/** A pair on which no listed algebra fits. There is none exactly when τ is admissible. */
export function inadmissiblePair(action: AxisAction, algebras: readonly ListedAlgebra[]): Pair | undefined {
  for (const [a] of orbits(action.degree, action.generators))
    for (let b = a + 1; b < action.degree; b++) if (fitsOf(algebras, action.tau, [a, b]).length === 0) return [a, b];
  return undefined;
}
