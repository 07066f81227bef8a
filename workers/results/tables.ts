/** Bare tables, which the page keeps as text. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { reduced, specialised } from '../../src/api/changeField';
import { describe, problemOf } from '../../src/api/describe';
import { exportAny } from '../../src/api/exportAny';
import { axialOf, openAny, type Opened } from '../../src/api/openAny';
import type { Caller } from '../../src/api/threads/caller';
import { CheckFailure, InputError, orFailure } from '../../src/core/errors';
import { MAX_EXPRESSION_LENGTH } from '../../src/core/field/expression';
import { MAX_ALGEBRA_BYTES } from '../../src/formats/compact/forms';
import { EXPORT_FORMATS, type ExportFormat } from '../../src/formats/export/exportAlgebra';
import { readingAs } from '../../src/formats/fileKind';
import type { BareTable } from '../../src/formats/table/bareTable';
import { tableJson, tableLines } from '../../src/formats/table/tableFile';
import { decodeText } from '../../src/formats/text/text';
import { bytesOf } from '../bytes';
import { reporting, type StudyStep } from './studySteps';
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
export async function read(given: TableSource | Blob): Promise<Read> {
  const input = given instanceof Blob ? await bytesOf(given, MAX_ALGEBRA_BYTES) : given.text;
  const { axes, origin } = given instanceof Blob ? ({} as Partial<TableSource>) : given;
  const opened = orFailure(() => readingAs(['algebra', 'products'], input, () => openAny(input, { axes })));
  if (opened instanceof CheckFailure) throw new InputError(`It fails the check. ${opened.message}`);
  if (opened.saved) return openedResult(opened.saved);
  const source = { text: decodeText(input, MAX_ALGEBRA_BYTES), axes, origin };
  const id = bytesToHex(sha256(utf8ToBytes(JSON.stringify(source)))).slice(0, 16);
  return { id, source, table: { ...opened.table, origin: origin ?? opened.table.origin } };
}

/** A value of the parameter, or else a prime. */
export type FieldChoice = { readonly at: string } | { readonly modulo: string };

export const inOtherField = (opened: Opened, choice: FieldChoice): Opened =>
  'at' in choice ? specialised(opened, choice.at) : reduced(opened, choice.modulo);

export function questionsOnTable(table: BareTable) {
  const opened = { table };
  return {
    describe: (_: undefined, caller?: Caller<StudyStep>) => describe(opened, reporting(caller)),
    problem: () => problemOf(opened),
    inWords: () => openedResult(axialOf(opened).saved),
    tableInField: (choice: FieldChoice) => tableSourceOf(inOtherField(opened, choice).table!),
    tableFile(format: ExportFormat) {
      const { extension, mediaType } = EXPORT_FORMATS[format];
      return { extension, blob: new Blob([...exportAny(opened, format)], { type: mediaType }) };
    },
  };
}
