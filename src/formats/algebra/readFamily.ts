// The algebras inside a file that is not complete. Each reader throws a CheckFailure if its algebra fails the check.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import type { LowerBound } from '../../core/construct/types';
import { CheckFailure, quote, within } from '../../core/errors';
import { checkFamily } from '../../core/family/check';
import { FAMILY_FIELD, METHODS, type Family, type Origin } from '../../core/family/family';
import { LONGEST_TRACE } from '../../core/family/tables/denseTable';
import type { Rational } from '../../core/field/field';
import { rationals } from '../../core/field/rationals';
import { fieldName } from '../../core/field/scalars';
import type { Problem } from '../../core/shape/problem';
import type { ProblemFile } from '../problem/problemFile';
import type { JsonValue } from '../text/jsonValue';
import { checkProperties, checkRead, readConstants } from './readChecked';
import { propertiesOf } from './writeAlgebra';
import { obeysStabiliserRule } from '../../core/algebra/verify/stabiliserRule';

const BREAKS_RULE =
  'The file says that the stabiliser rule was used, but the stabiliser of an axis moves its 1-eigenspace.';

function originOf(json: JsonValue): { origin?: Origin } {
  const [stated, parameters] = [json.get('method'), json.get('parameters')];
  if (stated.isAbsent || parameters.isAbsent) return {};
  return {
    origin: {
      method: stated.oneOf(METHODS),
      parameters: parameters.integer(1),
      ...(json.get('soughtform').flag(false) && { soughtForm: true }),
    },
  };
}

function checkTrace(json: JsonValue, factors: readonly number[], { trace }: Family): void {
  if (trace.factors.join() !== factors.join())
    throw new CheckFailure('The trace that the file names does not vary with t.');
  const stated = within(`In ${json.place}`, () => FAMILY_FIELD.parse(json.get('value').scalar()));
  if (FAMILY_FIELD.equals(stated, trace.value)) return;
  throw new CheckFailure(
    `The trace is given as ${quote(FAMILY_FIELD.format(stated))}, but it is ${quote(FAMILY_FIELD.format(trace.value))}.`,
  );
}

export function readFamily(
  whole: JsonValue,
  given: Problem<unknown>,
  file: ProblemFile,
  onProgress?: OnProgress,
): Family {
  const json = whole.get('family');
  if (!json.isObject) json.expect('an object, in { }');
  if (given.law.field.kind !== 'rational')
    throw new CheckFailure(
      `A family proves a shape infinite over Q only, and this problem is over ${fieldName(given.law.field)}.`,
    );
  const problem = given as Problem<Rational>;
  const { algebra, form } = readConstants(json, FAMILY_FIELD, problem.action);
  const trace = json.get('trace');
  // The factors are words of the file's own basis.
  const factors =
    trace.isAbsent || json.get('basis').isAbsent
      ? undefined
      : trace
          .get('factors')
          .list(LONGEST_TRACE)
          .map((k) => k.integer(1, algebra.dimension) - 1);
  if (factors?.length === 0) trace.get('factors').expect('a list of basis vectors');
  const stated = json.get('definiteat');
  const definiteAt = stated.isAbsent ? undefined : within(`In ${stated.place}`, () => rationals.parse(stated.scalar()));
  const family = { ...checkFamily(problem, algebra, { onProgress, factors, form, definiteAt }), ...originOf(json) };
  if (definiteAt && !(family.definiteAt && rationals.equals(definiteAt, family.definiteAt)))
    throw new CheckFailure(
      `The file says that the member at t = ${rationals.format(definiteAt)} is positive definite, but it is not.`,
    );
  const certificate = whole.get('certificate');
  if (!family.obeysStabiliserRule && !certificate.isAbsent && certificate.get('stabiliserrule').flag(false))
    throw new CheckFailure(BREAKS_RULE);
  if (factors) checkTrace(trace, factors, family);
  checkProperties(json.get('properties'), propertiesOf({ problem: file }, family.analysis));
  return family;
}

/** A lower bound is ignored unless the file holds its algebra. */
export function readLowerBound<T>(
  whole: JsonValue,
  problem: Problem<T>,
  file: ProblemFile,
  stabiliserRule: boolean,
  onProgress?: OnProgress,
): LowerBound<T> | undefined {
  const [json, stated] = [whole.get('boundingalgebra'), whole.get('lowerbound')];
  if (json.isAbsent) return undefined;
  const found = checkRead(readConstants(json, problem.law.field, problem.action), json, problem, file, onProgress);
  const { dimension } = found.algebra;
  if (!stated.isAbsent && stated.integer(1) !== dimension)
    throw new CheckFailure(
      `The lower bound is given as ${stated.integer(1)}, but its algebra has dimension ${dimension}.`,
    );
  if (stabiliserRule && !obeysStabiliserRule(problem, found.algebra)) throw new CheckFailure(BREAKS_RULE);
  return found;
}
