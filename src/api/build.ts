import { construct } from '../core/construct/construct';
import type {
  RunCheckpoint,
  Construction,
  ConstructOptions,
  KnownAlgebra,
  Limits,
  LowerBound,
  Progress,
} from '../core/construct/types';
import { LARGE_DIMENSION } from '../formats/compact/forms';
import { resolveProblem, type ProblemFile } from '../formats/problem/resolveProblem';
import { CheckpointPacer, type CheckpointKeeper } from './checkpoints';
import { prove, type Proved } from './prove';
import type { Caller } from './threads/caller';
import type { PosedAlgebra } from '../core/algebra/checkedAlgebra';

/** Plain data. */
export interface BuildRequest {
  readonly problem: ProblemFile;
  readonly stabiliserRule: boolean;
  readonly limits: Limits;
  /** Whether to prove an algebra or a collapse, in what is left of the time. */
  readonly prove?: boolean;
  /** Whether the family of an infinite shape should have a Frobenius form. */
  readonly form?: boolean;
  /** Whether the whole table will be written out, so that finishing up to symmetry saves less. */
  readonly needsTable?: boolean;
  /** Whether it is one of many shapes of an action, which share their small subalgebras. */
  readonly isOneOfMany?: boolean;
  /** A shape on more axes that is built first, for a subalgebra to deform. */
  readonly containing?: ProblemFile;
  /** The outcome, if a survey knows it from another shape. Only the proof is then left to do. */
  readonly ruledOut?: Construction<unknown>;
  readonly resume?: RunCheckpoint;
  /** Whether checkpoints are to be reported as events. */
  readonly checkpoints?: boolean;
}

export type BuildEvent =
  /** The input is good, and the clock runs from here. The problem has its shape filled in. */
  | { readonly started: ProblemFile }
  | { readonly progress: Progress }
  /** These two are what stands if the thread has to be stopped. */
  | { readonly lowerBound: LowerBound<unknown> }
  | { readonly computed: Construction<unknown> }
  /** The clock has stopped. What is left is to hand over the result. */
  | { readonly ended: true }
  | { readonly checkpoint: RunCheckpoint }
  | { readonly warning: string };

/** What a front end has kept of earlier runs, and wants to keep of this one. */
export interface RunMemory {
  readonly known?: readonly KnownAlgebra<unknown>[];
  /** An algebra on more axes, in place of the request's `containing`. */
  readonly containing?: PosedAlgebra<unknown>;
  /** It takes the place of the events. */
  readonly keeper?: CheckpointKeeper;
}

export interface Built extends Proved {
  readonly seconds: number;
}

// Below this dimension the whole table is built sooner than it is written out from the compact form.
const WRITTEN_OUT_FROM = 400;
/** The work that a script or a reload of the page may lose. */
const CHECKPOINT_SECONDS = 10;

async function algebraOf(file: ProblemFile, options: ConstructOptions<unknown>, report: (event: BuildEvent) => void) {
  const { problem } = resolveProblem(file);
  const onProgress = () => report({ progress: { phase: 'family', method: 'deforming', axes: problem.action.degree } });
  const found = await construct(problem, { ...options, compactFrom: LARGE_DIMENSION, onProgress });
  return found.status === 'complete' ? { problem, algebra: found.algebra } : undefined;
}

/**
 * Builds on this thread. A run that reaches a limit saves its last checkpoint before it returns. With no caller, it
 * spends nothing on the ranks that reports of progress show.
 */
export async function build(
  request: BuildRequest,
  caller?: Caller<BuildEvent>,
  { known, containing, keeper }: RunMemory = {},
): Promise<Built> {
  const { report = () => {}, helpers } = caller ?? {};
  const { stabiliserRule, limits, isOneOfMany, resume } = request;
  const { problem, file } = resolveProblem(request.problem);
  report({ started: file });
  const began = performance.now();
  const seconds = () => (performance.now() - began) / 1000;
  if (request.checkpoints) keeper ??= { save: (checkpoint) => report({ checkpoint }), seconds: CHECKPOINT_SECONDS };
  const pacer = keeper && new CheckpointPacer(keeper);
  const left = (): Limits => ({ ...limits, seconds: (limits.seconds ?? Infinity) - seconds() });
  containing ??= request.containing && (await algebraOf(request.containing, { limits, pool: helpers }, report));
  function onProgress(progress: Progress): void {
    report({ progress });
    pacer?.follow(progress);
  }
  const construction =
    request.ruledOut ??
    (await construct(problem, {
      stabiliserRule,
      limits: request.containing ? left() : limits,
      containing,
      isOneOfMany,
      form: request.form,
      compactFrom: request.needsTable ? WRITTEN_OUT_FROM : LARGE_DIMENSION,
      known,
      resume,
      pool: helpers,
      onProgress: (caller ?? pacer) && onProgress,
      onLowerBound: (lowerBound) => report({ lowerBound }),
      onCheckpoint: pacer?.offer,
    }));
  let result: Proved = { problem: file, construction };
  if (request.prove && (construction.status === 'complete' || construction.status === 'collapsed')) {
    report({ computed: construction });
    result = prove(result, left(), (step) =>
      report({ progress: { phase: 'checking', step: `the proof, ${step}`, fraction: 0 } }),
    );
  }
  report({ ended: true });
  if (construction.status === 'incomplete') pacer?.saveAfter(0);
  return { ...result, seconds: seconds() };
}
