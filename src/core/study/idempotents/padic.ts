/** Newton's method over the p-adic integers, for quadratic equations. */
import { residueOf } from '../../field/integers';
import { matrixOf, rowOf, transpose } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { Random } from '../../linear/random';
import { firstIndependentRows, invertMatrix, projectionMatrix, span } from '../../linear/subspace';
import { gradientsAt, integers, valuesAt, type Quadrics, type QuadricTerm } from './quadrics';
import { getOrCompute } from '../../memo';

type Rows = readonly (readonly bigint[])[];

export const dot = (u: readonly bigint[], v: readonly bigint[]): bigint => u.reduce((sum, x, k) => sum + x * v[k], 0n);

export const residuesOfRows = (rows: Rows, columns: number, p: number) =>
  matrixOf(
    rows.map((row) => row.map((x) => residueOf(x, p))),
    columns,
  );

/**
 * Solves My = r modulo p^digits, where M is invertible modulo p. Halving the digits needs no inverse of M but that
 * one, and so takes some n² long products in place of n³.
 */
export function linearSolver(matrix: Rows, p: number, digits: number): (r: readonly bigint[]) => bigint[] {
  const inverse = invertMatrix(residuesOfRows(matrix, matrix.length, p), p)!;
  const first = matrix.map((_, i) => Array.from(rowOf(inverse, i), BigInt));
  const levels = new Map<number, { modulus: bigint; rows: Rows }>();
  const levelOf = (count: number, above: Rows) =>
    getOrCompute(levels, count, () => {
      const modulus = BigInt(p) ** BigInt(count);
      return { modulus, rows: above.map((row) => row.map((x) => x % modulus)) };
    });
  function solve(given: readonly bigint[], count: number, above: Rows): bigint[] {
    const { modulus, rows } = levelOf(count, above);
    const r = given.map((x) => x % modulus);
    if (count === 1) return first.map((row) => dot(row, r) % modulus);
    const half = Math.ceil(count / 2);
    const low = solve(r, half, rows);
    const step = levelOf(half, rows).modulus;
    const high = solve(
      rows.map((row, i) => (r[i] - dot(row, low)) / step),
      count - half,
      rows,
    );
    return low.map((y, i) => y + step * high[i]);
  }
  return (r) => solve(r, digits, matrix);
}

/** The one p-adic solution of some of the equations that lies over a simple solution of all of them modulo p. */
export class PadicPoint {
  digits = 1;
  modulus: bigint;

  private constructor(
    private readonly system: Quadrics<bigint>,
    /** As many equations as there are unknowns, with independent gradients. */
    readonly chosen: readonly number[],
    public coordinates: readonly bigint[],
    readonly prime: number,
  ) {
    this.modulus = BigInt(prime);
  }

  /** Undefined if the solution is not simple. */
  static over(system: Quadrics<bigint>, residues: readonly number[], p: number): PadicPoint | undefined {
    const point = residues.map(BigInt);
    const chosen = firstIndependentRows(residuesOfRows(gradientsAt(integers, system, point), point.length, p), p);
    return chosen.length === point.length ? new PadicPoint(system, [...chosen], point, p) : undefined;
  }

  /** Solves J·y = r for the Jacobian matrix J of the chosen equations. There is an entry of r for every equation. */
  solver(digits = this.digits): (r: readonly bigint[]) => bigint[] {
    const gradients = gradientsAt(integers, this.system, this.coordinates);
    const pick = <X>(list: readonly X[]) => this.chosen.map((k) => list[k]);
    const solve = linearSolver(pick(gradients), this.prime, digits);
    return (r) => solve(pick(r));
  }

  /** False proves that no p-adic solution of all the equations lies over the point. */
  refine(digits: number): boolean {
    if (digits <= this.digits) return true;
    if (!this.refine(Math.ceil(digits / 2))) return false;
    const { modulus } = this;
    const values = valuesAt(integers, this.system, this.coordinates);
    const quotients = values.map((value) => value / modulus);
    if (values.some((value, k) => value !== quotients[k] * modulus)) return false;
    const step = this.solver(digits - this.digits)(quotients);
    this.coordinates = this.coordinates.map((x, k) => x - modulus * step[k]);
    [this.digits, this.modulus] = [digits, BigInt(this.prime) ** BigInt(digits)];
    return true;
  }
}

/**
 * Adds unknowns for a tangent vector at a multiple solution, which lowers its multiplicity (the deflation of Leykin,
 * Verschelde and Zhao). The equations stay quadratic.
 */
export function deflated(system: Quadrics<bigint>, residues: readonly number[], p: number) {
  const { unknowns: n, polynomials } = system;
  const gradients = span(residuesOfRows(gradientsAt(integers, system, residues.map(BigInt)), n, p), p);
  const weights = new Random(n).matrix(1, gradients.free.length, Math.min(p, 16));
  weights.data[0] = 1;
  const tangent = multiply(weights, transpose(projectionMatrix(gradients, p)), p);
  const derivatives = polynomials.map((terms) =>
    terms.flatMap(({ monomial, coefficient }) =>
      monomial.map((x, place): QuadricTerm<bigint> => ({ monomial: monomial.with(place, n + x), coefficient })),
    ),
  );
  const normalised = Array.from(gradients.free, (x, k) => [
    { monomial: [n + x], coefficient: 1n },
    { monomial: [], coefficient: -BigInt(weights.data[k]) },
  ]);
  return {
    system: { unknowns: 2 * n, polynomials: [...polynomials, ...derivatives, ...normalised] },
    residues: [...residues, ...tangent.data],
  };
}
