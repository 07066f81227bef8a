import { create } from 'zustand';
import { CoreWorker, isAbort, messageOf, spareCores } from '../../../workers/client';
import type { BuildRequest, Result } from '../../../workers/results/result';
import { buildOn } from '../../../workers/running/buildOn';
import { withHelpers } from '../../api/threads/helpers';
import { useSelection } from '../choosing/selection';
import type { RunKeeping } from '../library/runs/runKeeping';
import { useRoute } from '../routing/route';
import { selectionOf } from '../shape/shapeStore';
import { shapeWorker } from '../state/workers';
import { EMPTY_TRACE, extendTrace, type RunTrace } from './trace';

export interface ShownRun {
  readonly request: BuildRequest;
  /** What its result is to be compared with: a record of the atlas, or a table and the dimension that its axes generate. */
  readonly startedFrom?: {
    readonly record?: string;
    readonly table?: { readonly id: string; readonly dimension: number };
  };
  /** Of its result. It is known a moment after the start. */
  readonly id?: string;
  readonly status: 'running' | 'finished' | 'cancelled' | 'failed';
  readonly failure?: string;
  /** Whether it went on from a checkpoint. */
  readonly resumed: boolean;
  /** What it found. The result on show is the library's, which may have gained a proof. */
  readonly result?: Result;
  /** Whether it ended while something else was on show, and has not been turned to since. */
  readonly isUnseen?: boolean;
  /** On the clock of `performance.now()`. */
  readonly startedAt: number;
  readonly endedAt?: number;
  readonly trace: RunTrace;
}

/** The run under way, or else the last one. */
export const useRun = create<{ run?: ShownRun }>(() => ({}));

const isOnShow = (id: string | undefined, { view, result } = useRoute.getState()) => view === '' && result === id;

/** A run that has ended is shown until the page turns from its result to another. */
export function followRun(): void {
  useRoute.subscribe((now, before) => {
    const { run } = useRun.getState();
    if (!run || run.status === 'running') return;
    if (run.isUnseen) useRun.setState({ run: { ...run, isUnseen: !isOnShow(run.id) } });
    else if (now.result !== before.result && now.result !== run.id) useRun.setState({ run: undefined });
  });
}

/** Often enough to look alive. Drawing more often would take the processor from the run. */
const REDRAW_MILLISECONDS = 250;

/** It outlives a run, as neighbouring shapes share most of the subalgebras that it has cached. */
export const builder = new CoreWorker();
let current: AbortController | undefined;

const USUAL_MEGABYTES = 2000;

/** A phone closes a tab that takes much more than a quarter of its memory. Not every browser tells how much it has. */
export function deviceMegabytes(): number {
  const { deviceMemory: gigabytes = Infinity } = navigator as { deviceMemory?: number };
  return Math.min(USUAL_MEGABYTES, gigabytes * 250);
}

const DISPLACED = 'displaced';

export function cancelRun(): void {
  current?.abort();
}

/** It goes on from the saved state of its problem, if there is one. A run under way makes way, and offers to go on later. */
export async function startRun(request: BuildRequest, startedFrom?: ShownRun['startedFrom']): Promise<void> {
  current?.abort(DISPLACED);
  const { signal } = (current = new AbortController());
  let run: ShownRun = {
    request,
    startedFrom,
    status: 'running',
    resumed: false,
    startedAt: performance.now(),
    trace: EMPTY_TRACE,
  };
  let { trace } = run;
  let keeping: RunKeeping | undefined;
  const show = (change: Partial<ShownRun>) =>
    run.status === 'running' && useRun.setState({ run: (run = { ...run, trace, ...change }) });
  const redrawing = setInterval(() => run.trace === trace || show({}), REDRAW_MILLISECONDS);

  function end(change: Partial<ShownRun>): void {
    if (run.status !== 'running') return;
    const { result: shown = run.id } = useRoute.getState();
    if (shown === run.id) useRoute.setState({ result: change.result && run.id });
    show({ ...change, endedAt: performance.now(), isUnseen: change.result && !isOnShow(run.id) });
  }

  signal.addEventListener('abort', () => end({ status: 'cancelled' }));
  show({});
  useRoute.setState({ view: '', result: undefined, resultAlone: false });
  void selectionOf(request.problem).then((posed) =>
    useSelection.setState({ ...posed, stabiliserRule: request.stabiliserRule }),
  );
  try {
    const id = await shapeWorker.call('shapes', 'idOfRun', request, { signal });
    show({ id });
    // From now on each entry of the history names the result, so Back finds it wherever the user was when it came.
    useRoute.setState({ result: id });
    keeping = await (await import('../library/runs/runKeeping')).beginKeeping(request, id);
    const { known, saved, saveState } = keeping;
    show({ resumed: saved !== undefined });
    const input = {
      ...request,
      limits: { ...request.limits, megabytes: request.limits.megabytes ?? deviceMegabytes() },
      known,
      resume: saved?.checkpoint,
      earlierSeconds: saved?.seconds,
      checkpoints: true,
    };
    const result = await withHelpers(
      navigator.hardwareConcurrency < 2 ? 0 : spareCores(),
      () => new CoreWorker(),
      (helpers) =>
        buildOn(builder, input, {
          signal,
          helpers,
          onEvent(event) {
            if ('progress' in event) trace = extendTrace(trace, event.progress);
            if ('checkpoint' in event) saveState(event.checkpoint);
          },
        }),
    );
    keeping.finish(result);
    end({ status: 'finished', result });
    // A run that met its limit leaves a large heap behind, and WebAssembly memory never shrinks.
    if (result.construction.status === 'incomplete') builder.close();
  } catch (error) {
    if (signal.reason === DISPLACED) keeping?.record.leave();
    else keeping?.record.end();
    end(isAbort(error) ? { status: 'cancelled' } : { status: 'failed', failure: messageOf(error) });
  } finally {
    clearInterval(redrawing);
  }
}
