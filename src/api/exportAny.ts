import type { OnProgress } from '../core/algebra/analysis/analysis';
import type { Saved } from '../formats/algebra/algebraFile';
import { algebraChunks } from '../formats/algebra/writeAlgebra';
import { canBeWrittenOut, fullBytes, savedCompact } from '../formats/compact/forms';
import { EXPORT_FORMATS, exportAlgebra, exportTable } from '../formats/export/exportAlgebra';
import type { Opened } from '../formats/table/bareTable';
import { MEGABYTE } from '../formats/text/text';
import { axialOf } from './openAny';

export const FILE_FORMATS = { ...EXPORT_FORMATS, compact: EXPORT_FORMATS.json };

export type FileFormat = keyof typeof FILE_FORMATS;

/** The text of the file, in pieces. A table keeps its basis and its names, but for the compact file, which needs a shape. */
export function exportAny(opened: Opened, format: FileFormat, onProgress?: OnProgress): Iterable<string> {
  if (format === 'compact') return algebraChunks(savedCompact(opened.saved ?? axialOf(opened, onProgress).saved));
  return opened.table ? exportTable(opened.table, format, onProgress) : exportAlgebra(opened.saved, format);
}

/**
 * The length of a result's file; undefined if it could not be read back. A large whole table is not written for this:
 * its size is estimated, and is much the same in each format.
 */
export function exportSize(saved: Saved, format: FileFormat): { bytes: number; isExact: boolean } | undefined {
  const estimate = format === 'compact' || format === 'latex' ? 0 : fullBytes(saved);
  if (estimate > MEGABYTE) return canBeWrittenOut(saved) ? { bytes: estimate, isExact: false } : undefined;
  return { bytes: new Blob([...exportAny({ saved }, format)]).size, isExact: true };
}
