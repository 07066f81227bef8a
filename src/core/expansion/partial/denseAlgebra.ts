import type { SparseRows, Structure } from '../../law/structure';
import { pairIndex } from '../../law/structure';
import { columnRange, identityMatrix, rowOf, rowRange, selectRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';
import { basisOf, extend, type Subspace } from '../../linear/subspace';
import type { DenseAlgebra } from './glued';
import { factorsOf, Layout } from './layout';
import { partialAdjoint, coefficientsOfProducts, type PartialAlgebra } from './partialAlgebra';

/** The algebra modulo a prime. Undefined if a constant has no residue. */
export function reduceStructure<T>(
  structure: Structure<T>,
  residue: (x: T) => number | undefined,
): DenseAlgebra | undefined {
  const residues = structure.scalars.map(residue);
  if (residues.includes(undefined)) return undefined;
  const dense = ({ starts, columns, values }: SparseRows): Matrix => {
    const matrix = zeroMatrix(starts.length - 1, structure.dimension);
    for (let i = 0; i < matrix.rows; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++)
        matrix.data[i * matrix.columns + columns[k]] = residues[values[k]]!;
    }
    return matrix;
  };
  return { products: dense(structure.products), axes: dense(structure.axes) };
}

/** The images under a linear map of all products of basis vectors, in order of pairIndex. They must all be known. */
export function productTableOf(finished: PartialAlgebra, matrix: Matrix, p: number): Matrix {
  const layout = new Layout(finished.layers);
  const table = zeroMatrix(pairIndex(0, layout.dimension), matrix.columns);
  for (const { block, products } of finished.blocks) {
    products.forEach((part, grade) => {
      const [left, right] = factorsOf(layout.pairs(block, grade));
      const images = multiply(part, selectRows(matrix, layout.positions[grade].subarray(0, part.columns)), p);
      left.forEach((i, k) => table.data.set(rowOf(images, k), pairIndex(i, right[k]) * table.columns));
      release(images);
    });
  }
  return table;
}

export function denseAlgebraOf(finished: PartialAlgebra, p: number): DenseAlgebra {
  const { dimension } = new Layout(finished.layers);
  return {
    products: productTableOf(finished, identityMatrix(dimension), p),
    axes: columnRange(finished.axes, 0, dimension),
  };
}

function layoutOf(dimension: number): Layout {
  return new Layout([{ degree: 1, sizes: [dimension] }]);
}

/** Row k is the product of row k of u and row k of v. Coordinates past the end of a row are zero. */
export function rowProductsIn({ products }: DenseAlgebra, u: Matrix, v: Matrix, p: number): Matrix {
  const pairs = layoutOf(Math.max(u.columns, v.columns)).pairs([0, 0], 0);
  return multiply(coefficientsOfProducts(u, v, p)(pairs), rowRange(products, 0, pairs.count), p);
}

export function adjointIn({ products }: DenseAlgebra, u: Int32Array, p: number): Matrix {
  return partialAdjoint([{ block: [0, 0], products: [products] }], layoutOf(products.columns), u, 0, p);
}

export function idealGeneratedBy(algebra: DenseAlgebra, space: Subspace, p: number): Subspace {
  let ideal = space;
  for (let done = 0, basis = basisOf(ideal); done < basis.rows; done++) {
    ideal = extend(ideal, adjointIn(algebra, rowOf(basis, done), p), p);
    // Earlier rows change only by later ones, so the rows multiplied so far and those to come still span.
    basis = basisOf(ideal);
  }
  return ideal;
}
