import { InputError, orCaught } from '../../core/errors';
import { MOST_POINTS } from '../../core/group/limits';
import { Scanner } from '../text/scanner';

/** The longest text for a group, in characters. */
const MOST_GROUP_TEXT = 1_000_000;

/** The deepest nesting of brackets. */
export const MOST_NESTING = 20;

export const MOST_GENERATORS = 1000;

/** A fault at a place in the text of a group. The message names that place as well. */
export class GroupTextError extends InputError {
  constructor(
    message: string,
    readonly offset: number,
    readonly length: number,
  ) {
    super(message);
  }
}

/** A "#" starts no comment within a name, as in C3#S4, nor in Magma's "#G;". */
const HASH_COMMENT = String.raw`(?:(?<![\w)])#|(?<=(?<!\w)\([\d, ]{3,200}\))#|#(?![\w(]))(?![a-z]\w{0,30};)`;

const COLOUR = String.raw`\x1b\[[\d;]*m`;

/** What a terminal, an editor or a typesetter adds to the text. A backslash may break a line inside a number. */
export const NOISE = new RegExp(
  [
    String.raw`(?<quoted>"(?:[^"\\\r\n]|\\.){0,2000}")`,
    String.raw`(?<block>/\*[^]*?(?:\*/|(?<unclosed>(?![^]))))`,
    String.raw`(?<prompt>^(?:[ \t\ufeff]|${COLOUR})*(?:gap>|magma>|sage:|>(?=[ \t]+[^\s;])))`,
    String.raw`(?:${HASH_COMMENT}|//)[^\r\n]*`,
    String.raw`\\[ \t]*(?:\r\n?|\n)(?:> )?`,
    COLOUR,
    '```\\w*',
    String.raw`\\(?:left|right)(?![a-z])`,
    String.raw`\\(?:mathrm|mathbb|operatorname)\{|(?<=\\(?:mathrm|mathbb|operatorname)\{\w{1,9})\}`,
    String.raw`[\u200b-\u200d\ufeff\u00ad]`,
  ].join('|'),
  'gim',
);

const PLAIN_FORMS: Readonly<Record<string, string>> = {
  '×': 'x',
  '⟨': '<',
  '⟩': '>',
  '〈': '<',
  '〉': '>',
  '≀': ' wr ',
  '∩': '&',
  '−': '-',
  '\r': '\n',
};

const SUPERSCRIPT = /[⁰¹²³⁴⁵⁶⁷⁸⁹]/;

/** The text of a group without its noise, read from left to right. Errors point into the text as it was typed. */
export class GroupSource extends Scanner {
  /** Where in `text` the lines that had a prompt begin. */
  readonly prompts: number[] = [];
  /** Where each character of `text` came from. */
  private readonly origins: number[] = [];

  constructor(private readonly typed: string) {
    super();
    if (typed.length > MOST_GROUP_TEXT)
      throw new GroupTextError(
        `The text has ${typed.length} characters, and the limit is ${MOST_GROUP_TEXT}.`,
        MOST_GROUP_TEXT,
        1,
      );
    let start = 0;
    for (const { index, 0: noise, groups } of typed.matchAll(NOISE)) {
      const { quoted, block, unclosed, prompt } = groups!;
      // Of a string only the opening quote is kept, so that nothing in it is taken for a bracket or a comment.
      this.keep(start, quoted ? index + 1 : index);
      if (prompt) this.prompts.push(this.text.length);
      if (block) this.put(' ', index);
      if (unclosed !== undefined) this.fail('This comment is never closed', this.text.length - 1);
      start = index + noise.length;
    }
    this.keep(start, typed.length);
  }

  private keep(start: number, end: number): void {
    for (let k = start; k < end; k++) {
      const character = this.typed[k];
      let plain = PLAIN_FORMS[character] ?? (character < '\x80' ? character : character.normalize('NFKC'));
      if (plain.length > 1 && !(character in PLAIN_FORMS)) plain = character;
      if (SUPERSCRIPT.test(character) && !SUPERSCRIPT.test(this.typed[k - 1] ?? '')) plain = `^${plain}`;
      this.put(plain, k);
    }
  }

  private put(plain: string, origin: number): void {
    this.text += plain;
    for (let j = 0; j < plain.length; j++) this.origins.push(origin);
  }

  /** Whether a line ends before the next character that is not a space. */
  get atLineEnd(): boolean {
    return this.text.slice(this.at, this.next).includes('\n');
  }

  /** The advice is whole sentences, which follow the place. */
  fail(message: string, start = this.next, end = start + 1, advice?: string): never {
    const offset = this.origins[start] ?? this.typed.trimEnd().length;
    const length =
      start < this.text.length
        ? this.origins[Math.min(Math.max(end, start + 1), this.text.length) - 1] + 1 - offset
        : 0;
    const lines = this.typed.slice(0, offset).split(/\r\n?|\n/);
    const line = /[\r\n]/.test(this.typed.trim()) ? `line ${lines.length}, ` : '';
    const placed = `${message} (${line}character ${lines.at(-1)!.length + 1}).`;
    throw new GroupTextError(advice ? `${placed} ${advice}` : placed, offset, length);
  }

  failAt(message: string, { start, end }: { start: number; end: number }): never {
    return this.fail(message, start, end);
  }

  expected(what: string): never {
    const found = this.look(/\w{1,30}|\S/uy)?.[0];
    return this.fail(
      `Expected ${what}, but ${found ? `found "${found}"` : 'the text ends'}`,
      this.next,
      this.next + (found?.length ?? 0),
    );
  }

  /** Takes the bracket that closes the one at `opening`. */
  close(bracket: string, opening: number, what = `"${bracket}"`): void {
    if (this.takeOne(bracket)) return;
    if (this.peek() === '') this.fail(`This "${this.text[opening]}" is never closed`, opening);
    this.expected(what);
  }

  /** Gives any refusal of `task` the place of the text read since `start`. */
  refusingFrom<R>(start: number, task: () => R): R {
    const result = orCaught(InputError, task);
    if (result instanceof GroupTextError) throw result;
    return result instanceof InputError ? this.fail(result.message.replace(/\.$/, ''), start, this.at) : result;
  }

  checkPointCount(count: number, start?: number, end?: number): void {
    if (count > MOST_POINTS) this.fail(`A group may act on at most ${MOST_POINTS} points`, start, end);
  }

  checkGeneratorCount(count: number, at: number): void {
    if (count > MOST_GENERATORS) this.fail(`A group may have at most ${MOST_GENERATORS} generators`, at);
  }

  checkNesting(depth: number): void {
    if (depth > MOST_NESTING) this.fail(`Brackets may be nested only ${MOST_NESTING} deep`, this.at - 1);
  }
}
