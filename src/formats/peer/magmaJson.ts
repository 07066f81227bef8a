// How both Magma packages write fields, matrices and permutations in JSON.

import { InputError, quote } from '../../core/errors';
import { checkAxisCount } from '../../core/group/limits';
import type { Permutation } from '../../core/group/permutation';
import type { FileVector } from '../algebra/algebraFile';
import type { FieldFile } from '../problem/problemFile';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import { decodeText } from '../text/text';

/** Magma breaks a long token with a backslash, and writes integers that no JSON number holds exactly. */
export function parseMagmaJson(input: Uint8Array | string, maxBytes: number): JsonValue {
  const text = decodeText(input, maxBytes)
    .replace(/\\[ \t]*\n/g, '')
    .replace(/(?<=[[,:\s])-?\d{16,}(?=\s*[,\]}])/g, '"$&"');
  return new JsonValue(parseJson(text, Infinity));
}

export function magmaFieldOf(json: JsonValue): FieldFile {
  const text = json.text().replace(/\s/g, '');
  if (/^Rational(Field|s)\(\)$/i.test(text)) return 'Q';
  const prime = /^(?:GF|FiniteField|GaloisField)\((\d{1,10})(?:,1)?\)$/i.exec(text)?.[1];
  if (prime) return { characteristic: Number(prime) };
  throw new InputError(`This algebra is over ${quote(json.text())}, and only Q and prime fields can be read.`);
}

export function magmaPermutationOf(json: JsonValue, degree: number): Permutation {
  const entries = json.tuple(degree, `a permutation of ${degree} points`);
  checkAxisCount(entries.length);
  const images = entries.map((entry) => entry.integer(1, entries.length) - 1);
  return new Set(images).size === images.length ? images : json.fail('is not a permutation');
}

function denseTerms(json: JsonValue, columns: number, from = 0): FileVector {
  const terms: FileVector = [];
  const values = json.value as unknown[];
  for (let k = 0; k < columns; k++) {
    const value = values[from + k];
    if (value !== 0) terms.push([k + 1, new JsonValue(value, `entry ${from + k + 1}`, json).scalar()]);
  }
  return terms;
}

/** The rows of a matrix that is dense, sparse, flat, or a list of vectors. */
export function magmaRowsOf(json: JsonValue, columns: number, count?: number): FileVector[] {
  const expected = `a matrix with ${count ?? 'some'} rows`;
  if (!json.isObject) {
    const rows = count === undefined ? json.list() : json.tuple(count, expected);
    return rows.map((row) => magmaVectorOf(row, columns));
  }
  const height = json.get('rows').integer(count ?? 0, count ?? columns);
  if (height > 0) json.get('columns').integer(columns, columns);
  const values = json.get('values');
  if (!/sparse/i.test(json.get('class').text())) {
    values.tuple(height * columns, `a list of ${height * columns} scalars`);
    return Array.from({ length: height }, (_, row) => denseTerms(values, columns, row * columns));
  }
  const rows = Array.from({ length: height }, (): FileVector => []);
  for (const entry of values.list()) {
    const [row, column, scalar] = entry.tuple(3, 'a row, a column and a scalar');
    rows[row.integer(1, height) - 1].push([column.integer(1, columns), scalar.scalar()]);
  }
  return rows;
}

export function magmaVectorOf(json: JsonValue, columns: number): FileVector {
  if (json.isObject) return magmaRowsOf(json, columns, 1)[0];
  if (!Array.isArray(json.value) || json.value.length !== columns) json.expect(`a vector of length ${columns}`);
  return denseTerms(json, columns);
}

/** The length of a vector, or the width of a matrix, in either form. */
export function widthOf(json: JsonValue): number {
  if (json.isObject) return json.get('columns').integer(0);
  const [first, ...rest] = json.list();
  return first && typeof first.value === 'object' && first.value !== null
    ? widthOf(first)
    : rest.length + Number(!!first);
}
