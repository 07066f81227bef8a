import { CoreWorker } from '../../../workers/client';
import type { Heading } from '../../../workers/results/heading';
import type { BuildRequest, Result } from '../../../workers/results/result';
import { settingKey } from '../../../workers/results/resultId';
import { entryOf, mayFeed } from './entry';
import { holdsUnstoredResults, liveEntries, loadLibrary, readResult, save, setHeading } from './libraryStore';

/** Each costs the run some time to read, whether it fits or not. */
const MOST_FED = 200;

addEventListener('beforeunload', (event) => holdsUnstoredResults() && event.preventDefault());

export const describer = new CoreWorker();

/** Puts a result in the library. It is stored first and described afterwards, so that a reload cannot lose it. */
export async function keep(result: Result, heading?: Heading): Promise<void> {
  const entry = entryOf(result, heading);
  await save(entry, result);
  if (heading) return;
  void describer
    .call('heading', 'headingOf', result.problem)
    .then((found) => setHeading(entry.id, found))
    // The rough heading will do.
    .catch(() => undefined);
}

/** Earlier results that may lie on a proper subset of a problem's axes, newest first. */
export async function knownFor({ problem, stabiliserRule }: BuildRequest): Promise<Result[]> {
  await loadLibrary();
  const setting = settingKey(problem);
  const degree = problem.generators[0]?.length ?? 0;
  const reads = liveEntries()
    .filter((entry) => mayFeed(entry) && entry.setting === setting && entry.degree < degree)
    .filter((entry) => stabiliserRule || !entry.stabiliserRule)
    .slice(0, MOST_FED)
    .map(({ id }) => readResult(id));
  return (await Promise.allSettled(reads)).flatMap((read) => (read.status === 'fulfilled' ? [read.value] : []));
}
