// The products of the axes with one layer. An axis's product with its own eigenvectors is known already.

import { permutationOrder } from '../../group/permutation';
import {
  columnRange,
  identityMatrix,
  joinColumns,
  range,
  rowOf,
  rowRange,
  selectColumns,
  selectEntries,
  selectRows,
  stackRows,
  zeroMatrix,
  type Indices,
  type Matrix,
} from '../../linear/matrix';
import { addBlockProduct, addProduct, multiply, scale } from '../../linear/multiply';
import { release, using } from '../../linear/storage';
import {
  complementOf,
  firstIndependentRows,
  inFirstCoordinates,
  invertMatrix,
  leftKernel,
  placesIn,
  project,
  projectionMatrix,
  span,
  zeroSubspace,
  type Subspace,
} from '../../linear/subspace';
import type { PairDefinition } from './definition';
import { factorsOf, Layout, pairListOf, sum } from '../partial/layout';
import { partialAdjoint, type PartialEigenspaces, type PartialAlgebra } from '../partial/partialAlgebra';
import type { ModularLaw, RoundContext } from '../context';
import { applySigns } from '../partial/transport';

// The product of an axis with a vector of V_i is looked for in a space at most so many times as large.
const REACH = 4;

/**
 * The vectors v of a layer whose product w with the axis a can be deduced, and those products. If w − λv lies in H_λ
 * for every λ, then w and av have the same λ-component for every λ, and so av = w.
 */
function deducibleProducts(
  spaces: PartialEigenspaces,
  layout: Layout,
  layer: number,
  { p, eigenvalues }: ModularLaw,
): Matrix[] {
  // Looking for w far above v deduces little more, at great cost.
  const top = layout.layers.findLastIndex((_, k) => k <= layer || layout.end(k) <= REACH * layout.end(layer));
  const parts = layout.grades.map((grade) => {
    const size = layout.endInGrade(top, grade);
    const [from, to] = [layout.endInGrade(layer - 1, grade), layout.endInGrade(layer, grade)];
    if (from === to) return [zeroMatrix(0, 0), zeroMatrix(0, 0)];
    const live = spaces.flatMap((row, k) =>
      row[grade]
        ? [{ components: projectionMatrix(inFirstCoordinates(row[grade], size), p), value: eigenvalues[k] }]
        : [],
    );
    const solver = span(joinColumns([identityMatrix(size), ...live.map(({ components }) => components)]), p);
    const wanted = live.map(({ components, value }) => scale(rowRange(components, from, to), value && p - value, p));
    const solved = project(solver, joinColumns([zeroMatrix(to - from, size), ...wanted]), p);
    const solvable = leftKernel(columnRange(solved, size, solved.columns), p);
    return [
      joinColumns([zeroMatrix(solvable.rows, from), solvable]),
      multiply(solvable, columnRange(solved, 0, size), p),
    ];
  });
  return [layer, top].map((end, side) =>
    layout.embed(
      parts.map((part) => part[side]),
      end,
    ),
  );
}

/** About how many products of the axes with a layer cannot be deduced. */
export function countUndeduced({ law, symmetry }: RoundContext, algebra: PartialAlgebra, layer: number): number {
  const layout = new Layout(algebra.layers);
  return sum(
    symmetry.orbits.map(({ cell, steps }, o) => {
      const axes = sum([cell, ...steps.map(({ to }) => to)].map((k) => symmetry.cells[k].members.length));
      return (
        axes *
        (layout.end(layer) -
          layout.start(layer) -
          deducibleProducts(algebra.eigenspaces[o], layout, layer, law)[0].rows)
      );
    }),
  );
}

/** What is deduced for one axis: a subspace of the layer, and its product with each vector of that subspace's basis. */
interface Deduced {
  readonly domain: Subspace;
  readonly products: Matrix;
}

/** The rows for one layer of the inverse of a generator's matrix, which has this order. */
function inverseOnLayer(matrix: Matrix, order: number, from: number, to: number, p: number): Matrix {
  const corner = columnRange(rowRange(matrix, 0, to), 0, to);
  const inverse = order * (to - from) > 2 * to && invertMatrix(corner, p);
  if (inverse) return rowRange(inverse, from, to);
  let rows = rowRange(corner, from, to);
  for (let power = 2; power < order; power++) rows = multiply(rows, corner, p);
  return rows;
}

/** The vectors x with x · matrix = 0. It is quick if the columns are few. */
function kernelOf(matrix: Matrix, p: number): Subspace {
  const functionals = selectColumns(matrix, span(matrix, p).pivots);
  const free = firstIndependentRows(functionals, p);
  const pivots = complementOf(free, functionals.rows);
  const solver = scale(invertMatrix(selectRows(functionals, free), p)!, p - 1, p);
  return { pivots, free, tails: multiply(selectRows(functionals, pivots), solver, p) };
}

/**
 * The deduced products for the first axis of each cell. From an axis b to the next, b^g · v = (b · v^(g⁻¹))^g.
 * The domain is nearly all of the layer, so it is moved by its few equations, and nothing large has to be eliminated.
 */
function deductionsByCell(context: RoundContext, algebra: PartialAlgebra, layout: Layout, layer: number): Deduced[] {
  const { law, symmetry } = context;
  const { p } = law;
  const { dimension } = layout;
  const [from, to, grades] = [layout.start(layer), layout.end(layer), layout.gradeOfEach()];
  const inverses: Matrix[] = [];
  const deductions: Deduced[] = [];
  const onLowerLayers = (cell: number): Matrix =>
    partialAdjoint(algebra.blocks, layout, rowOf(algebra.axes, symmetry.cells[cell].axis), layer - 1, p);
  symmetry.orbits.forEach((orbit, o) => {
    const [vectors, known] = deducibleProducts(algebra.eigenspaces[o], layout, layer, law);
    const graph = span(joinColumns([columnRange(known, 0, dimension), columnRange(vectors, from, to)]), p);
    const [pivots, free] = [graph.pivots, graph.free.subarray(dimension)].map((list) => list.map((k) => k - dimension));
    const domain = { pivots, free, tails: columnRange(graph.tails, dimension, graph.free.length) };
    deductions[orbit.cell] = { domain, products: columnRange(graph.tails, 0, dimension) };
    let source: { cell: number; adjoint: Matrix; equations: Matrix } | undefined;
    for (const { from: cell, element, generator, to: next } of orbit.steps) {
      const before = deductions[cell];
      deductions[next] = before;
      if (pivots.length === 0) continue;
      if (source?.cell !== cell)
        source = { cell, adjoint: onLowerLayers(cell), equations: projectionMatrix(before.domain, p) };
      const matrix = algebra.action[generator];
      inverses[generator] ??= inverseOnLayer(matrix, permutationOrder(symmetry.generators[generator]), from, to, p);
      const back = applySigns(inverses[generator], element, grades, p);
      const moved = kernelOf(multiply(columnRange(back, from, to), source.equations, p), p);
      const u = addProduct(selectRows(back, moved.pivots), moved.tails, selectRows(back, moved.free), p);
      const onPivots = selectColumns(u, selectEntries(range(from, to), before.domain.pivots));
      const products = addProduct(multiply(onPivots, before.products, p), columnRange(u, 0, from), source.adjoint, p);
      const signed = applySigns(products, element, grades, p);
      deductions[next] = { domain: moved, products: multiply(signed, matrix, p) };
      [back, u, onPivots, products, signed].forEach(release);
    }
  });
  // If the axes are dependent, a cell's products may not all be basis pairs; then none is deduced.
  const surviving = symmetry.cells.map(() => 0);
  for (const index of algebra.orbitSums) surviving[symmetry.orbitSums[index].cell]++;
  const nothing = { domain: zeroSubspace(to - from), products: zeroMatrix(0, dimension) };
  return deductions.map((own, cell) => (surviving[cell] < symmetry.cells[cell].members.length ? nothing : own));
}

/** A multiple of the entries in these rows and columns. */
function scaledPart(matrix: Matrix, rows: Indices, columns: Indices, scalar: number, p: number): Matrix {
  const part = using(selectRows(matrix, rows), (chosen) => selectColumns(chosen, columns));
  return using(part, (entries) => scale(entries, scalar, p));
}

/** One grade of one cell's products. The deduced pairs equal `inW` plus `inFresh` times the fresh ones. */
interface CellPart {
  readonly fresh: number[];
  readonly deduced: number[];
  readonly inW: Matrix;
  readonly inFresh: Matrix;
}

function definitionOf(
  parts: readonly CellPart[],
  left: Int32Array,
  right: Int32Array,
  size: number,
  p: number,
): PairDefinition {
  const fresh = new Int32Array(parts.flatMap((part) => part.fresh));
  const deduced = new Int32Array(parts.flatMap((part) => part.deduced));
  const [freshPairs, deducedPairs] = [fresh, deduced].map((chosen) => pairListOf(left, right, chosen));
  const inW = stackRows(
    parts.map((part) => part.inW),
    size,
  );
  for (const part of parts) release(part.inW);
  const inFresh = parts.map((part) => part.inFresh);
  const offsets = parts.map((_, k) => size + sum(parts.slice(0, k).map((part) => part.fresh.length)));
  const order = new Int32Array(fresh.length + deduced.length);
  [...fresh, ...deduced].forEach((pair, k) => (order[pair] = k));
  return {
    size: fresh.length,
    fresh,
    evaluate(coefficients, known) {
      const [onFresh, onDeduced] = [coefficients(freshPairs), coefficients(deducedPairs)];
      const result = joinColumns([
        addProduct(known, onDeduced, inW, p),
        addBlockProduct(onFresh, onDeduced, inFresh, p),
      ]);
      [known, onFresh, onDeduced].forEach(release);
      return result;
    },
    table(images) {
      const fromFresh = parts.map((part, k) =>
        multiply(part.inFresh, rowRange(images, offsets[k], offsets[k] + part.fresh.length), p),
      );
      const ofDeduced = addProduct(stackRows(fromFresh), inW, rowRange(images, 0, size), p);
      return selectRows(stackRows([rowRange(images, size, images.rows), ofDeduced]), order);
    },
  };
}

export function defineAxisBlock(
  context: RoundContext,
  algebra: PartialAlgebra,
  layout: Layout,
  layer: number,
): PairDefinition[] {
  const { symmetry } = context;
  const { p } = context.law;
  const deductions = deductionsByCell(context, algebra, layout, layer);
  const places = deductions.map(({ domain }) => placesIn(domain));
  return layout.grades.map((grade) => {
    const lists = symmetry.cells.map(() => ({ fresh: [] as number[], deduced: [] as number[] }));
    const [left, right] = factorsOf(layout.pairs([0, layer], grade));
    const placeOf = (cell: number, pair: number): number => places[cell][right[pair] - layout.start(layer)];
    left.forEach((x, pair) => {
      const { cell } = symmetry.orbitSums[algebra.orbitSums[x]];
      lists[cell][placeOf(cell, pair) < 0 ? 'deduced' : 'fresh'].push(pair);
    });
    const parts = lists.map(({ fresh, deduced }, cell) => {
      const [rows, columns] = [deduced.map((pair) => ~placeOf(cell, pair)), fresh.map((pair) => placeOf(cell, pair))];
      const { products, domain } = deductions[cell];
      // For a cell {a^e} and an eigenvector v of E, a signed sum of the a^e · v is |cell| times one graded part of a · v.
      const size = symmetry.cells[cell].members.length % p;
      const inW = scaledPart(products, rows, layout.positions[grade], size, p);
      return { fresh, deduced, inW, inFresh: scaledPart(domain.tails, rows, columns, p - 1, p) };
    });
    return definitionOf(parts, left, right, layout.positions[grade].length, p);
  });
}
