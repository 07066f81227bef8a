/** The rows of a survey, and what their results show together. */
import { ourAnswer } from '../../src/atlas/ourAnswer';
import { paperTable, type CatalogueRow } from '../../src/catalog/catalogue';
import { shapeGraph, type Shape, type ShapeGraph } from '../../src/core/shape/graph';
import { minimalCollapsingSubsets } from '../../src/core/survey/collapsingSubsets';
import type { CopyOfShape } from '../../src/core/algebra/analysis/largestCopy';
import { lowerBound } from '../../src/core/survey/lowerBound';
import type { Outcome, Published } from '../../src/core/survey/outcome';
import type { FoundCollapse } from '../../src/core/survey/sieve';
import { checkedAlgebraOf } from '../../src/formats/algebra/derived';
import { labelled, shapeEntries, shapeOfFile } from '../../src/formats/problem/groupShapes';
import { resolveProblem, type ProblemFile } from '../../src/formats/problem/resolveProblem';
import { subsetRow, type SubsetRow } from '../../src/formats/survey/subsetsTable';
import { load } from '../choosing/shapes';
import { actionHeading, type Heading } from '../../src/api/heading';
import { remember } from '../remember';
import { wholeOf } from './held';
import type { Result } from './result';
import { computedId } from './resultId';

/** Beyond this, a survey is work for the command line, which need not hold its rows. */
const MOST_ROWS = 10_000;

export type SurveySource =
  | { readonly kind: 'paper' }
  /** The problem has no shape. */
  | { readonly kind: 'shapes'; readonly problem: ProblemFile; readonly onlyM8: boolean };

export interface Row {
  /** Of its result in the library. */
  readonly id: string;
  readonly problem: ProblemFile;
  readonly heading: Heading;
  /** In the graph of the listing, if it has one. */
  readonly shape?: Shape;
  readonly paper?: {
    readonly actionId: string;
    readonly group: string;
    readonly label: string;
    readonly published: Published;
    /** For an open row, what a run of this version is known to give. */
    readonly ours?: Outcome;
  };
}

export interface SurveyListing {
  readonly rows: readonly Row[];
  /** Whether there are more shapes than rows. */
  readonly isCut: boolean;
  /** For the shapes of one action. */
  readonly graph?: ShapeGraph;
}

type Listed = Omit<Row, 'id'>;

async function paperRow(row: CatalogueRow): Promise<Listed> {
  const { actionId, group, axes, label, paperLabel, published, problem } = row;
  return {
    problem: resolveProblem(problem).file,
    heading: { name: problem.name ?? group, axes, label },
    paper: { actionId, group, label: paperLabel, published, ours: await ourAnswer(row) },
  };
}

const shapesOf = (file: ProblemFile) => load({ axes: file, setting: { field: file.field, law: file.law } });

function shapeRows(file: ProblemFile, onlyM8: boolean) {
  const { action, setting, shapes } = shapesOf(file);
  const heading = actionHeading(file, action);
  // A run fills its problem in from this graph, and a row must have the same id as its result.
  const graph = shapeGraph(action, setting.algebras);
  let filled: ProblemFile | undefined;
  const { listed, isCut } = shapes.first(MOST_ROWS, onlyM8 ? shapes.m8() : undefined);
  const rows = listed.map((choices): Listed => {
    const { label, shape } = labelled(shapes.graph, choices);
    filled ??= resolveProblem({ ...file, shape }).file;
    return {
      problem: { ...filled, shape: shapeEntries(graph, shapeOfFile(graph, shape)) },
      heading: { ...heading, label },
      shape: choices,
    };
  });
  return { rows, isCut, graph: shapes.graph };
}

export async function listSurvey({
  source,
  stabiliserRule,
}: {
  source: SurveySource;
  stabiliserRule: boolean;
}): Promise<SurveyListing> {
  const { rows, ...rest } =
    source.kind === 'paper'
      ? { rows: await Promise.all(paperTable().map(paperRow)), isCut: false }
      : shapeRows(source.problem, source.onlyM8);
  return { rows: rows.map((row) => ({ ...row, id: computedId(row.problem, stabiliserRule) })), ...rest };
}

/** The counts are of the shapes that are given. */
export function collapsingSubsets(input: {
  problem: ProblemFile;
  found: readonly FoundCollapse[];
  listed: readonly Shape[];
}): SubsetRow[] {
  const { action, setting, shapes } = shapesOf(input.problem);
  const minimal = minimalCollapsingSubsets(action, setting.algebras, shapes.graph, input.found, input.listed);
  return minimal.map((subset) => subsetRow(shapes.graph, subset));
}

const problemsOf = remember((files: readonly ProblemFile[]) => files.map((file) => resolveProblem(file).problem), 1);

/** What one finished algebra shows about each of some open shapes. */
export async function lowerBounds(input: {
  open: readonly ProblemFile[];
  finished: Result;
}): Promise<(CopyOfShape | undefined)[]> {
  const checked = checkedAlgebraOf(await wholeOf(input.finished));
  return problemsOf(input.open).map((problem) => lowerBound(problem, checked));
}
