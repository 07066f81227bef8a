import type { BuildRequest } from '../../../workers/results/result';
import type { RunHooks } from '../run/hooks';
import { startRun } from '../run/runStore';
import { checkpointOf, recordJob, type JobRecord } from './unfinishedRuns';
import { keep, knownFor } from './keep';

const records = new WeakMap<BuildRequest, JobRecord>();
/** A run that goes on takes over its old job, and with it the checkpoint. */
const resumedJobs = new WeakMap<BuildRequest, string>();

/** The library's part in a run. */
export const runKeeping: Required<RunHooks> = {
  known: knownFor,
  started: (request) => records.set(request, recordJob({ kind: 'run', request }, resumedJobs.get(request))),
  checkpoint: (request, checkpoint) => records.get(request)?.checkpoint(checkpoint),
  finished(result, request) {
    const record = records.get(request);
    void keep(result).then(() => record?.end());
  },
  stopped: (request) => records.get(request)?.end(),
};

export async function resumeRun(id: string, request: BuildRequest): Promise<void> {
  resumedJobs.set(request, id);
  void startRun(request, await checkpointOf(id));
}
