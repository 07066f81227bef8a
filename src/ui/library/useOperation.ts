import { useState } from 'react';
import { isAbort, messageOf } from '../../../workers/client';

/** Work that a button starts, and that can be cancelled. */
export function useOperation() {
  const [running, setRunning] = useState<AbortController>();
  const [failure, setFailure] = useState<string>();

  async function start(work: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    setFailure(undefined);
    try {
      await work(controller.signal);
    } catch (error) {
      if (!isAbort(error)) setFailure(messageOf(error));
    } finally {
      setRunning((latest) => (latest === controller ? undefined : latest));
    }
  }

  return { start, busy: running !== undefined, cancel: () => running?.abort(), failure };
}
