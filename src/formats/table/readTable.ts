import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { InputError, within } from '../../core/errors';
import { kindOfFile, peekAt } from '../fileKind';
import { openPeer } from '../peer/openPeer';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import { decodeText, isText, MEGABYTE, type FileInput } from '../text/text';
import { withIdempotentBasisVectors, withNamedAxes } from './axesOfTable';
import { fieldOfTable, type Opened } from './bareTable';
import { takeHeading } from './heading';
import { readExport } from './readExport';
import { readLines } from './readLines';
import { readScript } from './readScript';
import { readTableFile } from './tableFile';

/** For a table that is no export of ours. Each of its scalars takes some 100 bytes while it is read. */
const MAX_TABLE_BYTES = 32 * MEGABYTE;

const IS_SCRIPT = /SCTable\s*\(|Algebra\s*<|\[\s*\[\s*\[\s*\[/i;

/** Any text with an equation that is no file of another kind is taken for one, so that a slip is named by its line. */
export function isTable(input: FileInput): boolean {
  if (!isText(input)) return /^\s*axial-table\//i.test(String((input as { format?: unknown } | null)?.format));
  const kind = kindOfFile(input);
  return kind === 'products' || (kind === 'text' && peekAt(input).includes('='));
}

/** Our export of an axial algebra gives a checked result. `hasOtherAxes` says that the caller will name the axes. */
export function readTable(
  input: FileInput,
  maxBytes: number,
  { onProgress, hasOtherAxes }: { onProgress?: OnProgress; hasOtherAxes?: boolean },
): Opened {
  if (!isText(input)) return { table: readTableFile(new JsonValue(input)) };
  const text = decodeText(input, maxBytes);
  if (/^\s*\{\s*"/m.test(text)) return { table: readTableFile(new JsonValue(parseJson(text, maxBytes))) };
  const exported = readExport(text);
  if (exported) return openPeer(exported, onProgress);

  const { heading, rest } = takeHeading(decodeText(text, MAX_TABLE_BYTES));
  const read = IS_SCRIPT.test(rest.replace(/(#|\/\/).*/g, '')) ? readScript : readLines;
  const table = withIdempotentBasisVectors(read(rest, heading));
  const { parameter } = fieldOfTable(table);
  if (parameter && table.names.includes(parameter))
    throw new InputError(`The name ${parameter} stands for both a basis vector and the parameter.`);
  const { axes } = heading;
  return { table: axes && !hasOtherAxes ? within(`Line ${axes.line}`, () => withNamedAxes(table, axes.text)) : table };
}
