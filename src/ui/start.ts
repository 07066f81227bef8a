import { lookForLibrary } from './library/inUse';
import { keepForOffline } from './offline/register';
import { addRunHooks, type RunHooks } from './run/hooks';

/** Joins the library, which loads on demand, to every run. */
export function start(): void {
  // Once it has been fetched it is called without delay, so that a result is on its way to the store before it is shown.
  let fetched: Required<RunHooks> | undefined;
  const keeping = async () => (fetched ??= (await import('./library/runs/runKeeping')).runKeeping);
  addRunHooks({
    known: async (request) => (await keeping()).known(request),
    resumption: async (request) => (await keeping()).resumption(request),
    started: async (request) => (await keeping()).started(request),
    checkpoint: async (request, checkpoint) => (await keeping()).checkpoint(request, checkpoint),
    finished: async (result, request) => (await keeping()).finished(result, request),
    stopped: async (request, cause) => (await keeping()).stopped(request, cause),
  });
  void lookForLibrary();
  keepForOffline();
}
