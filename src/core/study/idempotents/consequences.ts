import { rowSpace } from '../../exact/echelon';
import { fromVectors } from '../../exact/explicitMatrix';
import type { Field } from '../../field/field';
import type { Monomial } from '../symmetry/solver/polynomialSystem';
import type { Quadrics } from './quadrics';

/** The elimination is exact, so it is kept small; most of all over Q(t). */
const MOST_MONOMIALS = { rational: 500, prime: 500, function: 60 };
const MOST_DEGREE = 6;

/** In order of degree, up to the highest degree that fits. */
function monomialsIn(unknowns: number, most: number): Monomial[] {
  const all: Monomial[] = [[]];
  for (let top = all.slice(); top[0].length < MOST_DEGREE;) {
    top = top.flatMap((m) => Array.from({ length: unknowns - (m.at(-1) ?? 0) }, (_, k) => [...m, (m.at(-1) ?? 0) + k]));
    if (all.length + top.length > most) break;
    all.push(...top);
  }
  return all;
}

/**
 * The same ideal with more equations: combinations of multiples in which all terms above degree two cancel. These take
 * away solutions at infinity, such as the elements of square zero. Undefined if there is no new one.
 */
export function withConsequences<T>(field: Field<T>, system: Quadrics<T>): Quadrics<T> | undefined {
  const { unknowns } = system;
  const monomials = monomialsIn(unknowns, MOST_MONOMIALS[field.kind]);
  const top = monomials.at(-1)!.length;
  if (top < 3) return undefined;
  const places = new Map(monomials.map((monomial, k) => [monomial.join(), k]));
  for (let [polynomials, rank] = [system.polynomials, system.polynomials.length]; ;) {
    const multiples = polynomials.flatMap((terms) => {
      const degree = Math.max(...terms.map(({ monomial }) => monomial.length));
      return monomials
        .filter(({ length }) => length + degree <= top)
        .map((m) =>
          terms.map(({ monomial, coefficient }) => {
            const product = [...m, ...monomial].sort((x, y) => x - y);
            return [places.get(product.join())!, coefficient] as const;
          }),
        );
    });
    const found = rowSpace(fromVectors(field, multiples, monomials.length))
      .basis()
      .vectors()
      .map((vector) => vector.map(([k, coefficient]) => ({ monomial: monomials[k], coefficient })))
      .filter((terms) => terms.every(({ monomial }) => monomial.length <= 2));
    if (found.length <= rank) return polynomials === system.polynomials ? undefined : { unknowns, polynomials };
    [polynomials, rank] = [[...system.polynomials, ...found], found.length];
  }
}
