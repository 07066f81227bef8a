import type { BuildRequest } from '../../../workers/results/result';
import type { RunHooks } from '../run/hooks';
import { startRun } from '../run/runStore';
import { checkpointOf, recordRun, type RunRecord } from './unfinishedRuns';
import { keep, knownFor } from './keep';

const records = new WeakMap<BuildRequest, RunRecord>();
/** A run that goes on takes over its old run, and with it the checkpoint. */
const resumedIds = new WeakMap<BuildRequest, string>();

/** The library's part in a run. */
export const runKeeping: Required<RunHooks> = {
  known: knownFor,
  started: (request) => records.set(request, recordRun({ kind: 'run', request }, resumedIds.get(request))),
  checkpoint: (request, checkpoint) => records.get(request)?.checkpoint(checkpoint),
  finished(result, request) {
    const record = records.get(request);
    void keep(result).then(() => record?.end());
  },
  stopped: (request) => records.get(request)?.end(),
};

export async function resumeRun(id: string, request: BuildRequest): Promise<void> {
  resumedIds.set(request, id);
  void startRun(request, await checkpointOf(id));
}
