// The adjoints of the axes are fixed, and with them the eigenspaces. So the fusion law is linear in the open products,
// and the tables that obey it form an affine space.

import type { ModularLaw } from '../../expansion/context';
import { adjointIn, rowProductsIn } from '../../expansion/partial/denseAlgebra';
import { sum } from '../../expansion/partial/layout';
import { LARGEST_BATCH } from '../../expansion/sampling';
import { membersOf, type EigenvalueSet } from '../../law/fusionLaw';
import { eigenprojections, rankOf, weightedSum } from '../../linear/linearMaps';
import { joinColumns, rowOf, transpose, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import type { Random } from '../../linear/random';
import { extend, projectionMatrix, zeroSubspace } from '../../linear/subspace';
import type { EquivariantTables } from './equivariantTables';
import type { ClosableModule } from './closableModule';

// Each pair of vectors is moved by every coset, which many functionals can share.
const MOST_FUNCTIONALS = 64;
const MOST_PAIRS = 32;

/** For each axis and rule: products of vectors from the images of `left` and `right` lie in the kernel of `excluded`. */
function conditionsOf(closable: ClosableModule, law: ModularLaw) {
  const { p } = closable;
  const conditions = closable.symmetry.orbits.flatMap(({ axis }) => {
    const projections = eigenprojections(adjointIn(closable, rowOf(closable.axes, axis), p), law.eigenvalues, p);
    const onto = (set: EigenvalueSet) =>
      weightedSum(
        projections.map((_, k) => (set >> k) & 1),
        projections,
        p,
      );
    const ranks = projections.map((projection) => rankOf(projection, p));
    return law.rules
      .filter(({ left, right }) => left <= right)
      .map(({ left, right, excluded }) => ({
        factors: [onto(left), onto(right)],
        excluded: onto(excluded),
        rank: sum(membersOf(excluded).map((k) => ranks[k])),
      }));
  });
  return conditions.filter(({ rank }) => rank > 0).sort((x, y) => y.rank - x.rank);
}

/**
 * The changes that make the module's table obey the law, as columns of coefficients for `tables`: first one such change,
 * then a basis for the differences of two. Undefined if there is none.
 */
export function lawfulChanges(
  closable: ClosableModule,
  tables: EquivariantTables,
  law: ModularLaw,
  random: Random,
): Matrix | undefined {
  const { p, layout } = closable;
  // Coordinate 0 is the constant term. Pivots stand last, so it is one only in the equation 1 = 0.
  let equations = zeroSubspace(1 + tables.dimension);
  for (const { factors, excluded, rank } of conditionsOf(closable, law)) {
    const width = Math.min(rank, MOST_FUNCTIONALS);
    for (let count = 1, gain = 1; gain > 0;) {
      const [u, v] = factors.map((projection) => random.combinations(projection, p, count));
      const functionals = multiply(excluded, random.matrix(layout.dimension, width, p), p);
      const { data } = transpose(multiply(rowProductsIn(closable, u, v, p), functionals, p));
      const rows = joinColumns([{ rows: data.length, columns: 1, data }, tables.equations(u, v, functionals)]);
      const before = equations.pivots.length;
      equations = extend(equations, rows, p);
      if (equations.free[0] !== 0) return undefined;
      gain = equations.pivots.length - before;
      const wanted = Math.min(2 * gain, equations.free.length, LARGEST_BATCH);
      count = Math.min(MOST_PAIRS, Math.ceil(wanted / width));
    }
  }
  return projectionMatrix(
    equations,
    p,
    Array.from({ length: tables.dimension }, (_, k) => k + 1),
  );
}
