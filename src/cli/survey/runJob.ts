import type { Limits, Progress } from '../../core/construct/types';
import { InputError } from '../../core/errors';
import { outcomeOf } from '../../core/survey/outcome';
import { causeOf } from '../failure';
import { reasonOf } from '../summary';
import { CAP_WARNING } from '../threads/addressSpace';
import { superviseBuild, type Built } from '../threads/supervise';
import type { Thread } from '../threads/thread';
import type { ShapeJob } from './jobs';
import { SURVEY_FORMAT, type SurveyRecord } from './record';

export interface JobResult {
  readonly record: SurveyRecord;
  /** Absent if the run failed. */
  readonly built?: Built;
}

/** Tries one shape. A thread that fails costs that shape only, which is then incomplete with no limit reached. */
export async function runJob(
  thread: Thread,
  { action, label, tauMap, index, total, shape }: ShapeJob,
  { survey, stabiliserRule, limits }: { survey: string; stabiliserRule: boolean; limits: Limits },
  onProgress: (progress: Progress) => void,
): Promise<JobResult> {
  const identity = { tauMap, index, total, shape, stabiliserRule, survey, format: SURVEY_FORMAT } as const;
  try {
    const request = { problem: { ...action, shape }, stabiliserRule, limits };
    const built = await superviseBuild(thread, request, (event) => 'progress' in event && onProgress(event.progress));
    const { construction } = built;
    const grounds =
      construction.status === 'incomplete'
        ? { timeLimit: limits.seconds, memoryLimit: limits.megabytes }
        : { primes: construction.certificate.primes };
    const seconds = Number(built.seconds.toFixed(3));
    const mayBeCap = CAP_WARNING && construction.status === 'incomplete' && construction.reached.limit === 'memory';
    const reason = mayBeCap ? `${reasonOf(construction)} ${CAP_WARNING}` : reasonOf(construction);
    return { built, record: { label, ...outcomeOf(construction), seconds, reason, ...grounds, ...identity } };
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`In the shape ${label}: ${error.message}`, { cause: error });
    thread.stop();
    const reason = `The run failed: ${causeOf(error)}`;
    return { record: { label, status: 'incomplete', dimension: null, reason, ...identity } };
  }
}

/** Whether a run under these limits has nothing to add to the line. */
export function isSettled(record: SurveyRecord, limits: Limits): boolean {
  const { status, limit, timeLimit = 0, memoryLimit = 0 } = record;
  if (status !== 'incomplete') return true;
  if (limit === 'time') return timeLimit >= (limits.seconds ?? Infinity);
  return limit === 'memory' && memoryLimit >= (limits.megabytes ?? Infinity);
}
