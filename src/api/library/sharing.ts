// What a script exchanges with the page: links and libraries.

import { InputError, within } from '../../core/errors';
import { isArchive, MAX_ARCHIVE_BYTES, unpackLibrary } from '../../formats/algebra/libraryArchive';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { checkFileSize } from '../../formats/text/text';
import { archiveOf } from '../archive';
import { headingOf } from '../heading';
import { linkedBy, linkTo } from '../links';
import type { BuildOptions } from './build';
import { checkedSettings, problemFromInput, refusingFailures, type AlgebraInput, type ProblemInput } from './options';
import { resultIn } from './results';

/** Put after the address of the page, this selects the problem there. */
export function link(given: ProblemInput, options: Pick<BuildOptions, 'universal' | 'majorana' | 'form'> = {}): string {
  // `problems.map(link)` passes an index.
  const chosen = typeof options === 'number' ? {} : options;
  const { stabiliserRule } = checkedSettings(chosen);
  return linkTo({ problem: problemFromInput(given, chosen), stabiliserRule, form: chosen.form });
}

/** The problem that a link selects, and the options with which the page builds it. Nothing is fetched. */
export function fromLink(address: string | { readonly href: string }): {
  readonly problem: ProblemFile;
  readonly options: { readonly universal: boolean; readonly form: boolean };
} {
  const { problem, stabiliserRule, form = false } = linkedBy(String(Object(address).href ?? address));
  return { problem, options: { universal: !stabiliserRule, form } };
}

/** A library that the page can import, as the bytes of a ZIP archive. Each file is checked first. */
export function archive(files: readonly AlgebraInput[]): Uint8Array {
  if (!Array.isArray(files)) throw new InputError('Give a list of files.');
  const chunks = archiveOf(
    files.map((file, k) => {
      const saved = within(`In file ${k + 1}`, () => refusingFailures(() => resultIn(file)));
      return { saved, heading: headingOf(saved.problem) };
    }),
  );
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** The files in a library that the page exported. `read` unpacks one, so a damaged file costs no other. */
export function unarchive(bytes: Uint8Array): { readonly name: string; read(): Uint8Array }[] {
  if (!(bytes instanceof Uint8Array && isArchive(bytes))) throw new InputError('Give the bytes of a ZIP archive.');
  checkFileSize(bytes.length, MAX_ARCHIVE_BYTES);
  return unpackLibrary(bytes).map(({ file, read }) => ({ name: file, read: () => within(`In ${file}`, read) }));
}
