// Small operations on a whole multiplication table modulo a prime.

import type { Word } from '../../algebra/algebra';
import { rewriteProducts } from '../../algebra/table/rewriteProducts';
import { alongWords } from '../../algebra/words';
import { adjointIn } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import type { Permutation } from '../../group/permutation';
import { pairIndex } from '../../law/structure';
import { traceOf, copyMatrix, identityMatrix, rowOf, selectRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { addProduct, multiply } from '../../linear/multiply';
import type { Random } from '../../linear/random';

/** The table of the subalgebra with these rows as its basis. `coordinates` takes its vectors to that basis. */
export function inBasis(algebra: DenseAlgebra, basis: Matrix, coordinates: Matrix, p: number): DenseAlgebra {
  const products = zeroMatrix(pairIndex(0, basis.rows), basis.rows);
  rewriteProducts(products, multiply(algebra.products, coordinates, p), basis, 0, p);
  return { products, axes: multiply(algebra.axes, coordinates, p) };
}

/** The value of each word when axis x is replaced by the algebra's axis g[x]. */
export function movedWords(algebra: DenseAlgebra, words: readonly Word[], g: Permutation, p: number): Matrix {
  return alongWords(words, selectRows(algebra.axes, g), (values, factor, others) =>
    multiply(others, adjointIn(algebra, rowOf(values, factor), p), p),
  );
}

/** The most adjoints in a product whose trace is looked at. */
export const LONGEST_TRACE = 6;

/** Whether two tables on one basis of words are seen to differ in the trace of a product of adjoints. */
export function tracesDiffer(first: DenseAlgebra, second: DenseAlgebra, random: Random, p: number): boolean {
  const dimension = first.products.columns;
  const elements = random.matrix(LONGEST_TRACE, dimension, p);
  // The product of the 1 + ad(x) is a sum of products of every length.
  const [x, y] = [first, second].map((algebra) => {
    let product = identityMatrix(dimension);
    for (let k = 0; k < elements.rows; k++)
      product = addProduct(copyMatrix(product), product, adjointIn(algebra, rowOf(elements, k), p), p);
    return traceOf(product, p);
  });
  return x !== y;
}
