// If a shape collapses on a closed set of axes, then so does every shape of the action that gives the pairs in that set
// the same types. So one collapse decides a whole branch of shapes, with no work on any of them.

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

/** The collapses that are known for one τ-map, each with the result that showed it. */
export class Sieve<Witness> {
  private readonly known: { readonly components: number[]; readonly shape: Shape; readonly witness: Witness }[] = [];

  constructor(private readonly graph: ShapeGraph) {}

  add(shape: Shape, subset: readonly number[], witness: Witness): void {
    this.known.push({ components: freeComponentsOn(this.graph, subset), shape, witness });
  }

  witnessAgainst(shape: Shape): Witness | undefined {
    return this.known.find((entry) => entry.components.every((k) => entry.shape[k] === shape[k]))?.witness;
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
    if (!this.componentsOn.has(axes)) this.componentsOn.set(axes, freeComponentsOn(this.graph, subset));
    const key = `${axes} ${this.componentsOn.get(axes)!.map((k) => shape[k])}`;
    if (!this.found.has(key)) this.found.set(key, { shape, subset });
  }

  list(): FoundCollapse[] {
    return [...this.found.values()];
  }
}
