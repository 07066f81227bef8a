import { InputError, listed, unlessRefused } from '../errors';
import type { PairType, TwoGeneratedAlgebra } from '../law/twoGenerated';
import { originalsOf, pairText, type Pair } from './admissible';
import { placeAxes } from './axes';
import { decidingPlaces, isOriginallyFree } from './choices';
import { shapeGraph, type Component, type Shape, type ShapeGraph } from './graph';
import type { AxisAction, Placement } from './problem';

/** The pair generates this algebra, with its first axis as the first marked generator. */
export interface TypedPair {
  readonly pair: Pair;
  readonly type: string;
}

/** The label of a shape that has no free component. */
export const FORCED = 'forced';

/** The most missing choices that one message names. */
const MOST_NAMED = 5;

function typedPair([a, b]: Pair, { type, reversed }: PairType): TypedPair {
  return { pair: reversed ? [b, a] : [a, b], type };
}

/** The component of an entry, and those of its choices that agree with it. */
function choicesFor(graph: ShapeGraph, { pair, type }: TypedPair) {
  const [a, b] = pair;
  if (a === b) throw new InputError(`The shape pairs axis ${a + 1} with itself.`);
  const v = graph.orbitOfPair[a * graph.degree + b];
  const { component, types } = graph.vertices[v];
  const { vertices, choices } = graph.components[component];
  const place = vertices.indexOf(v);
  const spelt = types.includes(type) ? type : types.find((name) => name.toLowerCase() === type.trim().toLowerCase());
  if (spelt === undefined)
    throw new InputError(
      `The shape gives ${pairText(pair)} the type ${type}, but they can only have ${listed(types, 'or')}.`,
    );
  const reversed = graph.reversedPair[a * graph.degree + b] === 1;
  const agreeing = choices.flatMap(({ types }, c) => {
    const here = types[place];
    return here.type === spelt && (graph.symmetricTypes.includes(spelt) || here.reversed === reversed) ? [c] : [];
  });
  if (agreeing.length === 0)
    throw new InputError(
      `The shape gives ${pairText(pair)} the type ${type}, which fits them only in the other order.`,
    );
  return { component, agreeing };
}

/** The one shape that agrees with these entries. */
export function shapeOf(graph: ShapeGraph, entries: readonly TypedPair[]): Shape {
  const impossible = graph.components.find(({ choices }) => choices.length === 0);
  if (impossible)
    throw new InputError(
      `This action has no shape: the 2-generated algebras cannot be fitted together on the component of ${pairText(impossible.pair)}.`,
    );
  const left = graph.components.map(({ choices }) => choices.map((_, c) => c));
  const narrowedBy = graph.components.map((): { entry: TypedPair; agreeing: number[] }[] => []);
  const entryText = ({ pair, type }: TypedPair) => `${type} on ${pairText(pair)}`;
  for (const entry of entries) {
    const { component, agreeing } = choicesFor(graph, entry);
    const both = left[component].filter((c) => agreeing.includes(c));
    if (both.length === 0) {
      const earlier = narrowedBy[component];
      const opposed = earlier.find((other) => !other.agreeing.some((c) => agreeing.includes(c)));
      const others = (opposed ? [opposed] : earlier).map((other) => entryText(other.entry));
      throw new InputError(`The shape contradicts itself: ${entryText(entry)} cannot go with ${listed(others)}.`);
    }
    if (both.length < left[component].length) narrowedBy[component].push({ entry, agreeing });
    left[component] = both;
  }
  const missing = graph.components.flatMap((component, k) => {
    // If just one of the remaining choices has no further algebra, it is the one meant. It comes first.
    const [first, second] = left[k].map((c) => component.choices[c]);
    if (!second || (!first.isFurther && second.isFurther)) return [];
    const open = left[k].map((c) => component.choices[c].types);
    const [place] = decidingPlaces(open);
    const names = new Set(open.map((types) => types[place].type));
    const offer = names.size > 1 ? listed([...names], 'or') : `${[...names][0]}, in one order or the other`;
    return [`${pairText(graph.vertices[component.vertices[place]].pair)} (${offer})`];
  });
  if (missing.length > 0) {
    const more = missing.length > MOST_NAMED ? `; and for ${missing.length - MOST_NAMED} more` : '';
    throw new InputError(
      `The shape is unfinished: choose a type for ${missing.slice(0, MOST_NAMED).join('; for ')}${more}.`,
    );
  }
  return left.map(([c]) => c);
}

/** Enough entries to decide the shape, and at least one for each component. */
export function entriesOf(graph: ShapeGraph, shape: Shape): TypedPair[] {
  const rank = (k: number) => (isOriginallyFree(graph.components[k]) ? -1 : graph.components[k].vertices[0]);
  const order = [...graph.components.keys()].sort((j, k) => rank(j) - rank(k));
  return order.flatMap((k) => {
    const { vertices, choices } = graph.components[k];
    const { places, types, isFurther } = choices[shape[k]];
    return places.map((place) => {
      const { pair, originalPair } = graph.vertices[vertices[place]];
      return typedPair(isFurther ? pair : originalPair, types[place]);
    });
  });
}

export const holdsFurther = ({ components }: ShapeGraph, shape: Shape) =>
  shape.some((c, k) => components[k].choices[c].isFurther);

/** The types of the free components, largest n first. A shape of original algebras is named as if there were no others. */
export function labelOf(graph: ShapeGraph, shape: Shape): string {
  const isFree = holdsFurther(graph, shape) ? ({ choices }: Component) => choices.length > 1 : isOriginallyFree;
  return (
    graph.components.map((component, k) => (isFree(component) ? component.choices[shape[k]].label : '')).join('') ||
    FORCED
  );
}

/** The shape with this label, in any letter case and with any spaces. */
export function shapeLabelled(graph: ShapeGraph, label: string): Shape | undefined {
  const plain = (text: string) => text.replace(/\s/g, '').toLowerCase();
  const wanted = plain(label);
  const { components } = graph;
  if (components.some(({ choices }) => choices.length === 0)) return undefined;
  for (const isFree of [isOriginallyFree, ({ choices }: Component) => choices.length > 1]) {
    const free = [...components.keys()].filter((k) => isFree(components[k]));
    const shape = components.map(() => 0);
    const matches = (place: number, at: number): boolean =>
      place === free.length
        ? plain(labelOf(graph, shape)) === wanted
        : components[free[place]].choices.some((choice, c) => {
            shape[free[place]] = c;
            return wanted.startsWith(plain(choice.label), at) && matches(place + 1, at + plain(choice.label).length);
          });
    if (matches(0, 0)) return shape;
  }
  return undefined;
}

/** The placements of a problem, and the entries with every component filled in. */
export function resolveShape<T>(
  action: AxisAction,
  algebras: readonly TwoGeneratedAlgebra<T>[],
  entries: readonly TypedPair[],
): { placements: Placement<TwoGeneratedAlgebra<T>>[]; filled: TypedPair[] } {
  const originals = originalsOf(algebras);
  // The further algebras could only add choices, and perhaps too many.
  const amongOriginals =
    originals.length < algebras.length && unlessRefused(() => resolveShape(action, originals, entries));
  if (amongOriginals) return amongOriginals;
  const graph = shapeGraph(action, algebras);
  const shape = shapeOf(graph, entries);
  const placements: Placement<TwoGeneratedAlgebra<T>>[] = [];
  graph.components.forEach(({ vertices, choices }, k) =>
    vertices.forEach((v, place) => {
      const { pair, type } = typedPair(graph.vertices[v].pair, choices[shape[k]].types[place]);
      const algebra = algebras.find((one) => one.type === type)!;
      placements[v] = { algebra, points: placeAxes(algebra, action.tau, ...pair)! };
    }),
  );
  return { placements, filled: entriesOf(graph, shape) };
}
