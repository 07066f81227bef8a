// Turns the bilinear forms that a step of byOrbitals.ts has solved for into corrections to the table of products.

import { addMod, FAST_PRIME_BOUND, multiplyMod } from '../../field/modulus';
import { rowOf, selectRows, transpose, zeroMatrix, type Matrix } from '../../linear/matrix';
import { charge } from '../../linear/meter';
import { addMultiple, multiply, subtractProduct } from '../../linear/multiply';
import { multiplySparse, sparseOf } from '../../linear/sparse';
import { release } from '../../linear/storage';
import { addOrbital } from './orbitalForms';
import type { QuotientModule } from './quotientModule';
import type { OrbitalCoefficients } from './solve';
import type { FormSystem } from './systems';

// So many products of residues of a fast prime add up exactly.
const EXACT_TERMS = 120;
// A multiply-add in `dot` takes about as long as so many in the kernel.
const SLOWDOWN = 6;

function dot(u: Int32Array, v: Int32Array, p: number): number {
  if (p >= FAST_PRIME_BOUND) return u.reduce((sum, x, k) => addMod(sum, multiplyMod(x, v[k], p), p), 0);
  let total = 0;
  for (let k = 0; k < u.length; total %= p)
    for (const end = Math.min(u.length, k + EXACT_TERMS); k < end; k++) total += u[k] * v[k];
  return total;
}

/**
 * For each orbit, what must be added to the products of its first point with its factors. The quotients are W itself, Q
 * and Q/Q′. The value of x · y at the point z^t is the form for z, on the images of x and y under t⁻¹.
 */
export function correctionsOf(
  [whole, quotient, rest]: readonly QuotientModule[],
  solved: readonly (readonly [FormSystem, OrbitalCoefficients])[],
  p: number,
): Matrix[] {
  const { frame, dimension } = whole;
  const { vectors, values } = quotient;
  const atBasis = frame.representatives.map((_, orbit) => zeroMatrix(frame.factorsOf(orbit).length, dimension));
  const open = [...frame.representatives.entries()].filter(([, x]) => rowOf(vectors, x).some((entry) => entry !== 0));
  const [down, lift] = [selectRows(rest.vectors, quotient.basis), multiply(rest.values, vectors, p)];
  const [onPoints, columns] = [zeroMatrix(frame.size, frame.size), transpose(values)];
  for (const own of frame.representatives.keys()) {
    onPoints.data.fill(0);
    for (const [{ sought }, solution] of solved) {
      const k = sought.findIndex(({ orbit }) => orbit === own);
      if (k >= 0) for (const [orbital, scalars] of solution) addOrbital(onPoints, orbital, scalars[k], p);
    }
    const half = multiply(values, multiplySparse(sparseOf(onPoints), columns, p), p);
    const gram = addMultiple(transpose(half), half, 1, p);
    // The form is arbitrary on the square of the complement of Q′. With zero there, the group preserves the new table.
    const arbitrary = multiply(multiply(lift, gram, p), transpose(lift), p);
    subtractProduct(gram, multiply(down, arbitrary, p), transpose(down), p);
    const functionals = multiply(vectors, gram, p);
    frame.basis.forEach((z, l) => {
      if (frame.orbitOf[z] !== own) return;
      for (const [orbit, x] of open) {
        const [functional, factors] = [rowOf(functionals, frame.pulledBack(x, z)), frame.factorsOf(orbit)];
        factors.forEach((y, k) => {
          atBasis[orbit].data[k * dimension + l] = dot(functional, rowOf(vectors, frame.pulledBack(y, z)), p);
        });
        charge(SLOWDOWN * factors.length * quotient.dimension, 0);
      }
    });
    release(functionals);
  }
  return atBasis.map((rows) => multiply(rows, whole.gram, p));
}
