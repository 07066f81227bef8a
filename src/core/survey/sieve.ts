// If a shape collapses on a closed set of axes, then so does every shape of the action that gives the pairs in that set
// the same types. So one collapse decides a whole branch of shapes, with no work on any of them.

import type { Outline } from '../construct/outline';
import { getOrCompute } from '../memo';
import type { Shape, ShapeGraph } from '../shape/graph';

/** The components of the graph that leave a choice for some pair of these axes. */
export function freeComponentsOn(
  { degree, orbitOfPair, vertices, components }: ShapeGraph,
  axes: readonly number[],
): number[] {
  const met = new Set<number>();
  for (const a of axes) for (const b of axes) if (a < b) met.add(vertices[orbitOfPair[a * degree + b]].component);
  return [...met].filter((k) => components[k].choices.length > 1);
}

export type Collapsed = Extract<Outline, { status: 'collapsed' }>;

/** The collapses that are known for one τ-map. */
export class Sieve {
  private readonly known: { readonly components: number[]; readonly shape: Shape; readonly result: Collapsed }[] = [];

  constructor(private readonly graph: ShapeGraph) {}

  learn(shape: Shape, result: Outline): void {
    if (result.status !== 'collapsed' || !result.collapse.subset) return;
    const { subset } = result.collapse;
    // A proof belongs to its own shape, and outside the set the two shapes may have other subalgebras.
    const { proof: _proof, ...certificate } = result.certificate;
    const glued = certificate.glued.filter(({ axes }) => axes.every((x) => subset.includes(x)));
    const components = freeComponentsOn(this.graph, subset);
    this.known.push({ components, shape, result: { ...result, certificate: { ...certificate, glued } } });
  }

  /** The result for a shape that agrees with an earlier one on the set where that collapsed. */
  collapseOf(shape: Shape): Collapsed | undefined {
    return this.known.find((entry) => entry.components.every((k) => entry.shape[k] === shape[k]))?.result;
  }
}

/** A shape, and a closed set on which it collapses. */
export interface FoundCollapse {
  readonly shape: Shape;
  readonly subset: readonly number[];
}

/** Keeps one shape for each set and each choice of types on it. */
export class DistinctCollapses {
  private readonly componentsOn = new Map<string, number[]>();
  private readonly found = new Map<string, FoundCollapse>();

  constructor(private readonly graph: ShapeGraph) {}

  add(shape: Shape, subset: readonly number[]): void {
    const axes = subset.join();
    const components = getOrCompute(this.componentsOn, axes, () => freeComponentsOn(this.graph, subset));
    const key = `${axes} ${components.map((k) => shape[k])}`;
    if (!this.found.has(key)) this.found.set(key, { shape, subset });
  }

  list(): FoundCollapse[] {
    return [...this.found.values()];
  }
}
