import type { Saved } from '../algebra/algebraFile';
import { fullBytes, savedInFull, withinSizeLimit } from '../compact/forms';
import { inChunks } from '../text/chunks';
import { MEGABYTE } from '../text/text';
import { gapText } from './exportGap';
import { latexDocument, fitsInLatex } from './exportLatex';
import { magmaText } from './exportMagma';
import { algebraChunks } from '../algebra/writeAlgebra';
import type { OnProgress } from '../../core/algebra/analysis/analysis';
import type { BareTable } from '../table/bareTable';
import { tableJson, tableLines } from '../table/tableFile';
import { tableOfResult } from '../table/tableOfResult';
import { capitalised } from '../text/phrases';
import { exportedResult, exportedTable } from './exported';
import { commentOf, preamble } from './exportText';

export const EXPORT_FORMATS = {
  json: { title: 'JSON', extension: 'json', mediaType: 'application/json' },
  gap: { title: 'GAP', extension: 'g', mediaType: 'text/plain' },
  magma: { title: 'Magma', extension: 'm', mediaType: 'text/plain' },
  latex: { title: 'LaTeX', extension: 'tex', mediaType: 'application/x-tex' },
  table: { title: 'Lines', extension: 'txt', mediaType: 'text/plain' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

const WRITERS = { gap: gapText, magma: magmaText, latex: latexDocument };

const linesAfter = (comment: readonly string[], table: BareTable) =>
  inChunks([commentOf('#', comment), ...tableLines(table)]);

/** A document has no room for a large table. */
const forLatex = (saved: Saved) => (fullBytes(saved) > MEGABYTE ? saved : savedInFull(saved));

export function latexLacksProducts(saved: Saved): boolean {
  const { construction } = forLatex(saved);
  return construction.status !== 'complete' || !fitsInLatex(construction.algebra);
}

/** Only JSON can hold a collapse or an incomplete run. For the others that is an InputError, before any text. */
export function exportAlgebra(given: Saved, format: ExportFormat): Iterable<string> {
  if (format === 'table') return linesAfter(preamble(exportedResult(savedInFull(given))), tableOfResult(given));
  const saved = format === 'latex' ? forLatex(given) : savedInFull(given);
  return format === 'json' ? withinSizeLimit(algebraChunks(saved)) : inChunks(WRITERS[format](exportedResult(saved)));
}

export function exportTable(table: BareTable, format: ExportFormat, onProgress?: OnProgress): Iterable<string> {
  if (format === 'json') return inChunks(tableJson(table));
  if (format !== 'table') return inChunks(WRITERS[format](exportedTable(table, onProgress)));
  return linesAfter(table.origin ? [`${capitalised(table.origin)}.`] : [], table);
}
