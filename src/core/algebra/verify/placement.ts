import type { Structure } from '../../law/structure';
import type { Field } from '../../field/field';
import type { Placement } from '../../shape/problem';
import type { Word } from '../algebra';
import { rowSpace } from '../../exact/echelon';
import type { ExactMatrix } from '../../exact/exactMatrix';
import { ProductTable } from '../table/productTable';
import { writeOut } from '../../exact/explicitMatrix';
import { coordinateMap, generate } from '../generation/generate';
import { getOrCompute } from '../../memo';

/** An algebra that is laid on axes, with each of its basis vectors as a combination of words in its axes. */
interface Source<T> {
  readonly table: ProductTable<T>;
  readonly words: readonly Word[];
  /** The values of the words. */
  readonly basis: ExactMatrix<T>;
  readonly coordinates: ExactMatrix<T>;
}

const sources = new WeakMap<object, Source<unknown>>();

export function sourceOf<T>(field: Field<T>, structure: Structure<T>): Source<T> {
  return getOrCompute(sources, structure, () => {
    const table = ProductTable.of<unknown>(field, structure);
    const generated = generate(table, table.axes);
    return { table, words: generated.words, basis: generated.basis, coordinates: coordinateMap(generated) };
  }) as Source<T>;
}

/**
 * The dimension of the image of the homomorphism that takes the axes of the placed algebra to the
 * axes on which it lies. Undefined if there is no such homomorphism.
 */
export function placedDimension<T>(
  target: ProductTable<T>,
  { algebra, points }: Placement<Structure<T>>,
): number | undefined {
  const { table, words, coordinates } = sourceOf(target.field, algebra);
  const axes = writeOut(target.axes.pickRows(points));
  const map = writeOut(coordinates.times(target.wordValues(words, axes)));
  if (!table.axes.times(map).minus(axes).isZero() || table.findUnpreserved(map, target)) return undefined;
  return rowSpace(map.transposed()).rank;
}
