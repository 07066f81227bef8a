import { axesGrams, type AxesGram } from '../../core/algebra/analysis/axesGram';
import { InputError } from '../../core/errors';
import { orbitSizes } from '../../core/group/orbits';
import { identity } from '../../core/group/permutation';
import type { Setting } from '../../core/law/setting';
import { groupOf, miyamotoGroup } from '../../core/shape/axes';
import type { Shape, ShapeGraph } from '../../core/shape/graph';
import type { AxisAction } from '../../core/shape/problem';
import { entriesOf, labelOf, shapeOf } from '../../core/shape/resolve';
import { Shapes } from '../../core/shape/shapes';
import { tauMapClasses, type TauClass } from '../../core/shape/tauClasses';
import { describeAxis, pairedGroup, type GivenGroup } from '../group/pairedGroup';
import { describeLaw } from '../law/lawDescription';
import { problemFileOf, resolveAction, tauEntries } from './resolveProblem';
import { PROBLEM_FORMAT, type ProblemFile, type SettingFile, type ShapeEntry, type TauEntry } from './problemFile';
import { countedFromOne, pairFromOne, pairFromZero } from '../text/numbering';

/** The most shapes that are listed for one τ-map, unless more are asked for. */
export const SHAPES_LISTED = 100_000;

export interface LabelledShape {
  readonly label: string;
  readonly shape: readonly ShapeEntry[];
}

/** A count in JSON: a number, or its digits where a number would not be exact. */
export type Count = number | string;

/** Vertices and components count from 1. */
interface GraphDescription {
  readonly vertices: readonly {
    readonly pair: readonly [number, number];
    /** The number of pairs in the orbit. */
    readonly size: number;
    readonly n: number;
    readonly component: number;
    /** Its type in each of the `choices` of its component. */
    readonly types: readonly string[];
  }[];
  /** The first vertex dominates the second. */
  readonly edges: readonly (readonly [number, number])[];
}

export interface TauMapDescription {
  readonly tau: readonly TauEntry[];
  readonly miyamotoOrder: Count;
  /** Whether the Miyamoto group is the whole group. */
  readonly generates: boolean;
  readonly pairOrbits: number;
  readonly dominationEdges: number;
  readonly components: readonly {
    readonly pair: readonly [number, number];
    readonly n: number;
    readonly orbits: number;
    readonly choices: readonly string[];
  }[];
  /** Present if it is asked for. */
  readonly graph?: GraphDescription;
  /** Present if it is asked for. Elements are written in the points of the given group, or else on the axes. */
  readonly axis?: {
    readonly number: number;
    readonly tau: string;
    readonly tauOnAxes: string;
    readonly stabiliser: { readonly order: Count; readonly name?: string; readonly generators: string };
  };
  /** Up to symmetry; null if it could not be found. */
  readonly shapeCount: Count | null;
  /** Present if `shapes` stops before the end. */
  readonly truncated?: true;
  readonly shapes: readonly (LabelledShape & { readonly gram?: AxesGram | null })[];
}

export interface ActionDescription {
  /** The lengths of the orbits, such as "6+3". */
  readonly axes: string;
  readonly order: Count;
  readonly generators: ProblemFile['generators'];
  readonly tauMaps: readonly TauMapDescription[];
  /** For an action on its own, where there is something to say of the law's list of 2-generated algebras. */
  readonly notes?: readonly string[];
  /** Where the axes are involutions of a group: that of each axis, in cycles. */
  readonly axisInvolutions?: readonly string[];
}

export interface DescribeOptions {
  /** Include the τ-maps whose Miyamoto group is smaller than the group. */
  readonly allTauMaps?: boolean;
  /** Only the shapes that satisfy M8. */
  readonly m8?: boolean;
  /** Give the rank and signature of the axes' Gram matrix for each shape. */
  readonly gram?: boolean;
  /** Give the vertices and edges of the shape graph. */
  readonly graph?: boolean;
  /** Give the τ and the stabiliser of this axis, counted from 1. */
  readonly axis?: number;
  /** The most shapes to list for each τ-map, however long that takes. Without it, a slow list stops early. */
  readonly limit?: number;
}

export const countOf = (count: bigint): Count => (count <= Number.MAX_SAFE_INTEGER ? Number(count) : String(count));

/** A problem file with no shape. */
export function actionFile(action: AxisAction | Omit<AxisAction, 'tau'>, name?: string): ProblemFile {
  const generators = action.generators.length > 0 ? action.generators : [identity(action.degree)];
  return {
    format: PROBLEM_FORMAT,
    ...(name !== undefined && { name }),
    generators: generators.map(countedFromOne),
    ...('tau' in action && { tau: tauEntries(action) }),
  };
}

export function shapeEntries(graph: ShapeGraph, shape: Shape): ShapeEntry[] {
  return entriesOf(graph, shape).map(({ pair, type }) => ({ pair: pairFromOne(pair), type }));
}

export function shapeOfFile(graph: ShapeGraph, entries: readonly ShapeEntry[]): Shape {
  const typed = entries.map(({ pair, type }) => ({ pair: pairFromZero(pair), type }));
  return shapeOf(graph, typed);
}

export const vertexOfEntry = ({ degree, orbitOfPair }: ShapeGraph, { pair: [a, b] }: ShapeEntry) =>
  orbitOfPair[(a - 1) * degree + b - 1];

/** A component that the entries do not mention takes its first choice. */
export function completedShape(graph: ShapeGraph, entries: readonly ShapeEntry[]): Shape {
  const mentioned = new Set(entries.map((entry) => graph.vertices[vertexOfEntry(graph, entry)]?.component));
  const rest = graph.components.filter(({ choices }, k) => choices.length > 1 && !mentioned.has(k));
  const firstChoices = shapeEntries(
    { ...graph, components: rest },
    rest.map(() => 0),
  );
  return shapeOfFile(graph, [...entries, ...firstChoices]);
}

/** The shapes of a file's τ-map; if it has none, of every class of τ-maps that generate the group. */
export function shapesOfFile(
  file: ProblemFile,
  { allTauMaps }: DescribeOptions = {},
): { file: ProblemFile; shapes: Shapes; isFurther?: boolean }[] {
  const { setting, degree, generators, action } = resolveAction(file);
  const tauMaps: Pick<TauClass, 'action' | 'isFurther'>[] = action
    ? [{ action }]
    : tauMapClasses(degree, generators, setting, { generatingOnly: !allTauMaps });
  const { shape: _shape, ...shapeless } = file;
  return tauMaps.map(({ action: one, isFurther }) => ({
    isFurther,
    file: { ...shapeless, tau: tauEntries(one) },
    shapes: new Shapes(one, setting.algebras),
  }));
}

export function labelled(graph: ShapeGraph, shape: Shape): LabelledShape {
  return { label: labelOf(graph, shape), shape: shapeEntries(graph, shape) };
}

function describeGraph({ vertices, edges, components }: ShapeGraph): GraphDescription {
  return {
    vertices: vertices.map(({ pair, size, n, component }, v) => {
      const { vertices: members, choices } = components[component];
      const place = members.indexOf(v);
      const types = choices.map((choice) => choice.types[place].type);
      return { pair: pairFromOne(pair), size, n, component: component + 1, types };
    }),
    edges: edges.map(({ from, to }) => [from + 1, to + 1]),
  };
}

function axisDescription(action: AxisAction, number: number, given?: GivenGroup): TauMapDescription['axis'] {
  if (!(Number.isInteger(number) && number >= 1 && number <= action.degree))
    throw new InputError(`There is no axis ${number}: the axes are numbered from 1 to ${action.degree}.`);
  const { stabiliser, ...taus } = describeAxis(pairedGroup(action, given), number - 1);
  return { number, ...taus, stabiliser: { ...stabiliser, order: countOf(stabiliser.order) } };
}

export function describeTauMap(
  shapes: Shapes,
  setting: Setting<unknown>,
  { m8, gram, graph: wantsGraph, axis, limit }: DescribeOptions = {},
  group?: GivenGroup,
): TauMapDescription {
  const { action, graph } = shapes;
  const allowed = m8 ? shapes.m8() : undefined;
  const { listed, isCut: truncated } =
    limit === undefined ? shapes.first(SHAPES_LISTED, allowed) : shapes.first(limit, allowed, Infinity);
  const count = truncated ? shapes.count(allowed) : BigInt(listed.length);
  const gramOf = gram && axesGrams(setting.law, setting.algebras, graph);
  const miyamotoOrder = miyamotoGroup(action).order;
  return {
    tau: tauEntries(action),
    miyamotoOrder: countOf(miyamotoOrder),
    generates: miyamotoOrder === groupOf(action).order,
    pairOrbits: graph.vertices.length,
    dominationEdges: graph.edges.length,
    components: graph.components.map(({ pair, n, vertices, choices }) => ({
      pair: pairFromOne(pair),
      n,
      orbits: vertices.length,
      choices: choices.map(({ label }) => label),
    })),
    ...(wantsGraph && { graph: describeGraph(graph) }),
    ...(axis !== undefined && { axis: axisDescription(action, axis, group) }),
    shapeCount: count === undefined ? null : countOf(count),
    ...(truncated && { truncated }),
    shapes: listed.map((shape) => ({ ...labelled(graph, shape), ...(gramOf && { gram: gramOf(shape) }) })),
  };
}

export function checkOptions({ law = 'monster' }: SettingFile, { m8 }: DescribeOptions): void {
  if (m8 && law !== 'monster') throw new InputError('M8 is a condition for the Monster law only.');
}

/** What `axial shapes` prints for an action. */
export function describeAction(
  given: ProblemFile,
  options: DescribeOptions = {},
  group?: GivenGroup,
): ActionDescription {
  const file = problemFileOf({ ...given, shape: undefined, assumed: undefined });
  checkOptions(file, options);
  const { setting, degree, generators } = resolveAction(file);
  const { notes } = describeLaw(file);
  return {
    ...(notes.length > 0 && { notes }),
    axes: orbitSizes(degree, generators).join('+'),
    order: countOf(groupOf({ degree, generators }).order),
    generators: file.generators,
    tauMaps: shapesOfFile(file, options).map(({ shapes }) => describeTauMap(shapes, setting, options, group)),
  };
}
