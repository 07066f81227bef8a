import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, quote } from '../../core/errors';
import { decodeText, positionIn } from './text';

const MAX_NESTING = 32;

const CUT_SHORT = 'it ends with a bracket still open, so it may have been cut short';

const FAULTS: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'a key in double quotes is expected, or the comma before it is one too many',
  ValueExpected: 'a value is expected, or the comma before it is one too many',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
  InvalidCharacter: 'a string holds a control character',
};

/** Names the first fault in the same words on every JavaScript engine. */
function throwSyntaxError(text: string): never {
  visit(
    text,
    {
      onError(code, offset, length) {
        const token = text.slice(offset, offset + length);
        const hint = /^['‘’“”„/]/.test(token) ? '; text and fractions go in straight double quotes' : '';
        const fault = FAULTS[printParseErrorCode(code)] ?? `${quote(token)} is out of place${hint}`;
        throw new InputError(
          `The file is not valid JSON at ${positionIn(text, offset)}: ${token ? fault : CUT_SHORT}.`,
        );
      },
    },
    { disallowComments: true },
  );
  throw new InputError('The file is not valid JSON.');
}

/** Refuses deep nesting before a parser meets it, and a repeated key, of which JSON.parse would silently drop one. */
function checkOutline(text: string): void {
  const keys: (Set<string> | undefined)[] = [];
  let [start, end] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (start = ++at; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      end = at;
    } else if (character === '[' || character === '{') {
      if (keys.push(character === '{' ? new Set() : undefined) <= MAX_NESTING) continue;
      throw new InputError(`The file is nested more than ${MAX_NESTING} deep at ${positionIn(text, at)}.`);
    } else if (character === ']' || character === '}') keys.pop();
    else if (character === ':' && end > start && text.slice(end + 1, at).trim() === '') {
      const key = text.slice(start, end);
      if (keys.at(-1)?.has(key))
        throw new InputError(`The key ${quote(key)} is repeated at ${positionIn(text, start - 1)}.`);
      keys.at(-1)?.add(key);
      start = end;
    }
  }
}

/** Reads JSON as people save it. Every fault is an InputError that gives its place. */
export function parseJson(input: Uint8Array | string, maxBytes?: number): unknown {
  // Text pasted from a page has no-break spaces where it was indented.
  const text = decodeText(input, maxBytes).replace(/\u00a0/g, ' ');
  if (text.trim() === '') throw new InputError('The file is empty.');
  checkOutline(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return throwSyntaxError(text);
  }
}
