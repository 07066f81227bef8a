import { exportAny, exportSize, FILE_FORMATS, type FileFormat } from '../../src/api/exportAny';
import { fieldName } from '../../src/core/field/scalars';
import type { Saved } from '../../src/formats/algebra/algebraFile';
import {
  canBeWrittenOut,
  fullBytes,
  isHeldCompact,
  megabytesText,
  savedCompact,
} from '../../src/formats/compact/forms';
import { latexLacksProducts } from '../../src/formats/export/exportAlgebra';
import { groundsOf } from '../../src/formats/grounds/grounds';
import { fileStemOf } from '../../src/formats/grounds/wording';
import { shapeLabelOf } from '../../src/formats/problem/shapeLabel';
import { fieldOfTable, type Opened } from '../../src/formats/table/bareTable';
import { MEGABYTE } from '../../src/formats/text/text';
import { openedOf, wholeOf } from './held';
import type { Result } from './result';

/** A smaller file is offered in full only, which other programs can read. */
const COMPACT_FROM_BYTES = 10 * MEGABYTE;

const blobOf = (opened: Opened, format: FileFormat) =>
  new Blob([...exportAny(opened, format)], { type: FILE_FORMATS[format].mediaType });

/** With the whole table. A file that could not be read back is refused. */
export async function algebraFile(result: Result): Promise<Blob> {
  return blobOf(await openedOf({ result }), 'json');
}

/** For a large algebra, its file up to symmetry, and the sizes to choose by. The full file has none if it is too large. */
export async function compactOffer(held: Result) {
  const result = await wholeOf(held);
  const bytes = fullBytes(result);
  const compact = bytes > COMPACT_FROM_BYTES ? savedCompact(result) : undefined;
  if (!compact || !isHeldCompact(compact)) return null;
  const blob = blobOf({ saved: compact }, 'compact');
  return { blob, size: megabytesText(blob.size), fullSize: canBeWrittenOut(result) ? megabytesText(bytes) : undefined };
}

export function fileOf(opened: Opened, format: FileFormat) {
  const { saved, table } = opened;
  const stem = table
    ? `table of dimension ${table.names.length} over ${fieldName(fieldOfTable(table))}`
    : fileStemOf(groundsOf(saved), saved.problem, shapeLabelOf(saved.problem));
  return {
    name: format === 'compact' ? `${stem} compact` : stem,
    extension: FILE_FORMATS[format].extension,
    blob: blobOf(opened, format),
  };
}

/** By format, in words. */
export function sizesOf(saved: Saved): { sizes: Partial<Record<FileFormat, string>>; latexLacksProducts: boolean } {
  const sizes = (['json', 'compact', 'gap', 'magma', 'latex'] as const).map((format) => {
    const size = exportSize(saved, format);
    if (!size) return [format, 'too large'];
    const text = size.bytes < MEGABYTE ? `${Math.ceil(size.bytes / 1000)} kB` : megabytesText(size.bytes);
    return [format, size.isExact ? text : `about ${text}`];
  });
  return { sizes: Object.fromEntries(sizes), latexLacksProducts: latexLacksProducts(saved) };
}
