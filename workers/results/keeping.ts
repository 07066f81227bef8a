/** Results on their way to and from files. */
import { InputError } from '../../src/core/errors';
import { isArchive, MAX_ARCHIVE_BYTES, unpackLibrary, type Member } from '../../src/formats/algebra/libraryArchive';
import { MAX_ALGEBRA_BYTES, openAlgebra } from '../../src/formats/algebra/readAlgebra';
import { readingAs } from '../../src/formats/fileKind';
import { bytesOf } from '../bytes';
import { archiveOf } from '../../src/api/archive';
import { headingOf, type Heading } from '../../src/api/heading';
import { compactIfLarge, forPage, wholeOf } from './held';
import type { Caller } from '../../src/api/threads/caller';
import type { Result } from './result';
import type { Saved } from '../../src/formats/algebra/algebraFile';

export interface OpenedResult {
  readonly result: Result;
  readonly heading: Heading;
  readonly savedAt?: number;
}

/** A result that has passed the check, as the page holds it. */
export function openedResult({ problem, construction }: Saved, seconds = 0): OpenedResult {
  return {
    result: forPage(compactIfLarge({ problem, construction, seconds, origin: 'file' })),
    heading: headingOf(problem),
  };
}

function check(bytes: Uint8Array, { savedAt, seconds }: Omit<Member, 'file'>): OpenedResult {
  const opened = readingAs(['algebra', 'products'], bytes, () => openAlgebra(bytes));
  if (!opened.ok) throw new InputError(`It fails the check. ${opened.failure}`);
  return { ...openedResult(opened, seconds), savedAt };
}

export async function openResult(file: Blob): Promise<OpenedResult> {
  return check(await bytesOf(file, MAX_ALGEBRA_BYTES), {});
}

export async function writeArchive(items: readonly OpenedResult[]): Promise<Blob> {
  const results = await Promise.all(items.map(({ result }) => wholeOf(result)));
  const archived = items.map(({ heading, savedAt }, k) => ({
    saved: results[k],
    heading,
    savedAt,
    seconds: results[k].seconds,
  }));
  return new Blob(archiveOf(archived), { type: 'application/zip' });
}

/** Takes algebra files and archives of them. Reports each result that passes the check, and returns the files that do not. */
export async function checkImports(
  files: readonly File[],
  caller: Caller<{ done: number; total: number; opened?: OpenedResult }>,
): Promise<{ name: string; failure: string }[]> {
  const refused: { name: string; failure: string }[] = [];
  async function unlessRefused<T>(name: string, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push({ name, failure: error.message });
      return undefined;
    }
  }
  let [done, total] = [0, files.length];
  for (const file of files) {
    const members = (await unlessRefused(file.name, () => membersOf(file))) ?? [];
    total += members.length - 1;
    for (const member of members) {
      const opened = await unlessRefused(member.file, () => check(member.read(), member));
      caller.report({ done: ++done, total, opened });
    }
  }
  return refused;
}

async function membersOf(file: File): Promise<(Member & { read(): Uint8Array })[]> {
  const bytes = await bytesOf(file, MAX_ARCHIVE_BYTES);
  return isArchive(bytes) ? unpackLibrary(bytes) : [{ file: file.name, read: () => bytes }];
}
