// The address names the result on show, and the library holds it. This file only fetches the one from the other.
import { create } from 'zustand';
import { messageOf } from '../../../workers/client';
import { posedProblem, withProofOf, type Result } from '../../../workers/results/result';
import { useSelection } from '../choosing/selection';
import type { Entry } from '../library/entry';
import { turnAfter, useRoute } from '../routing/route';
import { useRun } from '../run/runStore';
import { selectionOf } from '../shape/shapeStore';

interface Fetched {
  readonly id?: string;
  readonly result?: Result;
  /** Why there is none. */
  readonly failure?: string;
}

const useFetched = create<Fetched>(() => ({}));
const NOTHING: Fetched = {};

/** There is none while it is being read, or built again. */
export function useResultOnShow(): Fetched {
  const id = useRoute((route) => route.result);
  const isBeingBuilt = useRun(({ run }) => run?.status === 'running' && run.id === id);
  return useFetched((fetched) => (fetched.id === id && !isBeingBuilt ? fetched : NOTHING));
}

/** Turns to a result of the library, with its problem selected. A run under way goes on. */
export function showResult(result: Result): void {
  void turnAfter(selectionOf(posedProblem(result)), (posed) => {
    useSelection.setState({ ...posed, stabiliserRule: result.construction.certificate.stabiliserRule });
    useRoute.setState({ view: '', result: result.id, resultAlone: false });
  });
}

let fetching = new AbortController();

async function fetchResult(id: string, signal: AbortSignal): Promise<void> {
  const { loadLibrary, readResult, useLibrary } = await import('../library/libraryStore');
  await loadLibrary();
  let listed: Entry | undefined;

  async function read(): Promise<void> {
    const before = listed;
    const entry = (listed = useLibrary.getState().entries.get(id));
    if (entry && useFetched.getState().failure) useFetched.setState({}, true);
    const fetched = await readResult(id).then(
      (result): Fetched => ({ id, result }),
      (error): Fetched => ({ id, failure: messageOf(error) }),
    );
    if (signal.aborted || listed !== entry) return;
    const shown = useFetched.getState();
    // When only its proof or its heading is new, the algebra stays the same object, and the workbench as it is.
    const isSame = before?.savedAt === entry?.savedAt && shown.id === id && shown.result && fetched.result;
    useFetched.setState(isSame ? { id, result: withProofOf(shown.result, fetched.result) } : fetched, true);
    if (fetched.result && useRoute.getState().resultAlone) showResult(fetched.result);
  }

  if (signal.aborted) return;
  signal.addEventListener(
    'abort',
    useLibrary.subscribe(({ entries }) => entries.get(id) === listed || read()),
  );
  await read();
}

export function followResult(): void {
  function follow(): void {
    fetching.abort();
    fetching = new AbortController();
    const { result: id } = useRoute.getState();
    if (id)
      fetchResult(id, fetching.signal).catch((error) => useFetched.setState({ id, failure: messageOf(error) }, true));
  }
  follow();
  useRoute.subscribe((now, before) => {
    if (now.result !== before.result || (now.resultAlone && !before.resultAlone)) follow();
  });
}
