import { selectColumns, selectRows, type Matrix } from '../../linear/matrix';
import { Layout } from '../partial/layout';
import type { PartialAlgebra } from '../partial/partialAlgebra';

/** Joins a layer with the next so many. None of them may be in a known block. Graded coordinates keep their order. */
export function mergeLayers(algebra: PartialAlgebra, layer: number, count: number): PartialAlgebra {
  const old = new Layout(algebra.layers);
  const sizes = old.grades.map((grade) => old.endInGrade(layer + count, grade) - old.endInGrade(layer - 1, grade));
  const layout = new Layout(
    algebra.layers.toSpliced(layer, count + 1, { degree: algebra.layers[layer].degree, sizes }),
  );
  const oldPlace = new Int32Array(layout.dimension);
  layout.positions.forEach((list, grade) => list.forEach((place, k) => (oldPlace[place] = old.positions[grade][k])));
  const rewrite = (vectors: Matrix): Matrix => layout.join(old.split(vectors), layout.layerOf(vectors.columns));
  return {
    ...algebra,
    layers: layout.layers,
    action: algebra.action.map((g) => selectColumns(selectRows(g, oldPlace), oldPlace)),
    gluings: algebra.gluings.map((gluing) => ({ ...gluing, inW: rewrite(gluing.inW) })),
  };
}
