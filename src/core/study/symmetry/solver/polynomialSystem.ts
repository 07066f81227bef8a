import { addMod, multiplyMod } from '../../../field/modulus';
import { rankOf } from '../../../linear/linearMaps';
import {
  isZeroMatrix,
  joinColumns,
  matrixOf,
  range,
  selectRows,
  zeroMatrix,
  type Indices,
  type Matrix,
} from '../../../linear/matrix';
import { multiply } from '../../../linear/multiply';

/** The unknowns that are multiplied, counted from 0 and with repeats. */
export type Monomial = readonly number[];

/** Polynomials that are to vanish: one for each column, with a row for each monomial. A monomial may be repeated. */
export interface Equations {
  readonly monomials: readonly Monomial[];
  readonly coefficients: Matrix;
}

export interface PolynomialSystem {
  readonly prime: number;
  readonly unknowns: number;
  readonly equations: readonly Equations[];
}

export const degreeOfEquations = ({ monomials }: Equations): number =>
  monomials.reduce((d, m) => Math.max(d, m.length), 0);

const valueAt = (point: Indices, monomial: Monomial, p: number): number =>
  monomial.reduce((value, x) => multiplyMod(value, point[x], p), 1);

export function satisfies({ prime: p, equations }: PolynomialSystem, point: Indices): boolean {
  return equations.every(({ monomials, coefficients }) => {
    const values = monomials.map((monomial) => valueAt(point, monomial, p));
    return isZeroMatrix(multiply(matrixOf([values], values.length), coefficients, p));
  });
}

/** A row for each unknown, and a column for each equation. */
function jacobianAt({ prime: p, unknowns, equations }: PolynomialSystem, point: Indices): Matrix {
  const blocks = equations.map(({ monomials, coefficients }) => {
    const slopes = zeroMatrix(unknowns, monomials.length);
    monomials.forEach((monomial, k) =>
      monomial.forEach((x, place) => {
        const at = x * monomials.length + k;
        slopes.data[at] = addMod(slopes.data[at], valueAt(point, monomial.toSpliced(place, 1), p), p);
      }),
    );
    return multiply(slopes, coefficients, p);
  });
  return joinColumns(blocks);
}

/** Whether the Jacobian matrix has full rank. By Hensel's lemma at most one p-adic solution then lies over the point. */
export function isSimple(system: PolynomialSystem, point: Indices): boolean {
  return rankOf(jacobianAt(system, point), system.prime) === system.unknowns;
}

/** The terms of top degree. Their common zeros, but for 0, are the solutions at infinity. */
export function topTerms(system: PolynomialSystem): PolynomialSystem {
  const equations = system.equations.map((block) => {
    const degree = degreeOfEquations(block);
    const kept = range(0, block.monomials.length).filter((k) => block.monomials[k].length === degree);
    return {
      monomials: Array.from(kept, (k) => block.monomials[k]),
      coefficients: selectRows(block.coefficients, kept),
    };
  });
  return { ...system, equations };
}
