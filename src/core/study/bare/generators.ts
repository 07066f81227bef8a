import type { ProductTable } from '../../algebra/table/productTable';
import type { Echelon } from '../../exact/echelon';
import { basisVectors, stacked } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { coordinateMap, generate, type Generated } from '../../algebra/generation/generate';
import { closedSpan } from '../../algebra/generation/closedSpan';

/** Elements that generate the whole algebra, with a basis of products of them. */
export interface Generators<T> extends Generated<T> {
  /** The axes, and after them basis vectors. */
  readonly elements: ExplicitMatrix<T>;
  /** Takes a vector to its coordinates in `basis`. */
  readonly coordinates: ExplicitMatrix<T>;
}

/** `generated` is the subalgebra that the axes of the table generate. */
export function generatorsOf<T>(table: ProductTable<T>, generated: Echelon<T>): Generators<T> {
  let elements = table.axes;
  for (let space = generated; space.free.length > 0; space = closedSpan(table, elements, 'subalgebra'))
    elements = writeOut(stacked([elements, basisVectors(table.field, [space.free[0]], table.dimension)]));
  const whole = generate(table, elements);
  return { ...whole, elements, coordinates: coordinateMap(whole) };
}
