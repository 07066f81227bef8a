/**
 * The isolated solutions of n quadratic equations in n unknowns that also have a curve of solutions.
 * Lemma. At a simple solution P, write the equations as M(x)(x − P). Then det M has degree n and is non-zero at P, and
 * each xᵢ − Pᵢ takes it to zero. So P shows in W, the largest space of polynomials below the top degree that the unknowns
 * keep. Each polynomial of W vanishes on the curves, so a high power of one is zero but at the isolated solutions.
 */
import { expressIn, invariantSpan, rankOf } from '../../../linear/linearMaps';
import {
  columnRange,
  joinColumns,
  range,
  rowOf,
  selectColumns,
  selectRows,
  stackRows,
  transpose,
  zeroMatrix,
  type Matrix,
} from '../../../linear/matrix';
import { multiply } from '../../../linear/multiply';
import { trialsFor, type Random } from '../../../linear/random';
import { basisOf, projectionMatrix, span } from '../../../linear/subspace';
import { restrictedMaps, type CyclicModule } from './modules';
import type { Monomial } from './polynomialSystem';

/** A nilpotent polynomial is taken to vanish after so many squarings. */
const SQUARINGS = 4;

/** The rows u·m for each of the monomials. They are in order of degree, and hold every divisor of each. */
function multiplesOf(u: Matrix, monomials: readonly Monomial[], maps: readonly Matrix[], p: number): Matrix {
  const places = new Map(monomials.map((monomial, k) => [monomial.join(), k]));
  const multiples = zeroMatrix(monomials.length, u.columns);
  multiples.data.set(u.data);
  for (let degree = 1; degree <= monomials.at(-1)!.length; degree++) {
    maps.forEach((map, x) => {
      const rows = range(0, monomials.length).filter((k) => monomials[k].length === degree && monomials[k][0] === x);
      const divisors = rows.map((k) => places.get(monomials[k].slice(1).join())!);
      const products = multiply(selectRows(multiples, divisors), map, p);
      rows.forEach((k, i) => multiples.data.set(rowOf(products, i), k * u.columns));
    });
  }
  return multiples;
}

/**
 * Each multiplication has a row for each of the monomials, and further columns for those of the top degree.
 * A multiple solution may be missed, or any by bad luck, so this proves nothing.
 */
export function isolatedPart(
  monomials: readonly Monomial[],
  multiplications: readonly Matrix[],
  p: number,
  random: Random,
): CyclicModule {
  const size = monomials.length;
  const maps = multiplications.map((matrix) => columnRange(matrix, 0, size));
  const leaving = transpose(joinColumns(multiplications.map((matrix) => columnRange(matrix, size, matrix.columns))));
  const kept = span(transpose(projectionMatrix(invariantSpan(leaving, maps.map(transpose), p), p)), p);
  const [basis, onKept] = [basisOf(kept), restrictedMaps(kept, maps, p)];
  if (basis.rows === 0) return { one: zeroMatrix(1, 0), multiplications: onKept };

  const samples = Array.from({ length: trialsFor(p) }, () => {
    let u = random.matrix(1, basis.rows, p);
    let map = multiply(basis, multiplesOf(u, monomials, onKept, p), p);
    for (let k = 0; k < SQUARINGS; k++) [u, map] = [multiply(u, map, p), multiply(map, map, p)];
    return { u, map };
  });
  // The powers generate the ring of the isolated solutions, and its 1 is the polynomial there that fixes each of them.
  const ring = span(stackRows(samples.map(({ map }) => map)), p);
  const products = joinColumns(samples.map(({ map }) => multiply(basisOf(ring), map, p)));
  const one =
    rankOf(products, p) === products.rows
      ? expressIn(products, joinColumns(samples.map(({ u }) => u)), p).coordinates
      : selectColumns(samples[0].u, ring.pivots);
  return { one, multiplications: restrictedMaps(ring, onKept, p) };
}
