/** The symmetries of an algebra, and whether two are isomorphic. */
import type { OwnAlgebra } from '../../src/formats/study/ownAlgebras';
import { termsOfFile, type WrittenTerms } from '../../src/formats/study/termsText';
import type { Caller } from '../../src/api/threads/caller';
import { derivedForPage } from './derived';
import { openedOf, type Subject } from './held';
import type { Result } from './result';
import { reporting } from './studySteps';
import { encodeTerms, type VectorText } from './vectorText';
import { isomorphismOf, symmetriesOf } from '../../src/api/symmetries';
import type { IsomorphismReport, SymmetryReport } from '../../src/formats/study/symmetryReport';

interface Keyed {
  readonly key: number;
  readonly subject: Subject;
}

/** A report as the page shows it, and as the command writes it. */
type WithFile<Report> = Report & { readonly file: Blob };
export type SymmetriesFound = WithFile<SymmetryReport<VectorText>>;
export type IsomorphismFound = WithFile<IsomorphismReport<VectorText>>;

const fileOf = (report: object) => new Blob([JSON.stringify(report)], { type: 'application/json' });
const listed = (vectors: readonly WrittenTerms[]) => vectors.map((vector) => encodeTerms(termsOfFile(vector)));

/** Kept for `enlarge`. */
let last: { readonly key: number; enlargement(): OwnAlgebra } | undefined;

export async function find({ key, subject }: Keyed, caller: Caller<string>): Promise<SymmetriesFound> {
  const { report, enlargement } = symmetriesOf(await openedOf(subject), reporting(caller));
  last = { key, enlargement };
  const generators = report.generators.map((generator) => ({ ...generator, matrix: listed(generator.matrix) }));
  return { ...report, newAxes: listed(report.newAxes), generators, file: fileOf(report) };
}

export async function enlarge(input: Keyed, caller: Caller<string>) {
  if (last?.key !== input.key) await find(input, caller);
  return derivedForPage(last!.enlargement());
}

export async function compare(results: readonly [Result, Result], caller: Caller<string>): Promise<IsomorphismFound> {
  const [first, second] = await Promise.all(results.map((result) => openedOf({ result })));
  const report = isomorphismOf(first, second, reporting(caller));
  return { ...(report.isomorphic ? { ...report, map: listed(report.map) } : report), file: fileOf(report) };
}
