// The last checkpoint of a run that reached its limit stays in the store, under the id of its result.
import { create } from 'zustand';
import type { Checkpoint } from '../../../core/construct/types';
import type { Resumption } from '../../run/hooks';
import { database } from '../database';
import { useLibrary } from '../libraryStore';

const PREFIX = 'stopped ';
/** Each may take hundreds of megabytes. */
const MOST_KEPT = 3;

/** Counts the checkpoints that this tab has kept, so that a view knows when to look again. */
export const useStoppedCount = create(() => 0);

/** The ids of the incomplete results from which a run can go on. */
export async function stoppedIds(): Promise<string[]> {
  const keys = await (await database()).getAllKeys('checkpoints');
  return keys.flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
}

export async function forgetStopped(id: string): Promise<void> {
  await (await database()).delete('checkpoints', PREFIX + id);
}

/** The oldest make room, and so do those whose shape has since been settled or erased. */
export async function keepStopped(id: string, checkpoint: Checkpoint): Promise<void> {
  await (await database()).put('checkpoints', checkpoint, PREFIX + id);
  useStoppedCount.setState((count) => count + 1);
  const entryOf = (other: string) => useLibrary.getState().entries.get(other);
  const others = (await stoppedIds()).filter((other) => other !== id);
  const kept = others
    .filter((other) => entryOf(other)?.outcome.status === 'incomplete')
    .sort((a, b) => entryOf(b)!.savedAt - entryOf(a)!.savedAt)
    .slice(0, MOST_KEPT - 1);
  await Promise.all(others.filter((other) => !kept.includes(other)).map(forgetStopped));
}

export async function resumptionOf(id: string): Promise<Resumption | undefined> {
  const checkpoint = await (await database()).get('checkpoints', PREFIX + id);
  const outcome = useLibrary.getState().entries.get(id)?.outcome;
  const seconds = outcome?.status === 'incomplete' ? outcome.seconds : undefined;
  return checkpoint === undefined ? undefined : { checkpoint, seconds };
}
