// A problem has at most one saved state, under the id of its result. It goes when the problem is settled, or at the user's word.
import { useEffect } from 'react';
import { create } from 'zustand';
import { isPacked } from '../../../../workers/packed';
import type { BuildRequest } from '../../../../workers/results/result';
import type { RunCheckpoint } from '../../../core/construct/types';
import { storingBlobs, withBlob } from '../blobs';
import { database, storageFailureOf } from '../database';
import { askToPersist } from '../persistence';

const PREFIX = 'stopped ';

/** Earlier releases stored the checkpoint alone. */
export interface SavedRun {
  readonly checkpoint: RunCheckpoint;
  readonly request?: BuildRequest;
  /** The time that it took to get there. */
  readonly seconds?: number;
}

interface SavedRuns {
  readonly ids: readonly string[];
  /** Those that the store refused, with the reason. They last as long as the tab. */
  readonly refused: Readonly<Record<string, string | undefined>>;
}

export const useSavedRuns = create<SavedRuns>(() => ({ ids: [], refused: {} }));

const unstored = new Map<string, SavedRun>();
let writes: Promise<unknown> = Promise.resolve();

export async function lookForSavedRuns(): Promise<void> {
  const keys = await database()
    .then((store) => store.getAllKeys('checkpoints'))
    .catch(() => []);
  const stored = keys.flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  const { refused } = useSavedRuns.getState();
  useSavedRuns.setState({ ids: [...new Set([...stored, ...[...unstored.keys()].filter((id) => refused[id])])] });
}

/** Without a state, it discards the one that there is. */
export function saveRun(id: string, run: SavedRun | undefined): Promise<unknown> {
  if (run) unstored.set(id, run);
  else unstored.delete(id);
  async function write(): Promise<void> {
    const store = await database();
    if (!run) return store.delete('checkpoints', PREFIX + id);
    const { checkpoint, ...about } = run;
    await storingBlobs(checkpoint, (held) => store.put('checkpoints', { ...(held as object), about }, PREFIX + id));
    if (unstored.get(id) === run) unstored.delete(id);
    void askToPersist();
  }
  // The page offers to go on only once the state would outlast a reload, or has been refused.
  const report = (reason?: string) =>
    useSavedRuns.setState(({ ids, refused }) => ({
      ids: [...ids.filter((other) => other !== id), ...(run ? [id] : [])],
      refused: { ...refused, [id]: reason },
    }));
  return (writes = writes.then(write).then(
    () => report(),
    (error) => report(run && storageFailureOf(error)),
  ));
}

export const hasSavedRun = (id: string) => unstored.has(id) || useSavedRuns.getState().ids.includes(id);
export const discardSavedRun = (id: string) => saveRun(id, undefined);

export async function readSavedRun(id: string): Promise<SavedRun | undefined> {
  if (unstored.has(id)) return unstored.get(id);
  await writes;
  const stored = await database()
    .then((store) => store.get('checkpoints', PREFIX + id))
    .catch(() => undefined);
  if (!stored) return undefined;
  const { about, ...checkpoint } = stored as { about?: object };
  return { ...about, checkpoint: withBlob(checkpoint) };
}

export const sizeOfSavedRun = ({ checkpoint }: SavedRun) => (isPacked(checkpoint) ? checkpoint.bulk.size : undefined);

/** Whether the run with this id can go on from a saved state. */
export function useIsSaved(id: string | undefined): boolean {
  useEffect(() => void lookForSavedRuns(), []);
  return useSavedRuns(({ ids }) => id !== undefined && ids.includes(id));
}
