import type { Field } from '../field';
import { powerBySquaring } from '../integers';
import { negateMod } from '../modulus';
import { addProductMod, divideMod, evaluateMod, gcdMod, type ModularPolynomial } from './modularPolynomial';

// Up to this prime it is quicker to try every residue.
const SMALL_PRIME = 500;

function powerModulo(base: ModularPolynomial, exponent: number, f: ModularPolynomial, p: number): ModularPolynomial {
  const times = (g: ModularPolynomial, h: ModularPolynomial) => divideMod(addProductMod([], g, h, p), f, p).remainder;
  return powerBySquaring(times, [1], base, exponent);
}

/** For a monic product of distinct linear factors. Its roots r are told apart by whether r + shift is a square. */
function split(f: ModularPolynomial, shift: number, p: number): number[] {
  if (f.length <= 2) return f.length === 2 ? [negateMod(f[0], p)] : [];
  const squares = gcdMod(f, addProductMod(powerModulo([shift, 1], (p - 1) / 2, f, p), [1], [p - 1], p), p);
  return [squares, divideMod(f, squares, p).quotient].flatMap((factor) => split(factor, shift + 1, p));
}

/** The distinct roots in F_p of a non-zero polynomial, ascending, by Cantor and Zassenhaus's method. */
export function rootsModulo(f: ModularPolynomial, p: number): number[] {
  if (p <= SMALL_PRIME) return [...Array(p).keys()].filter((x) => evaluateMod(f, x, p) === 0);
  const linearPart = gcdMod(f, addProductMod(powerModulo([0, 1], p, f, p), [0, 1], [p - 1], p), p);
  return split(linearPart, 0, p).sort((x, y) => x - y);
}

/** A non-zero f, constant term first, without its factors x − root; and their number. */
export function withoutRoot<T>(
  field: Field<T>,
  f: readonly T[],
  root: T,
): [cofactor: readonly T[], multiplicity: number] {
  for (let multiplicity = 0; ; multiplicity++) {
    // Horner's partial sums are f(root), and then the quotient.
    const sums = [...f];
    for (let k = sums.length - 2; k >= 0; k--) sums[k] = field.add(sums[k], field.multiply(root, sums[k + 1]));
    if (!field.isZero(sums[0])) return [f, multiplicity];
    f = sums.slice(1);
  }
}
