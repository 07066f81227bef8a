// A table as lines such as `a*b = (a + b - c)/8`.

import { InputError, quote, within } from '../../core/errors';
import { OWN_NAME, plainNotation } from '../../core/field/expression';
import { parseTerms } from '../../core/field/linearCombination';
import { evaluateScalar, UnknownName } from '../../core/field/scalars';
import { someOf } from '../text/phrases';
import { fieldOfTable, GivenProducts, type BareTable } from './bareTable';
import { checkNames, itemsOf, type TableHeading } from './heading';

/** Products that are equal, or else one constant, with their value. */
interface Equation {
  readonly line: number;
  readonly products: readonly (readonly [string, string])[];
  readonly constant?: string;
  readonly value: string;
}

const NAME = `(${OWN_NAME.source})`;
const PRODUCT = new RegExp(String.raw`^${NAME}(?:(?:\s*[*·⋅×∗∘⋆•]\s*|\s+)${NAME}|\s*(?:(?:\^|\*\*)\s*2|²))$`, 'u');
const CONSTANT = new RegExp(`^${NAME}$`, 'u');

/** A sum may go on in the next line, before or after a sign. */
function statementsOf(text: string): { line: number; text: string }[] {
  const joined: { line: number; text: string }[] = [];
  text.split('\n').forEach((typed, k) => {
    const line = typed.replace(/(?:[#%]|\/\/|^\s*```).*/, '').trim();
    const last = joined.at(-1);
    if (last && !line.includes('=') && (/^[-+−–)]/.test(line) || /[-+−–*/(=]$/.test(last.text)))
      last.text += ` ${line}`;
    else if (line) joined.push({ line: k + 1, text: line });
  });
  return joined.flatMap(({ line, text }) => itemsOf(text.replace(/\.$/, '')).map((item) => ({ line, text: item })));
}

function equationOf(text: string, line: number): Equation {
  const sides = text.split(/:?=/).map((side) => side.trim());
  const value = sides.pop()!;
  if (sides.length === 1 && CONSTANT.test(sides[0])) return { line, products: [], constant: sides[0], value };
  const products = sides.map((side) => PRODUCT.exec(side));
  if (sides.length > 0 && products.every((match) => match !== null))
    return { line, products: products.map(([, first, second = first]) => [first, second]), value };
  throw new InputError(
    `Expected a product of two basis vectors and its value, as in a*b = a + b, but found ${quote(text)}.`,
  );
}

/** In the order in which they come, unless they are numbered, as e1, e2, … are. */
function factorsOf(equations: readonly Equation[]): readonly string[] {
  const names = checkNames([...new Set(equations.flatMap(({ products }) => products.flat()))]);
  const isNumbered = new Set(names.map((name) => name.replace(/\d+$/, '#'))).size === 1;
  return isNumbered ? names.toSorted(new Intl.Collator('en', { numeric: true }).compare) : names;
}

function unknownVector(name: string, names: readonly string[], advice: readonly string[] = []): InputError {
  return new InputError([`The name ${quote(name)} is unknown. The basis is ${someOf(names)}.`, ...advice].join(' '));
}

export function readLines(text: string, heading: TableHeading): BareTable {
  const { field: fieldFile = 'Q' } = heading;
  const field = fieldOfTable({ field: fieldFile });
  const equations = statementsOf(text).map(({ line, text }) => within(`Line ${line}`, () => equationOf(text, line)));
  if (!heading.basis && equations.every(({ constant }) => constant))
    throw new InputError('The text gives no product. Write each as in a*b = a + b, with the sign *.');
  const names = heading.basis ?? factorsOf(equations);
  const places = new Map(names.map((name, k) => [name, k]));
  const constants = new Map(field.parameter ? [[field.parameter, field.parse(field.parameter)]] : []);

  function define(name: string, value: string): void {
    const first = names.find((factor) => name.startsWith(factor) && places.has(name.slice(factor.length)));
    if (first) throw new InputError(`Write the product ${name} as ${first}*${name.slice(first.length)}.`);
    if (places.has(name) || constants.has(plainNotation(name))) throw new InputError(`${name} has a meaning already.`);
    constants.set(plainNotation(name), evaluateScalar(field, value, constants));
  }
  function termsOf({ products, value }: Equation) {
    const stray = products.flat().find((name) => !places.has(name));
    if (stray) throw unknownVector(stray, names);
    try {
      return parseTerms(field, value, places, constants);
    } catch (error) {
      if (!(error instanceof UnknownName)) throw error;
      const name = error.unknown;
      throw unknownVector(name, names, [
        ...(heading.basis ? [] : [`If it is a vector whose products are all 0, add ${name}*${name} = 0.`]),
        ...(fieldFile === 'Q' ? [`If it is a parameter, add the line "field: Q(${name})".`] : []),
      ]);
    }
  }

  const given = new GivenProducts(field, names);
  for (const equation of equations) {
    const { line, products, constant, value } = equation;
    const terms = within(`Line ${line}`, () => (constant ? define(constant, value) : termsOf(equation)));
    for (const [first, second] of products) given.add(places.get(first)!, places.get(second)!, terms!, line);
  }
  return { field: fieldFile, names, structure: given.structure() };
}
