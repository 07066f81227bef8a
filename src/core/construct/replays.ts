// The answer in each image of the field, by repeating there the plan that the search found.

import type { Image } from '../exact/image';
import { workDone } from '../linear/meter';
import type { RunState } from './checkpoint';
import type { Run } from './run';
import { totalWork, type Plan } from './search/plan';
import { delegate, letMessagesOut, modularResultOf, runReplay, type ModularResult } from './task';

export class Replays<T> {
  /** The answers so far, by prime. They are kept only for checkpoints. */
  private readonly results: Map<number, ModularResult | undefined>;
  private readonly pending = new Map<number, Promise<ModularResult | undefined>>();

  constructor(private readonly run: Run<T>) {
    this.results = new Map(run.resume?.residues);
  }

  get isWaiting(): boolean {
    return this.pending.size > 0;
  }

  /** Gives the second prime to another thread, if there is one. Two primes are nearly always enough. */
  async startSecondPrime(plan: Plan, seconds?: number): Promise<void> {
    const { run, results, pending } = this;
    if (!run.options.pool?.size) return;
    const [, prime] = run.primes();
    if (results.has(prime) || pending.has(prime)) return;
    const input = {
      plan,
      reduced: run.reducedAt({ prime })!,
      generators: run.problem.action.generators,
      isSecondPrime: true,
    };
    const answer = delegate(run, 'replay', input, seconds);
    pending.set(prime, answer);
    void answer.then((result) => result ?? pending.delete(prime));
    await letMessagesOut();
  }

  /** The answer modulo a prime: from a checkpoint, from the other thread, or else by `at`. `index` is for display. */
  async modulo(prime: number, index: number): Promise<ModularResult | undefined> {
    const { run, results, pending } = this;
    if (results.has(prime)) return results.get(prime);
    const [started, work] = [workDone(), totalWork(run.solution!.plan)];
    run.monitor.follow(() => ({ phase: 'prime', prime, index, fraction: Math.min(1, (workDone() - started) / work) }));
    const result = (await pending.get(prime)) ?? this.at({ prime });
    pending.delete(prime);
    if (run.options.onCheckpoint) results.set(prime, result);
    this.offerCheckpoint();
    return result;
  }

  /** The answer in one image. Undefined if the plan does not finish there. */
  at(image: Image): ModularResult | undefined {
    const { run } = this;
    const { monitor, resume } = run;
    const { plan, ending } = run.solution!;
    const { generators } = run.problem.action;
    const { prime, point } = image;
    if (prime === run.image.prime && point === run.image.point)
      return monitor.guard(() => modularResultOf(ending, generators, prime, monitor));
    const reduced = run.reducedAt(image);
    if (!reduced) return undefined;
    if (point !== undefined) return runReplay({ plan, reduced, generators, isSecondPrime: false }, monitor);
    const [, second] = run.primes();
    return runReplay(
      { plan, reduced, generators, isSecondPrime: prime === second },
      monitor,
      resume?.replay?.prime === prime ? resume.replay.state : undefined,
      {
        afterRound: ({ state }) => this.offerCheckpoint({ prime, state }),
      },
    );
  }

  offerCheckpoint(replay?: RunState['replay']): void {
    const { run, results } = this;
    run.offerCheckpoint(() => ({
      cache: run.cache.save([]),
      solution: run.solution,
      residues: new Map(results),
      replay,
    }));
  }
}
