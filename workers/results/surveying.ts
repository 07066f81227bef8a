/** The rows of a survey, before any is built. */
import { ourAnswer } from '../../src/catalog/answers';
import { paperTable } from '../../src/catalog/catalogue';
import { InputError } from '../../src/core/errors';
import { shapeGraph } from '../../src/core/shape/graph';
import { Shapes } from '../../src/core/shape/shapes';
import { lowerBound, type LowerBound } from '../../src/core/survey/lowerBound';
import type { Outcome, Published } from '../../src/core/survey/outcome';
import { subjectOf } from '../../src/formats/algebra/derived';
import { labelled, shapeEntries, shapeOfFile } from '../../src/formats/problem/groupShapes';
import { resolveAction, resolveProblem, type ProblemFile } from '../../src/formats/problem/resolveProblem';
import { actionHeading, type Heading } from './heading';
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
  readonly paper?: {
    readonly actionId: string;
    readonly group: string;
    readonly label: string;
    readonly published: Published;
    /** For an open row, what a run of this version is known to give. */
    readonly ours?: Outcome;
  };
}

export interface Listing {
  readonly rows: readonly Row[];
  /** Whether there are more shapes than rows. */
  readonly isCut: boolean;
}

type Listed = Omit<Row, 'id'>;

function paperRows(): Listed[] {
  return paperTable().map(({ actionId, group, axes, label, paperLabel, published, problem }) => ({
    problem: resolveProblem(problem).file,
    heading: { name: problem.name ?? group, axes, label },
    paper: {
      actionId,
      group,
      label: paperLabel,
      published,
      ours: published.dimension === null ? ourAnswer(actionId, label) : undefined,
    },
  }));
}

function shapeRows(file: ProblemFile, onlyM8: boolean): { rows: Listed[]; isCut: boolean } {
  const { action, setting } = resolveAction(file);
  if (!action) throw new InputError('These axes have no τ-map yet.');
  const shapes = new Shapes(action, setting.algebras);
  const heading = actionHeading(file, action);
  // A run fills its problem in from this graph, and a row must have the same id as its result.
  const graph = shapeGraph(action, setting.algebras);
  let filled: ProblemFile | undefined;
  const { listed, isCut } = shapes.first(MOST_ROWS, onlyM8 ? shapes.m8() : undefined);
  const rows = listed.map((choices) => {
    const { label, shape } = labelled(shapes.graph, choices);
    filled ??= resolveProblem({ ...file, shape }).file;
    return {
      problem: { ...filled, shape: shapeEntries(graph, shapeOfFile(graph, shape)) },
      heading: { ...heading, label },
    };
  });
  return { rows, isCut };
}

export function list({ source, stabiliserRule }: { source: SurveySource; stabiliserRule: boolean }): Listing {
  const { rows, isCut } =
    source.kind === 'paper' ? { rows: paperRows(), isCut: false } : shapeRows(source.problem, source.onlyM8);
  return { rows: rows.map((row) => ({ ...row, id: computedId(row.problem, stabiliserRule) })), isCut };
}

const problemsOf = remember((files: readonly ProblemFile[]) => files.map((file) => resolveProblem(file).problem), 1);

/** What one finished algebra shows about each of some open shapes. */
export async function lowerBounds(input: {
  open: readonly ProblemFile[];
  finished: Result;
}): Promise<(LowerBound | undefined)[]> {
  const subject = subjectOf(await wholeOf(input.finished));
  return problemsOf(input.open).map((problem) => lowerBound(problem, subject));
}
