/** The shape graph of an action, its list of shapes, and the shape that the user has chosen. */
import { isInAtlasSetting } from '../../src/atlas/lookUp';
import { ourAnswer } from '../../src/atlas/ourAnswer';
import { ACTIONS, numberOfAxes } from '../../src/catalog/actions';
import { catalogueFile, catalogueRows, matchRow, type CatalogueRow } from '../../src/catalog/catalogue';
import { InputError } from '../../src/core/errors';
import { orbits } from '../../src/core/group/orbits';
import type { Shape } from '../../src/core/shape/graph';
import { labelOf } from '../../src/core/shape/resolve';
import { Shapes } from '../../src/core/shape/shapes';
import { completedShape, shapeEntries, shapeOfFile, vertexOfEntry } from '../../src/formats/problem/groupShapes';
import { problemFileOf, resolveAction, resolveProblem } from '../../src/formats/problem/resolveProblem';
import { PROBLEM_FORMAT, type ProblemFile, type ShapeEntry } from '../../src/formats/problem/problemFile';
import { isPapersSetting } from './papersSetting';
import { remember } from '../remember';
import type { BuildRequest } from '../results/result';
import { computedId } from '../results/resultId';
import type { GraphSource, GraphView, ListedShape, PaperRow, ProblemSummary, ShapePage, ShapeView } from './shapeView';

const shapesOfAction = remember(({ generators, tau, field, law }: Omit<ProblemFile, 'format'>) => {
  const { setting, action } = resolveAction({ format: PROBLEM_FORMAT, field, law, generators, tau });
  if (!action) throw new InputError('These axes have no τ-map yet.');
  return { setting, action, shapes: new Shapes(action, setting.algebras) };
});

export function load({ axes, setting }: GraphSource) {
  const file: ProblemFile = { format: PROBLEM_FORMAT, ...('id' in axes ? catalogueFile(axes.id) : axes), ...setting };
  const { generators, tau, field, law } = file;
  return { file, ...shapesOfAction({ generators, tau, field, law }) };
}

async function paperRow(row: CatalogueRow): Promise<PaperRow> {
  return { label: row.paperLabel, source: row.source, ours: await ourAnswer(row), ...row.published };
}

/** No action of the catalogue has more shapes. */
const MOST_CATALOGUE_SHAPES = 32;

/** The published rows of an action, however it is given, by the listed shape that each is equivalent to. */
const paperRowsOf = remember((source: GraphSource): ReadonlyMap<string, CatalogueRow> => {
  const { file, action, shapes } = load(source);
  if (!isPapersSetting(source.setting) || ACTIONS.every((entry) => numberOfAxes(entry) !== action.degree))
    return new Map();
  if ('id' in source.axes) {
    const choiceOf = ({ problem }: CatalogueRow) =>
      shapes.representative(shapeOfFile(shapes.graph, problem.shape ?? []));
    return new Map(catalogueRows(source.axes.id).map((row) => [String(choiceOf(row)), row]));
  }
  const { listed, isCut } = shapes.first(MOST_CATALOGUE_SHAPES);
  return new Map(
    (isCut ? [] : listed).flatMap((choice) => {
      const row = matchRow(resolveProblem({ ...file, shape: shapeEntries(shapes.graph, choice) }).problem);
      return row ? [[String(choice), row] as const] : [];
    }),
  );
});

const listed = ({ graph }: Shapes, choice: Shape): ListedShape => ({ choice, label: labelOf(graph, choice) });

export function graph(source: GraphSource): GraphView {
  const { action, shapes } = load(source);
  const { degree, vertices, edges, components, orbitOfPair } = shapes.graph;
  return {
    degree,
    axisOrbits: orbits(degree, action.generators).map((orbit) => orbit.toSorted((a, b) => a - b)),
    vertices: vertices.map(({ pair, size, n, component }) => ({ pair, size, axes: n, component })),
    edges: edges.map(({ from, to }) => [from, to]),
    components: components.map((component) => ({
      vertices: component.vertices,
      choices: component.choices.map(({ label, types }, k) => ({
        label,
        types: types.map(({ type }) => type),
        entries: shapeEntries({ ...shapes.graph, components: [component] }, [k]),
      })),
    })),
    equivalent: shapes.equivalentComponents().filter((set) => set.length > 1 && components[set[0]].choices.length > 1),
    vertexOfPair: orbitOfPair,
  };
}

export function shape({ source, entries }: { source: GraphSource; entries: readonly ShapeEntry[] }): ShapeView {
  const { file, shapes } = load(source);
  problemFileOf({ ...file, shape: entries });
  const choice = completedShape(shapes.graph, entries);
  return {
    ...listed(shapes, choice),
    problem: { ...file, shape: shapeEntries(shapes.graph, choice) },
    representative: listed(shapes, shapes.representative(choice)),
  };
}

/** An algebra comes first, then a family, then a run that may not end, and a collapse last. */
function rankOf({ dimension, ours }: PaperRow): number {
  const status = dimension === null ? (ours?.status ?? 'incomplete') : dimension > 0 ? 'complete' : 'collapsed';
  return ['complete', 'infinite', 'incomplete', 'collapsed'].indexOf(status);
}

/** A shape to start from: as near to the wanted one as the law allows, or else the first that is known to be worth building. */
export async function suggest({ source, wanted }: { source: GraphSource; wanted?: readonly ShapeEntry[] }) {
  const { shapes } = load(source);
  const { vertices, components } = shapes.graph;
  const rows = Array.from(paperRowsOf(source), async ([choice, row]) => [choice, await paperRow(row)] as const);
  const [best] = (await Promise.all(rows)).sort(([, s], [, t]) => rankOf(s) - rankOf(t));
  const known = best?.[0].split(',').map(Number);
  const fitting = components.map((component, c) => {
    const here = (wanted ?? []).filter((entry) => vertices[vertexOfEntry(shapes.graph, entry)]?.component === c);
    const fits = ({ types }: (typeof component.choices)[number]) =>
      here.every((entry) => types[component.vertices.indexOf(vertexOfEntry(shapes.graph, entry))].type === entry.type);
    return here.length > 0 ? component.choices.findIndex(fits) : undefined;
  });
  // Where no type fits, the action has no shape, which `shape` explains.
  if (components.some(({ choices }) => choices.length === 0)) return { entries: [], label: '', isAsWanted: true };
  const choice = fitting.map((k, c) => (k !== undefined && k >= 0 ? k : (known?.[c] ?? 0)));
  const free = [...components.keys()].filter((c) => components[c].choices.length > 1);
  const freePart = { ...shapes.graph, components: free.map((c) => components[c]) };
  return {
    entries: shapeEntries(
      freePart,
      free.map((c) => choice[c]),
    ),
    label: labelOf(shapes.graph, choice),
    isAsWanted: !fitting.includes(-1),
  };
}

/** The list as far as anyone has read it. */
const listing = remember(({ source, onlyM8 }: { source: GraphSource; onlyM8: boolean }) => {
  const { shapes } = load(source);
  const allowed = onlyM8 ? shapes.m8() : undefined;
  return { shapes, count: shapes.count(allowed), unread: shapes.list(allowed), read: [] as Shape[] };
});

export async function pageOfShapes(input: {
  source: GraphSource;
  onlyM8: boolean;
  from: number;
  to: number;
}): Promise<ShapePage> {
  const { source, onlyM8, from, to } = input;
  const { shapes, count, unread, read } = listing({ source, onlyM8 });
  while (read.length <= to) {
    const next = unread.next();
    if (next.done) break;
    read.push(next.value);
  }
  const page = read.slice(from, to).map(async (choice) => {
    const row = paperRowsOf(source).get(String(choice));
    return { ...listed(shapes, choice), paper: row && (await paperRow(row)) };
  });
  return { count, hasMore: read.length > to, shapes: await Promise.all(page) };
}

export async function summary(file: ProblemFile): Promise<ProblemSummary> {
  const { field, law } = file;
  const { action, setting, shapes } = load({ axes: file, setting: { field, law } });
  const row = isInAtlasSetting(file) ? matchRow(resolveProblem(file).problem) : undefined;
  return {
    orbitSizes: orbits(action.degree, action.generators).map((orbit) => orbit.length),
    label: labelOf(shapes.graph, shapeOfFile(shapes.graph, file.shape ?? [])),
    eigenvalues: setting.law.eigenvalues.map((value) => setting.law.field.format(value)),
    paper: row && (await paperRow(row)),
  };
}

/** The published labels of the shapes of these actions of the catalogue, by the action's name and our label. */
export function paperLabels(names: readonly string[]): Record<string, string> {
  const rows = ACTIONS.filter(({ group, axes }) => names.includes(`${group} on ${axes} axes`)).flatMap(({ id }) =>
    catalogueRows(id),
  );
  return Object.fromEntries(rows.map(({ problem, label, paperLabel }) => [`${problem.name}, ${label}`, paperLabel]));
}

/** The id that the result of a run will have. */
export function idOfRun({ problem, stabiliserRule }: BuildRequest): string {
  return computedId(resolveProblem(problem).file, stabiliserRule);
}

/** The action of the catalogue that has exactly these generators and this τ-map. */
export function catalogueId({ generators, tau }: ProblemFile): string | undefined {
  const degree = generators[0]?.length;
  return ACTIONS.find((entry) => {
    if (numberOfAxes(entry) !== degree) return false;
    const file = catalogueFile(entry.id);
    return JSON.stringify([file.generators, file.tau]) === JSON.stringify([generators, tau]);
  })?.id;
}
