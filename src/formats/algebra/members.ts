// The ordinary algebras that an infinite or an incomplete result holds.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { InputError, within } from '../../core/errors';
import { FAMILY_FIELD } from '../../core/family/family';
import { memberOf } from '../../core/family/member';
import { plainNotation } from '../../core/field/expression';
import type { Rational } from '../../core/field/field';
import { rationals } from '../../core/field/rationals';
import type { Problem } from '../../core/shape/problem';
import { resolveProblem } from '../problem/resolveProblem';
import type { Saved } from './algebraFile';
import { savedAsGiven } from './derived';

// The work of the check grows with the length of the constants.
const LONGEST_VALUE = 100;

/** A rational number, which may follow the name of the parameter and "=". */
export function readValue(parameter: string, text: string): Rational {
  const [, name = parameter, value] = /^(?:\s*(\w+)\s*=)?(.*)$/s.exec(plainNotation(text))!;
  if (name !== parameter) throw new InputError(`The parameter is ${parameter}, and not ${name}.`);
  const t = within(`The value of ${parameter}`, () => rationals.parse(value.trim()));
  if (rationals.format(t).length <= LONGEST_VALUE) return t;
  throw new InputError(`The value of ${parameter} may have at most ${LONGEST_VALUE} digits.`);
}

/** The member of a family at a rational number, checked as an algebra of its own. "t" gives the general one, over Q(t). */
export function savedMember(source: Saved, value: string, onProgress?: OnProgress): Saved {
  const { problem, construction } = source;
  if (construction.status !== 'infinite')
    throw new InputError(
      `Only an infinite shape has a family to take a member of, and this result is ${construction.status}.`,
    );
  const { family } = construction;
  const taken = { stabiliserRule: construction.certificate.stabiliserRule, derivedAs: 'member' } as const;
  if (value.trim().toLowerCase() === FAMILY_FIELD.parameter) {
    const general = { ...problem, field: { parameter: FAMILY_FIELD.parameter } };
    return savedAsGiven(general, family, { ...taken, memberAt: FAMILY_FIELD.parameter });
  }
  const t = readValue(FAMILY_FIELD.parameter!, value);
  const memberAt = rationals.format(t);
  const member = memberOf(resolveProblem(problem).problem as Problem<Rational>, family, t, onProgress);
  return savedAsGiven(problem, member, { ...taken, memberAt });
}

/** The algebra that proves the lower bound of an incomplete run. */
export function savedLowerBound(source: Saved): Saved {
  const { problem, construction } = source;
  if (construction.status !== 'incomplete' || !construction.lowerBound)
    throw new InputError('This result has no lower bound. Only an incomplete run can have one.');
  const { stabiliserRule } = construction.certificate;
  return savedAsGiven(problem, construction.lowerBound, { stabiliserRule, derivedAs: 'bound' });
}
