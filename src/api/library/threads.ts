import type { BuildEvent, BuildRequest, Built } from '../build';
import { superviseBuild } from '../supervise';
import { inBrowser, inNode, nodeThreads } from '../threads/platforms';
import { Thread, type CallOptions } from '../threads/thread';
import { building } from './working';

type LibraryThread = Thread<{ building: typeof building }>;

// The script lies beside this one in the package. A user's bundler finds it only if the browser's call has this form.
const SCRIPT = './library.worker.js';

export function newThread(): LibraryThread {
  if (nodeThreads()) return new Thread(inNode(new URL(SCRIPT, import.meta.url)));
  return new Thread(inBrowser(() => new Worker(new URL('./library.worker.js', import.meta.url), { type: 'module' })));
}

/** One is kept, with the subalgebras that it has built. It does not keep a script alive. */
let idle: LibraryThread | undefined;

/** Does some work on a further thread. If the signal aborts, the promise rejects with its reason, as `fetch` does. */
export async function onThread<T>(signal: AbortSignal | undefined, work: (thread: LibraryThread) => Promise<T>) {
  signal?.throwIfAborted();
  const thread = idle ?? newThread();
  idle = undefined;
  try {
    const value = await work(thread);
    if (idle) thread.close();
    else idle = thread;
    return value;
  } catch (error) {
    thread.close();
    throw signal?.aborted ? signal.reason : error;
  }
}

export async function buildOnThread(thread: LibraryThread, request: BuildRequest, options: CallOptions<BuildEvent>) {
  const built = await superviseBuild(request, (watched) => thread.call('building', 'build', request, watched), options);
  // WebAssembly memory never shrinks.
  if (built.construction.status === 'incomplete' && !request.isOneOfMany) thread.close();
  return built;
}

export function buildHere(request: BuildRequest, { onEvent }: CallOptions<BuildEvent>): Promise<Built> {
  return building.build(request, { report: (event) => onEvent?.(event) });
}
