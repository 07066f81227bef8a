// Tells what a file is from its two ends, without parsing it, so that it can be opened or else named.

import { InputError } from '../core/errors';
import { MEGABYTE } from './text/text';

/** An algebra file may be too large to read twice. What marks a file lies this near to one of its ends. */
export const PEEK_BYTES = 4 * MEGABYTE;

const format = (name: string) => new RegExp(String.raw`"\s*format\s*"\s*:\s*"\s*axial-(${name})\\?/`, 'i');
const key = (names: string) => new RegExp(String.raw`"\s*(${names})\s*"\s*:`, 'i');

/** Marks a file of the Magma packages DecompAlgs and AxialAlgebras. */
export const PEER_CLASS = /"\s*class\s*"\s*:\s*"[a-z ]*algebra\s*"/i;

/** Our exports; GAP's statements and its printed table; Magma's; and a line such as basis: or a*b =, unless a cycle follows. */
const PRODUCTS = [
  /(?<![^\n])axial := (rec|function)\(/,
  /SCTable\s*\(|\[\s*\[\s*\[\s*\[[\d\s,]*\]\s*,\s*\[/,
  /\b(Associative)?Algebra\s*</,
  /(?<![^\n\r])[ \t]*([^\s=:;,<|"([{#]{0,40} *([*^]|[^\0-~\s]) *[^\s=:;,<|"([{]{0,40} *:?=(?!\s*\(\s*\d+[\s,]+\d)|(basis|axes) *:(?!=))/,
];

/** Tried in order, since an algebra file holds a problem, and a problem a law. */
const KINDS = {
  archive: {
    mark: /^PK[^ -~]/,
    is: 'a ZIP archive, such as a library',
    use: 'Open it in the page, or unzip it to get its algebra files',
  },
  checkpoint: {
    mark: /^axial-checkpoint\//,
    is: 'a checkpoint of the command',
    use: 'Go on from it with axial build PROBLEM.json --resume FILE',
  },
  latex: {
    mark: /^\\documentclass[^]*algebra of dimension/m,
    is: 'an algebra exported for LaTeX',
    use: 'Only its other formats can be read back',
  },
  algebra: {
    mark: new RegExp(`${format('algebra|compact').source}|${PEER_CLASS.source}`, 'i'),
    is: 'an algebra file',
    use: 'Check it with axial verify, or open it in the page. One of ours has its problem under the key "problem"',
  },
  survey: { mark: format('survey'), is: 'a survey', use: 'Make a table of its lines with axial table FILE' },
  index: { mark: format('library'), is: 'the index of a library', use: 'Open the whole ZIP archive in the page' },
  table: {
    mark: /^("?tau-map"?[,;\t])?"?(shape|label)"?[,;\t]|^(%.*\n)*\\begin\{longtable/i,
    is: 'the table of a survey',
    use: 'It holds no algebra, and cannot be read back',
  },
  shapes: {
    mark: key('involutions'),
    is: 'a list of actions and shapes from axial shapes',
    use: 'A problem file takes the "generators", a "tau" and a "shape" from it',
  },
  problem: {
    mark: new RegExp(`${format('problem').source}|${key('generators').source}`, 'i'),
    is: 'a problem file',
    use: 'Build it first',
  },
  law: {
    mark: key('law|eigenvalues|jordan|ising'),
    is: 'a fusion law',
    use: 'Show it with axial law, or put it in a problem file under "law"',
  },
  products: {
    mark: new RegExp(`${format('table').source}|^(?!\\{)[^]*?(${PRODUCTS.map(({ source }) => source).join('|')})`, 'i'),
    is: 'a multiplication table',
    use: 'Read it with axial describe, or open it in the page',
  },
};

/** `json` is any other JSON, and `text` anything else, such as a group. */
export type FileKind = keyof typeof KINDS | 'json' | 'text';

/** The ends of a file, as far as they are ASCII. */
export function peekAt(input: Uint8Array | string): string {
  const ends = [input.slice(0, PEEK_BYTES), input.slice(Math.max(PEEK_BYTES, input.length - PEEK_BYTES))];
  // Without its zero bytes, ASCII in UTF-16 reads as ASCII.
  const decoded = ends.map((end) =>
    typeof end === 'string'
      ? end
      : new TextDecoder('latin1').decode(end.includes(0) ? end.filter((byte) => byte !== 0) : end),
  );
  return decoded.join('').replace(/^[^!-~]+/, '');
}

/** Takes the whole file, or its first and its last PEEK_BYTES put together. */
export function kindOfFile(input: Uint8Array | string): FileKind {
  const text = peekAt(input);
  const known = (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((kind) => KINDS[kind].mark.test(text));
  return known ?? (/^\{(?!\s*[([\\])|^"|^$/.test(text) ? 'json' : 'text');
}

/** Says what the file is and what to do with it; undefined if it is none of ours. */
export function fileSentences(kind: FileKind): string | undefined {
  return kind === 'json' || kind === 'text' ? undefined : `This is ${KINDS[kind].is}. ${KINDS[kind].use}.`;
}

/** Reads a file. If that fails, and it is a file of ours of none of the wanted kinds, the error says so instead. */
export function readingAs<R>(wanted: readonly FileKind[], input: Uint8Array | string, read: () => R): R {
  try {
    return read();
  } catch (error) {
    const kind = error instanceof InputError ? kindOfFile(input) : 'json';
    const sentences = wanted.includes(kind) ? undefined : fileSentences(kind);
    throw sentences ? new InputError(sentences, { cause: error }) : error;
  }
}
