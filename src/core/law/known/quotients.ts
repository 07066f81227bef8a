// A pair of axes may generate its type or any quotient of it. So a quotient of a listed algebra gives no new shape.

import { zeroVector, type DenseVector } from '../../field/denseMatrix';
import type { Field } from '../../field/field';
import type { UnlistedQuotient, Setting } from '../setting';
import { axisVectors, denseRow, makeStructure, pairIndex } from '../structure';
import { generatedSubalgebra } from '../subalgebra';
import type { TwoGeneratedAlgebra } from '../twoGenerated';

/**
 * Whether a homomorphism takes the generators of `cover` to those of `image`. That is so exactly when the pairs of
 * generators generate a copy of `cover` in the direct sum, namely its graph.
 */
function mapsOnto<T>(
  field: Field<T>,
  cover: TwoGeneratedAlgebra<T>,
  image: TwoGeneratedAlgebra<T>,
  reversed: boolean,
): boolean {
  const n = cover.dimension;
  const [left, right] = [zeroVector(field, n), zeroVector(field, image.dimension)];
  function product(i: number, j: number): DenseVector<T> {
    if (j < n) return [...denseRow(field, cover, cover.products, pairIndex(i, j)), ...right];
    return [...left, ...(i < n ? right : denseRow(field, image, image.products, pairIndex(i - n, j - n)))];
  }
  const [from, to] = [axisVectors(field, cover), axisVectors(field, image)];
  const generators = [0, 1].map((x) => [...from[x], ...to[reversed ? 1 - x : x]]);
  return generatedSubalgebra(field, makeStructure(field, n + image.dimension, product, []), generators).dimension === n;
}

/** Moves out of the list each further algebra that a listed one with as many axes maps onto, unless one that stays contains it. */
export function setQuotientsApart<T>(setting: Setting<T>): Setting<T> {
  const { field } = setting.law;
  const listed: TwoGeneratedAlgebra<T>[] = setting.algebras.filter(({ isFurther }) => !isFurther);
  const quotients: UnlistedQuotient<T>[] = [];
  const further = setting.algebras.filter(({ isFurther }) => isFurther);
  // An algebra comes after all that may contain it or map onto it.
  further.sort((first, second) => second.tau.length - first.tau.length || second.dimension - first.dimension);
  for (const algebra of further) {
    const isContained = listed.some(({ pairs }) => pairs.flat().some((pair) => pair?.type === algebra.type));
    const covers = listed.filter(
      ({ tau, dimension }) => tau.length === algebra.tau.length && dimension > algebra.dimension,
    );
    const ways = covers.flatMap((cover) =>
      (algebra.symmetric ? [false] : [false, true]).map((reversed) => ({ cover, reversed })),
    );
    const way = isContained ? undefined : ways.find(({ cover, reversed }) => mapsOnto(field, cover, algebra, reversed));
    if (way) quotients.unshift({ algebra, of: { type: way.cover.type, reversed: way.reversed } });
    else listed.push(algebra);
  }
  if (quotients.length === 0) return setting;
  return { ...setting, algebras: setting.algebras.filter((algebra) => listed.includes(algebra)), quotients };
}
