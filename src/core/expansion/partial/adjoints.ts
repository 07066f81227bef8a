import { columnRange, copyEntries, joinColumns, placeBlock, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';
import { factorsOf, sum, type Block, type Graded, type Layout } from './layout';
import { liesWithin, type KnownBlock } from './partialAlgebra';

function offsetsOf(sizes: readonly number[]): number[] {
  return sizes.map((_, k) => sum(sizes.slice(0, k)));
}

/**
 * The known products between two spaces, arranged by the left factor. One pass over them gives a whole
 * adjoint, so many products with the same left factor cost little more than one.
 */
export class AdjointTables {
  private readonly inputs: number[];
  private readonly outputs: number[];
  /** For each grade of the left factor, a row for each basis vector: its adjoint, one grade of the right factor after another. */
  private readonly tables: Matrix[];
  private readonly offsets: number[][];

  constructor(
    blocks: readonly KnownBlock[],
    private readonly layout: Layout,
    [left, right]: Block,
    private readonly p: number,
  ) {
    const { grades } = layout;
    this.inputs = grades.map((grade) => layout.endInGrade(right, grade));
    this.outputs = layout.positions.map((list) => list.length);
    const sizes = grades.map((own) => grades.map((other) => this.inputs[other] * this.outputs[own ^ other]));
    this.offsets = sizes.map(offsetsOf);
    this.tables = grades.map((grade) => zeroMatrix(layout.endInGrade(left, grade), sum(sizes[grade])));

    const gradeOf = layout.gradeOfEach();
    const place = new Int32Array(layout.dimension);
    for (const list of layout.positions) list.forEach((position, k) => (place[position] = k));
    for (const { block, products } of blocks) {
      if (!liesWithin(block, [left, right])) continue;
      products.forEach(({ data, columns }, grade) => {
        const copy = (x: number, y: number, row: number): void => {
          if (x >= layout.end(left) || y >= layout.end(right)) return;
          const table = this.tables[gradeOf[x]];
          const at = place[x] * table.columns + this.offsets[gradeOf[x]][gradeOf[y]] + place[y] * this.outputs[grade];
          copyEntries(table.data, at, data, row * columns, columns);
        };
        const [xs, ys] = factorsOf(layout.pairs(block, grade));
        xs.forEach((x, row) => {
          copy(x, ys[row], row);
          copy(ys[row], x, row);
        });
      });
    }
  }

  /** For each row u, the map v ↦ u · v, with the unknown products of basis vectors taken as zero. Valid until `discard`. */
  of(factors: Matrix): { maps: ((vectors: Matrix) => Graded)[]; discard(): void } {
    const { layout, inputs, outputs, p } = this;
    const parts = layout.split(factors).map((part, grade) => multiply(part, this.tables[grade], p));
    const [rowStarts, columnStarts] = [offsetsOf(inputs), offsetsOf(outputs)];
    const maps = Array.from({ length: factors.rows }, (_, k) => (vectors: Matrix) => {
      const adjoint = zeroMatrix(sum(inputs), layout.dimension);
      parts.forEach((part, own) => {
        inputs.forEach((rows, other) => {
          const data = part.data.subarray(k * part.columns + this.offsets[own][other]);
          placeBlock(adjoint, rowStarts[other], columnStarts[own ^ other], {
            rows,
            columns: outputs[own ^ other],
            data,
          });
        });
      });
      const byGrade = joinColumns(layout.split(vectors).map((part, grade) => columnRange(part, 0, inputs[grade])));
      const products = multiply(byGrade, adjoint, p);
      release(adjoint);
      return outputs.map((size, grade) => columnRange(products, columnStarts[grade], columnStarts[grade] + size));
    });
    return { maps, discard: () => parts.forEach(release) };
  }
}
