import type { Saved } from '../formats/algebra/algebraFile';
import { packLibrary, type Member } from '../formats/algebra/libraryArchive';
import { algebraChunks } from '../formats/algebra/writeAlgebra';
import type { Heading } from './heading';

interface Archived extends Omit<Member, 'file'> {
  readonly saved: Saved;
  readonly heading: Heading;
}

/** The pieces of an exported library. */
export function archiveOf(results: readonly Archived[]): Uint8Array<ArrayBuffer>[] {
  return packLibrary(
    results.map(({ saved, heading, ...about }, k) => {
      const words = `${heading.name} ${heading.label}`.replaceAll('×', 'x').match(/[\w+]+/g) ?? [];
      const file = `${[k + 1, ...words].join('-').slice(0, 100)}.json`;
      return { ...about, file, text: () => algebraChunks(saved) };
    }),
  );
}
