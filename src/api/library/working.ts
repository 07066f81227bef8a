// What the library does on a further thread, or else on the caller's.

import { runTask } from '../../core/construct/task';
import type { RunCheckpoint, Limits } from '../../core/construct/types';
import type { Saved } from '../../formats/algebra/algebraFile';
import { build, type BuildEvent, type BuildRequest } from '../build';
import { proveGiven } from '../prove';
import type { Caller } from '../threads/caller';

export interface LibraryBuild extends BuildRequest {
  readonly resume?: RunCheckpoint;
  /** Whether anyone keeps the checkpoints. */
  readonly checkpoints?: boolean;
}

const CHECKPOINT_SECONDS = 10;

export const building = {
  build(request: LibraryBuild, caller: Caller<BuildEvent>) {
    const keeper = { save: (checkpoint: RunCheckpoint) => caller.report({ checkpoint }), seconds: CHECKPOINT_SECONDS };
    return build(request, caller, { resume: request.resume, keeper: request.checkpoints ? keeper : undefined });
  },
  prove: ({ saved, limits }: { saved: Saved; limits: Limits }) => proveGiven(saved, limits),
  task: runTask,
};
