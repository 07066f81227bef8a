// Rewrites a finished algebra in the greedy basis of shortest products: the products of axes are listed in a fixed order,
// and each is kept if it is independent of those before. All but finitely many primes keep the same ones as Q does.

import type { Word } from '../../algebra/algebra';
import { multiplyIn, tableOf } from '../../expansion/partial/denseAlgebra';
import { Layout } from '../../expansion/partial/layout';
import { adjointOf, type PartialAlgebra } from '../../expansion/partial/partialAlgebra';
import type { Permutation } from '../../group/permutation';
import { pairIndex } from '../../law/structure';
import {
  columnRange,
  matrixOf,
  range,
  rowOf,
  rowRange,
  selectRows,
  stackRows,
  zeroMatrix,
  type Matrix,
} from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { multiplySparse, sparseOf } from '../../linear/sparse';
import { release } from '../../linear/storage';
import { extend, firstIndependentRows, invertMatrix, project, zeroSubspace } from '../../linear/subspace';
import type { ModularAlgebra } from './modularAlgebra';
import { LimitReached } from '../monitor';

interface Basis {
  readonly words: Word[];
  readonly vectors: Matrix;
  /** The words of length n are those from starts[n] up to starts[n + 1]. */
  readonly starts: number[];
}

function greedyBasis(algebra: PartialAlgebra, layout: Layout, p: number): Basis {
  const { dimension } = layout;
  const [words, starts, vectors] = [[] as Word[], [0, 0], zeroMatrix(dimension, dimension)];
  let spanned = zeroSubspace(dimension);
  const take = (candidates: Matrix, wordOf: (row: number) => Word): void => {
    const rows = firstIndependentRows(project(spanned, candidates, p), p);
    const chosen = selectRows(candidates, rows);
    vectors.data.set(chosen.data, words.length * dimension);
    for (const row of rows) words.push(wordOf(row));
    spanned = extend(spanned, chosen, p);
  };
  take(columnRange(algebra.axes, 0, dimension), (axis) => axis);
  for (let length = 2, longest = 1; words.length < dimension; length++) {
    if (length > 2 * longest) throw new Error('The axes do not generate the finished algebra');
    starts.push(words.length);
    for (let short = 1; 2 * short <= length; short++) {
      for (let i = starts[short]; i < starts[short + 1] && words.length < dimension; i++) {
        const [from, to] = [Math.max(i, starts[length - short]), starts[length - short + 1]];
        if (from >= to) continue;
        const adjoint = adjointOf(algebra.blocks, layout, rowOf(vectors, i), layout.layers.length - 1, p);
        take(multiply(rowRange(vectors, from, to), adjoint, p), (row) => [i, from + row]);
        release(adjoint);
      }
    }
    if (words.length > starts[length]) longest = length;
  }
  return { words, vectors, starts: [...starts, dimension] };
}

// So many adjoint matrices are held at once.
const ADJOINTS_PER_PASS = 64;

/** Fills `target` with the products of the basis vectors, from a table on the old basis whose values are in the new one. */
function rewriteProducts(target: Matrix, table: Matrix, { vectors, starts }: Basis, p: number): void {
  const dimension = vectors.rows;
  // The axes are sparse in the old basis, and most of the new one.
  const axisCount = starts[2];
  const sparseAxes = sparseOf(rowRange(vectors, 0, axisCount));
  const slice = (q: number, rows = range(0, dimension)): Matrix =>
    selectRows(
      table,
      rows.map((k) => pairIndex(k, q)),
    );
  for (let j = 0; j < axisCount; j++) {
    const [from, to] = [sparseAxes.starts[j], sparseAxes.starts[j + 1]];
    const parts = [...sparseAxes.indices.subarray(from, to)].map((q) => slice(q));
    const slices = stackRows(parts);
    const weights = sparseOf(matrixOf([sparseAxes.values.subarray(from, to)], to - from));
    const { data } = multiplySparse(weights, { rows: to - from, columns: dimension ** 2, data: slices.data }, p);
    const products = multiplySparse(sparseAxes, { rows: dimension, columns: dimension, data }, p);
    target.data.set(rowRange(products, 0, j + 1).data, pairIndex(0, j) * dimension);
    [...parts, slices, { data }, products].forEach(release);
  }
  for (let from = axisCount; from < dimension; from += ADJOINTS_PER_PASS) {
    const factors = rowRange(vectors, from, Math.min(dimension, from + ADJOINTS_PER_PASS));
    const adjoints = Array.from({ length: factors.rows }, () => zeroMatrix(dimension, dimension));
    for (let q = 0; q < dimension; q++) {
      const products = slice(q);
      const rows = multiply(factors, products, p);
      adjoints.forEach((adjoint, k) => adjoint.data.set(rowOf(rows, k), q * dimension));
      [products, rows].forEach(release);
    }
    adjoints.forEach((adjoint, k) => {
      const j = from + k;
      const withAxes = multiplySparse(sparseAxes, adjoint, p);
      const withOthers = multiply(rowRange(vectors, axisCount, j + 1), adjoint, p);
      target.data.set(withAxes.data, pairIndex(0, j) * dimension);
      target.data.set(withOthers.data, pairIndex(axisCount, j) * dimension);
      [adjoint, withAxes, withOthers].forEach(release);
    });
  }
}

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
  const basis = greedyBasis(algebra, layout, p);
  const { words, starts } = basis;
  const coordinates = invertMatrix(basis.vectors, p)!;
  const [pairs, axisCount] = [pairIndex(0, dimension), algebra.axes.rows];
  const constants = zeroMatrix(pairs + axisCount + generators.length * dimension, dimension);

  const products = rowRange(constants, 0, pairs);
  rewriteProducts(products, tableOf(algebra, coordinates, p), basis, p);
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
    for (let length = 2; length + 1 < starts.length; length++) {
      const factors = words.slice(starts[length], starts[length + 1]).filter((word) => typeof word !== 'number');
      // Images of shorter words are combinations of shorter words.
      const [u, v] = [0, 1].map((side) =>
        columnRange(
          selectRows(
            images,
            factors.map((word) => word[side]),
          ),
          0,
          starts[length],
        ),
      );
      images.data.set(multiplyIn({ products, axes }, u, v, p).data, starts[length] * dimension);
    }
  });
  return { prime: p, words, axisCount, constants: constants.data };
}
