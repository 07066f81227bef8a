import { create } from 'zustand';
import { messageOf } from '../../../workers/client';
import { useRoute } from '../routing/route';
import { replaceResult, showResult, useRun } from '../run/runStore';

/** Why the result in the address is not on show. */
export const useResultFailure = create<{ id?: string; failure?: string }>(() => ({}));

async function follow(): Promise<void> {
  const { result: id, resultAlone } = useRoute.getState();
  const shown = useRun.getState().result;
  const isShown = id === shown?.id;
  if (!isShown) replaceResult(undefined);
  if (!id || (isShown && !resultAlone)) return;
  useResultFailure.setState({}, true);
  try {
    const result = isShown ? shown! : await (await import('../library/libraryStore')).readResult(id);
    if (useRoute.getState().result === id) (resultAlone ? showResult : replaceResult)(result);
  } catch (error) {
    useResultFailure.setState({ id, failure: messageOf(error) });
  }
}

/** Fetches from the library the result that the address names. */
export function followResult(): void {
  void follow();
  useRoute.subscribe((now, before) => {
    if (now.result !== before.result || (now.resultAlone && !before.resultAlone)) void follow();
  });
}
