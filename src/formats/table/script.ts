// The text of a GAP or Magma session, of which only lists, scalars and variables that hold them are worked out.

import { InputError, quote } from '../../core/errors';
import { MAX_EXPRESSION_LENGTH } from '../../core/field/expression';
import { MOST_NESTING, NOISE } from '../group/groupSource';
import { Scanner } from '../text/scanner';

/** A list, or else the text of a scalar, a string or anything else. */
export interface Value {
  readonly at: number;
  readonly text?: string;
  readonly items?: readonly Value[];
}

/** Magma may coerce a list, and name what its items lie in. */
const OPENING = /(?:\w+\s*!\s*)?\[(?:\s*[A-Za-z][\w\s(),]{0,80}\|)?|</y;
const MARKS = /"(?:[^"\\]|\\.)*"|[()[\]{},;|>:]|$/g;

export class Script extends Scanner {
  /** A variable whose value could not be worked out holds the reason. */
  readonly variables = new Map<string, Value | InputError>();
  /** Where in `text` each line but the first begins. */
  private readonly lineStarts: number[] = [];

  /** Comments and prompts go, and lines that were broken with a backslash are joined. */
  constructor(typed: string) {
    super();
    const pieces: string[] = [];
    let [from, length] = [0, 0];
    const put = (original: string, kept = original): void => {
      for (let k = original.indexOf('\n'); k >= 0; k = original.indexOf('\n', k + 1))
        this.lineStarts.push(length + Math.min(k + 1, kept.length));
      length += kept.length;
      pieces.push(kept);
    };
    for (const { index, 0: noise, groups } of typed.matchAll(NOISE)) {
      put(typed.slice(from, index));
      // What GAP printed before a prompt has no semicolon of its own.
      put(noise, groups!.quoted ?? (groups!.block ? ' ' : /gap>/i.test(groups!.prompt ?? '') ? ';' : ''));
      from = index + noise.length;
    }
    put(typed.slice(from));
    this.text = pieces.join('');
  }

  lineOf(at: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= at) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  fault(message: string, at = this.next): InputError {
    return new InputError(`Line ${this.lineOf(Math.min(at, this.text.trimEnd().length - 1))}: ${message}`);
  }

  /** Takes the next character, which must be one of these. */
  expect(signs: string): string {
    const { next } = this;
    const sign = this.peek();
    if (this.takeOne(signs)) return sign;
    const found = sign ? `found ${quote(/.{1,20}/.exec(this.text.slice(next, next + 20))![0])}` : 'the text ends';
    throw this.fault(`Expected ${[...signs].map(quote).join(' or ')}, but ${found}.`);
  }

  /** Moves to the first of these signs, or closing bracket, that is outside all brackets. */
  skipTo(signs: string): void {
    MARKS.lastIndex = this.at;
    for (let depth = 0; ;) {
      const { 0: mark, index } = MARKS.exec(this.text)!;
      const isClosing = ')]}'.includes(mark);
      if (mark === '' || mark === ';' || (depth === 0 && (isClosing || signs.includes(mark))))
        return void (this.at = index);
      depth += isClosing ? -1 : Number('([{'.includes(mark));
    }
  }

  value(depth = 0): Value {
    const at = this.next;
    if (depth > MOST_NESTING) throw this.fault(`Brackets may be nested only ${MOST_NESTING} deep.`);
    const opening = this.take(OPENING)?.[0];
    if (opening) return { at, items: this.items(opening === '<' ? '>' : ']', depth + 1) };
    this.skipTo(',|>:');
    const text = this.text.slice(at, this.at).trim();
    if (text === '') throw this.fault('A value is missing.');
    if (text.startsWith('"') || !/[A-Za-z]/.test(text)) return { at, text };
    const whole = this.variable(text);
    if (whole) return whole;
    // The argument of a function, such as the F of One(F), is left as it is.
    const filled = text.replace(/(?<!\b(?:One|Zero)\s*\(\s*)\b[A-Za-z]\w*\b(?!\s*[(!.])/g, (name) => {
      const inner = this.variable(name)?.text;
      return inner ? (/^\w+$/.test(inner) ? inner : `(${inner})`) : name;
    });
    if (filled.length > MAX_EXPRESSION_LENGTH)
      throw this.fault(`This scalar is longer than ${MAX_EXPRESSION_LENGTH} characters.`, at);
    return { at, text: filled };
  }

  /** Values up to a closing sign, which is taken too. */
  items(closing: string, depth = 0): Value[] {
    const items: Value[] = [];
    while (!closing.includes(this.text[this.next])) {
      items.push(this.value(depth));
      if (this.expect(`,${closing}`) !== ',') return items;
    }
    this.at = this.next + 1;
    return items;
  }

  list(value: Value, what: string, length?: number): readonly Value[] {
    const { items } = value;
    if (items && (length === undefined || items.length === length)) return items;
    const found = items ? `a list of ${items.length}` : quote(value.text!);
    throw this.fault(`Expected ${what}, but found ${found}.`, value.at);
  }

  /** A whole number from 1 to `most`. */
  number({ at, text }: Value, what: string, most: number): number {
    if (/^\d+$/.test(text ?? '') && Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw this.fault(`Expected ${what}, from 1 to ${most}, but found ${text ? quote(text) : 'a list'}.`, at);
  }

  private variable(name: string): Value | undefined {
    const value = this.variables.get(name);
    if (value instanceof InputError) throw value;
    return value;
  }
}
