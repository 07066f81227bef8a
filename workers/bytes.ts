import { InputError } from '../src/core/errors';
import { MEGABYTE } from '../src/formats/text/text';

/** A file that is too large is refused before it is read. */
export async function bytesOf(file: Blob, maxBytes: number): Promise<Uint8Array> {
  if (file.size > maxBytes) throw new InputError(`The file is larger than the limit of ${maxBytes / MEGABYTE} MB.`);
  return new Uint8Array(await file.arrayBuffer());
}
