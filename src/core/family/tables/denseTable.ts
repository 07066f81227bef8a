// Small operations on a whole multiplication table modulo a prime.

import type { Word } from '../../algebra/algebra';
import { rewriteProducts } from '../../algebra/table/rewriteProducts';
import { alongWords } from '../../algebra/words';
import { adjointIn } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import type { Permutation } from '../../group/permutation';
import { pairIndex } from '../../law/structure';
import { traceOf, identityMatrix, rowOf, selectRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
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

/** The fewest random elements whose adjoints are seen to have a product with different traces in two tables on one basis. */
export function tellingElements(tables: readonly DenseAlgebra[], random: Random, p: number): Int32Array[] | undefined {
  const dimension = tables[0].products.columns;
  const elements: Int32Array[] = [];
  let products = tables.map(() => identityMatrix(dimension));
  while (traceOf(products[0], p) === traceOf(products[1], p)) {
    const x = random.matrix(1, dimension, p).data;
    if (elements.push(x) > LONGEST_TRACE) return undefined;
    products = products.map((product, k) => multiply(product, adjointIn(tables[k], x, p), p));
  }
  return elements;
}
