import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 drops the optimised code of a closure at every full collection, and compiles it again with all that it calls.
 * That takes two fifths of the processor time of a short run, so it is told to compile less. This holds for the whole process.
 */
export function compileLess(): void {
  // Later versions of V8 have other flags, and complain of these.
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--interrupt-budget=400000');
}
