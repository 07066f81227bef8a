import type { BuildRequest, Result } from '../../../../workers/results/result';
import type { RunCheckpoint } from '../../../core/construct/types';
import { shapeWorker } from '../../state/workers';
import { database } from '../database';
import { keep, knownFor } from '../keep';
import { useLibrary } from '../libraryStore';
import { lookForSavedRuns, readSavedRun, saveRun } from './savedRuns';
import { forgetWork, interruptedWork, recordWork } from './unfinishedWork';

export type RunKeeping = Awaited<ReturnType<typeof beginKeeping>>;

/** A new run of a problem ends the offers to go on with it. Earlier releases kept the checkpoint under the offer's id. */
async function takeOverInterrupted(id: string): Promise<void> {
  for (const work of await interruptedWork()) {
    if (work.kind !== 'run') continue;
    if (id !== (work.resultId ?? (await shapeWorker.call('shapes', 'idOfRun', work.request)))) continue;
    const checkpoint = await (await database()).get('checkpoints', work.id);
    if (checkpoint) await saveRun(id, { checkpoint, request: work.request });
    await forgetWork(work.id);
  }
}

/** The library's part in the run whose result will have this id. A store that refuses never fails the run. */
export async function beginKeeping(request: BuildRequest, id: string) {
  const record = recordWork({ kind: 'run', request, resultId: id });
  const known = await knownFor(request);
  await takeOverInterrupted(id).catch(() => undefined);
  await lookForSavedRuns();
  const found = await readSavedRun(id);
  const saved = found && { ...found, seconds: found.seconds ?? useLibrary.getState().entries.get(id)?.outcome.seconds };
  const began = performance.now();
  return {
    record,
    known,
    saved,
    saveState(checkpoint: RunCheckpoint): void {
      void saveRun(id, { checkpoint, request, seconds: (saved?.seconds ?? 0) + (performance.now() - began) / 1000 });
    },
    finish: (result: Result) => void keep(result).then(record.end),
  };
}
