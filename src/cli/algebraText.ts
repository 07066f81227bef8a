import type { Saved } from '../formats/algebra/algebraFile';
import { algebraChunks } from '../formats/algebra/writeAlgebra';
import {
  canBeWrittenOut,
  fullBytes,
  isHeldCompact,
  LARGE_DIMENSION,
  MAX_ALGEBRA_BYTES,
  megabytesText,
  savedCompact,
  savedInFull,
  tooLargeSentence,
} from '../formats/compact/forms';
import { MEGABYTE } from '../formats/text/text';
import { SystemFailure } from './failure';

// Below this dimension the whole table is built sooner than it is written out from the compact form.
const WRITTEN_OUT_FROM = 400;
const WORTH_A_HINT = 50 * MEGABYTE;

/** The engine's `compactFrom`, for the form that is wanted in the end. */
export function compactFrom(wantsCompact = false): number {
  return wantsCompact ? LARGE_DIMENSION : WRITTEN_OUT_FROM;
}

const bytesOf = (chunks: readonly string[]): number => chunks.reduce((sum, chunk) => sum + Buffer.byteLength(chunk), 0);

/** The text of a result's file, in the form that is wanted if that can be read back, and otherwise in the other. */
export function algebraText(saved: Saved, wantsCompact: boolean | undefined, warn: (text: string) => void): string[] {
  if (saved.construction.status !== 'complete') return [...algebraChunks(saved)];
  let bytes = fullBytes(saved);
  if (!wantsCompact && canBeWrittenOut(saved)) {
    if (bytes > WORTH_A_HINT)
      warn(`This file will have about ${megabytesText(bytes)}. With --compact it is far smaller.`);
    const chunks = [...algebraChunks(savedInFull(saved))];
    if ((bytes = bytesOf(chunks)) <= MAX_ALGEBRA_BYTES) return chunks;
  }
  const compact = savedCompact(saved);
  const chunks = [...algebraChunks(compact)];
  if (bytesOf(chunks) > MAX_ALGEBRA_BYTES)
    throw new SystemFailure(
      `The file would have ${megabytesText(bytesOf(chunks))}, which is too much to read back. It was not written.`,
    );
  if (!wantsCompact) warn(`${tooLargeSentence(bytes)} The file is written as with --compact.`);
  else if (!isHeldCompact(compact))
    warn('The orbits in this algebra are too long for the compact form. The file holds the whole table.');
  return chunks;
}
