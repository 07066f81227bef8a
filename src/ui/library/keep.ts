import type { Heading } from '../../api/heading';
import { withProofOf, type BuildRequest, type Result } from '../../../workers/results/result';
import { settingKey } from '../../../workers/results/resultId';
import { shapeWorker } from '../state/workers';
import { entryOf, mayBeGluedIn } from './entry';
import {
  holdsUnstoredResults,
  liveEntries,
  loadLibrary,
  readResult,
  save,
  setHeading,
  setProved,
  useLibrary,
} from './libraryStore';
import { discardSavedRun, hasSavedRun } from './runs/savedRuns';

/** Each costs the run some time to read, whether it fits or not. */
const MOST_GLUED_IN = 200;

addEventListener('beforeunload', (event) => holdsUnstoredResults() && event.preventDefault());

/** A proof may have taken far longer than the run, so a result that is built again keeps the one that the library has. */
async function withKnownProof(result: Result): Promise<Result> {
  const known = [...useLibrary.getState().entries.values()].find(
    ({ id, runId = id, outcome, deletedAt }) => runId === result.id && outcome.maximality === 'proved' && !deletedAt,
  );
  return known ? withProofOf(result, await readResult(known.id).catch(() => result)) : result;
}

/** Puts a result in the library. It is stored first and described afterwards, so that a reload cannot lose it. */
export async function keep(found: Result, heading?: Heading): Promise<void> {
  const result = await withKnownProof(found);
  const entry = entryOf(result, heading);
  if (entry.outcome.status !== 'incomplete' && hasSavedRun(entry.id)) void discardSavedRun(entry.id);
  await save(entry, result);
  if (heading) return;
  void shapeWorker
    .call('heading', 'headingOf', result.problem)
    .then((found) => setHeading(entry.id, found))
    // The rough heading will do.
    .catch(() => undefined);
}

/** Gives the proof of a result to the library's entry with this id, and to the run that it repeats. */
export async function keepProof(id: string, proved: Result): Promise<void> {
  const entry = useLibrary.getState().entries.get(id);
  if (!entry || !proved.construction.certificate.proof) return;
  const stored = await readResult(id);
  const result = withProofOf(stored, proved);
  if (result !== stored) await setProved(id, result);
  if (entry.runId) await keepProof(entry.runId, proved);
}

/** Earlier results that may lie on a proper subset of a problem's axes, newest first. */
export async function knownFor({ problem, stabiliserRule }: BuildRequest): Promise<Result[]> {
  await loadLibrary();
  const setting = settingKey(problem);
  const degree = problem.generators[0]?.length ?? 0;
  const reads = liveEntries()
    .filter((entry) => mayBeGluedIn(entry) && entry.setting === setting && entry.degree < degree)
    .filter((entry) => stabiliserRule || !entry.stabiliserRule)
    .slice(0, MOST_GLUED_IN)
    .map(({ id }) => readResult(id));
  return (await Promise.allSettled(reads)).flatMap((read) => (read.status === 'fulfilled' ? [read.value] : []));
}
