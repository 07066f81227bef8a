import type { Permutation } from '../../../group/permutation';
import {
  identityMatrix,
  range,
  rowOf,
  rowRange,
  selectRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Matrix,
} from '../../../linear/matrix';
import { addProduct, multiply } from '../../../linear/multiply';
import { release } from '../../../linear/storage';
import { invertMatrix } from '../../../linear/subspace';
import type { Word } from '../../algebra';
import type { Image } from '../../exact/image';
import { basisProducts, composedForms, products, wordValues, type ModularTable } from '../../exact/modularTable';
import type { ProductTable } from '../../exact/productTable';

// Bounds the memory for slices of the table.
const SLICES_AT_ONCE = 32;

/** Two symmetric forms that every isomorphism keeps, as they are made from the product alone. */
export interface TraceForms {
  /** The column of all tr ad(x). */
  readonly traces: Matrix;
  /** κ(x, y) = tr ad(x)ad(y). */
  readonly killing: Matrix;
  /** tr ad(xy). */
  readonly ofProducts: Matrix;
}

/** What a non-degenerate κ adds. */
export interface Metric {
  readonly inverse: Matrix;
  /** The trace operator K, with κ(xK, y) = tr ad(xy). It commutes with every automorphism. */
  readonly operator: Matrix;
}

/** An algebra modulo a prime. */
export class Reduction {
  readonly prime: number;
  readonly dimension: number;
  /** Whether the algebra's own field is F_p, so that nothing has to be lifted. */
  readonly isAlgebraItself: boolean;
  private readonly table: ModularTable;
  private forms?: TraceForms;
  private knownMetric?: Metric | null;

  constructor(
    table: Pick<ProductTable<unknown>, 'at' | 'dimension' | 'field'>,
    readonly image: Image,
  ) {
    this.table = table.at(image);
    this.prime = image.prime;
    this.isAlgebraItself = table.field.kind === 'prime';
    this.dimension = table.dimension;
  }

  /** The rows u · v, for each row v and, within that, each row u. */
  products(u: Matrix, v: Matrix): Matrix {
    return products(this.table, u, v);
  }

  adjoint(vector: Matrix): Matrix {
    return this.products(vector, identityMatrix(this.dimension));
  }

  /** The linear map that takes each word to the same word in the axes with these numbers. */
  mapOf(words: readonly Word[], axes: Matrix, images: Permutation): Matrix {
    return wordValues(this.table, words, selectRows(axes, images));
  }

  get traceForms(): TraceForms {
    return (this.forms ??= this.findTraceForms());
  }

  get metric(): Metric | undefined {
    if (this.knownMetric === undefined) {
      const { killing, ofProducts } = this.traceForms;
      const inverse = invertMatrix(killing, this.prime);
      this.knownMetric = inverse ? { inverse, operator: multiply(ofProducts, inverse, this.prime) } : null;
    }
    return this.knownMetric ?? undefined;
  }

  /** Whether a search modulo the prime can account for all isomorphisms: see the lemma of canonicalPoints.ts. */
  get isFaithful(): boolean {
    return this.isAlgebraItself || this.metric !== undefined;
  }

  /** With e_i e_k = Σ c(i, k, l) e_l, the form κ(e_i, e_j) is the sum of c(i, k, l) c(j, l, k) over k and l. */
  private findTraceForms(): TraceForms {
    const { table, dimension: d, prime: p } = this;
    const [killing, traces] = [zeroMatrix(d, d), zeroMatrix(d, 1)];
    for (let from = 0; from < d; from += SLICES_AT_ONCE) {
      const batch = range(from, Math.min(d, from + SLICES_AT_ONCE));
      const coordinates = composedForms(table, transpose(unitVectors(batch, d)));
      batch.forEach((k, n) => {
        const adjoint = basisProducts(table, range(0, d), [k]);
        addProduct(killing, adjoint, rowRange(coordinates, n * d, (n + 1) * d), p);
        traces.data[k] = traceOf(adjoint, p);
        release(adjoint);
      });
      release(coordinates);
    }
    return { traces, killing, ofProducts: composedForms(table, traces) };
  }
}

export function traceOf(matrix: Matrix, p: number): number {
  return range(0, matrix.rows).reduce((sum, i) => (sum + matrix.data[i * (matrix.rows + 1)]) % p, 0);
}

/** Gives the place in `list` of each row of a matrix, or −1. */
export function rowFinder(list: Matrix): (rows: Matrix) => number[] {
  const keys = (rows: Matrix) => Array.from(range(0, rows.rows), (i) => rowOf(rows, i).join());
  const places = new Map(keys(list).map((key, i) => [key, i]));
  return (rows) => keys(rows).map((key) => places.get(key) ?? -1);
}
