import {
  blankMatrix,
  columnRange,
  indicesWhere,
  rowRange,
  selectEntries,
  selectRows,
  stackRows,
  transpose,
  zeroMatrix,
  type Matrix,
} from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { multiplySparse, sparseOf, type SparseMatrix } from '../../linear/sparse';
import { release } from '../../linear/storage';
import type { ExpandedSpace, FreshAction, PairDefinition } from './definition';
import { factorsOf, type Graded, type PairList } from '../partial/layout';

// Bounds the memory that a batch of tensors takes.
const ENTRIES_PER_BATCH = 2 ** 22;
// The sparse kernel takes about so many times as long for each multiply-add.
const SPARSE_SLOWDOWN = 4;

/** The distinct entries of the lists, and the lists as indices into those. */
function compress(lists: readonly Int32Array[], size: number): [Int32Array, Int32Array[]] {
  const place = new Int32Array(size);
  for (const list of lists) for (let k = 0; k < list.length; k++) place[list[k]] = 1;
  const used = indicesWhere(size, (x) => place[x]);
  used.forEach((x, k) => (place[x] = k));
  return [used, lists.map((list) => selectEntries(place, list))];
}

/** Writes vectors as tensors, side by side: entry k of vector i goes to row left[k] and column i · width + right[k]. */
function scatter(
  { columns, data: out }: Matrix,
  { rows, data }: Matrix,
  left: Int32Array,
  right: Int32Array,
  width: number,
): void {
  for (let i = 0, from = 0; i < rows; i++)
    for (let k = 0, at = i * width; k < left.length; k++) out[left[k] * columns + at + right[k]] = data[from++];
}

/** The coefficients of the pairs in tensors that have a row for each of `height` left factors. x · y gets those of x ⊗ y and y ⊗ x. */
function symmetrised(tensors: Matrix, height: number, { runs, count }: PairList, p: number): Matrix {
  const { columns: width, data } = tensors;
  const rows = tensors.rows / height;
  const result = blankMatrix(rows, count);
  const out = result.data;
  for (let i = 0, at = 0; i < rows; i++) {
    for (let r = 0; r < runs.length; r += 3) {
      const x = runs[r];
      const end = runs[r + 1] + runs[r + 2];
      const from = (x * rows + i) * width;
      let y = runs[r + 1];
      for (const both = Math.min(end, height); y < both; y++) {
        const total = data[from + y] + (y === x ? 0 : data[(y * rows + i) * width + x]) - p;
        out[at++] = total + ((total >> 31) & p);
      }
      for (; y < end; y++) out[at++] = data[from + y];
    }
  }
  return result;
}

/** A generator g acts on the formal products of a block as g ⊗ g: two small matrix products for each vector. */
export class TensorAction implements FreshAction {
  private readonly height: number;
  private readonly width: number;
  private readonly usedLeft: Int32Array;
  private readonly usedRight: Int32Array;
  private readonly left: Int32Array[];
  private readonly right: Int32Array[];
  private readonly factors: { left: Matrix; sparseLeft?: SparseMatrix; right: Matrix }[] = [];
  private readonly p: number;

  constructor(
    private readonly expansion: ExpandedSpace,
    definitions: readonly PairDefinition[],
  ) {
    const { old, block, context } = expansion;
    this.p = context.law.p;
    [this.height, this.width] = block.map((layer) => old.end(layer));
    const pairs = definitions.map((_, grade) => factorsOf(old.pairs(block, grade)));
    const factors = (side: number): Int32Array[] =>
      definitions.map(({ fresh }, grade) => selectEntries(pairs[grade][side], fresh));
    [this.usedLeft, this.left] = compress(factors(0), this.height);
    [this.usedRight, this.right] = compress(factors(1), this.width);
  }

  act(generator: number, fresh: Graded, known: Graded, wanted: readonly number[]): Graded {
    const { expansion } = this;
    const size = Math.max(16, Math.floor(ENTRIES_PER_BATCH / (this.height * this.width)));
    const batches: Graded[] = [];
    for (let from = 0; from < known[0].rows; from += size) {
      const to = Math.min(known[0].rows, from + size);
      const [slice, plus] = [fresh, known].map((parts) =>
        parts.map((part) => rowRange(part, Math.min(from, part.rows), Math.min(to, part.rows))),
      );
      const images = this.imagesOf(generator, slice, to - from);
      const coefficients = (pairs: PairList): Matrix => symmetrised(images, this.height, pairs, this.p);
      batches.push(expansion.evaluate(coefficients, to - from, expansion.block, wanted, plus));
      release(images);
    }
    if (batches.length === 1) return batches[0];
    return expansion.layout.positions.map(({ length }, grade) =>
      stackRows(
        batches.map((batch) => batch[grade]),
        length,
      ),
    );
  }

  /** A fresh basis vector is a product x · y, so its image is x^g · y^g. */
  actOnBasis(generator: number, indices: Int32Array): Graded {
    const { algebra, block } = this.expansion;
    const imagesOf = (used: Int32Array, lists: readonly Int32Array[]): Matrix => {
      const factors = selectEntries(
        lists.flatMap((list) => [...list]),
        indices,
      );
      return columnRange(selectRows(algebra.action[generator], selectEntries(used, factors)), 0, this.width);
    };
    return this.expansion.multiply(imagesOf(this.usedLeft, this.left), imagesOf(this.usedRight, this.right), block);
  }

  /** The images of the vectors under g ⊗ g, with a row for each left factor and, within that, each vector. */
  private imagesOf(generator: number, vectors: Graded, rows: number): Matrix {
    const { height, p } = this;
    const used = this.usedRight.length;
    // Indexed by left factor, vector and right factor, so that each side is one matrix product.
    const tensors = zeroMatrix(this.usedLeft.length, rows * used);
    vectors.forEach((part, grade) => scatter(tensors, part, this.left[grade], this.right[grade], used));
    const factors = this.matricesOf(generator);
    const half = factors.sparseLeft
      ? multiplySparse(factors.sparseLeft, tensors, p)
      : multiply(factors.left, tensors, p);
    const images = multiply({ rows: height * rows, columns: used, data: half.data }, factors.right, p);
    [tensors, half].forEach(release);
    return images;
  }

  private matricesOf(generator: number): TensorAction['factors'][number] {
    if (!this.factors[generator]) {
      const rowsOn = (used: Int32Array, size: number): Matrix =>
        columnRange(selectRows(this.expansion.algebra.action[generator], used), 0, size);
      const left = transpose(rowsOn(this.usedLeft, this.height));
      const sparse = sparseOf(left);
      const sparseLeft = SPARSE_SLOWDOWN * sparse.values.length < left.data.length ? sparse : undefined;
      this.factors[generator] = { left, sparseLeft, right: rowsOn(this.usedRight, this.width) };
    }
    return this.factors[generator];
  }
}
