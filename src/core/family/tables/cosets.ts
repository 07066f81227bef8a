// Averages over G of what the grading subgroup E fixes already. They need one term for each coset gE.

import type { Layout } from '../../expansion/partial/layout';
import { isOdd, type Symmetry } from '../../expansion/partial/symmetry';
import { compose, identity, inverse, type Permutation } from '../../group/permutation';
import { identityMatrix, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';

/** One element g from each coset gE, acting on a module. */
export interface Cosets {
  readonly matrices: readonly Matrix[];
  /** The images of some vectors under the inverse of element k. */
  undo(vectors: Matrix, k: number): Matrix;
}

/** `action` has a matrix for each of the symmetry's generators. */
export function cosetsOf(symmetry: Symmetry, layout: Layout, action: readonly Matrix[], p: number): Cosets {
  const { abelian, closing, generators, degree } = symmetry;
  const { dimension } = layout;
  const grades = layout.gradeOfEach();
  const signs = abelian.map((_, element) => {
    const matrix = zeroMatrix(dimension, dimension);
    grades.forEach((grade, k) => (matrix.data[k * (dimension + 1)] = isOdd(grade, element) ? p - 1 : 1));
    return matrix;
  });
  const steps = [
    ...abelian.map((permutation, k) => ({ permutation, matrix: signs[k] })).slice(1),
    ...closing.map((k) => ({ permutation: generators[k], matrix: action[k] })),
  ];

  const chosen: Permutation[] = [];
  const matrices: Matrix[] = [];
  const places = new Map<string, { coset: number; element: number }>();
  const add = (g: Permutation, matrix: Matrix): void => {
    abelian.forEach((e, element) => places.set(compose(g, e).join(), { coset: chosen.length, element }));
    chosen.push(g);
    matrices.push(matrix);
  };
  add(identity(degree), identityMatrix(dimension));
  for (let k = 0; k < chosen.length; k++) {
    for (const { permutation, matrix } of steps) {
      const g = compose(permutation, chosen[k]);
      if (!places.has(g.join())) add(g, multiply(matrix, matrices[k], p));
    }
  }
  const inverses = chosen.map((g) => places.get(inverse(g).join())!);
  return {
    matrices,
    undo: (vectors, k) => multiply(multiply(vectors, matrices[inverses[k].coset], p), signs[inverses[k].element], p),
  };
}
