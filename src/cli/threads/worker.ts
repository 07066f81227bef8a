import { answerCalls } from '../../api/threads/answerCalls';
import { ownEndpoint } from '../../api/threads/platforms';
import { runTask } from '../../core/construct/task';
import { build, type BuildEvent, type Built } from '../../api/build';
import type { Caller } from '../../api/threads/caller';
import { withHelpers } from '../../api/threads/helpers';
import { problemKey } from '../../formats/problem/problemKey';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { checkpointFile, loadCheckpoint } from '../checkpoint';
import { commandThread, type CommandBuild, type CommandModules } from './builder';
import { compileLess } from './compiler';

/** Checkpoints are read and written on this thread, so that no copy of one is made. */
async function buildWithFiles(request: CommandBuild, caller: Caller<BuildEvent>): Promise<Built> {
  const { problem, stabiliserRule, resumeFrom, saveTo } = request;
  if (saveTo === undefined) return build(request, caller);
  const key = problemKey(resolveProblem(problem).file, stabiliserRule);
  const resume = resumeFrom === undefined ? undefined : loadCheckpoint(resumeFrom, key);
  return build({ ...request, resume }, caller, {
    keeper: checkpointFile(saveTo, key, (warning) => caller.report({ warning })),
  });
}

const building: CommandModules['building'] = {
  build: (request, caller) =>
    withHelpers(request.spareThreads, commandThread, (helpers) => buildWithFiles(request, { ...caller, helpers })),
  task: runTask,
};

compileLess();
answerCalls(ownEndpoint(), { building: () => building });
