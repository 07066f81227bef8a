import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { InputError } from '../../core/errors';
import { runJob, isSettled } from '../survey/runJob';
import { ThreadPool } from './pool';
import { superviseBuild } from './supervise';
import { Thread } from './thread';

const script = fileURLToPath(new URL('../testing/faultyWorker.mjs', import.meta.url));
const thread = new Thread(script);
afterAll(() => thread.stop());

const build = (name, seconds = 60) =>
  superviseBuild(thread, { problem: { name }, stabiliserRule: true, limits: { seconds } });

describe('a thread that goes wrong', () => {
  it('is stopped at the time limit when stuck, and replaced', async () => {
    const { construction } = await build('stuck', 0.1);
    expect(construction).toMatchObject({
      status: 'incomplete',
      reached: { limit: 'time', partialDimension: 40, knownProducts: 500 },
      lowerBound: { algebra: { dimension: 18 } },
    });
    expect((await build('works')).construction.status).toBe('collapsed');
  });

  it('is incomplete when its heap is full', async () => {
    expect((await build('full')).construction).toMatchObject({ status: 'incomplete', reached: { limit: 'memory' } });
    expect((await build('works')).construction.status).toBe('collapsed');
  });

  it('is an error when it dies', async () => {
    await expect(build('exits')).rejects.toThrow('status 9');
    expect((await build('works')).construction.status).toBe('collapsed');
  });

  it('costs a survey one shape, which the next run tries again', async () => {
    const job = { action: { name: 'exits' }, label: '3A', tauMap: 1, index: 1, shape: [] };
    const { record } = await runJob(thread, job, { survey: 'x', stabiliserRule: true, limits: {} }, () => {});
    expect(record).toMatchObject({ label: '3A', status: 'incomplete', dimension: null });
    expect(isSettled(record, { seconds: 1 })).toBe(false);
  });
});

it('keeps bad input apart from a fault', async () => {
  await expect(build('refuses')).rejects.toStrictEqual(new InputError('Axis 7'));
});

it('does not cut short a limit of years', async () => {
  expect((await build('works', 1e9)).construction.status).toBe('collapsed');
});

it('shares more tasks than threads among the threads of a pool', async () => {
  const pool = new ThreadPool(script, 2);
  const outcomes = await Promise.all([1, 2, 3, 4, 5].map((task) => pool.run(task)));
  expect(outcomes.map(({ task }) => task)).toEqual([1, 2, 3, 4, 5]);
  expect(new Set(outcomes.map(({ threadId }) => threadId)).size).toBe(2);
});
