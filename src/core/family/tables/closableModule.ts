// The fixed part of a search for multiplication tables: a G-module with the products of its axes, and perhaps others.

import { adjointIn, denseAlgebraOf } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import { factorsOf, Layout, type Block } from '../../expansion/partial/layout';
import { isSplit, liesWithin, type PartialAlgebra } from '../../expansion/partial/partialAlgebra';
import type { Symmetry } from '../../expansion/partial/symmetry';
import { invertMod } from '../../field/modulus';
import { pairIndex } from '../../law/structure';
import { columnRange, placeBlock, rowOf, rowRange, zeroMatrix, type Matrix } from '../../linear/matrix';
import { addMultiple, multiply } from '../../linear/multiply';
import { invertMatrix } from '../../linear/subspace';
import { cosetsOf } from './cosets';
import { inBasis } from './denseTable';
import { shortestProducts, type WordBasis } from '../../algebra/generation/greedyBasis';

/** Modulo a prime. The table commutes with G, but on the open blocks it is only a point to start from. */
export interface ClosableModule extends DenseAlgebra {
  readonly p: number;
  readonly symmetry: Symmetry;
  readonly layout: Layout;
  readonly action: readonly Matrix[];
  /** The pairs of layers whose products may change. */
  readonly open: readonly Block[];
  readonly basis: WordBasis;
}

export function blocksOutside(known: readonly Block[], layers: number): Block[] {
  const all = Array.from({ length: layers }, (_, j) => Array.from({ length: j + 1 }, (_, i): Block => [i, j]));
  return all.flat().filter((block) => !known.some((corner) => liesWithin(block, corner)));
}

export function openBlocks({ blocks, layers }: PartialAlgebra): Block[] {
  const known = blocks.map(({ block }) => block);
  return blocksOutside(known, layers.length);
}

/** Whether every axis has a known adjoint on W, and splits it. The fusion law is then linear in the other products. */
export function isClosable(algebra: PartialAlgebra): boolean {
  const open = openBlocks(algebra);
  return open.length > 0 && open.every(([i]) => i > 0) && isSplit(algebra);
}

/** The shortest independent products of the axes, as far as `mayMultiply` allows their factors. They need not span. */
export function shortestWords(
  algebra: DenseAlgebra,
  p: number,
  mayMultiply: (u: Int32Array, v: Int32Array) => boolean = () => true,
): WordBasis {
  function times({ data: u }: Matrix, others: Matrix): Matrix {
    const products = multiply(others, adjointIn(algebra, u, p), p);
    for (let k = 0; k < others.rows; k++) if (!mayMultiply(u, rowOf(others, k))) rowOf(products, k).fill(0);
    return products;
  }
  return shortestProducts(algebra.axes, times, p);
}

/** The action on the sum of the quotients V_i / V_(i-1). */
function onLayers(matrix: Matrix, layout: Layout): Matrix {
  const result = zeroMatrix(matrix.rows, matrix.columns);
  layout.layers.forEach((_, layer) => {
    const [from, to] = [layout.start(layer), layout.end(layer)];
    placeBlock(result, from, from, columnRange(rowRange(matrix, from, to), from, to));
  });
  return result;
}

/**
 * A closable W in a basis in which every layer is a submodule, by Maschke's averaging. Then the table that is zero on
 * the open blocks commutes with G. Undefined if the known products of words do not span W.
 */
export function closableModuleOf(algebra: PartialAlgebra, symmetry: Symmetry, p: number): ClosableModule | undefined {
  const layout = new Layout(algebra.layers);
  const { matrices, undo } = cosetsOf(symmetry, layout, algebra.action, p);
  const share = invertMod(matrices.length % p, p);
  const change = zeroMatrix(layout.dimension, layout.dimension);
  matrices.forEach((matrix, k) => addMultiple(change, undo(onLayers(matrix, layout), k), share, p));
  const table = inBasis(denseAlgebraOf(algebra, p), change, invertMatrix(change, p)!, p);

  const open = openBlocks(algebra);
  for (const block of open) {
    for (const grade of layout.grades) {
      const [left, right] = factorsOf(layout.pairs(block, grade));
      left.forEach((i, k) => rowOf(table.products, pairIndex(i, right[k])).fill(0));
    }
  }
  const layerOf = (vector: Int32Array): number => layout.layerOf(vector.findLastIndex((x) => x !== 0) + 1);
  const basis = shortestWords(table, p, (u, v) => !open.some((block) => liesWithin(block, [layerOf(u), layerOf(v)])));
  if (basis.words.length < layout.dimension) return undefined;
  return { ...table, p, symmetry, layout, action: algebra.action.map((g) => onLayers(g, layout)), open, basis };
}
