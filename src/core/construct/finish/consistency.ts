// The deduced products are true, but W may still hold relations that no round has found. Then they contradict one another
// or the axioms. These tests look for that modulo the prime, so that the search can go on; the exact check comes later.

import { commutators, partnersOf } from '../../algebra/compact/conditions';
import { products } from '../../algebra/compact/orbitProducts';
import type { OrbitTable } from '../../algebra/compact/orbitTable';
import type { RoundContext } from '../../expansion/context';
import { adjointIn } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import { randomCombinations } from '../../expansion/sampling';
import { isZeroMatrix, range, rowOf, selectRows, stackRows, type Matrix } from '../../linear/matrix';
import { addMultiple, multiply } from '../../linear/multiply';
import { firstIndependentRows, leftKernel } from '../../linear/subspace';
import type { Placement } from '../../shape/problem';
import type { Splitting } from './splitting';

/** Whether each adjoint commutes with its point's stabiliser, and the product that they define is commutative. */
function isAlgebra({ random, margin }: RoundContext, table: OrbitTable): boolean {
  const { frame, prime: p } = table;
  return frame.representatives.every((point, orbit) => {
    const adjoint = table.adjoint(orbit);
    const commutes = (g: Matrix): boolean => {
      const v = random.matrix(margin, table.dimension, p);
      return isZeroMatrix(
        addMultiple(multiply(multiply(v, g, p), adjoint, p), multiply(multiply(v, adjoint, p), g, p), p - 1, p),
      );
    };
    const { generators } = frame.group.stabiliser(point);
    return (
      generators.every((g) => commutes(table.matrixOf(g))) &&
      isZeroMatrix(commutators(table, orbit, partnersOf(frame, orbit)))
    );
  });
}

function obeysLaw(context: RoundContext, table: OrbitTable, splitting: Splitting): boolean {
  const { law, margin } = context;
  const { p } = law;
  const sample = (set: number, count: number): Matrix => randomCombinations(context, splitting.onto(set), count);
  const rules = law.rules.filter(({ left, right }) => left <= right);
  return [...new Set(rules.map(({ left }) => left))].every((left) => {
    const own = rules.filter((rule) => rule.left === left);
    const found = products(table, sample(left, margin), stackRows(own.map(({ right }) => sample(right, 1))));
    return own.every(({ excluded }, k) =>
      isZeroMatrix(multiply(selectRows(found, range(k * margin, (k + 1) * margin)), splitting.onto(excluded), p)),
    );
  });
}

/** Whether the placed algebra maps to this one: the pairs of equal words in the axes must stay the graph of a map. */
function receives(
  { law, random, margin }: RoundContext,
  table: OrbitTable,
  { algebra, points }: Placement<DenseAlgebra>,
): boolean {
  const { p } = law;
  let [inB, inA] = [algebra.axes, selectRows(table.vectors, points)];
  for (let idle = 0; idle < margin;) {
    const coefficients = random.matrix(1, inB.rows, p);
    const [b, a] = [inB, inA].map((rows) => multiply(coefficients, rows, p));
    const allInB = stackRows([inB, multiply(inB, adjointIn(algebra, rowOf(b, 0), p), p)]);
    const allInA = stackRows([inA, products(table, a, inA)]);
    if (!isZeroMatrix(multiply(leftKernel(allInB, p), allInA, p))) return false;
    const kept = firstIndependentRows(allInB, p);
    idle = kept.at(-1)! < inB.rows ? idle + 1 : 0;
    [inB, inA] = [selectRows(allInB, kept), selectRows(allInA, kept)];
  }
  return true;
}

export function isConsistent(
  context: RoundContext,
  table: OrbitTable,
  splittings: readonly Splitting[],
  placed: readonly Placement<DenseAlgebra>[],
): boolean {
  return (
    isAlgebra(context, table) &&
    splittings.every((splitting) => obeysLaw(context, table, splitting)) &&
    placed.every((placement) => receives(context, table, placement))
  );
}
