// Rewrites the whole table of a finished algebra in the greedy basis of shortest products.

import { rewriteProducts } from '../../algebra/table/rewriteProducts';
import { rowProductsIn, productTableOf } from '../../expansion/partial/denseAlgebra';
import { Layout } from '../../expansion/partial/layout';
import { partialAdjoint, type PartialAlgebra } from '../../expansion/partial/partialAlgebra';
import type { Permutation } from '../../group/permutation';
import { pairIndex } from '../../law/structure';
import { columnRange, rowRange, selectRows, zeroMatrix, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { release } from '../../linear/storage';
import { invertMatrix } from '../../linear/subspace';
import type { ModularAlgebra } from './modularAlgebra';
import { LimitReached } from '../monitor';
import { greedyBasis } from '../../algebra/generation/greedyBasis';

// A full table takes 2 d³ bytes; rewriting, lifting and checking hold several at once.
const BYTES_PER_CUBE = 16;

export function inShortestBasis(
  algebra: PartialAlgebra,
  generators: readonly Permutation[],
  p: number,
  bytes: number,
): ModularAlgebra {
  const layout = new Layout(algebra.layers);
  const { dimension } = layout;
  if (BYTES_PER_CUBE * dimension ** 3 > bytes) throw new LimitReached('memory');
  const times = (u: Matrix, v: Matrix): Matrix => {
    const adjoint = partialAdjoint(algebra.blocks, layout, u.data, layout.layers.length - 1, p);
    const products = multiply(v, adjoint, p);
    release(adjoint);
    return products;
  };
  const basis = greedyBasis(columnRange(algebra.axes, 0, dimension), times, p);
  const { words, levels } = basis;
  const coordinates = invertMatrix(basis.vectors, p)!;
  const [pairs, axisCount] = [pairIndex(0, dimension), algebra.axes.rows];
  const constants = zeroMatrix(pairs + axisCount + generators.length * dimension, dimension);

  const products = rowRange(constants, 0, pairs);
  rewriteProducts(products, productTableOf(algebra, coordinates, p), basis.vectors, levels[0].to, p);
  const axes = multiply(columnRange(algebra.axes, 0, dimension), coordinates, p);
  constants.data.set(axes.data, pairs * dimension);

  generators.forEach((g, k) => {
    const first = pairs + axisCount + k * dimension;
    const images = rowRange(constants, first, first + dimension);
    images.data.set(
      selectRows(
        axes,
        words.filter((word) => typeof word === 'number').map((axis) => g[axis]),
      ).data,
    );
    for (const { from, to } of levels.slice(1)) {
      const factors = words.slice(from, to).filter((word) => typeof word !== 'number');
      // Images of shorter words are combinations of shorter words.
      const [u, v] = [0, 1].map((side) =>
        columnRange(
          selectRows(
            images,
            factors.map((word) => word[side]),
          ),
          0,
          from,
        ),
      );
      images.data.set(rowProductsIn({ products, axes }, u, v, p).data, from * dimension);
    }
  });
  return { prime: p, words, axisCount, constants: constants.data };
}
