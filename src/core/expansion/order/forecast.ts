// Estimates of a round's work and memory, made before each stage starts.

import type { Matrix } from '../../linear/matrix';
import { sum, type Layout } from '../partial/layout';
import { dimensionOf, isSplit, type PartialAlgebra } from '../partial/partialAlgebra';
import { LARGEST_BATCH } from '../sampling';
import { countKnownProducts, countProducts } from '../snapshot';
import type { BlockChoice } from './strategy';

const BYTES_PER_ENTRY = 4;

export interface Forecast {
  /** In multiply-adds. */
  readonly work: number;
  readonly bytes: number;
}

export function bytesOfAlgebra({ blocks, action, eigenspaces }: PartialAlgebra): number {
  const entries = (matrices: readonly Matrix[]): number => sum(matrices.map(({ data }) => data.length));
  let total = entries(action) + sum(blocks.map(({ products }) => entries(products)));
  for (const spaces of eigenspaces)
    for (const row of spaces) for (const own of row) total += own?.tails.data.length ?? 0;
  return BYTES_PER_ENTRY * total;
}

function sizesOf(algebra: PartialAlgebra, { block, cutTo }: BlockChoice) {
  const { layers } = algebra;
  const added = cutTo === undefined ? countProducts(layers, [block]) : cutTo * sum(layers[0].sizes);
  const products = added + countKnownProducts(algebra);
  return { dimension: dimensionOf(algebra), grades: layers[0].sizes.length, added, products };
}

// The first block is sparse; evaluating it takes about so much work for each pair.
const WORK_PER_SPARSE_PAIR = 25;

function workPerProduct({ block }: BlockChoice, products: number, dimension: number, grades: number): number {
  return products * (block[1] === 0 ? WORK_PER_SPARSE_PAIR : dimension / grades);
}

/** The cost of stages 1 and 2: to expand by so many new basis vectors, and to build the eigenspaces. */
export function forecastRound(algebra: PartialAlgebra, choice: BlockChoice, fresh: number): Forecast {
  const { dimension, grades, added, products } = sizesOf(algebra, choice);
  const part = (dimension + fresh) / grades;
  const deduced = choice.block[0] === 0 && choice.block[1] > 0 ? added - fresh : 0;
  const cutting = choice.cutTo === undefined ? 0 : 4 * dimension * sum(algebra.layers[choice.block[1]].sizes) ** 2;
  const sampling = 3 * part * workPerProduct(choice, products, dimension, grades);
  // An echelon form takes up to a quarter of a square. There is one for the relations and a few for
  // each orbit, and the grade in hand needs some whole squares more.
  const squares = (grades * (1 + 1.5 * algebra.eigenspaces.length)) / 4 + 3;
  // Resurrection keeps the known products once more for each side, and a matrix for each cell of axes.
  const adjoints =
    choice.block[0] > 0 && isSplit(algebra) ? ((2 * dimension + algebra.axes.rows) * dimension ** 2) / grades : 0;
  const entries = adjoints + squares * part ** 2 + (3 * (deduced * dimension + added * LARGEST_BATCH)) / grades;
  return {
    work: cutting + (2 * deduced * dimension ** 2) / grades + sampling + (grades * part ** 3) / 2,
    bytes: (cutting > 0 ? 3 : 1) * bytesOfAlgebra(algebra) + BYTES_PER_ENTRY * entries,
  };
}

/** The cost of stage 3: to write down the products and the action on the quotient. */
export function forecastReduction(
  algebra: PartialAlgebra,
  choice: BlockChoice,
  expanded: Layout,
  left: Layout,
): Forecast {
  const { dimension, grades, added, products } = sizesOf(algebra, choice);
  const generators = algebra.action.length;
  const perVector =
    workPerProduct(choice, products, dimension, grades) +
    ((expanded.dimension - left.dimension) * left.dimension) / grades;
  const entries =
    (generators + 1) * left.dimension ** 2 + (2 * (added + expanded.dimension / grades) * left.dimension) / grades;
  return {
    work: generators * sum(left.layers[left.layers.length - 1].sizes) * perVector + left.dimension ** 3 / grades ** 2,
    bytes: forecastRound(algebra, choice, expanded.dimension - dimension).bytes + BYTES_PER_ENTRY * entries,
  };
}
