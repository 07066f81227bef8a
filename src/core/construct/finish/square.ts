// When no single seed gets further. Let V be the submodule whose products are known, and Q a complement that the group
// keeps. What is unknown is the product on the symmetric square of Q. The lemma in splitting.ts gives it on tensors u ⊗ x,
// for any u that the Miyamoto maps of an axis fix, and on their images under the group; elimination combines those.

import type { OrbitTable } from '../../algebra/compact/orbitTable';
import { Layout, sum } from '../../expansion/partial/layout';
import { coefficientsOfProducts } from '../../expansion/partial/partialAlgebra';
import { LARGEST_BATCH } from '../../expansion/sampling';
import {
  columnRange,
  identityMatrix,
  zeroMatrix,
  joinColumns,
  rowRange,
  selectRows,
  stackRows,
  transpose,
  type Matrix,
} from '../../linear/matrix';
import { multiply, scale } from '../../linear/multiply';
import type { Random } from '../../linear/random';
import { release } from '../../linear/storage';
import {
  basisOf,
  extend,
  invertMatrix,
  leftKernel,
  project,
  span,
  zeroSubspace,
  type Subspace,
} from '../../linear/subspace';

/** The graded basis of the partial algebra, and the matrices between it and the basis of the frame. */
export interface GradedBasis {
  readonly layout: Layout;
  readonly toFrame: Matrix;
  readonly fromFrame: Matrix;
}

// So many tensors share their first factor. With more, fewer of them are independent.
const TENSORS_PER_ELEMENT = 16;
// The images of one u are left when less than this share of a batch is new.
const LEAST_YIELD = 1 / 8;

export class Square {
  /** The rows are a basis of Q, grade by grade. */
  readonly complement: Matrix;
  /** The coordinates of a vector's two parts: on the given basis of V, and on `complement`. */
  readonly toKnown: Matrix;
  readonly toComplement: Matrix;
  /** For each grade, the pairs (−product | tensor). */
  private readonly relations: Subspace[];

  private constructor(
    private readonly table: OrbitTable,
    private readonly graded: GradedBasis,
    private readonly own: Layout,
    complement: Matrix,
    coordinates: Matrix,
  ) {
    const known = table.dimension - complement.rows;
    this.complement = complement;
    this.toKnown = columnRange(coordinates, 0, known);
    this.toComplement = columnRange(coordinates, known, table.dimension);
    this.relations = own.grades.map((grade) => zeroSubspace(this.widthOf(grade) + own.pairs([0, 0], grade).count));
  }

  /** The sum of x ⊗ x over the points is an invariant form on the dual space. Undefined if it gives no complement. */
  static of(table: OrbitTable, graded: GradedBasis, known: Matrix): Square | undefined {
    const { vectors, prime: p } = table;
    const spanning = multiply(multiply(leftKernel(transpose(known), p), transpose(vectors), p), vectors, p);
    const parts = graded.layout.split(multiply(spanning, graded.fromFrame, p)).map((part) => basisOf(span(part, p)));
    const complement = multiply(graded.layout.embed(parts), graded.toFrame, p);
    const coordinates =
      known.rows + complement.rows === table.dimension && invertMatrix(stackRows([known, complement]), p);
    const own = new Layout([{ degree: 1, sizes: parts.map((part) => part.rows) }]);
    return coordinates ? new Square(table, graded, own, complement, coordinates) : undefined;
  }

  /** An echelon form takes up to a quarter of a square, and is copied as it grows. */
  get bytes(): number {
    const squares = this.relations.map(({ pivots, free }) => (pivots.length + free.length) ** 2);
    return sum(squares) + 4 * Math.max(...squares);
  }

  /** The most tensors of one grade whose products are open. */
  get open(): number {
    return Math.max(...this.relations.map(({ free }, grade) => free.length - this.widthOf(grade)));
  }

  /** Whether a vector of W has turned out to be zero. */
  get isContradictory(): boolean {
    return this.relations.some(({ pivots }, grade) => pivots.some((j) => j < this.widthOf(grade)));
  }

  /** Whether these vectors generate W modulo V. If not, the lemma cannot reach the square of the rest. */
  isGeneratedBy(vectors: Matrix): boolean {
    const { table, complement, toComplement } = this;
    const { frame, prime: p } = table;
    const maps = frame.generators.map((g) => multiply(multiply(complement, table.matrixOf(g), p), toComplement, p));
    let space = span(multiply(vectors, toComplement, p), p);
    for (let before = -1; space.free.length > 0 && space.pivots.length > before;) {
      before = space.pivots.length;
      for (const g of maps) space = extend(space, multiply(basisOf(space), g, p), p);
    }
    return space.free.length === 0;
  }

  /** Adds the products u · x, for u and the rows x in Q, and their images under random elements. Returns whether any was new. */
  addImages(u: Matrix, factors: Matrix, products: Matrix, random: Random): boolean {
    const { table, toComplement } = this;
    const { prime: p } = table;
    const share = Math.min(factors.rows, TENSORS_PER_ELEMENT);
    const start = this.open;
    for (let before = start; before > 0; before = this.open) {
      const pieces = Array.from({ length: Math.ceil(Math.min(LARGEST_BATCH, 2 * before) / share) }, () => {
        const coefficients = random.matrix(share, factors.rows, p);
        const g = table.matrixOf(table.frame.group.randomElement(random));
        const moved = multiply(
          stackRows([u, ...[factors, products].map((rows) => multiply(coefficients, rows, p))]),
          g,
          p,
        );
        release(g);
        return [
          selectRows(moved, new Int32Array(share)),
          rowRange(moved, 1, share + 1),
          rowRange(moved, share + 1, moved.rows),
        ];
      });
      const [left, right, values] = [0, 1, 2].map((k) => stackRows(pieces.map((piece) => piece[k])));
      const tensors = this.tensorsOf(
        multiply(left, toComplement, p),
        multiply(right, toComplement, p),
        scale(values, p - 1, p),
      );
      tensors.forEach((rows, grade) => {
        const old = this.relations[grade];
        this.relations[grade] = extend(old, rows, p);
        release(rows);
        if (this.relations[grade] !== old) release(old.tails);
      });
      if (before - this.open < LEAST_YIELD * left.rows) break;
    }
    return this.open < start;
  }

  /** The vectors y of Q whose product with the part of u in Q is determined, and those products. */
  productsWith(u: Matrix): [factors: Matrix, products: Matrix] {
    const { complement, graded, table } = this;
    const { prime: p } = table;
    const copies = selectRows(multiply(u, this.toComplement, p), new Int32Array(complement.rows));
    const tensors = this.tensorsOf(
      copies,
      identityMatrix(complement.rows),
      zeroMatrix(complement.rows, table.dimension),
    );
    const reduced = tensors.map((rows, grade) => project(this.relations[grade], rows, p));
    const values = graded.layout.join(reduced.map((rows, grade) => columnRange(rows, 0, this.widthOf(grade))));
    const determined = leftKernel(
      joinColumns(reduced.map((rows, grade) => columnRange(rows, this.widthOf(grade), rows.columns))),
      p,
    );
    return [multiply(determined, complement, p), multiply(multiply(determined, values, p), graded.toFrame, p)];
  }

  /** The graded parts of the rows (value | left ⊗ right). */
  private tensorsOf(left: Matrix, right: Matrix, values: Matrix): Matrix[] {
    const { prime: p } = this.table;
    const coefficients = coefficientsOfProducts(left, right, p);
    return this.graded.layout.split(multiply(values, this.graded.fromFrame, p)).map((part, grade) => {
      const pairs = coefficients(this.own.pairs([0, 0], grade));
      const rows = joinColumns([part, pairs]);
      release(pairs);
      return rows;
    });
  }

  private widthOf(grade: number): number {
    return this.graded.layout.positions[grade].length;
  }
}
