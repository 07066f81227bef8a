import { inBrowser } from '../src/api/threads/platforms';
import { Thread, type Call } from '../src/api/threads/thread';
import type { Modules } from './modules';

export { isAbort, untilAborted } from '../src/api/threads/cancelling';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const startWorker = inBrowser(() => new Worker(new URL('./core.worker.ts', import.meta.url), { type: 'module' }));

/** The core in one of the page's workers. */
export class CoreWorker extends Thread<Modules> {
  constructor(graceMilliseconds?: number) {
    super(startWorker, graceMilliseconds);
  }
}

/** Does some work in a worker that ends with it. */
export async function withWorker<T>(work: (worker: CoreWorker) => Promise<T>): Promise<T> {
  const worker = new CoreWorker();
  try {
    return await work(worker);
  } finally {
    worker.close();
  }
}

export const callOnce: Call<Modules> = (module, name, input, options) =>
  withWorker((worker) => worker.call(module, name, input, options));

/** Every worker has a heap of its own, so more than this costs more memory than it saves time. */
const MOST_WORKERS = 6;

/** All the cores but one, and at least one. */
export function spareCores(): number {
  return Math.max(1, Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1));
}
