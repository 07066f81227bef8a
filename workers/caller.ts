import type { TaskPool } from '../src/core/construct/types';

/** What a function in a worker's module gets besides its input. */
export interface Caller<Event = never> {
  /** Reaches the page at once, even while this thread is busy. */
  report(event: Event): void;
  /** Further workers, if the caller lent any. */
  readonly helpers?: TaskPool;
}

/** Comlink cannot tell the page that an error was the user's, so answers are wrapped. */
export type Answer =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly name: string; readonly message: string };

export interface WorkerApi {
  call(module: string, name: string, input: unknown, helperCount: number, help?: TaskPool['run']): Promise<Answer>;
}
