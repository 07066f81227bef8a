import { create } from 'zustand';
import { CoreWorker } from '../../../workers/client';
import type { Result } from '../../../workers/results/result';
import { storingBlobs, withBlob } from './blobs';
import { database, storageFailureOf } from './database';
import { entryOf, repeatedRun, supersedes, type Entries, type Entry } from './entry';
import { DATABASE_NAME } from './inUse';
import { askToPersist } from './persistence';
import { lookForSavedRuns } from './runs/savedRuns';

interface Library {
  readonly loaded: boolean;
  /** The stored entries and the unsaved ones, deleted ones included. */
  readonly entries: Entries;
  /** Results that the browser refused to store. They last as long as the tab. */
  readonly unsaved: ReadonlyMap<string, Result>;
  /** Why the store last refused. */
  readonly storageFailure?: string;
}

export const useLibrary = create<Library>(() => ({ loaded: false, entries: new Map(), unsaved: new Map() }));

/** Carries the ids of the entries that a tab has changed. */
const otherTabs = new BroadcastChannel('axial-library/1');
/** Results on their way into the store. */
const writing = new Map<string, { readonly result: Result; readonly done: Promise<void> }>();

function changed<V>(map: ReadonlyMap<string, V>, changes: Iterable<readonly [string, V | undefined]>): Map<string, V> {
  const copy = new Map(map);
  for (const [id, value] of changes) {
    if (value === undefined) copy.delete(id);
    else copy.set(id, value);
  }
  return copy;
}

function show(changes: readonly (readonly [string, Entry | undefined])[]): void {
  useLibrary.setState(({ entries }) => ({ entries: changed(entries, changes) }));
}

const inMemory = (id: string) => writing.get(id)?.result ?? useLibrary.getState().unsaved.get(id);

async function readAgain(ids: readonly string[]): Promise<void> {
  const { store } = (await database()).transaction('entries');
  const stored = await Promise.all(ids.map(async (id) => [id, await store.get(id)] as const));
  show(stored.filter(([id]) => !inMemory(id)));
}

otherTabs.onmessage = ({ data }: MessageEvent<string[]>) => void readAgain(data).catch(() => undefined);

let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  try {
    const stored = await (await database()).getAll('entries');
    show(stored.filter(({ id }) => !inMemory(id)).map((entry) => [entry.id, entry]));
    // Earlier releases did not note which problem a file answers.
    for (const { id } of stored.filter(({ origin, runId }) => origin === 'file' && !runId)) {
      const runId = await readResult(id).then(
        (result) => entryOf(result).runId,
        () => undefined,
      );
      await amend([id], (entry) => ({ ...entry, runId }));
    }
  } catch (error) {
    useLibrary.setState({ storageFailure: storageFailureOf(error) });
  }
  await lookForSavedRuns();
  useLibrary.setState({ loaded: true });
}

export function loadLibrary(): Promise<void> {
  return (loading ??= load());
}

async function changing() {
  const transaction = (await database()).transaction(['entries', 'packedResults', 'results'], 'readwrite');
  return {
    transaction,
    entries: transaction.objectStore('entries'),
    results: transaction.objectStore('packedResults'),
    firstResults: transaction.objectStore('results'),
  };
}

/** One transaction decides and writes, so two tabs cannot undo each other's work. Gives the entry that stands. */
async function write(entry: Entry, result: Result): Promise<Entry> {
  const { transaction, entries, results, firstResults } = await changing();
  async function decide() {
    // A finished result needs no answer from the store, so it is written even if the tab is busy or about to go.
    const old = entry.outcome.status === 'incomplete' ? await entries.get(entry.id) : undefined;
    if (old && !supersedes(entry, old)) return old;
    const puts = [results.put(result, entry.id), firstResults.delete(entry.id), entries.put(entry)];
    transaction.commit();
    await Promise.all(puts);
    return entry;
  }
  const [standing] = await Promise.all([decide(), transaction.done]);
  return standing;
}

function setUnsaved(id: string, result: Result | undefined, trouble?: string): void {
  useLibrary.setState((old) => {
    const unsaved = changed(old.unsaved, [[id, result]]);
    return { unsaved, storageFailure: trouble ?? (unsaved.size > 0 ? old.storageFailure : undefined) };
  });
}

async function writeOrHold(entry: Entry, result: Result): Promise<void> {
  try {
    const standing = await storingBlobs(result.constants, (constants) => write(entry, { ...result, constants }));
    if (standing !== entry) show([[entry.id, standing]]);
    setUnsaved(entry.id, undefined);
    otherTabs.postMessage([entry.id]);
    void askToPersist();
  } catch (error) {
    setUnsaved(entry.id, result, storageFailureOf(error));
  } finally {
    if (writing.get(entry.id)?.result === result) writing.delete(entry.id);
  }
}

/** Never fails: what cannot be stored stays in memory, and the page says so. */
export async function save(entry: Entry, result: Result): Promise<void> {
  if (!supersedes(entry, useLibrary.getState().entries.get(entry.id))) return;
  const done = writeOrHold(entry, result);
  writing.set(entry.id, { result, done });
  show([[entry.id, entry]]);
  await done;
}

export async function saveUnsaved(): Promise<void> {
  for (const id of useLibrary.getState().unsaved.keys()) {
    // It may have changed, or gone, while those before it were written.
    const { entries, unsaved } = useLibrary.getState();
    if (unsaved.has(id)) await save(entries.get(id)!, unsaved.get(id)!);
  }
}

/** Whether closing the tab now would lose a result. */
export function holdsUnstoredResults(): boolean {
  return writing.size > 0 || useLibrary.getState().unsaved.size > 0;
}

const firstLibraryReader = new CoreWorker();

async function readStored(id: string): Promise<Result | undefined> {
  const opened = await database();
  const result = await opened.get('packedResults', id);
  if (result) return { ...result, constants: withBlob(result.constants) };
  if (!(await opened.getKey('results', id))) return undefined;
  return firstLibraryReader.call('firstLibrary', 'readFirstResult', { database: DATABASE_NAME, id });
}

export async function readResult(id: string): Promise<Result> {
  const result = inMemory(id) ?? (await readStored(id));
  if (!result) throw new Error('This browser’s library does not hold that result.');
  return result;
}

type Change = (entry: Entry) => Entry | undefined;

function amendUnsaved(id: string, change: Change, result?: Result, trouble?: string): void {
  const old = useLibrary.getState().entries.get(id);
  const entry = old && change(old);
  if (!entry || result) setUnsaved(id, entry && result, trouble);
  show([[id, entry]]);
}

/**
 * Changes entries as they stand in the store, or in memory if they are unsaved. No entry in return erases it.
 * A `result` takes the place of the entry's own.
 */
async function amend(ids: readonly string[], change: Change, result?: Result): Promise<void> {
  // Until a write has ended, nobody knows which of the two places holds its entry.
  await Promise.all(ids.map((id) => writing.get(id)?.done));
  const { unsaved } = useLibrary.getState();
  for (const id of ids.filter((id) => unsaved.has(id))) amendUnsaved(id, change, result);
  const stored = ids.filter((id) => !unsaved.has(id));
  if (stored.length === 0) return;
  const { transaction, entries, results, firstResults } = await changing();
  async function amendOne(id: string) {
    const old = await entries.get(id);
    const entry = old && change(old);
    if (!entry) await Promise.all([entries.delete(id), results.delete(id), firstResults.delete(id)]);
    else await Promise.all([...(result ? [results.put(result, id), firstResults.delete(id)] : []), entries.put(entry)]);
    return [id, entry] as const;
  }
  const [changes] = await Promise.all([Promise.all(stored.map(amendOne)), transaction.done]);
  show(changes);
  otherTabs.postMessage(stored);
}

/** Gives an entry its result with a proof. Like `save`, it never fails. */
export async function setProved(id: string, result: Result): Promise<void> {
  const proved = (entry: Entry): Entry => ({ ...entry, outcome: { ...entry.outcome, maximality: 'proved' } });
  try {
    await storingBlobs(result.constants, (constants) => amend([id], proved, { ...result, constants }));
  } catch (error) {
    amendUnsaved(id, proved, result, storageFailureOf(error));
  }
}

export function setHeading(id: string, heading: Entry['heading']): Promise<void> {
  return amend([id], (entry) => ({ ...entry, heading }));
}

/** The files that repeat a run go with it. Gives the ids of all that went. */
export async function moveToBin(ids: readonly string[]): Promise<string[]> {
  const { entries } = useLibrary.getState();
  const chosen = new Set(ids);
  const repeats = [...entries.values()].filter(
    (file) => !file.deletedAt && chosen.has(repeatedRun(file, entries)?.id ?? ''),
  );
  const all = [...ids, ...repeats.map(({ id }) => id)];
  await amend(all, (entry) => ({ ...entry, deletedAt: Date.now() }));
  return all;
}

export function restore(ids: readonly string[]): Promise<void> {
  return amend(ids, ({ deletedAt: _deletedAt, ...entry }) => entry);
}

/** Erases those that are still in the bin: another tab may have restored some. */
export async function erase(ids: readonly string[]): Promise<void> {
  await amend(ids, (entry) => (entry.deletedAt ? undefined : entry));
  await saveUnsaved();
}

/** Newest first. A file that repeats a run is listed as that run. */
export function liveEntries(entries = useLibrary.getState().entries): Entry[] {
  return [...entries.values()]
    .filter((entry) => !entry.deletedAt && !repeatedRun(entry, entries))
    .sort((a, b) => b.savedAt - a.savedAt);
}
