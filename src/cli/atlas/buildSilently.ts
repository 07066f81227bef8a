import { construct } from '../../core/construct/construct';
import type { ConstructOptions } from '../../core/construct/types';
import type { Saved } from '../../formats/algebra/algebraFile';
import { LARGE_DIMENSION } from '../../formats/compact/forms';
import { resolveProblem, type ProblemFile } from '../../formats/problem/resolveProblem';

/** A run that is to be timed. Unlike `build`, it spends nothing on the ranks that reports of progress show. */
export async function buildSilently(given: ProblemFile, options: ConstructOptions<unknown>): Promise<Saved> {
  const { problem, file } = resolveProblem(given);
  return { problem: file, construction: await construct(problem, { compactFrom: LARGE_DIMENSION, ...options }) };
}
