// The atlas for the command, the page's workers and scripts. Its records are loaded by the first of these calls.

import { checkAgainstRecord, type RecordCheck } from '../atlas/agreement';
import { loadAtlas, type Atlas } from '../atlas/atlas';
import { identifyIn, type Identification } from '../atlas/identify';
import { rebuildRequest } from '../atlas/rebuild';
import type { AtlasEntry, Collection, Finding, Inclusion } from '../atlas/record';
import { citedRecord, groundsOfRecord, recordName } from '../atlas/recordText';
import { collectionsOf } from '../atlas/search';
import { problemOfRecord } from '../atlas/stored';
import { citationText } from '../catalog/citation';
import type { OnProgress } from '../core/algebra/analysis/analysis';
import { InputError } from '../core/errors';
import type { Saved } from '../formats/algebra/algebraFile';
import type { Grounds } from '../formats/grounds/grounds';
import type { ProblemFile } from '../formats/problem/problemFile';
import { build, type BuildEvent } from './build';
import { whyNotAxial } from '../formats/table/shapeOfTable';
import { axialOf, studiedOf, type Opened } from './openAny';

export type { Identification, RecordCheck };

/** A record as `axial atlas --json` writes it. Axes count from 1. */
export interface AtlasRecord extends Finding, Pick<Grounds, 'support' | 'field' | 'law' | 'assumptions'> {
  readonly id: string;
  readonly name: string;
  readonly group: string;
  readonly groupOrder: number;
  /** The lengths of the orbits, such as "6+3". */
  readonly axes: string;
  readonly label: string;
  readonly collections: readonly Collection[];
  /** The algebras in which the shape lies, each with the dimension of the subalgebra there. */
  readonly liesIn: readonly Inclusion[];
  readonly citation: string;
  readonly problem: ProblemFile;
}

function recordOf(atlas: Atlas, entry: AtlasEntry): AtlasRecord {
  const { id, action, ...finding } = entry;
  const { support, field, law, assumptions } = groundsOfRecord(entry);
  // A script may change what it is given.
  return structuredClone({
    id,
    name: recordName(entry),
    group: action.group,
    groupOrder: action.order,
    axes: action.axes,
    ...finding,
    ...(support && { support }),
    ...(entry.contains && { contains: atlas.subalgebrasOf(entry) }),
    liesIn: atlas.containersOf(entry),
    field,
    law,
    assumptions,
    collections: collectionsOf(entry),
    citation: citationText(citedRecord(entry)),
    problem: problemOfRecord(entry),
  });
}

const LONGEST_QUERY = 1000;

export async function findEntries(query: string): Promise<AtlasEntry[]> {
  if (typeof query !== 'string') throw new InputError('A search of the atlas is a text, such as "A5 dim=46".');
  if (query.length > LONGEST_QUERY) throw new InputError(`A search may have at most ${LONGEST_QUERY} characters.`);
  return (await loadAtlas()).search(query);
}

/** The records that match a search, such as "A5 dim=46" or an id. With none, all of them. */
export async function searchAtlas(query = ''): Promise<AtlasRecord[]> {
  const [entries, atlas] = [await findEntries(query), await loadAtlas()];
  return entries.map((entry) => recordOf(atlas, entry));
}

async function entryOf(id: string): Promise<AtlasEntry> {
  const entry = (await loadAtlas()).get(`${id}`);
  if (!entry) throw new InputError(`The atlas has no record "${`${id}`.slice(0, 60)}".`);
  return entry;
}

/** Compares the result of a record's problem with the record. */
export async function checkRecord(id: string, saved: Saved): Promise<RecordCheck> {
  return checkAgainstRecord(await entryOf(id), saved);
}

/** Builds a record's problem on this thread, and compares the result with the record. */
export async function rebuildRecord(
  id: string,
  { seconds, report = () => {} }: { seconds?: number; report?: (event: BuildEvent) => void } = {},
): Promise<{ saved: Saved; check: RecordCheck }> {
  const request = rebuildRequest(await entryOf(id), await loadAtlas());
  const saved = await build(seconds ? { ...request, limits: { ...request.limits, seconds } } : request, { report });
  return { saved, check: await checkRecord(id, saved) };
}

/** The records whose algebras are proved isomorphic to this one. */
export async function identify(opened: Opened, onProgress?: OnProgress): Promise<Identification> {
  const atlas = await loadAtlas();
  const { table } = studiedOf(opened, onProgress);
  const inWords = opened.table && whyNotAxial(opened.table) ? undefined : axialOf(opened, onProgress);
  return identifyIn(
    atlas,
    { table, axial: inWords && { checked: inWords.checked, problem: inWords.saved.problem } },
    onProgress,
  );
}
