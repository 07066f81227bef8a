import { workspace } from '../../linear/kernel/kernel';
import { blankMatrix, columnRange, zeroMatrix, type Matrix } from '../../linear/matrix';
import { charge } from '../../linear/meter';
import { addBlockProduct, addMultiple } from '../../linear/multiply';
import { multiplySparse, SparseBuilder, type SparseMatrix } from '../../linear/sparse';
import { release } from '../../linear/storage';
import type { Subspace } from '../../linear/subspace';
import type { Gluing } from './glued';
import { sum, type Block, type Graded, type Layer, type Layout, type PairList } from './layout';

export interface KnownBlock {
  readonly block: Block;
  /** For each grade, the product of each pair in `Layout.pairs`. Coordinates of layers added later are zero, and omitted. */
  readonly products: Graded;
}

/**
 * H_λ for one axis, indexed by eigenvalue and grade: the vectors known to have no λ-component. Then
 * W_I is the intersection of the H_λ with λ outside I. It is absent where the grade rules λ out.
 */
export type PartialEigenspaces = readonly (readonly (Subspace | undefined)[])[];

/**
 * The paper's partial algebra, modulo a prime, as plain data. The known blocks form a staircase: with
 * the products of layers i and j, all of V_i · V_j is known.
 */
export interface PartialAlgebra {
  readonly layers: readonly Layer[];
  /** In the order in which they were added. */
  readonly blocks: readonly KnownBlock[];
  /** One matrix for each of the symmetry's generators. */
  readonly action: readonly Matrix[];
  /** Each axis as a vector of the first layer. */
  readonly axes: Matrix;
  /** Which of the symmetry's orbit sums each basis vector of the first layer is. */
  readonly orbitSums: Int32Array;
  /** For each orbit of axes. */
  readonly eigenspaces: readonly PartialEigenspaces[];
  readonly gluings: readonly Gluing[];
  /** The rules that last gave nothing new, each with the dimensions of its inputs then. It is skipped until they grow. */
  readonly exhausted: ReadonlyMap<string, string>;
}

/** Products to evaluate, given by their coefficients on the pairs of any block. Each call makes a new matrix. */
export type PairCoefficients = (pairs: PairList) => Matrix;

/**
 * Whether W is the direct sum of the known eigenspaces of one axis. After reduction the H_λ meet in zero, so W embeds
 * in the sum of the W / H_λ. The eigenspaces are the preimages of the summands, so they span W exactly if that is onto.
 */
export function splitsInto(spaces: PartialEigenspaces, dimension: number): boolean {
  return sum(spaces.flat().map((space) => space?.free.length ?? 0)) === dimension;
}

export function dimensionOf({ layers }: PartialAlgebra): number {
  return sum(layers.map(({ sizes }) => sum(sizes)));
}

/** Whether every axis splits W into eigenspaces. W then almost always has its final dimension. */
export function isSplit(algebra: PartialAlgebra): boolean {
  const dimension = dimensionOf(algebra);
  return algebra.eigenspaces.every((spaces) => splitsInto(spaces, dimension));
}

export function liesWithin([i, j]: Block, [k, l]: Block): boolean {
  return i <= Math.min(k, l) && j <= Math.max(k, l);
}

/** The corners of the staircase: the pairs (i, j) for which V_i · V_j is known and is in no larger known product. */
export function cornersOf(blocks: readonly Block[]): Block[] {
  const corners: Block[] = [];
  for (const block of blocks.toSorted((x, y) => y[1] - x[1] || y[0] - x[0])) {
    if (corners.length === 0 || block[0] > corners[corners.length - 1][0]) corners.push(block);
  }
  return corners;
}

/** The symmetric tensors u ⊗ v, row by row, as combinations of pairs of basis vectors. */
export function coefficientsOfProducts(u: Matrix, v: Matrix, p: number): PairCoefficients {
  const width = Math.max(u.columns, v.columns);
  const [left, right] = [columnRange(u, 0, width), columnRange(v, 0, width)];
  return ({ runs, count }) => {
    const result = blankMatrix(u.rows, count);
    if (result.data.length === 0) return result;
    const space = workspace(p);
    const out = space.reserve(result.data.length);
    space.kernel.pairProducts(
      out,
      space.put(left.data),
      space.put(right.data),
      u.rows,
      width,
      space.put(runs),
      runs.length / 3,
    );
    result.data.set(space.view(out, result.data.length));
    charge(0, result.data.length);
    return result;
  };
}

/** One graded part of the products, as far as the known blocks within the corner contribute to it. */
export function evaluateKnown(
  blocks: readonly KnownBlock[],
  layout: Layout,
  corner: Block,
  grade: number,
  rows: number,
  coefficients: PairCoefficients,
  p: number,
): Matrix {
  const total = zeroMatrix(rows, layout.positions[grade].length);
  for (const { block, products } of blocks) {
    const table = products[grade];
    if (table.data.length === 0 || !liesWithin(block, corner)) continue;
    const onPairs = coefficients(layout.pairs(block, grade));
    addBlockProduct(total, onPairs, [table, zeroMatrix(0, total.columns - table.columns)], p);
    release(onPairs);
  }
  return total;
}

/** The matrix of multiplication by u, from V_layer to W. The products must be known. Quick for a sparse u. */
export function partialAdjoint(
  blocks: readonly KnownBlock[],
  layout: Layout,
  u: Int32Array,
  layer: number,
  p: number,
): Matrix {
  const size = layout.end(layer);
  const support = [...u.keys()].filter((x) => u[x] !== 0);
  const reach = layout.layerOf((support.at(-1) ?? 0) + 1);
  const parts = layout.grades.map((grade) => {
    let total = zeroMatrix(size, 0);
    for (const { block, products } of blocks) {
      const table = products[grade];
      if (table.data.length === 0 || !liesWithin(block, [reach, layer])) continue;
      const part = multiplySparse(termsOf(layout.pairs(block, grade), u, support, size), table, p);
      total = total.columns === 0 ? part : addMultiple(columnRange(total, 0, part.columns), part, 1, p);
      if (total !== part) release(part);
    }
    return total;
  });
  const adjoint = layout.join(parts);
  parts.forEach(release);
  return adjoint;
}

/** For each of the first `size` basis vectors, its product with u as a combination of these pairs. */
function termsOf({ runs, count }: PairList, u: Int32Array, support: readonly number[], size: number): SparseMatrix {
  const terms: number[][] = [];
  for (let r = 0, pair = 0; r < runs.length; pair += runs[r + 2], r += 3) {
    const [x, first, end] = [runs[r], runs[r + 1], runs[r + 1] + runs[r + 2]];
    if (x < u.length && u[x] !== 0)
      for (let y = first; y < Math.min(end, size); y++) (terms[y] ??= []).push(pair + y - first, u[x]);
    if (x < size)
      for (const y of support) if (y >= first && y < end && y !== x) (terms[x] ??= []).push(pair + y - first, u[y]);
  }
  const builder = new SparseBuilder();
  for (let y = 0; y < size; y++) {
    const row = terms[y] ?? [];
    for (let k = 0; k < row.length; k += 2) builder.add(row[k], row[k + 1]);
    builder.endRow();
  }
  return builder.build(count);
}
