import { checkFileSize } from '../src/formats/text/text';

/** A file that is too large is refused before it is read. */
export async function bytesOf(file: Blob, maxBytes: number): Promise<Uint8Array> {
  checkFileSize(file.size, maxBytes);
  return new Uint8Array(await file.arrayBuffer());
}
