import { useShallow } from 'zustand/react/shallow';
import type { Modules } from '../../../workers/modules';
import type { InputOf } from '../../api/threads/thread';
import { groupWorker, useCall } from '../state/workers';
import { lawAndFieldOf, useSelection } from './selection';

/** One Cancel stops every question about the group, as the next in line would only start the same work again. */
export function useGroupAnswer<N extends keyof Modules['groups']>(
  name: N,
  input: InputOf<Modules['groups'][N]> | undefined,
) {
  return { ...useCall(groupWorker, 'groups', name, input), cancel: () => groupWorker.close() };
}

export function useLaw() {
  return useSelection(useShallow(lawAndFieldOf));
}
