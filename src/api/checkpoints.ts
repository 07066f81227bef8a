import type { RunCheckpoint, Progress } from '../core/construct/types';

export interface CheckpointKeeper {
  save(checkpoint: RunCheckpoint): void;
  /** How much work may be lost. Taking a checkpoint copies the whole partial algebra. */
  readonly seconds: number;
  /** Whether the first is saved as soon as it is offered. */
  readonly atOnce?: boolean;
}

/** Once the search is over, nothing more may be offered for a long time, so less work is worth saving. */
const SECONDS_AFTER_SEARCH = 1;
/** Keeps the cost of saving to a twentieth of the run. */
const WORK_PER_SAVE = 20;

/** Saves the checkpoints that are worth their cost. Each that the engine offers can be taken until it offers the next. */
export class CheckpointPacer {
  private savedAt: number;
  private lastCost = 0;
  private lastStep = '';
  private offered?: () => RunCheckpoint;

  constructor(private readonly keeper: CheckpointKeeper) {
    this.savedAt = keeper.atOnce ? -Infinity : performance.now();
  }

  readonly offer = (take: () => RunCheckpoint): void => {
    this.offered = take;
    this.saveAfter(Math.max(this.keeper.seconds, WORK_PER_SAVE * this.lastCost));
  };

  follow(progress: Progress): void {
    const step = progress.phase === 'prime' ? `prime ${progress.index}` : progress.phase;
    if (step !== this.lastStep && /^prime|checking/.test(step)) this.saveAfter(SECONDS_AFTER_SEARCH);
    this.lastStep = step;
  }

  /** Saves the last offer, if the last save is so many seconds old. */
  saveAfter(seconds: number): void {
    const began = performance.now();
    if (!this.offered || began - this.savedAt < seconds * 1000) return;
    this.keeper.save(this.offered());
    [this.offered, this.savedAt] = [undefined, performance.now()];
    this.lastCost = (this.savedAt - began) / 1000;
  }
}
