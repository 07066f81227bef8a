import type { OrbitTable } from '../../algebra/compact/orbitTable';
import type { PointBasis } from '../../algebra/compact/pointBasis';
import type { Permutation } from '../../group/permutation';
import { invariantSpan, rankOf, shifted } from '../../linear/linearMaps';
import { selectRows, transpose, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { invertMatrix, project, type Subspace } from '../../linear/subspace';
import { FinishGaveUp } from './obstacle';

/** W modulo a submodule, with the images of the points. Some of those are its basis. */
export class QuotientModule {
  readonly dimension: number;
  /** A row for each point. */
  readonly vectors: Matrix;
  readonly basis: Int32Array;
  private readonly p: number;
  readonly frame: PointBasis;
  private gramAndValues?: [Matrix, Matrix];

  constructor(
    table: OrbitTable,
    readonly kernel: Subspace,
  ) {
    [this.p, this.frame] = [table.prime, table.frame];
    this.dimension = kernel.free.length;
    this.vectors = project(kernel, table.vectors, this.p);
    this.basis = kernel.free.map((j) => table.frame.basis[j]);
  }

  /** The sum of y ⊗ y over the points y. The group preserves it. */
  get gram(): Matrix {
    return this.embedding()[0];
  }

  /**
   * The embedding in the permutation module on the points: the inner products with them, under the form that is inverse
   * to `gram`. A vector is the sum of the points with these values as coefficients.
   */
  get values(): Matrix {
    return this.embedding()[1];
  }

  /** The trace of a permutation of the points, not yet reduced modulo the prime. */
  trace(g: Permutation): number {
    return this.basis.reduce((total, x, i) => total + this.vectors.data[g[x] * this.dimension + i], 0);
  }

  /** The trace of an involution as an integer, from the rank of g − 1. The prime must be odd. */
  traceOfInvolution(g: Permutation): number {
    return this.dimension - 2 * rankOf(shifted(this.matrixOf(g), 1, this.p), this.p);
  }

  /** The submodule that these vectors of the quotient generate. */
  submodule(vectors: Matrix): Subspace {
    const matrices = this.frame.group.fewGenerators().map((g) => this.matrixOf(g));
    return invariantSpan(vectors, matrices, this.p);
  }

  private matrixOf(g: Permutation): Matrix {
    return selectRows(
      this.vectors,
      this.basis.map((x) => g[x]),
    );
  }

  private embedding(): [Matrix, Matrix] {
    if (!this.gramAndValues) {
      const columns = transpose(this.vectors);
      const gram = multiply(columns, this.vectors, this.p);
      const inverse = invertMatrix(gram, this.p);
      if (!inverse) throw new FinishGaveUp({ reason: 'characteristic' });
      this.gramAndValues = [gram, multiply(inverse, columns, this.p)];
    }
    return this.gramAndValues;
  }
}
