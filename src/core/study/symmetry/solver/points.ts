/** Reads the solutions off the multiplications, by the eigenvalue method. */
import { invertMod, multiplyMod } from '../../../field/modulus';
import { divideMod, evaluateMod, gcdMod, trimMod } from '../../../field/polynomials/modularPolynomial';
import { rootsModulo, withoutRoot } from '../../../field/polynomials/roots';
import { primeField } from '../../../field/primeField';
import { minimalPolynomial, weightedSum } from '../../../linear/linearMaps';
import {
  isZeroMatrix,
  matrixOf,
  range,
  rowOf,
  rowRange,
  selectRows,
  stackRows,
  type Matrix,
} from '../../../linear/matrix';
import { multiply } from '../../../linear/multiply';
import type { Random } from '../../../linear/random';
import { submodule, type CyclicModule } from './modules';

export interface ModularPoint {
  readonly coordinates: readonly number[];
  /** At least the length of the local ring. */
  readonly multiplicity: number;
}

/** The scalar c with w = cv, for v other than zero. */
function ratio(w: Int32Array, v: Int32Array, p: number): number | undefined {
  const first = v.findIndex((x) => x !== 0);
  const c = multiplyMod(w[first], invertMod(v[first], p), p);
  return v.every((x, k) => multiplyMod(c, x, p) === w[k]) ? c : undefined;
}

/**
 * Splits the module by the eigenvalues of one map. If that does not show the coordinates, each part is split by the
 * unknowns in turn. `known` has the first coordinates, and is undefined while the map is a random linear form.
 */
function split(module: CyclicModule, map: Matrix, p: number, known?: readonly number[]) {
  const { one, multiplications } = module;
  const unknowns = stackRows(multiplications.map((matrix) => multiply(one, matrix, p)));
  const { polynomial, powers, coordinates } = minimalPolynomial(one, map, p, unknowns);
  const roots = rootsModulo(polynomial, p);
  const parts = roots.map((root) => withoutRoot(primeField(p), polynomial, root));
  if (coordinates) {
    const inMap = multiplications.map((_, x) => [...rowOf(coordinates, x)]);
    const points = roots.map((root, k) => ({
      coordinates: inMap.map((g) => evaluateMod(g, root, p)),
      multiplicity: parts[k][1],
    }));
    return { polynomial, roots, points };
  }

  const cofactors = parts.map(([cofactor]) => cofactor);
  const vectors = multiply(matrixOf(cofactors, powers.rows), powers, p);
  const images = multiplications.map((matrix) => multiply(vectors, matrix, p));
  const ratios = roots.map((_, k) => images.map((image) => ratio(rowOf(image, k), rowOf(vectors, k), p)));
  const points: ModularPoint[] = ratios.flatMap((row) =>
    row.every((x) => x !== undefined) ? [{ coordinates: row, multiplicity: 1 }] : [],
  );
  const left = range(0, roots.length).filter((k) => ratios[k].includes(undefined));
  const rest = submodule(selectRows(vectors, left), multiplications, p);
  left.forEach((k, i) => {
    const part = submodule(rowRange(rest.one, i, i + 1), rest.multiplications, p);
    const now = known ? [...known, roots[k]] : [];
    if (now.length === multiplications.length) points.push({ coordinates: now, multiplicity: part.one.columns });
    else points.push(...split(part, part.multiplications[now.length], p, now).points);
  });
  return { polynomial, roots, points };
}

/**
 * A list that holds every solution in F_p that the module accounts for. `elsewhere` counts the values outside F_p that
 * a random linear form takes at the solutions.
 */
export function pointsOfModule(
  module: CyclicModule,
  p: number,
  random: Random,
): { points: ModularPoint[]; elsewhere: number } {
  const { one, multiplications } = module;
  if (isZeroMatrix(one)) return { points: [], elsewhere: 0 };
  if (multiplications.length === 0) return { points: [{ coordinates: [], multiplicity: 1 }], elsewhere: 0 };
  const form = weightedSum(random.matrix(1, multiplications.length, p).data, multiplications, p);
  const { polynomial: f, roots, points } = split(module, form, p);
  const slope = trimMod(f.slice(1).map((c, k) => multiplyMod(c, (k + 1) % p, p)));
  const squareFree = divideMod(f, gcdMod(f, slope, p), p).quotient;
  return { points, elsewhere: squareFree.length - 1 - roots.filter((x) => evaluateMod(squareFree, x, p) === 0).length };
}
