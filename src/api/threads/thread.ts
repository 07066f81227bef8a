import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import type { TaskPool } from '../../core/construct/types';
import { InputError } from '../../core/errors';
import type { Returned, Caller, ThreadApi } from './caller';
import { abortError, cancellable, untilAborted } from './cancelling';

export type InputOf<F> = F extends (input: infer Input, caller: never) => unknown ? Input : never;
type OutputOf<F> = F extends (input: never, caller: never) => infer Output ? Awaited<Output> : never;
type EventOf<F> = F extends (input: never, caller: Caller<infer Event>) => unknown ? Event : never;

export interface CallOptions<Event> {
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: Event) => void;
  readonly helpers?: TaskPool;
}

export type Call<Modules> = <M extends keyof Modules & string, N extends keyof Modules[M] & string>(
  module: M,
  name: N,
  input: InputOf<Modules[M][N]>,
  options?: CallOptions<EventOf<Modules[M][N]>>,
) => Promise<OutputOf<Modules[M][N]>>;

/** A worker of a browser or of Node. */
export interface StartedThread {
  readonly endpoint: Endpoint;
  stop(): void;
  /** In Node, only a thread that has work keeps the process alive. */
  setBusy?(isBusy: boolean): void;
}

export type StartThread = (onDeath: (cause: Error) => void) => StartedThread;

export class ThreadDied extends Error {
  override name = 'ThreadDied';
}

export class OutOfMemory extends ThreadDied {
  override name = 'OutOfMemory';
}

function unwrap(answer: Returned): unknown {
  if (answer.ok) return answer.value;
  const { name, message, stack } = answer;
  const known = [InputError, ThreadDied, OutOfMemory].map((Kind) => new Kind(message)).find((e) => e.name === name);
  const fault = `The computation failed, through no fault in your input. ${name}: ${message}`;
  throw known ?? Object.assign(new Error(fault), { stack });
}

/** The core on another thread. Calls run one at a time; it starts with the first, and again after it was stopped. */
export class Thread<Modules> {
  private started?: StartedThread & { readonly api: Remote<ThreadApi> };
  private queue: Promise<unknown> = Promise.resolve();
  private readonly calls = new Set<AbortController>();
  private failCall?: (reason: Error) => void;

  /** An aborted call may use `graceMilliseconds` to finish, which saves what the thread has cached. */
  constructor(
    private readonly startThread: StartThread,
    private readonly graceMilliseconds = 0,
  ) {}

  readonly call: Call<Modules> = (module, name, input, options = {}) =>
    cancellable(options.signal, (own) => {
      this.calls.add(own);
      const { signal } = own;
      const answer = this.queue.then(() => this.send(module, name, input, signal, options as CallOptions<unknown>));
      // The queue must not hold on to an answer, which may be a large algebra.
      const forget = () => void this.calls.delete(own);
      this.queue = answer.then(forget, forget);
      return untilAborted(answer.then(unwrap), signal) as Promise<never>;
    });

  /** Cancels every call and frees the thread's memory. */
  close(): void {
    for (const call of this.calls) call.abort();
    this.stop(abortError());
  }

  private stop(reason: Error): void {
    this.started?.stop();
    this.started = undefined;
    this.failCall?.(reason);
  }

  private start() {
    const thread = this.startThread((cause) => this.started?.endpoint === thread.endpoint && this.stop(cause));
    return { ...thread, api: wrap<ThreadApi>(thread.endpoint) };
  }

  private async send(module: string, name: string, input: unknown, signal: AbortSignal, options: CallOptions<unknown>) {
    if (signal.aborted) throw abortError();
    const { endpoint, api, setBusy } = (this.started ??= this.start());
    const { helpers, onEvent } = options;
    let graceTimer: ReturnType<typeof setTimeout> | undefined;
    const cancel = () => (graceTimer = setTimeout(() => this.stop(abortError()), this.graceMilliseconds));
    const relay = (message: Event) => {
      const { data } = message as MessageEvent;
      try {
        if ('callEvent' in data && !signal.aborted) onEvent?.(data.callEvent);
      } catch (error) {
        this.stop(error as Error);
      }
    };
    signal.addEventListener('abort', cancel);
    endpoint.addEventListener('message', relay);
    setBusy?.(true);
    try {
      const answer = await new Promise<Returned>((resolve, reject) => {
        this.failCall = reject;
        const help = helpers && proxy((task: unknown) => helpers.run(task));
        api.call(module, name, input, helpers?.size ?? 0, help).then(resolve, reject);
      });
      // After a fault of ours, or a failed fetch, nothing that the thread has cached can be trusted.
      if (!answer.ok && answer.name !== 'InputError') this.stop(abortError());
      return answer;
    } finally {
      this.failCall = undefined;
      clearTimeout(graceTimer);
      signal.removeEventListener('abort', cancel);
      endpoint.removeEventListener('message', relay);
      setBusy?.(false);
    }
  }
}
