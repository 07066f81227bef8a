/** The symmetries of an algebra, and whether two are isomorphic. */
import { findIsomorphism } from '../../src/core/algebra/symmetry/isomorphism';
import { findSymmetries, type Symmetries } from '../../src/core/algebra/symmetry/symmetries';
import { subjectOf } from '../../src/formats/algebra/derived';
import { enlargementOf } from '../../src/formats/study/ownAlgebras';
import {
  isomorphismReport,
  symmetryReport,
  type IsomorphismReport,
  type SymmetryReport,
} from '../../src/formats/study/symmetryReport';
import { termsOfFile, type FileVector } from '../../src/formats/study/termsText';
import type { Caller } from '../caller';
import { wholeOf } from './held';
import type { Result, WholeResult } from './result';
import { derivedResult, reporting, type Step } from './studySteps';
import { vectorText, type VectorText } from './vectorText';

interface Keyed {
  readonly key: number;
  readonly result: Result;
}

/** A report as the page shows it, and as the command writes it. */
type WithFile<Report> = Report & { readonly file: Blob };
export type SymmetriesFound = WithFile<SymmetryReport<VectorText>>;
export type IsomorphismFound = WithFile<IsomorphismReport<VectorText>>;

const fileOf = (report: object) => new Blob([JSON.stringify(report)], { type: 'application/json' });
const listed = (vectors: readonly FileVector[]) => vectors.map((vector) => vectorText(termsOfFile(vector)));

/** Kept for `enlarge`. */
let last: { readonly key: number; readonly whole: WholeResult; readonly found: Symmetries<unknown> } | undefined;

export async function find({ key, result }: Keyed, caller: Caller<Step>): Promise<SymmetriesFound> {
  const whole = await wholeOf(result);
  const subject = subjectOf(whole);
  last = { key, whole, found: findSymmetries(subject, reporting(caller)) };
  const report = symmetryReport(subject, last.found);
  const generators = report.generators.map((generator) => ({ ...generator, matrix: listed(generator.matrix) }));
  return { ...report, newAxes: listed(report.newAxes), generators, file: fileOf(report) };
}

export async function enlarge(input: Keyed, caller: Caller<Step>) {
  if (last?.key !== input.key) await find(input, caller);
  return derivedResult(enlargementOf(last!.whole, last!.found), 'enlargement');
}

export async function compare(results: readonly [Result, Result], caller: Caller<Step>): Promise<IsomorphismFound> {
  const [first, second] = (await Promise.all(results.map(wholeOf))).map(subjectOf);
  const report = isomorphismReport(second, findIsomorphism(first, second, reporting(caller)));
  return { ...(report.isomorphic ? { ...report, map: listed(report.map) } : report), file: fileOf(report) };
}
