// The build for browsers runs in Node too, so one bundle of the library serves both.
import { deflateSync, Inflate } from 'fflate/browser';
import { InputError } from '../../core/errors';
import { parseJson } from '../text/json';

export const MOST_UNPACKED_BYTES = 32 * 2 ** 20;
/** Deflate expands at most about a thousand times, so a slice of this size cannot overshoot the limit by much. */
const SLICE = 4096;

/** The address is written on every change and for every page in the menu, nearly always with the same data. */
let last = { text: '', packed: '' };

export function packForLink(text: string): string {
  if (text !== last.text) {
    const bytes = deflateSync(new TextEncoder().encode(text));
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    last = { text, packed: base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '') };
  }
  return last.packed;
}

function inflated(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const stream = new Inflate((chunk) => {
    size += chunk.length;
    if (size > MOST_UNPACKED_BYTES) throw new InputError(`It holds more than ${MOST_UNPACKED_BYTES / 2 ** 20} MB.`);
    text += decoder.decode(chunk, { stream: true });
  });
  for (let at = 0; at < bytes.length; at += SLICE)
    stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  return text;
}

export function unpackFromLink(packed: string): unknown {
  let text: string;
  try {
    text = inflated(Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0)));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('It is damaged, or was cut short when it was copied.');
  }
  return parseJson(text, MOST_UNPACKED_BYTES);
}
