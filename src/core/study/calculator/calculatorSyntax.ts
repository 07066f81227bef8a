import { InputError, quote } from '../../errors';
import { OWN_NAME, plainNotation } from '../../field/expression';

const MAX_CALCULATOR_LENGTH = 20_000;

/** A fault at a place in the text that was typed. */
export class ExpressionError extends InputError {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function fail(message: string, offset: number): never {
  throw new ExpressionError(message, offset);
}

/** The index, from 0, that a name such as a7 ends with. */
export function numbered(name: string, noun: string, count: number, offset: number): number {
  const digits = name.replace(/^\D+/, '');
  const number = Number(digits);
  if (number >= 1 && number <= count) return number - 1;
  const numbers = count > 0 ? `the numbers run from 1 to ${count}` : 'there is none at all';
  return fail(`There is no ${noun} ${digits.slice(0, 20)}: ${numbers}.`, offset);
}

/** Their answers are no values, so each takes a line of its own. */
const QUESTIONS = ['spectrum', 'eigenspaces', 'law', 'character'] as const;
export type Question = (typeof QUESTIONS)[number];

export const questionNamed = (name: string): Question | undefined =>
  QUESTIONS.find((question) => question === name.toLowerCase());

/** Whether no variable may take the name. Any other function's name is hidden by a variable. */
export const isReserved = (name: string): boolean =>
  /^(?:(?:a|e|g|tau)\d+(?:_\d+)*|id|part|subalgebra|ideal)$/i.test(name) || questionNamed(name) !== undefined;

const SPELLINGS = new Map(Object.entries({ '⟨': '<', '⟩': '>', '[': '(', ']': ')', '{': '(', '}': ')' }));
// A name may carry its number as in a1, a_1, a_{12} or a₁.
const TOKEN = /\d*\.\d+|\d+|[A-Za-zα-ω]+(?:_?\{\d+\}|_?[\d₀-₉]+)*|[⁰¹²³⁴-⁹]+|\*\*|\S/gu;
const NAME_HERE = new RegExp(OWN_NAME.source, 'uy');

export const isName = (token: string): boolean => /^[\p{L}_]/u.test(token);

/** The text as numbers, names and signs, however they were typeset. */
export class Tokens {
  private readonly tokens: { text: string; offset: number }[] = [];
  /** The number of tokens that have been read. */
  position = 0;

  /** The `names` are kept as they are typed. */
  constructor(
    private readonly source: string,
    names: readonly string[] = [],
  ) {
    if (source.length > MAX_CALCULATOR_LENGTH)
      fail(`The expression is longer than ${MAX_CALCULATOR_LENGTH} characters.`, MAX_CALCULATOR_LENGTH);
    const own = new Set(names);
    let end = 0;
    for (const { 0: typed, index: offset } of source.matchAll(TOKEN)) {
      if (offset < end) continue;
      NAME_HERE.lastIndex = offset;
      const name = own.size > 0 && NAME_HERE.exec(source)?.[0];
      if (name && own.has(name)) {
        this.tokens.push({ text: name, offset });
        end = offset + name.length;
        continue;
      }
      const text = (SPELLINGS.get(typed) ?? plainNotation(typed))
        .normalize('NFKC')
        .replace(/[{}]/g, '')
        .replace(/(?<=[a-z])_/i, '');
      for (const part of /^\^\d/.test(text) ? ['^', text.slice(1)] : [text]) this.tokens.push({ text: part, offset });
    }
  }

  /** Empty at the end. */
  peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.text ?? '';
  }

  get offset(): number {
    return this.tokens[this.position]?.offset ?? this.source.length;
  }

  next(): string {
    return this.tokens[this.position++].text;
  }

  take(text: string): boolean {
    return this.peek() === text && ++this.position > 0;
  }

  expect(text: string): void {
    if (!this.take(text)) this.refuse(`"${text}"`);
  }

  expectEnd(): void {
    if (this.peek() !== '') this.refuse('a sign such as + or *');
  }

  refuse(wanted: string): never {
    const found = this.peek() === '' ? 'the expression ends' : `there is ${quote(this.peek())}`;
    throw new ExpressionError(`Expected ${wanted}, but ${found}.`, this.offset);
  }
}
