// Lemma. A Frobenius form with (a, a) = 1 for a primitive axis a has (a, b) = λ, where λa is the part of b in the
// 1-eigenspace of a. That part lies in the algebra on a and b, so the shape fixes the Gram matrix of the axes.

import { ExplicitMatrix } from '../../exact/explicitMatrix';
import { rankAndSignature } from '../../exact/signature';
import { Axis } from '../../law/axis';
import type { FusionLaw } from '../../law/fusionLaw';
import { axisVectors } from '../../law/structure';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import type { Shape, ShapeGraph } from '../../shape/graph';

export type AxesGram = ReturnType<typeof rankAndSignature>;

/** The inner product of the two generators. Undefined if they disagree on it, or one is not primitive. */
function innerProduct<T>(law: FusionLaw<T>, algebra: TwoGeneratedAlgebra<T>): T | undefined {
  const [a, b] = axisVectors(law.field, algebra);
  const [first, second] = [a, b].map((vector) => new Axis(law, algebra, vector, 'A generator'));
  if (!first.isPrimitive || !second.isPrimitive) return undefined;
  const value = first.coefficientIn(b);
  return law.field.equals(value, second.coefficientIn(a)) ? value : undefined;
}

/** For each shape, the Gram matrix of axes of length 1. It is null where the types do not fix one. */
export function axesGrams<T>(
  law: FusionLaw<T>,
  algebras: readonly TwoGeneratedAlgebra<T>[],
  { degree, orbitOfPair, vertices, components }: ShapeGraph,
): (shape: Shape) => AxesGram | null {
  const { field } = law;
  const products = new Map(algebras.map((algebra) => [algebra.type, innerProduct(law, algebra)]));
  return (shape) => {
    const scalars = [field.zero, field.one];
    const ofVertex = new Int32Array(vertices.length);
    for (const [k, component] of components.entries()) {
      for (const [place, v] of component.vertices.entries()) {
        const value = products.get(component.choices[shape[k]].types[place].type);
        if (value === undefined) return null;
        ofVertex[v] = field.isZero(value) ? 0 : scalars.push(value) - 1;
      }
    }
    const indices = Int32Array.from(orbitOfPair, (v, at) => (at % (degree + 1) === 0 ? 1 : ofVertex[v]));
    return rankAndSignature(new ExplicitMatrix(field, degree, degree, scalars, indices));
  };
}
