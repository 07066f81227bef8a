/** The symmetries of an algebra, and whether two are isomorphic. */
import { findIsomorphism } from '../../src/core/algebra/symmetry/isomorphism';
import { findSymmetries, type Symmetries } from '../../src/core/algebra/symmetry/symmetries';
import { subjectOf } from '../../src/formats/algebra/derived';
import { enlargementOf } from '../../src/formats/study/ownAlgebras';
import { isomorphismReport, symmetryReport } from '../../src/formats/study/symmetryReport';
import type { Caller } from '../caller';
import { derivedResult, reporting, type Step } from './studySteps';
import type { Result } from './result';

interface Keyed {
  readonly key: number;
  readonly result: Result;
}

/** Kept for `enlarge`. */
let last: { readonly key: number; readonly found: Symmetries<unknown> } | undefined;

export function find({ key, result }: Keyed, caller: Caller<Step>) {
  const subject = subjectOf(result);
  last = { key, found: findSymmetries(subject, reporting(caller)) };
  return symmetryReport(subject, last.found);
}

export function enlarge(input: Keyed, caller: Caller<Step>) {
  if (last?.key !== input.key) find(input, caller);
  return derivedResult(enlargementOf(input.result, last!.found), 'enlargement');
}

export function compare(results: readonly [Result, Result], caller: Caller<Step>) {
  const [first, second] = results.map(subjectOf);
  return isomorphismReport(second, findIsomorphism(first, second, reporting(caller)));
}
