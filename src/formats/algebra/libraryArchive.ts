/**
 * An exported library is a ZIP archive of algebra files, with `library.json`:
 * `{"format": "axial-library/1", "results": [{"file": "1-S4.json", "savedAt": 1700000000000, "seconds": 0.2}]}`.
 * Any other ZIP archive of algebra files can be read too.
 */
import { unzipSync, Zip, ZipDeflate, type UnzipFileInfo } from 'fflate/browser';
import { InputError, within } from '../../core/errors';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import { MAX_ALGEBRA_BYTES } from './readAlgebra';
import { checkFileSize, MEGABYTE } from '../text/text';

const LIBRARY_FORMAT = 'axial-library/1';
const INDEX = 'library.json';
/** A plain ZIP archive holds 65,535 files. */
const MAX_FILES = 65_000;
export const MAX_ARCHIVE_BYTES = 1024 * MEGABYTE;
/** Each batch costs a pass through the archive's directory, and is held in memory whole. */
const BATCH_BYTES = 32 * MEGABYTE;

export interface Member {
  readonly file: string;
  /** In milliseconds since 1970. */
  readonly savedAt?: number;
  readonly seconds?: number;
}

export function packLibrary(members: readonly (Member & { text(): Iterable<string> })[]): Uint8Array<ArrayBuffer>[] {
  if (members.length > MAX_FILES) throw new InputError(`One archive can hold at most ${MAX_FILES} results.`);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const encoder = new TextEncoder();
  function add(name: string, text: Iterable<string>) {
    const file = new ZipDeflate(name, { level: 3 });
    zip.add(file);
    for (const piece of text) file.push(encoder.encode(piece));
    file.push(new Uint8Array(), true);
  }
  const results = members.map(({ file, savedAt, seconds }) => ({ file, savedAt, seconds }));
  add(INDEX, [JSON.stringify({ format: LIBRARY_FORMAT, results }, null, 1)]);
  for (const member of members) add(member.file, member.text());
  zip.end();
  return chunks;
}

export function isArchive(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

const baseName = (path: string) => path.replace(/.*[\\/]/, '');

function unzip(archive: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Map<string, Uint8Array> {
  try {
    return new Map(Object.entries(unzipSync(archive, { filter })));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The archive is damaged, or was cut short.', { cause: error });
  }
}

function readIndex(bytes: Uint8Array): Map<string, Member> {
  const json = new JsonValue(parseJson(bytes));
  json.get('format').format(LIBRARY_FORMAT);
  // The date and the time are only shown, so a damaged one is dropped and the result is kept.
  const upTo = (most: number, { value }: JsonValue) => {
    const number = typeof value === 'string' && value.trim() ? Number(value) : value;
    return typeof number === 'number' && number >= 0 && number <= most ? number : undefined;
  };
  const members = json.get('results').list(MAX_FILES);
  return new Map(
    members.map((member) => {
      const file = member.get('file').text();
      return [
        file,
        { file, savedAt: upTo(Date.now(), member.get('savedat')), seconds: upTo(1e9, member.get('seconds')) },
      ];
    }),
  );
}

/** `read` throws for a file that is missing, damaged or too large; the others can still be read. Read them in order. */
export function unpackLibrary(archive: Uint8Array): (Member & { read(): Uint8Array })[] {
  const listed: UnzipFileInfo[] = [];
  let seen = 0;
  unzip(archive, (file) => {
    if (++seen > 2 * MAX_FILES) throw new InputError(`The archive holds more than ${MAX_FILES} files.`);
    // Archivers add hidden files of their own.
    if (/^[^.].*\.json$/i.test(baseName(file.name))) listed.push(file);
    return false;
  });
  const isIndex = ({ name }: UnzipFileInfo) => baseName(name).toLowerCase() === INDEX;
  const files = listed.filter((file) => !isIndex(file));

  let batch = new Map<string, Uint8Array>();
  function read(file: UnzipFileInfo): Uint8Array {
    checkFileSize(file.originalSize, MAX_ALGEBRA_BYTES);
    if (batch.has(file.name)) return batch.get(file.name)!;
    const extract = (wanted: readonly UnzipFileInfo[]) => {
      const sizes = new Map(wanted.map(({ name, originalSize }) => [name, originalSize]));
      return unzip(archive, ({ name, originalSize }) => sizes.get(name) === originalSize && sizes.delete(name));
    };
    let size = 0;
    const following = listed
      .slice(listed.indexOf(file) + 1)
      .filter((next) => (size += next.originalSize) < BATCH_BYTES);
    try {
      batch = extract([file, ...following]);
    } catch {
      batch = extract([file]);
    }
    return batch.get(file.name)!;
  }

  const indexFile = listed.find(isIndex);
  if (!indexFile && files.length === 0) throw new InputError('The archive holds no algebra files.');
  const index = indexFile ? within(`In ${INDEX}`, () => readIndex(read(indexFile))) : new Map<string, Member>();
  const present = new Set(files.map(({ name }) => baseName(name)));
  const missing = (): never => {
    throw new InputError(`It is listed in ${INDEX}, but is not in the archive.`);
  };
  return [
    ...files.map((file) => ({ ...index.get(baseName(file.name)), file: file.name, read: () => read(file) })),
    ...[...index.values()].filter(({ file }) => !present.has(file)).map((member) => ({ ...member, read: missing })),
  ];
}
