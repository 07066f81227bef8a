import { combine, isZeroVector } from '../../field/exactMatrix';
import { axisVectors, multiplyIn, type Structure } from '../../law/structure';
import type { Problem } from '../../shape/problem';

/** The first assumed identity that fails, as a sentence. If the group acts by automorphisms, their images hold too. */
export function failedIdentity<T>({ law: { field }, majorana }: Problem<T>, algebra: Structure<T>): string | undefined {
  if (!majorana?.length) return undefined;
  const axes = axisVectors(field, algebra);
  const failed = majorana.find(({ terms }) => {
    const coefficients = terms.map(([c]) => field.fromInteger(c));
    const products = terms.map(([, a, b]) => multiplyIn(field, algebra, axes[a], axes[b]));
    return !isZeroVector(field, combine(field, coefficients, products, algebra.dimension));
  });
  if (!failed) return undefined;
  const [, a, b] = failed.terms[0];
  return `The problem assumes the Majorana condition ${failed.name}, which fails for axes ${a + 1} and ${b + 1}.`;
}
