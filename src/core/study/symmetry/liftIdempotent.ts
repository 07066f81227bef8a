import type { Rational } from '../../field/field';
import { reconstructEach } from '../../field/reconstruction';
import { invertMod } from '../../field/modulus';
import { rational, rationals } from '../../field/rationals';
import { shifted } from '../../linear/linearMaps';
import { matrixOf, type Matrix } from '../../linear/matrix';
import { multiply, scale } from '../../linear/multiply';
import { invertMatrix } from '../../linear/subspace';
import type { ProductTable } from '../../algebra/table/productTable';
import { fromDense, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { Reduction } from './modular/reduction';

/** Digits in base p. They suffice for numerators and denominators of some 80 decimal digits each. */
const MOST_DIGITS = 24;

/** Newton's method: if x² − x = pᵏr, then x + pᵏy is right to one digit more when (2 ad x − 1)y = −r modulo p. */
function liftToRationals(table: ProductTable<Rational>, reduction: Reduction, residues: Matrix) {
  const { prime: p, dimension } = reduction;
  const half = invertMod(2, p);
  const inverse = invertMatrix(shifted(reduction.adjoint(residues), half, p), p);
  if (!inverse) return undefined;
  const step = scale(inverse, p - half, p);
  const defectOf = (x: ExplicitMatrix<Rational>) => table.products(x, x).minus(x);
  let [digits, modulus] = [Array.from(residues.data, BigInt), BigInt(p)];
  for (let count = 1; count <= MOST_DIGITS; count++) {
    const fractions = reconstructEach(digits, modulus);
    const guess = fractions && fromDense(rationals, [fractions]);
    if (guess && defectOf(guess).isZero()) return guess;
    const integers = digits.map((x) => rational(x));
    const defect = writeOut(defectOf(fromDense(rationals, [integers])));
    const r = digits.map((_, j) => rationals.residue(rationals.multiply(defect.entry(0, j), rational(1n, modulus)), p));
    if (!r.every((x) => x !== undefined)) return undefined;
    const y = multiply(matrixOf([r], dimension), step, p).data;
    digits = digits.map((x, j) => x + modulus * BigInt(y[j]));
    modulus *= BigInt(p);
  }
  return undefined;
}

/**
 * The idempotent over the algebra's own field that has these residues. Undefined if none was found: over Q it may be
 * irrational, or have the eigenvalue 1/2 and so not be determined.
 */
export function liftIdempotent<T>(
  table: ProductTable<T>,
  reduction: Reduction,
  residues: Matrix,
): ExplicitMatrix<T> | undefined {
  const { field } = table;
  if (field.kind === 'function') return undefined;
  if (field.kind === 'prime') return fromDense(field, [Array.from(residues.data, (x) => field.fromInteger(x))]);
  const lifted = liftToRationals(table as ProductTable<unknown> as ProductTable<Rational>, reduction, residues);
  return lifted as ExplicitMatrix<unknown> | undefined as ExplicitMatrix<T> | undefined;
}
