// The workers that last as long as the page. Each starts at its first call. Ending one loses what it has cached, so a
// question that is dropped may go on for the milliseconds given here.

import { CoreWorker } from '../../../workers/client';
import type { Modules } from '../../../workers/modules';
import type { InputOf } from '../../api/threads/thread';
import { useAnswer } from '../design/useAnswer';

/** Enough for any action in the catalogue, whose graph need then not be found again. */
export const shapeWorker = new CoreWorker(500);
/** Most questions about a typed group take milliseconds, which is less than starting a worker. */
export const groupWorker = new CoreWorker(200);
/** A large group may take a while, and choosing a shape must not wait for it. */
export const groupViewWorker = new CoreWorker(2000);
/** Longer than most laws take to check, so that typing does not keep stopping it. */
export const settingWorker = new CoreWorker(1000);
export const atlasWorker = new CoreWorker(500);
/** While a survey runs, each new collapse asks again, and the closed sets of the action are worth keeping. */
export const subsetsWorker = new CoreWorker(5000);

/** What a function in a worker gives for this input. No input asks nothing. */
export function useCall<M extends keyof Modules, N extends keyof Modules[M] & string>(
  worker: CoreWorker,
  module: M,
  name: N,
  input: InputOf<Modules[M][N]> | undefined,
) {
  return useAnswer(input, (given, signal) => worker.call(module, name, given, { signal }));
}
