import { countUndeduced } from '../blocks/axisBlock';
import { cutLayer } from './cut';
import { sum, type Block } from '../partial/layout';
import { mergeLayers } from './merge';
import { isSplit, type PartialAlgebra } from '../partial/partialAlgebra';
import type { RoundContext } from '../context';
import { countProducts } from '../snapshot';

/** An order in which to take the blocks. No one order suits every shape, so the search tries several. */
export interface Strategy {
  /** A block's cost is this times the smaller degree, plus the larger. Above 1, products with axes come first. */
  readonly weight: number;
  /** A layer is cut so that its block with the axes has about so many new products. */
  readonly blockSize: number;
  /** The fraction of the search's budget that this order may spend. */
  readonly share: number;
}

/** What to do next: a block, and the size to which its upper layer is first cut. */
export interface BlockChoice {
  readonly block: Block;
  readonly cutTo?: number;
  /** About how many basis vectors it adds; 0 for the first block, which has to be set up to tell. */
  readonly fresh: number;
}

// A cut that takes off less than a third is not worth the extra rounds.
const WORTH_CUTTING = 1.5;
// A round on fewer products than this is mostly overhead, so such layers are joined.
const SMALL_BLOCK = 400;

/** The blocks (i, j) that may come next: those for which all other products in V_i · V_j are known. */
function readyBlocks({ layers, blocks }: PartialAlgebra): Block[] {
  const known = layers.map(() => 0);
  for (const { block } of blocks) known[block[1]]++;
  return known.flatMap((i, j): Block[] => (i <= j && (i === j || known[j - 1] > i) ? [[i, j]] : []));
}

/** Joins the first unused layer with the small ones of its degree that follow it. */
export function joinSmallLayers(algebra: PartialAlgebra): PartialAlgebra {
  const { layers, blocks, axes } = algebra;
  const first = Math.max(0, ...blocks.map(({ block }) => block[1])) + 1;
  const fits = (last: number): boolean =>
    layers[last]?.degree <= layers[first].degree &&
    axes.rows * sum(layers.slice(first, last + 1).map(({ sizes }) => sum(sizes))) <= SMALL_BLOCK;
  let count = 0;
  while (first < layers.length && fits(first + count + 1)) count++;
  return count > 0 ? mergeLayers(algebra, first, count) : algebra;
}

/** The next block for each strategy. Undefined once every product is known. */
export function chooseBlocks(
  context: RoundContext,
  algebra: PartialAlgebra,
  strategies: readonly Strategy[],
): BlockChoice[] | undefined {
  const { layers } = algebra;
  const ready = readyBlocks(algebra);
  if (ready.length === 0) return undefined;
  // The axes' products with a split W are all deduced, and then one order is as good as another.
  const isAllSplit = isSplit(algebra);
  let undeduced: number | undefined;
  const size = (block: Block): number =>
    block[0] > 0
      ? countProducts(layers, [block])
      : isAllSplit || block[1] === 0
        ? 0
        : (undeduced ??= countUndeduced(context, algebra, block[1]));
  return strategies.map(({ weight, blockSize }) => {
    const cost = ([i, j]: Block): number => (isAllSplit ? i : weight * layers[i].degree + layers[j].degree);
    const [block] = ready.toSorted((x, y) => cost(x) - cost(y) || size(x) - size(y));
    const fresh = size(block);
    if (block[0] > 0 || fresh <= WORTH_CUTTING * blockSize) return { block, fresh };
    return { block, fresh: blockSize, cutTo: Math.ceil((sum(layers[block[1]].sizes) * blockSize) / fresh) };
  });
}

export function cutAsChosen(
  context: RoundContext,
  algebra: PartialAlgebra,
  { block, cutTo }: BlockChoice,
): PartialAlgebra {
  return cutTo === undefined ? algebra : cutLayer(context, algebra, block[1], cutTo);
}
