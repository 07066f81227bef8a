// Consequences of the relations found so far: their images under G, and their products.

import { rowOf } from '../linear/matrix';
import { addMultiple } from '../linear/multiply';
import { release } from '../linear/storage';
import { inFirstCoordinates } from '../linear/subspace';
import type { Block } from './partial/layout';
import type { Round } from './round';
import { applyGenerator } from './partial/transport';
import { randomVectors } from './sampling';

/** Thrown when the relations make an axis zero, or two axes equal. */
export class CollapseFound extends Error {
  constructor(readonly axes: readonly [number] | readonly [number, number]) {
    super('The shape collapses');
  }
}

function checkAxes(round: Round): void {
  const axes = round.reduceWhole(round.expansion.algebra.axes, 0);
  const seen = new Map<string, number>();
  for (let x = 0; x < axes.rows; x++) if (rowOf(axes, x).every((entry) => entry === 0)) throw new CollapseFound([x]);
  for (let x = 0; x < axes.rows; x++) {
    const key = rowOf(axes, x).join();
    if (seen.has(key)) throw new CollapseFound([seen.get(key)!, x]);
    seen.set(key, x);
  }
}

/** The blocks (i, j), each followed by (j, i) if that differs. */
export function sidesOf(corners: readonly Block[]): Block[] {
  return corners.flatMap((corner): Block[] => (corner[0] === corner[1] ? [corner] : [corner, [corner[1], corner[0]]]));
}

/** Keeps the relations closed under G and under the known products. */
export class RelationCloser {
  /** How many of the relations of each grade span a G-submodule. */
  private closed: number[];
  private lostAxes = 0;

  constructor(private readonly round: Round) {
    this.closed = round.grades.map(() => 0);
  }

  close(): void {
    const { round } = this;
    const { symmetry } = round.context;
    while (this.counts().some((count, grade) => count > this.closed[grade])) {
      this.detectCollapse();
      round.sampler.spin(symmetry.closing, (generator, count) => this.addImages(generator, count));
      this.closed = this.counts();
      this.detectCollapse();
      for (const side of sidesOf(round.corners)) this.addProducts(side);
    }
  }

  /** Adds the relations (u · v)^g − u^g · v^g. They are not zero by construction where some products were deduced, not defined. */
  addEquivariance(): void {
    const { round } = this;
    const { expansion, p } = round;
    const { block, old, algebra } = expansion;
    for (const generator of round.context.symmetry.closing) {
      round.sampler.saturate(round.relationTargets(), Infinity, (count, grades) => {
        const [u, v] = block.map((layer) => round.random(count, old.end(layer)));
        const [x, y] = [u, v].map((vectors) => applyGenerator(vectors, algebra.action[generator], p));
        const images = expansion.act(generator, expansion.multiply(u, v, block), grades);
        const products = expansion.multiply(x, y, block, grades);
        const differences = round.reduce(images.map((part, grade) => addMultiple(part, products[grade], p - 1, p)));
        return ({ grade }) => differences[grade];
      });
    }
  }

  private counts(): number[] {
    return this.round.quotient.relations.map(({ pivots }) => pivots.length);
  }

  private detectCollapse(): void {
    if (this.round.lost(0) === this.lostAxes) return;
    this.lostAxes = this.round.lost(0);
    checkAxes(this.round);
  }

  private addImages(generator: number, count: number): number {
    const { round, closed } = this;
    const samples = round.quotient.relations.map((space, grade) =>
      randomVectors(round.context, space, space.pivots.length > closed[grade] ? count : 0, closed[grade]),
    );
    const wanted = round.grades.filter((grade) => round.dimensionIn(grade) > 0);
    const gain = round.relateOwn(round.expansion.act(generator, samples, wanted));
    samples.forEach(release);
    this.detectCollapse();
    return gain;
  }

  private addProducts([i, j]: Block): void {
    const { round } = this;
    const { expansion } = round;
    const { old } = expansion;
    const source = `ideal ${i} ${j}`;
    const lost = round.lost(i);
    if (lost === 0 || round.exhausted.get(source) === `${lost}`) return;
    round.exhausted.set(source, `${lost}`);
    const inside = round.quotient.relations.map((space, grade) => inFirstCoordinates(space, old.endInGrade(i, grade)));
    round.sampler.saturate(round.relationTargets(), lost * old.end(j), (count, grades) => {
      const parts = inside.map((space) => randomVectors(round.context, space, count));
      const products = round.reduceOwn(
        expansion.multiply(old.join(parts, i), round.random(count, old.end(j)), [i, j], grades),
      );
      return ({ grade }) => products[grade];
    });
  }
}
