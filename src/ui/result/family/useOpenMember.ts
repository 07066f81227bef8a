import { callOnce } from '../../../../workers/client';
import type { Result } from '../../../../workers/results/result';
import { keep } from '../../library/keep';
import { useOperation } from '../../state/useOperation';
import { showResult } from '../resultOnShow';

/** Opens the member at t, or without t the algebra of the lower bound, as a result of its own.  */
export function useOpenMember(source: Result) {
  const task = useOperation();
  const take = (at?: string) =>
    task.start(async (signal) => {
      const result = await callOnce('derived', 'take', { source, at, lowerBound: at === undefined }, { signal });
      void keep(result);
      showResult(result);
    });
  return { task, take };
}
