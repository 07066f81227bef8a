/** Proves that quadratic equations have a curve of solutions, by finding a line or a conic of them exactly. */
import { RowSpace } from '../../field/denseMatrix';
import type { Field } from '../../field/field';
import { reconstructEach } from '../../field/reconstruction';
import { rowOf, transpose } from '../../linear/matrix';
import { Random } from '../../linear/random';
import { firstIndependentRows } from '../../linear/subspace';
import { solveModulo } from '../symmetry/solver/solve';
import type { KnownSolutions } from './knownSolutions';
import { linearSolver, PadicPoint, residuesOfRows } from './padic';
import {
  integers,
  linearPolynomial,
  quadraticParts,
  quadricsModulo,
  valuesAt,
  withEquations,
  type Quadrics,
  type Specialisation,
  type QuadricTerm,
} from './quadrics';

/** About one hyperplane in two meets a conic in points of F_p. */
const SLICES_TRIED = 12;
const SLOPE_BOUND = 8;

/**
 * The line or plane that the curve through a point spans to second order, when the last equation's constant varies. It
 * is given as a point and directions, in echelon form, so that it is defined over the field if the curve is.
 */
function osculatingSpace<T>(system: Quadrics<bigint>, point: PadicPoint, { field, scalarWith }: Specialisation<T>) {
  const { prime: p, coordinates, digits, modulus } = point;
  const solve = point.solver();
  const velocity = solve(system.polynomials.map((_, k, all) => BigInt(k === all.length - 1)));
  const bend = solve(valuesAt(integers, quadraticParts(system), velocity));
  const all = [coordinates, velocity, bend].map((vector, k) => [BigInt(k === 0), ...vector]);
  const rows = Array.from(firstIndependentRows(residuesOfRows(all, all[0].length, p), p), (k) => all[k]);
  const columns = rows[0].map((_, j) => rows.map((row) => row[j]));
  const pivots = firstIndependentRows(transpose(residuesOfRows(rows, columns.length, p)), p);
  const minor = rows.map((row) => Array.from(pivots, (j) => row[j]));
  const echelon = columns.slice(1).map(linearSolver(minor, p, digits));
  const space = rows.map((_, i) => {
    const entries = echelon.map((column) => column[i]);
    return field.kind === 'prime' ? entries.map(field.fromInteger) : reconstructEach(entries, modulus)?.map(scalarWith);
  });
  return space.every((row): row is T[] => !!row?.every((x) => x !== undefined)) && space.length > 1 ? space : undefined;
}

/** Whether the equations vanish on the line; or, on the plane, are multiples of one that is not a constant. */
function holdsCurve<T>(
  field: Field<T>,
  system: Quadrics<T>,
  [base, ...directions]: readonly (readonly T[])[],
): boolean {
  const coordinates = base.map((x, j) => [x, ...directions.map((direction) => direction[j])]);
  const constant = coordinates[0].map((_, k) => (k === 0 ? field.one : field.zero));
  const restricted = system.polynomials.map((terms) => {
    const coefficients = Array<T>(constant.length ** 2).fill(field.zero);
    for (const { monomial, coefficient } of terms) {
      const [u = constant, v = constant] = monomial.map((x) => coordinates[x]);
      u.forEach((x, i) =>
        v.forEach((y, j) => {
          const place = Math.min(i, j) * u.length + Math.max(i, j);
          coefficients[place] = field.add(coefficients[place], field.multiply(coefficient, field.multiply(x, y)));
        }),
      );
    }
    return coefficients;
  });
  const { basis } = new RowSpace(field, restricted);
  return basis.length < directions.length && basis.every((f) => f.some((x, k) => k > 0 && !field.isZero(x)));
}

/** True is a proof. The solutions modulo p are cut by hyperplanes until they are finite, and one is followed from there. */
export function findsCurve<T>(known: KnownSolutions<T>, p: number, mostSolutions: number): boolean {
  const { system, integral, specialisation, digits } = known;
  const random = new Random(p);
  const small = () => BigInt(random.below(2 * SLOPE_BOUND + 1) - SLOPE_BOUND);
  const hyperplane = (): QuadricTerm<bigint>[] =>
    linearPolynomial(Array.from({ length: integral.unknowns }, small), small());
  for (let [count, tries] = [1, 0]; count <= integral.unknowns && tries < SLICES_TRIED;) {
    const sliced = withEquations(integral, Array.from({ length: count }, hyperplane));
    const solutions = solveModulo(quadricsModulo(sliced, p), mostSolutions);
    if (solutions) tries++;
    // An unlucky hyperplane can hold a whole curve, and then the next one misses it.
    count = !solutions ? count + 1 : solutions.count === 0 ? Math.max(1, count - 1) : count;
    for (let k = 0; solutions && k < solutions.points.rows; k++) {
      const point = PadicPoint.over(sliced, [...rowOf(solutions.points, k)], p);
      const space = point?.refine(digits) && osculatingSpace(sliced, point, specialisation);
      if (space && holdsCurve(specialisation.field, system, space)) return true;
    }
  }
  return false;
}
