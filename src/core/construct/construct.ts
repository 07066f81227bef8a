import type { Problem } from '../shape/problem';
import type { Image } from '../exact/image';
import { stateOf } from './checkpoint';
import {
  concludeOverFunctions,
  concludeOverPrimeField,
  concludeOverRationals,
  generalImages,
  type Conclusion,
} from './lift/conclude';
import { LimitReached, Monitor } from './monitor';
import { Replays } from './replays';
import { Run } from './run';
import type { Construction, ConstructOptions } from './types';
import { WholeSearch } from './wholeSearch';

// A run that fails the exact check, which is rare, starts again with another prime or wider sampling margins.
const MOST_STARTS = 6;

function* imagesToSearch<T>({ law: { field } }: Problem<T>): Generator<Image, void> {
  for (const { prime, point } of generalImages()) {
    if (field.kind === 'prime') yield { prime: field.characteristic };
    else yield field.kind === 'rational' ? { prime } : { prime, point };
  }
}

async function conclude<T>(run: Run<T>): Promise<Conclusion<T>> {
  const replays = new Replays(run);
  const found = run.solution ?? (await new WholeSearch(run, replays).find());
  if ('family' in found)
    return { status: 'infinite', family: found.family, certificate: run.certificate(found.primes) };
  run.solution = found;
  replays.offerCheckpoint();
  const over = { rational: concludeOverRationals, prime: concludeOverPrimeField, function: concludeOverFunctions };
  return over[run.problem.law.field.kind](run as never, replays as never) as Conclusion<T>;
}

/**
 * Builds the largest axial algebra of the problem's shape: searches modulo one prime, repeats what worked
 * modulo others, lifts, and checks the result exactly. A checked family on which a trace varies gives the status
 * "infinite". Reaching a limit gives the status "incomplete".
 */
export async function construct<T>(problem: Problem<T>, options: ConstructOptions<T> = {}): Promise<Construction<T>> {
  const monitor = new Monitor(options.limits, options.onProgress);
  const resume =
    options.resume === undefined ? undefined : stateOf(problem, options.stabiliserRule !== false, options.resume);
  const abandoned: number[] = [];
  for (const image of imagesToSearch(problem)) {
    if (resume && image.prime > resume.place.prime) continue;
    const saved = abandoned.length === 0 ? resume : undefined;
    const run = new Run(problem, options, monitor, saved?.place ?? image, saved, 2 ** abandoned.length);
    if (!run.reducedAt(run.image)) continue;
    try {
      const conclusion = await conclude(run);
      if (conclusion) {
        const { certificate } = conclusion;
        const droppedPrimes = [
          ...abandoned.filter((prime) => !certificate.primes.includes(prime)),
          ...certificate.droppedPrimes,
        ];
        return { ...conclusion, certificate: { ...certificate, droppedPrimes } };
      }
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      // Why the finish gave up matters unless it succeeded later: a whole table may be too large to lift.
      const finishedLater = run.solution && !('finished' in run.solution.ending);
      return {
        status: 'incomplete',
        reached: {
          limit: error.limit,
          phase: monitor.phase,
          ...monitor.furthest,
          ...(monitor.obstacle && !finishedLater && { finish: monitor.obstacle }),
        },
        ...(run.lowerBound && { lowerBound: run.lowerBound }),
        certificate: run.certificate([]),
      };
    }
    if (abandoned.push(run.image.prime) === MOST_STARTS) break;
  }
  throw new Error('No run passed the exact check. This is a fault in Axial; please report it with the problem file.');
}
