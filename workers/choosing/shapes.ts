/** The shape graph of an action, its list of shapes, and the shape that the user has chosen. */
import { CATALOGUE, EXAMPLES } from '../../src/catalog/actions';
import { catalogueFile, catalogueRows, matchRow, type CatalogueRow } from '../../src/catalog/catalogue';
import { InputError } from '../../src/core/errors';
import { orbits } from '../../src/core/group/orbits';
import type { Shape } from '../../src/core/shape/graph';
import { labelOf } from '../../src/core/shape/resolve';
import { Shapes } from '../../src/core/shape/shapes';
import { shapeEntries, shapeOfFile } from '../../src/formats/problem/groupShapes';
import { problemFileOf, resolveAction, resolveProblem } from '../../src/formats/problem/resolveProblem';
import { PROBLEM_FORMAT, type ProblemFile, type ShapeEntry } from '../../src/formats/problem/problemFile';
import { isPapersSetting } from './papersSetting';
import { remember } from '../remember';
import type { GraphSource, GraphView, ListedShape, PaperRow, ProblemSummary, ShapePage, ShapeView } from './shapeView';

const ACTIONS = [...CATALOGUE, ...EXAMPLES];

const shapesOfAction = remember(({ generators, tau, field, law }: Omit<ProblemFile, 'format'>) => {
  const { setting, action } = resolveAction({ format: PROBLEM_FORMAT, field, law, generators, tau });
  if (!action) throw new InputError('These axes have no τ-map yet.');
  return { setting, action, shapes: new Shapes(action, setting.algebras) };
});

function load({ axes, setting }: GraphSource) {
  const file: ProblemFile = { format: PROBLEM_FORMAT, ...('id' in axes ? catalogueFile(axes.id) : axes), ...setting };
  const { generators, tau, field, law } = file;
  return { file, ...shapesOfAction({ generators, tau, field, law }) };
}

function paperRow({ paperLabel, published, source }: CatalogueRow): PaperRow {
  return { label: paperLabel, source, ...published };
}

/** The paper's rows for an action of the catalogue, by the listed shape that each is equivalent to. */
const paperRowsOf = remember((source: GraphSource): ReadonlyMap<string, PaperRow> => {
  if (!('id' in source.axes) || !isPapersSetting(source.setting)) return new Map();
  const { shapes } = load(source);
  return new Map(
    catalogueRows(source.axes.id).map((row) => [
      String(shapes.representative(shapeOfFile(shapes.graph, row.problem.shape ?? []))),
      paperRow(row),
    ]),
  );
});

function listed(source: GraphSource, shapes: Shapes, choice: Shape): ListedShape {
  return { choice, label: labelOf(shapes.graph, choice), paper: paperRowsOf(source).get(String(choice)) };
}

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

/** A component that the entries do not mention takes its first choice. */
export function shape({ source, entries }: { source: GraphSource; entries: readonly ShapeEntry[] }): ShapeView {
  const { file, shapes } = load(source);
  const { degree, vertices, components, orbitOfPair } = shapes.graph;
  problemFileOf({ ...file, shape: entries });
  const componentOf = ({ pair: [a, b] }: ShapeEntry) => vertices[orbitOfPair[(a - 1) * degree + b - 1]]?.component;
  const mentioned = new Set(entries.map(componentOf));
  const rest = components.filter(({ choices }, k) => choices.length > 1 && !mentioned.has(k));
  const firstChoices = shapeEntries(
    { ...shapes.graph, components: rest },
    rest.map(() => 0),
  );
  const choice = shapeOfFile(shapes.graph, [...entries, ...firstChoices]);
  return {
    ...listed(source, shapes, choice),
    problem: { ...file, shape: shapeEntries(shapes.graph, choice) },
    representative: listed(source, shapes, shapes.representative(choice)),
  };
}

/** The list as far as anyone has read it. */
const listing = remember(({ source, onlyM8 }: { source: GraphSource; onlyM8: boolean }) => {
  const { shapes } = load(source);
  const allowed = onlyM8 ? shapes.m8() : undefined;
  return { shapes, count: shapes.count(allowed), unread: shapes.list(allowed), read: [] as Shape[] };
});

export function list(input: { source: GraphSource; onlyM8: boolean; from: number; to: number }): ShapePage {
  const { source, onlyM8, from, to } = input;
  const { shapes, count, unread, read } = listing({ source, onlyM8 });
  while (read.length <= to) {
    const next = unread.next();
    if (next.done) break;
    read.push(next.value);
  }
  return {
    count,
    shapes: read.slice(from, to).map((choice) => listed(source, shapes, choice)),
    hasMore: read.length > to,
  };
}

export function summary(file: ProblemFile): ProblemSummary {
  const { field, law, assumed } = file;
  const { action, setting, shapes } = load({ axes: file, setting: { field, law } });
  const row = isPapersSetting(file) && !assumed?.length ? matchRow(resolveProblem(file).problem) : undefined;
  return {
    orbitSizes: orbits(action.degree, action.generators).map((orbit) => orbit.length),
    label: labelOf(shapes.graph, shapeOfFile(shapes.graph, file.shape ?? [])),
    eigenvalues: setting.law.eigenvalues.map((value) => setting.law.field.format(value)),
    paper: row && paperRow(row),
  };
}

/** The action of the catalogue that has exactly these generators and this τ-map. */
export function catalogueId({ generators, tau }: ProblemFile): string | undefined {
  const degree = generators[0]?.length;
  return ACTIONS.find(({ id, axes }) => {
    if (axes.split('+').reduce((sum, size) => sum + Number(size), 0) !== degree) return false;
    const file = catalogueFile(id);
    return JSON.stringify([file.generators, file.tau]) === JSON.stringify([generators, tau]);
  })?.id;
}
