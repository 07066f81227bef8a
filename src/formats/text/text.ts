import { InputError } from '../../core/errors';

export const MEGABYTE = 2 ** 20;
export const DEFAULT_MAX_BYTES = 64 * MEGABYTE;

/** What a file holds, or JSON that has been parsed already. */
export type FileInput = Uint8Array | string | object;

export const isText = (input: FileInput) => typeof input === 'string' || input instanceof Uint8Array;

function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new InputError('The file is not text, or is in UTF-32. Save it as UTF-8.');
  }
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  if ((bytes[0] === 0x1f && bytes[1] === 0x8b) || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)) {
    throw new InputError('The file is compressed. Unpack it first.');
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const text = new TextDecoder(encoding).decode(bytes);
    throw new InputError(
      `The file is not valid ${encoding.toUpperCase()} at ${positionIn(text, text.indexOf('\ufffd'))}. Save it as UTF-8.`,
      { cause: error },
    );
  }
}

/** Such as "line 3, column 14". */
export function positionIn(text: string, offset: number): string {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return `line ${line}, column ${offset - text.slice(0, offset).lastIndexOf('\n')}`;
}

export function checkFileSize(bytes: number, maxBytes: number): void {
  if (bytes > maxBytes) {
    const limit = maxBytes >= MEGABYTE ? `${Math.floor(maxBytes / MEGABYTE)} MB` : `${maxBytes} bytes`;
    throw new InputError(`The file is larger than the limit of ${limit}.`);
  }
}

/** The text of a file in UTF-8 or UTF-16, without a byte-order mark and with \n for every line end. */
export function decodeText(input: Uint8Array | string, maxBytes = DEFAULT_MAX_BYTES): string {
  checkFileSize(input.length, maxBytes);
  const text = typeof input === 'string' ? input : decodeBytes(input);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
