import { construct } from '../../core/construct/construct';
import { runTask } from '../../core/construct/task';
import type { Task } from '../../core/construct/types';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { checkpointSaver, loadCheckpoint, problemKey } from '../checkpoint';
import { workerScript } from '../paths';
import { ThreadPool } from './pool';
import type { BuildEvent, BuildRequest } from './supervise';
import { answerCalls } from './thread';

function build(request: BuildRequest, report: (event: BuildEvent) => void) {
  const { stabiliserRule, limits, spareThreads, resumeFrom, saveTo } = request;
  const { problem, file } = resolveProblem(request.problem);
  const key = problemKey(file, stabiliserRule);
  const resume = resumeFrom === undefined ? undefined : loadCheckpoint(resumeFrom, key);
  report({ started: file });
  return construct(problem, {
    stabiliserRule,
    limits,
    resume,
    pool: spareThreads ? new ThreadPool(workerScript, spareThreads) : undefined,
    onProgress: (progress) => report({ progress }),
    onCheckpoint: saveTo === undefined ? undefined : checkpointSaver(saveTo, key, (warning) => report({ warning })),
  });
}

answerCalls((request: BuildRequest | { task: Task }, report: (event: BuildEvent) => void) =>
  'task' in request ? runTask(request.task) : build(request, report),
);
