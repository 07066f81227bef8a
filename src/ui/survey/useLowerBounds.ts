import { withWorker } from '../../../workers/client';
import type { Heading } from '../../api/heading';
import { settingKey } from '../../../workers/results/resultId';
import type { Row } from '../../../workers/results/surveying';
import type { CopyOfShape } from '../../core/algebra/analysis/largestCopy';
import { useAnswer, type AnswerState } from '../design/useAnswer';
import type { Entry } from '../library/entry';
import { liveEntries, readResult } from '../library/libraryStore';

export interface Bound extends CopyOfShape {
  /** The algebra that holds the subalgebra. */
  readonly inside: Heading;
}

/** By the id of a finished algebra, with a place for each open row. The open rows never change. */
const found = new Map<string, readonly (CopyOfShape | undefined)[]>();

async function bestBounds(open: readonly Row[], entries: readonly Entry[], signal: AbortSignal) {
  const best = new Map<string, Bound>();
  const problems = open.map(({ problem }) => problem);
  await withWorker(async (worker) => {
    for (const { id, heading } of entries) {
      if (!found.has(id)) {
        const input = { open: problems, finished: await readResult(id) };
        found.set(id, await worker.call('surveying', 'lowerBounds', input, { signal }));
      }
      found.get(id)!.forEach((bound, k) => {
        if (bound && bound.dimension > (best.get(open[k].id)?.dimension ?? 0))
          best.set(open[k].id, { ...bound, inside: heading });
      });
    }
  });
  return best;
}

/** For the rows that the paper leaves open, from the algebras in the library. One from a file will do: it was checked. */
export function useLowerBounds(
  rows: readonly Row[] | undefined,
  paused: boolean,
): AnswerState<ReadonlyMap<string, Bound>> {
  const monster = settingKey({});
  const finished = liveEntries()
    .filter(({ setting, outcome }) => setting === monster && outcome.status === 'complete')
    .sort((a, b) => a.degree - b.degree);
  const open = rows?.filter(({ paper }) => paper?.published.dimension === null);
  const question = open && !paused && finished.length > 0 ? finished.map(({ id }) => id) : undefined;
  return useAnswer(question, (_, signal) => bestBounds(open!, finished, signal));
}
