import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addProductMod } from '../../../field/polynomials/modularPolynomial';
import { rootsModulo } from '../../../field/polynomials/roots';
import { matrixOf, rowOf } from '../../../linear/matrix';
import { isSimple } from './polynomialSystem';
import { solveModulo } from './solve';

const P = 8388593;

/** Each polynomial is a list of terms [coefficient, ...unknowns]. */
function systemOf(prime, unknowns, polynomials) {
  const equations = polynomials.map((terms) => ({
    monomials: terms.map((term) => term.slice(1)),
    coefficients: matrixOf(
      terms.map(([c]) => [(c + prime) % prime]),
      1,
    ),
  }));
  return { prime, unknowns, equations };
}

const listed = (points) => Array.from({ length: points.rows }, (_, i) => rowOf(points, i).join()).sort();

/** The slow twin: every point of the space is tried. */
function byTrial(p, unknowns, polynomials) {
  let points = [[]];
  for (let x = 0; x < unknowns; x++) points = points.flatMap((q) => Array.from({ length: p }, (_, v) => [...q, v]));
  const value = (terms, q) => terms.reduce((sum, [c, ...xs]) => sum + xs.reduce((t, x) => t * q[x], c), 0) % p;
  return points.filter((q) => polynomials.every((terms) => value(terms, q) === 0)).map(String);
}

test('the solver agrees with trying every point, at infinity too', () => {
  const cases = fc.tuple(fc.constantFrom(3, 5, 7), fc.integer({ min: 1, max: 4 })).chain(([p, n]) => {
    const term = fc.tuple(fc.integer({ min: 1, max: p - 1 }), fc.array(fc.nat(n - 1), { maxLength: 3 }));
    const polynomial = fc.array(
      term.map(([c, xs]) => [c, ...xs]),
      { minLength: 2, maxLength: 7 },
    );
    return fc.tuple(fc.constant(p), fc.constant(n), fc.array(polynomial, { minLength: n, maxLength: n + 1 }));
  });
  let [solved, several] = [0, 0];
  const property = fc.property(cases, ([p, n, polynomials]) => {
    const solutions = solveModulo(systemOf(p, n, polynomials), 100);
    if (!solutions) return;
    solved++;
    if (solutions.points.rows > 1) several++;
    expect(listed(solutions.points)).toEqual(byTrial(p, n, polynomials).sort());
    const tops = polynomials.map((f) => f.filter((term) => term.length === Math.max(...f.map((t) => t.length))));
    if (solutions.noneAtInfinity && polynomials.every((f) => f.some((term) => term.length > 1)))
      expect(byTrial(p, n, tops)).toHaveLength(1);
  });
  fc.assert(property, { seed: 1, numRuns: 70 });
  expect(solved).toBeGreaterThan(50);
  expect(several).toBeGreaterThan(5);
});

test.each([2, 5, P])('the sum of six fields has 64 idempotents modulo %i, all simple', (p) => {
  const polynomials = [0, 1, 2, 3, 4, 5].map((x) => [
    [1, x, x],
    [-1, x],
  ]);
  const system = systemOf(p, 6, polynomials);
  const { points, noneAtInfinity } = solveModulo(system);
  expect([new Set(listed(points)).size, noneAtInfinity, isSimple(system, rowOf(points, 9))]).toEqual([64, true, true]);
});

test('a curve is refused, and a multiple point and a point at infinity are noticed', () => {
  const circle = [[1, 0, 0], [1, 1, 1], [-1]];
  expect(solveModulo(systemOf(P, 2, [circle]))).toBeUndefined();
  const fat = systemOf(P, 2, [[[1, 0, 0]], [[1, 1, 1]]]);
  expect([listed(solveModulo(fat).points), isSimple(fat, [0, 0])]).toEqual([['0,0'], false]);
  const { points, noneAtInfinity } = solveModulo(
    systemOf(P, 2, [
      [[1, 0, 1], [-6]],
      [[1, 0], [-2]],
    ]),
  );
  expect([listed(points), noneAtInfinity]).toEqual([['2,3'], false]);
});

test('roots are found modulo a large prime, each once', () => {
  // 3 is no square modulo P.
  const property = fc.property(fc.array(fc.nat(P - 1), { maxLength: 12 }), (roots) => {
    const f = roots.reduce((g, r) => addProductMod([], g, [(P - r) % P, 1], P), [P - 3, 0, 1]);
    expect(rootsModulo(f, P)).toEqual([...new Set(roots)].sort((x, y) => x - y));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
