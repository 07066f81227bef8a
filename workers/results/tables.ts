/** Bare tables, which the page keeps as text. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { openAny } from '../../src/api/openAny';
import { CheckFailure, InputError, orFailure } from '../../src/core/errors';
import { MAX_EXPRESSION_LENGTH } from '../../src/core/field/expression';
import { MAX_ALGEBRA_BYTES } from '../../src/formats/compact/forms';
import { readingAs } from '../../src/formats/fileKind';
import type { BareTable } from '../../src/formats/table/bareTable';
import { tableJson, tableLines } from '../../src/formats/table/tableFile';
import { decodeText } from '../../src/formats/text/text';
import { bytesOf } from '../bytes';
import { openedResult, type OpenedResult } from './keeping';

export interface TableSource {
  readonly text: string;
  /** In place of those of the text. */
  readonly axes?: string;
  readonly origin?: string;
}

export function tableSourceOf(table: BareTable): TableSource {
  const lines = [...tableLines(table)];
  const fit = lines.every(({ length }) => length < MAX_EXPRESSION_LENGTH);
  return { text: (fit ? lines : [...tableJson(table)]).join(''), origin: table.origin };
}

export type Read = { readonly id: string; readonly source: TableSource; readonly table: BareTable } | OpenedResult;

/** A text may also hold a result, as our exports do. */
export async function readTableSource(given: TableSource | Blob): Promise<Read> {
  const input = given instanceof Blob ? await bytesOf(given, MAX_ALGEBRA_BYTES) : given.text;
  const { axes, origin } = given instanceof Blob ? ({} as Partial<TableSource>) : given;
  const opened = orFailure(() => readingAs(['algebra', 'products'], input, () => openAny(input, { axes })));
  if (opened instanceof CheckFailure) throw new InputError(`It fails the check. ${opened.message}`);
  if (opened.saved) return openedResult(opened.saved);
  const source = { text: decodeText(input, MAX_ALGEBRA_BYTES), axes, origin };
  const id = bytesToHex(sha256(utf8ToBytes(JSON.stringify(source)))).slice(0, 16);
  return { id, source, table: { ...opened.table, origin: origin ?? opened.table.origin } };
}
