import { RowSpace, unitVector, zeroVector, type DenseVector } from '../field/denseMatrix';
import type { Field } from '../field/field';
import { makeStructure, multiplyIn, pairIndex, type Structure } from './structure';

/**
 * The subalgebra that some vectors generate, with them as its axes. Its basis is chosen greedily among their products,
 * so two lists give the same constants exactly when an isomorphism takes one to the other.
 */
export function generatedSubalgebra<T>(
  field: Field<T>,
  structure: Structure<T>,
  generators: readonly DenseVector<T>[],
): Structure<T> {
  const space = new RowSpace(field);
  const express = (v: DenseVector<T>) => space.express(v) ?? unitVector(field, space.dimension, space.dimension - 1);
  const axes = generators.map(express);
  const products: DenseVector<T>[] = [];
  for (let j = 0; j < space.dimension; j++) {
    for (let i = 0; i <= j; i++) products.push(express(multiplyIn(field, structure, space.basis[i], space.basis[j])));
  }
  const padded = (v: DenseVector<T>) => [...v, ...zeroVector(field, space.dimension - v.length)];
  return makeStructure(field, space.dimension, (i, j) => padded(products[pairIndex(i, j)]), axes.map(padded));
}

/** Equal for two results of `generatedSubalgebra` exactly when they are isomorphic, generator to generator. */
export function isomorphismKey<T>(field: Field<T>, { scalars, products, axes }: Structure<T>): string {
  const rows = [products, axes].flatMap(({ starts, columns, values }) => [starts, columns, values]);
  return [scalars.map((x) => field.format(x)), ...rows].join(';');
}
