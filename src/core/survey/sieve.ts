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
