import type { Algebra } from '../algebra/algebra';
import type { Analysis, OnProgress } from '../algebra/analysis/analysis';
import { CheckFailure, orFailure, InputError, unlessRefused } from '../errors';
import { fromSparse } from '../exact/explicitMatrix';
import { signatureOf } from '../exact/signature';
import type { Rational } from '../field/field';
import { valueAt, type RationalFunction } from '../field/rationalFunctions';
import { rational, rationals } from '../field/rationals';
import { mapScalars } from '../algebra/table/mapScalars';
import type { Problem } from '../shape/problem';
import { FAMILY_FIELD, isConstant, type Family } from './family';
import { check } from '../algebra/check';

/** The member at t, checked as an algebra of its own. Where there is none, an InputError says what fails. */
export function memberOf(
  problem: Problem<Rational>,
  family: Pick<Family, 'algebra'>,
  t: Rational,
  onProgress?: OnProgress,
): { algebra: Algebra<Rational>; analysis: Analysis<Rational> } {
  const refusal = (cause: string) => new InputError(`The family has no member at t = ${rationals.format(t)}. ${cause}`);
  const algebra = mapScalars(family.algebra, rationals, (x: RationalFunction) => {
    const value = valueAt(x, t);
    if (!value) throw refusal(`Its constant ${FAMILY_FIELD.format(x)} has a pole there.`);
    return value;
  });
  const found = orFailure(() => check(problem, algebra, { onProgress }));
  if (found instanceof CheckFailure) throw refusal(found.message);
  return { algebra, analysis: found.analysis };
}

// Where the form varies with t, it is most often definite for small t.
const LIKELY_DEFINITE = [rational(0n), ...[1n, 4n, 16n, 64n, 256n].flatMap((n) => [rational(1n, n), rational(-1n, n)])];

/** A value of t whose member passes the check and has a positive definite form. Undefined proves nothing. */
export function definiteValue(
  problem: Problem<Rational>,
  family: Pick<Family, 'algebra' | 'analysis'>,
  suggested?: Rational,
  onProgress?: OnProgress,
): Rational | undefined {
  const { algebra, analysis } = family;
  if (!analysis.frobenius || analysis.frobenius.radical > 0) return undefined;
  const { scalars, rows } = analysis.frobenius.gram;
  for (const t of suggested ? [suggested, ...LIKELY_DEFINITE] : LIKELY_DEFINITE) {
    const values = scalars.map((x) => valueAt(x, t));
    if (!values.every((x) => x !== undefined)) continue;
    const gram = fromSparse(rationals, values, rows, algebra.dimension);
    if (signatureOf(gram).positive < algebra.dimension) {
      if (scalars.every(isConstant)) break;
      continue;
    }
    if (unlessRefused(() => memberOf(problem, family, t, onProgress))?.analysis.form === 'pos') return t;
  }
  return undefined;
}
