import { dimensionOf, dimensionText, formText, outcomeText } from '../../survey/outcomeColumns';
import type { Entry } from '../entry';
import { dayOf, remarksOf, settingOf, titleOf } from './entryText';

/** So that "s3 x s3", "S3×S3" and "S_3xS_3" all find the same group. */
const plain = (text: string) =>
  text.normalize('NFKC').toLowerCase().replaceAll('×', 'x').replaceAll('∩', '&').replace(/[_^]/g, '');

const FORMS_IN_FULL: Record<string, string> = { pos: 'positive definite', semi: 'positive semi-definite semidefinite' };

const COMPARISON = /\b(dim(?:ension)?|m|axes)\s*(<=|>=|[<>=:≤≥])\s*(\d+)/g;

function holds({ outcome, degree }: Entry, [, name, sign, digits]: RegExpMatchArray): boolean {
  const value = name === 'axes' ? degree : name === 'm' ? outcome.m : dimensionOf(outcome);
  if (value == null) return false;
  const difference = value - Number(digits);
  return difference === 0 ? /[=:≤≥]/.test(sign) : (difference < 0 ? /[<≤]/ : /[>≥]/).test(sign);
}

/**
 * Every word of the query must occur, and every comparison, such as "dim>20" or "m=3", must hold.
 * A number alone must be the dimension or the number of axes, or the length of an orbit.
 */
export function matches(entry: Entry, query: string): boolean {
  const { heading, outcome } = entry;
  const numbers = [
    outcome.dimension,
    outcome.familyDimension,
    outcome.lowerBound,
    entry.degree,
    ...heading.axes.split('+'),
  ].map(String);
  const shown = [
    titleOf(entry),
    settingOf(entry),
    remarksOf(entry),
    dayOf(entry),
    outcomeText(outcome),
    dimensionText(outcome),
    formText(outcome),
  ];
  const text = plain([...shown, heading.axes, outcome.status, FORMS_IN_FULL[outcome.form ?? '']].join(' '));
  const asked = plain(query);
  return (
    [...asked.matchAll(COMPARISON)].every((comparison) => holds(entry, comparison)) &&
    asked
      .replace(COMPARISON, ' ')
      .split(/[\s,]+/)
      .every((word) => (/^\d+$/.test(word) ? numbers.includes(word) : text.includes(word)))
  );
}

/** The properties that can be chosen from a list, each as the text of its option. */
export const PROPERTIES = {
  Outcome: ({ outcome }) => outcomeText(outcome),
  m: ({ outcome }) => outcome.m?.toString(),
  Form: ({ outcome }) => formText(outcome),
  Law: settingOf,
} satisfies Record<string, (entry: Entry) => string | undefined>;

export type Property = keyof typeof PROPERTIES;

/** `least` and `most` bound the dimension. What is empty asks for nothing. */
export type Filter = Partial<Record<Property | 'least' | 'most', string>>;

export function passes(entry: Entry, { least, most, ...chosen }: Filter): boolean {
  const dimension = dimensionOf(entry.outcome) ?? NaN;
  return (
    (!least || dimension >= Number(least)) &&
    (!most || dimension <= Number(most)) &&
    Object.entries(chosen).every(([name, value]) => !value || PROPERTIES[name as Property](entry) === value)
  );
}
