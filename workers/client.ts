import { proxy, wrap, type Remote } from 'comlink';
import type { TaskPool } from '../src/core/construct/types';
import { InputError } from '../src/core/errors';
import type { Answer, Caller, WorkerApi } from './caller';
import type { Modules } from './modules';

type InputOf<F> = F extends (input: infer Input, caller: never) => unknown ? Input : never;
type OutputOf<F> = F extends (input: never, caller: never) => infer Output ? Awaited<Output> : never;
type EventOf<F> = F extends (input: never, caller: Caller<infer Event>) => unknown ? Event : never;

export interface CallOptions<Event> {
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: Event) => void;
  readonly helpers?: TaskPool;
}

export type Call = <M extends keyof Modules, N extends keyof Modules[M] & string>(
  module: M,
  name: N,
  input: InputOf<Modules[M][N]>,
  options?: CallOptions<EventOf<Modules[M][N]>>,
) => Promise<OutputOf<Modules[M][N]>>;

const WORKER_DIED =
  'The background computation stopped unexpectedly. The browser may have run out of memory, or part of the page could not be fetched.';

export function abortError(): DOMException {
  return new DOMException('Cancelled.', 'AbortError');
}

export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function unwrap(answer: Answer): unknown {
  if (answer.ok) return answer.value;
  if (answer.name === 'InputError') throw new InputError(answer.message);
  throw new Error(`The computation failed, through no fault in your input. ${answer.name}: ${answer.message}`);
}

/** Rejects as soon as the signal aborts, whatever becomes of the work. */
export function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(abortError());
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** The core in a worker. Calls run one at a time; the thread starts with the first, and again after it was stopped. */
export class CoreWorker {
  private thread?: { readonly worker: Worker; readonly api: Remote<WorkerApi> };
  private queue: Promise<unknown> = Promise.resolve();
  private lifetime = new AbortController();

  /** An aborted call may use `graceMilliseconds` to finish, which saves what the worker has cached. */
  constructor(private readonly graceMilliseconds = 0) {}

  readonly call: Call = (module, name, input, options = {}) => {
    const signal = AbortSignal.any([this.lifetime.signal, ...(options.signal ? [options.signal] : [])]);
    const answer = this.queue.then(() => this.send(module, name, input, signal, options as CallOptions<unknown>));
    // The queue must not hold on to an answer, which may be a large algebra.
    this.queue = answer.then(
      () => undefined,
      () => undefined,
    );
    return untilAborted(answer.then(unwrap), signal) as Promise<never>;
  };

  /** Cancels every call and frees the thread's memory. */
  close(): void {
    this.lifetime.abort();
    this.lifetime = new AbortController();
    this.terminate();
  }

  private terminate(): void {
    this.thread?.worker.terminate();
    this.thread = undefined;
  }

  private start() {
    const worker = new Worker(new URL('./core.worker.ts', import.meta.url), { type: 'module' });
    return { worker, api: wrap<WorkerApi>(worker) };
  }

  private async send(module: string, name: string, input: unknown, signal: AbortSignal, options: CallOptions<unknown>) {
    if (signal.aborted) throw abortError();
    const { worker, api } = (this.thread ??= this.start());
    const { helpers, onEvent } = options;
    const listening = new AbortController();
    const whileListening = { signal: listening.signal };
    let graceTimer: ReturnType<typeof setTimeout> | undefined;
    try {
      return await new Promise<Answer>((resolve, reject) => {
        const stop = (reason: Error) => {
          this.terminate();
          reject(reason);
        };
        const cancel = () => (graceTimer = setTimeout(() => stop(abortError()), this.graceMilliseconds));
        const relay = ({ data }: MessageEvent) => 'callEvent' in data && !signal.aborted && onEvent?.(data.callEvent);
        signal.addEventListener('abort', cancel, whileListening);
        worker.addEventListener('message', relay, whileListening);
        worker.addEventListener('error', () => stop(new Error(WORKER_DIED)), whileListening);
        worker.addEventListener('messageerror', () => stop(new Error(WORKER_DIED)), whileListening);
        const help = helpers && proxy((task: unknown) => helpers.run(task));
        api.call(module, name, input, helpers?.size ?? 0, help).then((answer) => {
          // After a fault of ours, or a failed fetch, nothing that the thread has cached can be trusted.
          if (!answer.ok && answer.name !== 'InputError') this.terminate();
          resolve(answer);
        }, reject);
      });
    } finally {
      clearTimeout(graceTimer);
      listening.abort();
    }
  }
}
