// What the library does on a further thread, or else on the caller's.

import { runTask } from '../../core/construct/task';
import type { Limits } from '../../core/construct/types';
import type { Saved } from '../../formats/algebra/algebraFile';
import { build } from '../build';
import { proveGiven } from '../prove';

export const building = {
  build,
  prove: ({ saved, limits }: { saved: Saved; limits: Limits }) => proveGiven(saved, limits),
  task: runTask,
};
