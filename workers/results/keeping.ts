/** Results on their way to and from files. */
import { InputError } from '../../src/core/errors';
import {
  isArchive,
  MAX_ARCHIVE_BYTES,
  packLibrary,
  unpackLibrary,
  type Member,
} from '../../src/formats/algebra/libraryArchive';
import { MAX_ALGEBRA_BYTES, openAlgebra } from '../../src/formats/algebra/readAlgebra';
import { algebraChunks } from '../../src/formats/algebra/writeAlgebra';
import { bytesOf } from '../bytes';
import { headingOf, type Heading } from './heading';
import type { Caller } from '../caller';
import type { Result } from './result';

export interface Opened {
  readonly result: Result;
  readonly heading: Heading;
  readonly savedAt?: number;
}

function check(bytes: Uint8Array, { savedAt, seconds = 0 }: Omit<Member, 'file'> = {}): Opened {
  const opened = openAlgebra(bytes);
  if (!opened.ok) throw new InputError(`It fails the check. ${opened.failure}`);
  const { problem, construction } = opened;
  return { result: { problem, construction, seconds, origin: 'file' }, heading: headingOf(problem), savedAt };
}

export async function open(file: Blob): Promise<Opened> {
  return check(await bytesOf(file, MAX_ALGEBRA_BYTES));
}

export function pack(items: readonly Opened[]): Blob {
  const members = items.map(({ result, heading, savedAt }, k) => {
    const words = `${heading.name} ${heading.label}`.replaceAll('×', 'x').match(/[\w+]+/g) ?? [];
    const file = `${[k + 1, ...words].join('-').slice(0, 100)}.json`;
    return { file, savedAt, seconds: result.seconds, text: () => algebraChunks(result) };
  });
  return new Blob(packLibrary(members), { type: 'application/zip' });
}

/** Reports each result that passes the check, and returns the files that do not. */
export async function unpack(
  file: File,
  caller: Caller<{ done: number; total: number; opened?: Opened }>,
): Promise<{ name: string; failure: string }[]> {
  const bytes = await bytesOf(file, MAX_ARCHIVE_BYTES);
  const members = isArchive(bytes) ? unpackLibrary(bytes) : [{ file: file.name, read: () => bytes }];
  const refused = [];
  for (const [done, member] of members.entries()) {
    let opened: Opened | undefined;
    try {
      opened = check(member.read(), member);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push({ name: member.file, failure: error.message });
    }
    caller.report({ done: done + 1, total: members.length, opened });
  }
  return refused;
}
