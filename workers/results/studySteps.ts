import type { Caller } from '../../src/api/threads/caller';
import { throttled } from '../../src/api/throttled';
import type { OnProgress } from '../../src/core/algebra/analysis/analysis';
import { capitalised } from '../../src/formats/text/phrases';

/** Tells the page what a long question is doing, in words. */
export function reporting(caller: Caller<string> | undefined): OnProgress {
  return throttled((step, fraction) =>
    caller?.report(`${capitalised(step)}…${fraction > 0 ? ` ${Math.floor(100 * fraction)}%` : ''}`),
  );
}
