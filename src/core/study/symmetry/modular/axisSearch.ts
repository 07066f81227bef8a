/** The search, modulo a prime, for the axes that have a given Miyamoto involution, after Gorshkov, McInroy, Mudziiri Shumba and Shpectorov. */
import { addMod, multiplyMod, negateMod } from '../../../field/modulus';
import type { EigenvalueSet } from '../../../law/fusionLaw';
import { eigenprojections, equalMatrices, rankOf, shifted, weightedSum } from '../../../linear/linearMaps';
import {
  columnRange,
  identityMatrix,
  isZeroMatrix,
  joinColumns,
  range,
  rowOf,
  rowRange,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Matrix,
} from '../../../linear/matrix';
import { addMultiple, multiply, scale } from '../../../linear/multiply';
import { Random, trialsFor } from '../../../linear/random';
import { basisOf, leftKernel, span } from '../../../linear/subspace';
import type { Equations } from '../solver/polynomialSystem';
import { solveModulo } from '../solver/solve';
import type { Reduction } from './reduction';

/** A law that is graded by Z₂, modulo the prime. */
export interface AxisSearchLaw {
  /** Distinct; the first is 1. */
  readonly eigenvalues: readonly number[];
  readonly isOdd: readonly boolean[];
  readonly table: readonly (readonly EigenvalueSet[])[];
  /** A Frobenius form in which every axis is to have length 1. */
  readonly gram?: Matrix;
}

/** With a form there are so many equations that linear algebra does nearly all the work. */
export const MOST_UNKNOWNS = 48;

/**
 * The vectors b that the automorphisms `fixing` fix and, if there is one odd eigenvalue β, with bw = βw whenever
 * w^t = −w. They lie in the first row plus the span of the others. If there are none, the first row is zero.
 */
function possibleAxes(reduction: Reduction, law: AxisSearchLaw, t: Matrix, fixing: readonly Matrix[]): Matrix {
  const { prime: p, dimension: d } = reduction;
  const random = new Random(1);
  const odd = law.eigenvalues.filter((_, i) => law.isOdd[i]);
  // The last coordinate is the coefficient of the constant term.
  let space = identityMatrix(d + 1);
  function impose(conditions: Matrix): boolean {
    const before = space.rows;
    space = multiply(leftKernel(multiply(space, conditions, p), p), space, p);
    return space.rows < before;
  }
  for (const g of [t, ...fixing]) impose(stackRows([shifted(g, 1, p), zeroMatrix(1, d)]));
  for (let idle = 0; odd.length === 1 && idle < trialsFor(p);) {
    const w = random.combinations(shifted(t, 1, p), p);
    idle = impose(stackRows([reduction.adjoint(w), scale(w, negateMod(odd[0], p), p)])) ? 0 : idle + 1;
  }
  const echelon = span(space, p);
  const rows = columnRange(basisOf(echelon), 0, d);
  const base = echelon.pivots.indexOf(d);
  const directions = range(0, rows.rows).filter((i) => i !== base);
  return stackRows([base < 0 ? zeroMatrix(1, d) : selectRows(rows, [base]), selectRows(rows, directions)]);
}

/**
 * Quadratic equations for b = u₀ + Σ xᵢuᵢ. Besides b² = b: if b is primitive of length 1 with even eigenvalues 1, λ and μ,
 * then (ad b − λ)(ad b − μ)w = (1 − λ)(1 − μ)(b, w)b for every even w.
 */
function axisEquations(reduction: Reduction, law: AxisSearchLaw, t: Matrix, u: Matrix): Equations {
  const p = reduction.prime;
  const n = u.rows;
  const factors = Array.from(range(0, n), (i) => (i === 0 ? [] : [i - 1]));
  const monomials = factors.flatMap((first) => factors.map((second) => [...first, ...second]));
  const subtract = (target: Matrix, rows: Matrix, c: number) => addMultiple(target, rows, negateMod(c, p), p);

  const squares = reduction.products(u, u);
  subtract(rowRange(squares, 0, n), u, 1);
  const blocks = [squares];
  const { gram } = law;
  const [lambda = 0, mu = 0, ...more] = law.eigenvalues.filter((_, i) => i > 0 && !law.isOdd[i]);
  if (gram) {
    const duals = multiply(u, gram, p);
    const { data } = multiply(duals, transpose(u), p);
    data[0] = addMod(data[0], p - 1, p);
    blocks.push({ rows: n * n, columns: 1, data });
    const random = new Random(1);
    const factor = multiplyMod(addMod(1, negateMod(lambda, p), p), addMod(1, negateMod(mu, p), p), p);
    for (let k = 0; more.length === 0 && k < n; k++) {
      const w = random.combinations(shifted(t, p - 1, p), p);
      const once = reduction.products(w, u);
      const twice = reduction.products(u, once);
      const pairings = multiply(duals, transpose(w), p).data;
      pairings.forEach((c, j) => subtract(rowRange(twice, j * n, (j + 1) * n), u, multiplyMod(c, factor, p)));
      subtract(rowRange(twice, 0, n), once, addMod(lambda, mu, p));
      addMultiple(rowRange(twice, 0, 1), w, multiplyMod(lambda, mu, p), p);
      blocks.push(twice);
    }
  }
  return { monomials, coefficients: joinColumns(blocks) };
}

/** False proves that the idempotent is no primitive axis with this involution. The fusion law gets a random test only. */
function seemsAxis(reduction: Reduction, { eigenvalues, isOdd, table }: AxisSearchLaw, t: Matrix, b: Matrix): boolean {
  const p = reduction.prime;
  const adjoint = reduction.adjoint(b);
  const projections = eigenprojections(adjoint, eigenvalues, p);
  if (
    !isZeroMatrix(multiply(projections[0], shifted(adjoint, eigenvalues[0], p), p)) ||
    rankOf(projections[0], p) !== 1
  )
    return false;
  const signs = isOdd.map((odd) => (odd ? p - 1 : 1));
  if (!equalMatrices(weightedSum(signs, projections, p), t)) return false;
  const random = new Random(1);
  const samples = () => projections.map((onto) => random.combinations(onto, p, trialsFor(p, 40)));
  const [left, right] = [samples(), samples()];
  return table.every((row, i) =>
    row.slice(0, i + 1).every((allowed, j) => {
      const products = reduction.products(left[i], right[j]);
      return projections.every((onto, k) => (allowed >> k) & 1 || isZeroMatrix(multiply(products, onto, p)));
    }),
  );
}

/**
 * The vectors that seem to be axes with the involution t and are fixed by `fixing`, leaving out those that are `known`.
 * `noneAtInfinity` proves that every such axis over Q reduces to one of them or to a known one.
 * Undefined if the equations are too large, or have infinitely many solutions.
 */
export function axesWithInvolution(
  reduction: Reduction,
  law: AxisSearchLaw,
  t: Matrix,
  fixing: readonly Matrix[],
  isKnown: (vector: Matrix) => boolean,
): { axes: Matrix[]; noneAtInfinity: boolean } | undefined {
  const { prime } = reduction;
  const u = possibleAxes(reduction, law, t, fixing);
  const unknowns = u.rows - 1;
  if (unknowns > MOST_UNKNOWNS) return undefined;
  const solutions = solveModulo({ prime, unknowns, equations: [axisEquations(reduction, law, t, u)] });
  if (!solutions) return undefined;
  const { points, noneAtInfinity } = solutions;
  const vectors = Array.from(range(0, points.rows), (i) => {
    const weights = unitVectors([0], u.rows);
    weights.data.set(rowOf(points, i), 1);
    return multiply(weights, u, prime);
  });
  return { axes: vectors.filter((b) => !isKnown(b) && seemsAxis(reduction, law, t, b)), noneAtInfinity };
}
