import { InputError } from '../../src/core/errors';
import { algebraChunks } from '../../src/formats/algebra/writeAlgebra';
import {
  canBeWrittenOut,
  fullBytes,
  isHeldCompact,
  MAX_ALGEBRA_BYTES,
  megabytesText,
  savedCompact,
  savedInFull,
  tooLargeSentence,
} from '../../src/formats/compact/forms';
import { MEGABYTE } from '../../src/formats/text/text';
import { wholeOf } from './held';
import type { Result, WholeResult } from './result';

/** A smaller file is offered in full only, which other programs can read. */
const COMPACT_FROM_BYTES = 10 * MEGABYTE;

const blobOf = (result: WholeResult) => new Blob([...algebraChunks(result)], { type: 'application/json' });

/** With the whole table. A file that could not be read back is refused. */
export async function algebraFile(result: Result): Promise<Blob> {
  const blob = blobOf(savedInFull(await wholeOf(result)));
  if (blob.size > MAX_ALGEBRA_BYTES) throw new InputError(tooLargeSentence(blob.size));
  return blob;
}

/** For a large algebra, its file up to symmetry, and the sizes to choose by. The full file has none if it is too large. */
export async function compactOffer(held: Result) {
  const result = await wholeOf(held);
  const bytes = fullBytes(result);
  const compact = bytes > COMPACT_FROM_BYTES ? savedCompact(result) : undefined;
  if (!compact || !isHeldCompact(compact)) return null;
  const blob = blobOf(compact);
  return { blob, size: megabytesText(blob.size), fullSize: canBeWrittenOut(result) ? megabytesText(bytes) : undefined };
}
