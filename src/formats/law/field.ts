import { InputError, quote } from '../../core/errors';
import { namesIn, parseExpression } from '../../core/field/expression';
import type { Field } from '../../core/field/field';
import { primeField } from '../../core/field/primeField';
import { rationalFunctions } from '../../core/field/rationalFunctions';
import { rationals } from '../../core/field/rationals';
import type { SettingFile } from '../problem/problemFile';
import { constantsOf } from './settingText';

/** Over Q, a name among the law's eigenvalues is a parameter left open. */
export function fieldOf({ field = 'Q', law = 'monster' }: SettingFile): Field<unknown> {
  const names = new Set(constantsOf(law).flatMap((text) => namesIn(parseExpression(text))));
  if (field !== 'Q' && 'parameter' in field) names.add(field.parameter);
  const [first, second] = names;
  if (second !== undefined) {
    throw new InputError(
      `Only one parameter can be left open, but there are ${quote(first)} and ${quote(second)}. Give one of them a value, or write it in terms of the other.`,
    );
  }
  if (field === 'Q' || 'parameter' in field) return first === undefined ? rationals : rationalFunctions(first);
  if (first === undefined) return primeField(field.characteristic);
  throw new InputError(
    `A parameter can be left open only over Q. Give ${quote(first)} a value modulo ${field.characteristic}.`,
  );
}
