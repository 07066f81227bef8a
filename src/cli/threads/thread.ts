import { parentPort, Worker } from 'node:worker_threads';
import { InputError } from '../../core/errors';
import { codeOf, SystemFailure } from '../failure';
import { addressSpaceCap } from './addressSpace';

/** Ample for compiled code, and a fraction of what a thread would otherwise reserve. */
const CODE_MEGABYTES = 64;

export class OutOfMemory extends SystemFailure {
  override name = 'OutOfMemory';
}

type Message = { event: unknown } | { value: unknown } | { error: { name: string; message: string; stack?: string } };

/** A structured clone keeps neither the class of an error nor its name. */
function revive({ name, message, stack }: Extract<Message, { error: unknown }>['error']): Error {
  const Kind = [InputError, SystemFailure, OutOfMemory].find((kind) => kind.name === name) ?? Error;
  return Object.assign(new Kind(message), { stack });
}

/** A worker thread that does one call at a time. It starts when first needed, and again after it stops or dies. */
export class Thread {
  private worker?: Worker;

  constructor(private readonly script: string) {}

  /** Rejects if the thread dies or is stopped first. */
  call<Value, Event = never>(request: unknown, onEvent?: (event: Event) => void): Promise<Value> {
    const worker = (this.worker ??= this.start());
    return new Promise<Value>((resolve, reject) => {
      const onMessage = (message: Message) => {
        if ('event' in message) return onEvent?.(message.event as Event);
        worker.off('message', onMessage).off('error', onError).off('exit', onExit);
        if ('error' in message) reject(revive(message.error));
        else resolve(message.value as Value);
      };
      const onError = (error: Error) =>
        reject(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new OutOfMemory('A thread ran out of memory.') : error);
      const onExit = (code: number) => reject(new SystemFailure(`A thread ended with status ${code}.`));
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).postMessage(request);
    });
  }

  /** Ends the thread wherever it is, and with it the threads that it started. */
  stop(): void {
    void this.worker?.removeAllListeners('message').terminate();
    this.worker = undefined;
  }

  private start(): Worker {
    const worker = new Worker(
      this.script,
      addressSpaceCap ? { resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES } } : {},
    );
    const forget = () => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }
}

/** The other end of `Thread.call`. Events reach the caller even while `answer` blocks. */
export function answerCalls<Request, Event>(
  answer: (request: Request, report: (event: Event) => void) => unknown,
): void {
  const post = (message: Message) => parentPort?.postMessage(message);
  parentPort?.on('message', async (request: Request) => {
    try {
      post({ value: await answer(request, (event) => post({ event })) });
    } catch (thrown) {
      const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
      post({ error: { name, message, stack } });
    }
  });
}
