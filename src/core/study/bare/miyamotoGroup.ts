import type { ProductTable } from '../../algebra/table/productTable';
import { writeOut } from '../../exact/explicitMatrix';
import { sift } from '../../group/chain';
import { compose, identity, inverse, directSum, type Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { groupOf } from '../../shape/axes';
import type { GroupOnAlgebra } from '../studiedAlgebra';
import type { ClosedAxes } from './closure';
import type { Generators } from './generators';
import { orbitsOfRows } from '../../exact/orbitRows';

export interface MiyamotoGroup<T> {
  /** As permutations of a set that generates the algebra, and so faithfully. */
  readonly group: PermutationGroup;
  /** Absent if some element other than the identity fixes every axis, as it may where they do not generate. */
  readonly onAxes?: GroupOnAlgebra<T>;
}

/** Undefined if the generators of the algebra have too many images. */
export function miyamotoGroupOf<T>(
  table: ProductTable<T>,
  { action, matrices }: ClosedAxes<T>,
  { elements, words, coordinates }: Generators<T>,
): MiyamotoGroup<T> | undefined {
  const { degree } = action;
  const orbit =
    elements.rows === degree
      ? { vectors: elements, permutations: action.generators }
      : orbitsOfRows(elements, matrices);
  if (!orbit) return undefined;
  const { vectors, permutations } = orbit;
  const group = vectors.rows === degree ? groupOf(action) : PermutationGroup.generatedBy(vectors.rows, permutations);
  if (group.order > groupOf(action).order) return { group };

  const { chain } = group.withBase(identity(degree));
  function matrixOf(g: Permutation) {
    const padded = directSum([g, identity(vectors.rows - degree)]);
    const extended = compose(inverse(sift(chain, padded)), padded);
    return coordinates.times(writeOut(table.wordValues(words, vectors.pickRows(extended))));
  }
  return { group, onAxes: { action, matrices, matrixOf } };
}
