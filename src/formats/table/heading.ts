// The lines `field:`, `basis:` and `axes:`, which may stand in a table of any kind.

import { InputError, quote, within } from '../../core/errors';
import { OWN_NAME, plainNotation } from '../../core/field/expression';
import type { FieldFile } from '../problem/problemFile';
import { checkDimension, fieldOfTable } from './bareTable';

export interface TableHeading {
  readonly field?: FieldFile;
  readonly basis?: readonly string[];
  readonly axes?: { readonly text: string; readonly line: number };
}

const RATIONALS = String.raw`(?:qq?|0|rationals|rationalfield|the rationals)(?:\(\))?`;

/** Q, F_p or Q(t), as a person, GAP or Magma writes it. */
export function fieldNamed(text: string): FieldFile {
  const plain = plainNotation(text.normalize('NFKC')).replace(/\\math(?:bb|bf)|[\s{}$]/g, '');
  const parameter = new RegExp(String.raw`^${RATIONALS}[([](\w+)[)\]]$`, 'i').exec(plain)?.[1];
  const prime = /^(?:f|gf|finitefield|galoisfield)?_?\(?(\d{1,10})(?:,1)?\)?$/i.exec(plain)?.[1];
  const field: FieldFile | undefined = new RegExp(`^${RATIONALS}$`, 'i').test(plain)
    ? 'Q'
    : parameter
      ? { parameter }
      : prime
        ? { characteristic: Number(prime) }
        : undefined;
  if (!field) throw new InputError(`The field is ${quote(text.trim())}, and only Q, F_p and Q(t) can be read.`);
  fieldOfTable({ field });
  return field;
}

const WHOLE_NAME = new RegExp(`^(?:${OWN_NAME.source})$`, 'u');
const LONGEST_NAME = 40;

export function checkNames(names: readonly string[]): readonly string[] {
  checkDimension(names.length);
  names.forEach((name, k) => {
    if (!WHOLE_NAME.test(name) || name.length > LONGEST_NAME)
      throw new InputError(
        `${quote(name)} cannot name a basis vector. Use a letter, and then up to ${LONGEST_NAME - 1} letters, digits or signs _ and '.`,
      );
    if (names.indexOf(name) < k) throw new InputError(`Two basis vectors have the name ${name}.`);
  });
  return names;
}

/** The items of a list, with or without brackets round it. Only commas and semicolons outside brackets part them. */
export function itemsOf(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of text.trim().replace(/^[[{]([^[\]{}]*)[\]}]$/, '$1')) {
    if ('([{<'.includes(character)) depth++;
    if (')]}>'.includes(character)) depth--;
    if (depth === 0 && ',;'.includes(character)) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** One ends with its line, at a comment, or at a semicolon. */
const ENTRY = /(?<=^|;)[^\S\n]*(field|basis|axes|axis)[^\S\n]*:(?!=)((?:(?!\/\/)[^\n;#%])*)/gim;

/** Gives the text without those lines, and with all others where they were. */
export function takeHeading(text: string): { heading: TableHeading; rest: string } {
  const heading: { -readonly [key in keyof TableHeading]: TableHeading[key] } = {};
  const rest = text.replace(ENTRY, (entry, word: string, value: string, at: number) => {
    const before = text.slice(0, at).split('\n');
    if (/[#%]|\/\//.test(before.at(-1)!)) return entry;
    const key = word.toLowerCase().replace('axis', 'axes') as keyof TableHeading;
    within(`Line ${before.length}`, () => {
      if (heading[key]) throw new InputError(`There is a line "${key}:" already.`);
      if (key === 'field') heading.field = fieldNamed(value);
      else if (key === 'basis') heading.basis = checkNames(itemsOf(value).flatMap((item) => item.split(/\s+/)));
      else heading.axes = { text: value, line: before.length };
    });
    return '';
  });
  return { heading, rest };
}
