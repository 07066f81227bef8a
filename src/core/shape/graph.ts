import { InputError } from '../errors';
import { orbits } from '../group/orbits';
import { compareLists, identity, type Permutation } from '../group/permutation';
import { fitsOf, misfitText, type ListedAlgebra, type Pair } from './admissible';
import { checkVertexCount, closeAxes, orbitalsOf } from './axes';
import { consistentChoices, isOriginallyFree, labelChoices, type Choice, type ShapeOption } from './choices';
import type { AxisAction } from './problem';

/** An orbit on unordered pairs of axes. */
export interface Vertex {
  readonly pair: Pair;
  /** The same or its reverse: the pair that the original algebras alone would give it. */
  readonly originalPair: Pair;
  /** The number of axes in the closure of the pair. */
  readonly n: number;
  /** The number of unordered pairs. */
  readonly size: number;
  /** The types that it has in some shape. */
  readonly types: readonly string[];
  readonly component: number;
}

export interface Component {
  /** Largest n first. The first gives the component its pair and its n. */
  readonly vertices: readonly number[];
  readonly pair: Pair;
  readonly n: number;
  /** One if it is forced. None if the list of algebras cannot meet the domination restrictions. */
  readonly choices: readonly Choice[];
}

export interface ShapeGraph {
  readonly degree: number;
  /** The vertex of the pair (a, b) stands at a * degree + b; -1 where a = b. */
  readonly orbitOfPair: Int32Array;
  /** At the same place: 1 if the group takes (a, b) only to the reverse of its vertex's pair. */
  readonly reversedPair: Uint8Array;
  /** The types for which the order of a pair does not matter. */
  readonly symmetricTypes: readonly string[];
  readonly vertices: readonly Vertex[];
  /** Whether two vertices agree in every simple invariant. If none do, each symmetry fixes them all. */
  readonly hasTies: boolean;
  /** `from` dominates `to`, and they differ. */
  readonly edges: readonly { readonly from: number; readonly to: number }[];
  /** Those with a choice come first; then the largest n first. */
  readonly components: readonly Component[];
}

/** The index of a choice for every component. */
export type Shape = readonly number[];

/** The orbits on unordered pairs, by invariants and then by `numbering`. That also orients each pair, if order matters. */
function pairOrbits({ degree, generators, tau }: AxisAction, numbering: Permutation, orderMatters: boolean) {
  const { list, ofPair } = orbitalsOf({ degree, generators });
  const reverseOf = list.map(({ pair: [a, b] }) => ofPair[b * degree + a]);
  checkVertexCount(list.filter(({ pair: [a, b] }, k) => a !== b && k <= reverseOf[k]).length);
  const earliest = list.map(() => Infinity);
  // The earliest pair of an orbital starts with the earliest axis of an orbit.
  for (const a of orbits(degree, generators).map((orbit) =>
    orbit.reduce((x, y) => (numbering[y] < numbering[x] ? y : x)),
  ))
    for (let b = 0; b < degree; b++) {
      const k = ofPair[a * degree + b];
      earliest[k] = Math.min(earliest[k], numbering[a] * degree + numbering[b]);
    }
  const orbitLength = (x: number) => list[ofPair[x * degree + x]].size;
  const found = list.flatMap(({ pair, size: ordered }, k) => {
    const isSecond = orderMatters ? earliest[k] > earliest[reverseOf[k]] : k > reverseOf[k];
    if (pair[0] === pair[1] || isSecond) return [];
    const swapped = reverseOf[k] === k;
    const size = swapped ? ordered / 2 : ordered;
    const closure = closeAxes(tau, pair);
    const lengths = pair.map(orbitLength).sort((x, y) => x - y);
    const rank = [-closure.length, ...lengths, size, Math.min(earliest[k], earliest[reverseOf[k]])];
    return [{ pair, leastPair: list[Math.min(k, reverseOf[k])].pair, size, closure, swapped, rank, orbital: k }];
  });
  found.sort((first, second) => compareLists(first.rank, second.rank));
  const vertexOf = list.map(() => -1);
  const isReversed = list.map(() => 0);
  found.forEach(({ orbital, swapped }, v) => {
    vertexOf[orbital] = vertexOf[reverseOf[orbital]] = v;
    if (!swapped) isReversed[reverseOf[orbital]] = 1;
  });
  const reversedPair = new Uint8Array(ofPair.length);
  const orbitOfPair = new Int32Array(ofPair.length);
  for (let place = 0; place < ofPair.length; place++) {
    orbitOfPair[place] = vertexOf[ofPair[place]];
    reversedPair[place] = isReversed[ofPair[place]];
  }
  const hasTies = new Set(found.map(({ rank }) => String(rank.slice(0, -1)))).size < found.length;
  return { found, orbitOfPair, reversedPair, hasTies };
}

/** The weakly connected components, each sorted. */
function connectedParts(count: number, edges: ShapeGraph['edges']): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const left = new Set(identity(count));
  const parts: number[][] = [];
  for (const start of left) {
    const part = new Set([start]);
    for (const v of part) {
      left.delete(v);
      for (const w of neighbours[v]) part.add(w);
    }
    parts.push([...part].sort((v, w) => v - w));
  }
  return parts;
}

/** The paper's shape graph. Vertices that no simple invariant tells apart are ordered by the `numbering` of their axes. */
export function shapeGraph(
  action: AxisAction,
  algebras: readonly ListedAlgebra[],
  numbering: Permutation = identity(action.degree),
): ShapeGraph {
  const { degree, tau } = action;
  const symmetric = new Set(algebras.filter((algebra) => algebra.symmetric).map(({ type }) => type));
  const further = new Set(algebras.filter(({ isFurther }) => isFurther).map(({ type }) => type));
  const areOriginalsSymmetric = algebras.every((algebra) => algebra.symmetric || algebra.isFurther);
  const { found, orbitOfPair, reversedPair, hasTies } = pairOrbits(action, numbering, symmetric.size < algebras.length);

  const options = found.map(({ pair }): ShapeOption[] => {
    const fits = fitsOf(algebras, tau, pair);
    if (fits.length === 0) throw new InputError(`τ is not admissible: ${misfitText(algebras, tau, pair)}.`);
    return fits.map(({ type, reversed, algebra, points }) => ({
      type,
      reversed,
      // Each ordered pair makes its demand, so an algebra on a pair that the group swaps must be symmetric.
      demands: points.flatMap((a, x) =>
        points.flatMap((b, y) => {
          const inner = algebra.pairs[x][y];
          if (!inner) return [];
          const turned = !symmetric.has(inner.type) && inner.reversed !== (reversedPair[a * degree + b] === 1);
          return [{ vertex: orbitOfPair[a * degree + b], type: inner.type, reversed: turned }];
        }),
      ),
    }));
  });

  const edges = found.flatMap(({ closure }, from) => {
    const below = new Set(closure.flatMap((a) => closure.map((b) => orbitOfPair[a * degree + b])));
    return [...below]
      .filter((to) => to >= 0 && to !== from)
      .sort((v, w) => v - w)
      .map((to) => ({ from, to }));
  });

  const freedom = (component: Component) => Number(component.choices.length > 1) + Number(isOriginallyFree(component));
  const components = connectedParts(found.length, edges)
    .map((vertices): Component => {
      const { pair, closure } = found[vertices[0]];
      return {
        vertices,
        pair,
        n: closure.length,
        choices: labelChoices(consistentChoices(vertices, options, pair), further),
      };
    })
    .sort((first, second) => freedom(second) - freedom(first));

  const vertices: Vertex[] = [];
  components.forEach((part, component) =>
    part.vertices.forEach((v, k) => {
      const { pair, leastPair, closure, size } = found[v];
      const types = [...new Set(part.choices.map((choice) => choice.types[k].type))];
      vertices[v] = {
        pair,
        originalPair: areOriginalsSymmetric ? leastPair : pair,
        n: closure.length,
        size,
        types,
        component,
      };
    }),
  );
  return { degree, orbitOfPair, reversedPair, symmetricTypes: [...symmetric], vertices, hasTies, edges, components };
}
