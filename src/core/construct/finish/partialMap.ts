import { copyMatrix, rowOf, selectColumns, selectRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { addProduct, multiply, subtractProduct } from '../../linear/multiply';
import {
  firstIndependentRows,
  invertMatrix,
  preimage,
  project,
  projectionMatrix,
  span,
  wholeSpace,
  zeroSubspace,
  type Subspace,
} from '../../linear/subspace';

/** A linear map that is known on a growing subspace. */
export class PartialMap {
  /** Agrees with the map on that subspace. It changes in place. */
  readonly matrix: Matrix;
  private domain: Subspace;

  constructor(
    size: number,
    private readonly p: number,
    whole?: Matrix,
  ) {
    this.matrix = whole ?? zeroMatrix(size, size);
    this.domain = whole ? wholeSpace(size) : zeroSubspace(size);
  }

  get rank(): number {
    return this.domain.pivots.length;
  }

  get isComplete(): boolean {
    return this.domain.free.length === 0;
  }

  isKnownOn(vectors: Matrix): boolean[] {
    const outside = project(this.domain, vectors, this.p);
    return Array.from({ length: vectors.rows }, (_, k) => rowOf(outside, k).every((x) => x === 0));
  }

  /** Asks for the images of those vectors that are new, and returns them. */
  add(vectors: Matrix, imagesOf: (rows: Int32Array) => Matrix): [vectors: Matrix, images: Matrix] | undefined {
    const { domain, matrix, p } = this;
    if (this.isComplete) return undefined;
    const all = project(domain, vectors, p);
    const rows = firstIndependentRows(all, p);
    if (rows.length === 0) return undefined;
    const [fresh, outside, images] = [selectRows(vectors, rows), selectRows(all, rows), imagesOf(rows)];
    // The correction factors through the quotient by the old subspace, so the matrix stays right there.
    const added = span(outside, p);
    const errors = subtractProduct(copyMatrix(images), fresh, matrix, p);
    const correction = multiply(invertMatrix(selectColumns(outside, added.pivots), p)!, errors, p);
    addProduct(matrix, selectColumns(projectionMatrix(domain, p), added.pivots), correction, p);
    this.domain = preimage(domain, added, p);
    return [fresh, images];
  }

  /** As `add`, and closes the subspace under matrices that commute with the map. It must be closed beforehand. */
  addWithImages(vectors: Matrix, imagesOf: (rows: Int32Array) => Matrix, matrices: readonly Matrix[]): void {
    const queue = [this.add(vectors, imagesOf)];
    for (const pair of queue) {
      if (!pair) continue;
      for (const g of matrices) {
        if (this.isComplete) return;
        queue.push(this.add(multiply(pair[0], g, this.p), (rows) => multiply(selectRows(pair[1], rows), g, this.p)));
      }
    }
  }
}
