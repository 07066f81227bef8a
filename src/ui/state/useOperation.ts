import { useMemo } from 'react';
import { create } from 'zustand';
import { isAbort, messageOf } from '../../../workers/client';
import { useTabMemory } from './kept';

interface Operation {
  readonly running?: AbortController;
  /** What the work last said that it was doing. */
  readonly step?: string;
  readonly failure?: string;
}

/** Work that a button starts, and that can be cancelled. With a name, it is found again when its view is reopened. */
export function useOperation(name?: string) {
  const fresh = useMemo(() => create<Operation>(() => ({})), []);
  const [kept, keep] = useTabMemory<{ useWork: typeof fresh }>(name);
  const useWork = kept?.useWork ?? fresh;
  const { running, step, failure } = useWork();

  async function start(work: (signal: AbortSignal, onStep: (step: string) => void) => Promise<unknown>): Promise<void> {
    const controller = new AbortController();
    keep({ useWork });
    useWork.setState({ running: controller }, true);
    try {
      await work(controller.signal, (step) => useWork.setState({ step }));
    } catch (error) {
      if (!isAbort(error)) useWork.setState({ failure: messageOf(error) });
    } finally {
      if (useWork.getState().running === controller) useWork.setState({ running: undefined });
    }
  }

  return { start, busy: running !== undefined, cancel: () => running?.abort(), step, failure };
}
