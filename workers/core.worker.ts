import { expose } from 'comlink';
import type { Caller, WorkerApi } from './caller';
import { modules } from './modules';

type Module = Record<string, (input: unknown, caller: Caller<unknown>) => unknown>;

const api: WorkerApi = {
  async call(module, name, input, helperCount, help) {
    const caller: Caller<unknown> = {
      // A port that comlink has just opened may stay silent until this thread is idle; the worker's own never does.
      report: (event) => self.postMessage({ callEvent: event }),
      helpers: help && { size: helperCount, run: (task) => help(task) },
    };
    try {
      const loaded = (await modules[module as keyof typeof modules]()) as unknown as Module;
      return { ok: true, value: await loaded[name](input, caller) };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      return { ok: false, name: error.name, message: error.message };
    }
  },
};

expose(api);
