import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type { TakenAlgebra } from '../api/derive';
import { exportAny } from '../api/exportAny';
import { InputError } from '../core/errors';
import { algebraChunks } from '../formats/algebra/writeAlgebra';
import { MEGABYTE } from '../formats/text/text';
import { causeOf, printable, SystemFailure } from './failure';

/** Node cannot hold a longer text. Each format has its own, lower limit. */
const MOST_INPUT_BYTES = 500 * MEGABYTE;

/** Reads a file, or standard input for "-". */
export async function readInput(file: string, mostBytes = MOST_INPUT_BYTES): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const tooLarge = new Error(`it is larger than ${Math.round(mostBytes / MEGABYTE)} MB`);
    if (file !== '-' && fs.statSync(file).size > mostBytes) throw tooLarge;
    for await (const chunk of file === '-' ? process.stdin : fs.createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > mostBytes) throw tooLarge;
    }
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${causeOf(error)}.`);
  }
  return Buffer.concat(chunks);
}

/** Follows links, so that a link is written through and two names of one file compare equal. */
export function realPath(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}

/** Such as /dev/null or a pipe, which can be written to but not read back or replaced. */
export function isDevice(file: string): boolean {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

export function isStandardOutput(out: string | undefined): out is '-' | undefined {
  return out === undefined || out === '-' || out === '/dev/stdout';
}

/** Always the same name, so that a draft left by a killed run is replaced by the next. */
const draftOf = (target: string) => path.join(path.dirname(target), `.${path.basename(target)}.draft`);

/** Refuses, before any work is done, a file that cannot be written or that the command needs for something else. */
export function checkWritable(file: string | undefined, inUse: readonly (string | undefined)[] = []): void {
  if (isStandardOutput(file)) return;
  try {
    if (isDevice(file)) return;
    const target = realPath(file);
    if (inUse.some((other) => other !== undefined && !isDevice(other) && realPath(other) === target))
      throw new Error('this command uses it for something else');
    if (fs.existsSync(target)) fs.closeSync(fs.openSync(target, 'r+'));
    // Not the draft itself, which another run may be writing.
    const probe = `${draftOf(target)}${process.pid}`;
    fs.closeSync(fs.openSync(probe, 'w'));
    fs.rmSync(probe, { force: true });
  } catch (error) {
    throw new InputError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}

function writeParts(file: string, parts: Iterable<string | Uint8Array>, mode?: number): void {
  const descriptor = fs.openSync(file, 'w', mode);
  try {
    for (const part of parts) fs.writeFileSync(descriptor, part);
    if (fs.fstatSync(descriptor).isFile()) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Whenever the process dies, the file holds either its old contents or all of the new. */
export function writeAtomically(file: string, parts: Iterable<string | Uint8Array>): void {
  if (isDevice(file)) return writeParts(file, parts);
  const target = realPath(file);
  const draft = draftOf(target);
  try {
    writeParts(draft, parts, fs.statSync(target, { throwIfNoEntry: false })?.mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export async function print(parts: Iterable<string>): Promise<void> {
  for (const part of parts) if (!process.stdout.write(part)) await once(process.stdout, 'drain');
}

/** Writes to `out`, or else to standard output. A finished text that `out` will not take goes there too. */
export async function writeResult(out: string | undefined, text: string | Iterable<string>): Promise<void> {
  const parts = typeof text === 'string' ? [text] : text;
  if (isStandardOutput(out)) return print(parts);
  try {
    writeAtomically(out, parts);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const message = `Cannot write ${out}: ${causeOf(error)}.`;
    if (!Array.isArray(parts)) throw new SystemFailure(message);
    await print(parts);
    throw new SystemFailure(`${message} The result went to standard output instead.`);
  }
}

/** Writes an answer as JSON, or else as lines of text. */
export function writeAnswer(
  { json, out }: { json?: boolean; out?: string },
  data: unknown,
  lines: () => Iterable<string>,
): Promise<void> {
  return writeResult(out, `${json ? JSON.stringify(data) : printable([...lines()].join('\n'))}\n`);
}

/** A result stays in the form in which it is held. */
export function writeDerived(file: string, derived: TakenAlgebra): Promise<void> {
  if (derived.status !== 'computed') throw new SystemFailure(`${file} was not written. ${derived.reason}`);
  return writeResult(file, [...(derived.saved ? algebraChunks(derived.saved) : exportAny(derived, 'json'))]);
}
