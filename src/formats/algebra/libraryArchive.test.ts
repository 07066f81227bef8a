import fc from 'fast-check';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../core/errors';
import { packLibrary, unpackLibrary } from './libraryArchive';

const zipped = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const archive = new Uint8Array(
  Buffer.concat(
    packLibrary([
      { file: 'a.json', savedAt: 5, seconds: 0.5, text: () => ['{"η"', ':1}'] },
      { file: 'b.json', text: () => ['[]'] },
    ]),
  ),
);

test('an archive gives back its files with their dates', () => {
  const members = unpackLibrary(archive).map(({ file, savedAt, seconds, read }) => [
    file,
    savedAt,
    seconds,
    strFromU8(read()),
  ]);
  expect(members).toEqual([
    ['a.json', 5, 0.5, '{"η":1}'],
    ['b.json', undefined, undefined, '[]'],
  ]);
});

test('one that was unpacked and zipped again is read, and a lost file is named', () => {
  const index =
    '\ufeff{"format": "axial-library/1", "results": [{"file": "a.JSON", "savedAt": "5"}, {"file": "b.json"}]}';
  const files = {
    'mine/library.json': index,
    'mine/a.JSON': '1',
    '__MACOSX/mine/._a.JSON': '?',
    'mine/notes.txt': '?',
  };
  const [first, lost, ...rest] = unpackLibrary(zipped(files));
  expect([first.savedAt, strFromU8(first.read()), lost.file, rest]).toEqual([5, '1', 'b.json', []]);
  expect(lost.read).toThrow('is not in the archive');
});

test('a newer or an empty archive is refused', () => {
  expect(() => unpackLibrary(zipped({ 'library.json': '{"format": "axial-library/2"}' }))).toThrow('newer version');
  expect(() => unpackLibrary(zipped({ 'notes.txt': '' }))).toThrow('no algebra files');
});

test('damage anywhere gives files or a clear error', () => {
  const damaged = fc.tuple(fc.nat(archive.length - 1), fc.nat(255), fc.boolean());
  const property = fc.property(damaged, ([at, byte, isCut]) => {
    try {
      for (const { read } of unpackLibrary(isCut ? archive.slice(0, at) : archive.with(at, byte))) {
        expect(read()).toBeInstanceOf(Uint8Array);
      }
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
