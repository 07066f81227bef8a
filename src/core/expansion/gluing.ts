// A gluing is kept as the graph of the paper's φ: pairs of a vector of W and the same vector in the subalgebra B.

import {
  columnRange,
  isZeroMatrix,
  joinColumns,
  range,
  rowOf,
  rowRange,
  selectRows,
  stackRows,
  zeroMatrix,
  type Matrix,
} from '../linear/matrix';
import { shifted } from '../linear/linearMaps';
import { multiply } from '../linear/multiply';
import { release } from '../linear/storage';
import { basisOf, leftKernel, onLeftKernel, project, span, type Subspace } from '../linear/subspace';
import { getOrCompute, memoised } from '../memo';
import { adjointIn, idealGeneratedBy, rowProductsIn } from './partial/denseAlgebra';
import type { DenseAlgebra, Gluing } from './partial/glued';
import { countBelow, sum, type Block, type Graded } from './partial/layout';
import { projectStart, type RoundQuotient, type Round } from './round';
import { LARGEST_BATCH, randomCombinations, SMALLEST_BATCH } from './sampling';
import type { ModularLaw } from './context';

const knownEigenspaces = memoised<DenseAlgebra, Map<number, Subspace[]>>(() => new Map());

/** H_λ in B, for each λ. */
function eigenspacesIn(algebra: DenseAlgebra, axis: number, { eigenvalues, p }: ModularLaw): Subspace[] {
  return getOrCompute(knownEigenspaces(algebra), axis, () => {
    const adjoint = adjointIn(algebra, rowOf(algebra.axes, axis), p);
    return eigenvalues.map((value) => span(shifted(adjoint, value, p), p));
  });
}

/** A gluing during a round. */
export class ActiveGluing {
  private inB: Matrix;
  private inW: Matrix;
  private base: RoundQuotient;
  /** For each row, the place of the last non-zero coordinate in W, from 1, ascending; 0 for a vector of B that is zero in W. */
  private lengths?: Int32Array;
  private pulledBack: number;
  /** Relations among the axes, in the coordinates of the round's start. */
  readonly amongAxes = zeroMatrix(0, 0);

  constructor(
    private readonly round: Round,
    readonly start: Gluing,
    isNew: boolean,
  ) {
    [this.inB, this.inW, this.base] = [start.inB, start.inW, round.quotient];
    this.pulledBack = start.inB.rows;
    if (!isNew) return;
    // At the start the rows are the axes, which may be dependent in B.
    [this.inB, this.inW, this.pulledBack] = [zeroMatrix(0, start.inB.columns), zeroMatrix(0, 0), 0];
    this.amongAxes = this.addToGraph(start.inB, start.inW);
  }

  /**
   * Factors out the relations found since the last call. The vectors of B that are zero in W generate an ideal of B,
   * which is zero in W as well. Returns the new relations that follow from that.
   */
  refresh(): Matrix[] {
    const { round } = this;
    const { p, quotient } = round;
    const layer = this.base.layout.layerOf(this.inW.columns);
    if (quotient.layout.end(layer) < this.inW.columns) {
      const parts = this.base.layout.split(this.inW);
      const images = parts.map((part, grade) => projectStart(quotient.relationsSince(this.base, grade), part, p));
      this.inW = quotient.layout.join(images, layer);
      this.lengths = undefined;
    }
    this.base = quotient;
    if (this.lengths) return [];

    const idealSize = this.sortRows();
    if (idealSize === 0 || this.start.algebra.isPartial) return [];
    const ideal = idealGeneratedBy(this.start.algebra, span(rowRange(this.inB, 0, idealSize), p), p);
    if (ideal.pivots.length === idealSize) return [];
    const relations = this.addToGraph(basisOf(ideal), zeroMatrix(ideal.pivots.length, 0));
    this.sortRows();
    return [relations];
  }

  /** How many of the rows lie in V_layer. */
  sizeIn(layer: number): number {
    const end = this.base.layout.end(layer);
    return countBelow(this.lengths!, end + 1);
  }

  /** Random vectors that lie in V_layer, in B and in W. In a partial B, a left factor lies in the span of the axes. */
  sample(layer: number, count: number, isLeft: boolean): [Matrix, Matrix] {
    const { round } = this;
    const { axes, isPartial } = this.start.algebra;
    const size = this.sizeIn(layer);
    const allowed =
      isPartial && isLeft && leftKernel(project(span(axes, round.p), rowRange(this.inB, 0, size), round.p), round.p);
    const coefficients = allowed ? randomCombinations(round.context, allowed, count) : round.random(count, size);
    const inW = columnRange(rowRange(this.inW, 0, size), 0, round.layout.end(layer));
    return [multiply(coefficients, rowRange(this.inB, 0, size), round.p), multiply(coefficients, inW, round.p)];
  }

  /** Adds pairs to the graph. Returns the vectors of W that turn out to be zero in B. */
  addToGraph(inB: Matrix, inW: Matrix): Matrix {
    const { p } = this.round;
    const [allInB, allInW] = [stackRows([inB, this.inB]), stackRows([inW, this.inW])];
    const { images, independent } = onLeftKernel(allInB, allInW, p);
    if (independent.length > this.inB.rows) {
      [this.inB, this.inW] = [selectRows(allInB, independent), selectRows(allInW, independent)];
      this.lengths = undefined;
    }
    release(allInW);
    return images;
  }

  get size(): number {
    return this.inB.rows;
  }

  /** For each λ, the vectors of W that have no λ-component in B; undefined if there are no new ones. */
  pullBackEigenspaces(): Matrix[] | undefined {
    if (this.pulledBack === this.size) return undefined;
    this.pulledBack = this.size;
    const { p, context } = this.round;
    const spaces = eigenspacesIn(this.start.algebra, this.start.axis, context.law);
    return spaces.map((space) => onLeftKernel(project(space, this.inB, p), this.inW, p).images);
  }

  /** The state for the next round; undefined once W knows all of B and every product in it. */
  finish(): Gluing | undefined {
    const spent = this.size === this.inB.columns && this.round.corners.some(([i]) => this.sizeIn(i) === this.size);
    return spent ? undefined : { ...this.start, inB: this.inB, inW: this.inW };
  }

  /** Puts the graph into echelon form, by length in W. Returns the dimension of the part of B that is zero in W. */
  private sortRows(): number {
    const width = this.inB.columns;
    const graph = span(joinColumns([this.inB, this.inW]), this.round.p);
    const order = range(0, graph.pivots.length).sort((i, j) => graph.pivots[i] - graph.pivots[j]);
    const rows = selectRows(basisOf(graph), order);
    const lengths = (this.lengths = order.map((k) => Math.max(0, graph.pivots[k] + 1 - width)));
    const { layout } = this.base;
    this.inB = columnRange(rows, 0, width);
    this.inW = columnRange(rows, width, width + layout.end(layout.layerOf(lengths[lengths.length - 1])));
    return countBelow(lengths, 1);
  }
}

function relateAll(round: Round, relations: readonly Matrix[]): number {
  const found = relations.filter((vectors) => !isZeroMatrix(vectors));
  if (found.length === 0) return 0;
  const parts: Graded = round.layout.split(stackRows(found, round.layout.dimension));
  return sum(parts.map((part, grade) => round.relate(grade, part)));
}

export function activateGluings(round: Round, areNew = round.expansion.algebra.blocks.length === 0): ActiveGluing[] {
  const gluings = round.expansion.algebra.gluings.map((gluing) => new ActiveGluing(round, gluing, areNew));
  relateAll(
    round,
    gluings.map((gluing) => gluing.amongAxes),
  );
  return gluings;
}

/** Refreshes the gluings until they give no more relations. Returns whether they gave any. */
function refreshGluings(round: Round, gluings: readonly ActiveGluing[]): boolean {
  const refresh = (): Matrix[] => gluings.flatMap((gluing) => gluing.refresh());
  let found = false;
  while (relateAll(round, refresh()) > 0) found = true;
  return found;
}

/** One batch of products for every gluing that is not exhausted in this corner. Returns whether there was any. */
function multiplyInCorner(round: Round, gluings: readonly ActiveGluing[], corner: Block, size: number): boolean {
  const { p, context } = round;
  const requests = gluings.flatMap((gluing) => {
    const source = `gluing ${gluing.start.id} ${corner.join()}`;
    const sizes = corner.map((layer) => gluing.sizeIn(layer));
    if (round.isExhausted(source, sizes)) return [];
    const count = Math.min(size, sizes[0] * sizes[1] + context.margin);
    const [left, right] = corner.map((layer, side) => gluing.sample(layer, count, side === 0));
    return [{ gluing, source, stamp: round.stamp(sizes), count, left, right }];
  });
  if (requests.length === 0) return false;
  const [u, v] = [requests.map(({ left }) => left[1]), requests.map(({ right }) => right[1])].map((rows) =>
    stackRows(rows),
  );
  const products = round.layout.join(round.multiply(u, v, corner));
  let row = 0;
  const relations = requests.map(({ gluing, source, stamp, count, left, right }) => {
    const found = gluing.addToGraph(
      rowProductsIn(gluing.start.algebra, left[0], right[0], p),
      rowRange(products, row, (row += count)),
    );
    if (found.rows >= context.margin && isZeroMatrix(found)) round.exhausted.set(source, stamp);
    return found;
  });
  relateAll(round, relations);
  return true;
}

/** Extends every gluing over the known products, and adds its kernel to the relations. */
export function extendGluings(round: Round, gluings: readonly ActiveGluing[], closeRelations: () => void): void {
  const settle = (): void => {
    do closeRelations();
    while (refreshGluings(round, gluings));
  };
  settle();
  for (
    let size = SMALLEST_BATCH + round.context.margin - 1, busy = true;
    busy;
    size = Math.max(size, Math.min(2 * size, LARGEST_BATCH))
  ) {
    busy = false;
    for (const corner of round.corners) {
      if (!multiplyInCorner(round, gluings, corner, size)) continue;
      busy = true;
      settle();
    }
  }
}
