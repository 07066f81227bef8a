import { expect, it, vi } from 'vitest';
import { paperRow } from '../../../catalog/testing/rows';
import { openAlgebra } from '../../../formats/algebra/readAlgebra';
import { algebraChunks } from '../../../formats/algebra/writeAlgebra';
import { resolveProblem } from '../../../formats/problem/resolveProblem';
import { isCompact } from '../../algebra/algebra';
import { construct } from '../construct';
import { runTask } from '../task';
import { bothWays } from './testing/bothWays';

// Starting the second prime early only pays on rows too slow for a test.
vi.mock('../search/tuning', async (original) => ({ ...(await original()), SECOND_PRIME_FROM: 1 }));

it.each([
  ['S5-10+15', '4B'],
  ['L3(2)-21', '4B3A'],
  ['A5-15', '3A2B'],
  ['S4-6+3', '4A3A2B'],
])('%s %s comes out up to symmetry, with the same constants', async (id, label) => {
  expect(await bothWays(paperRow(id, label).problem)).toBe('compact');
});

it('makes no algebra of a shape that collapses', async () => {
  expect((await construct(paperRow('S4-6+3', '4A3C2A').problem, { compactFrom: 1 })).status).toBe('collapsed');
});

it.each([
  [5, 'whole'],
  [11, 'compact'],
  [101, 'compact'],
])('agrees in characteristic %i, and ends %s', async (characteristic, form) => {
  const { problem } = resolveProblem({ ...paperRow('S5-10+15', '4B').file, field: { characteristic } });
  expect(await bothWays(problem)).toBe(form);
});

it('says what memory limit the finish needs, and then succeeds within it', async () => {
  const { problem, file } = resolveProblem({ ...paperRow('A6-45', '4B3C3C').file, field: { characteristic: 8388593 } });
  const construction = await construct(problem, { compactFrom: 1, limits: { megabytes: 3 } });
  const text = [...algebraChunks({ problem: file, construction })].join('');
  expect(JSON.parse(text).reached.reason).toMatch(/gave up for lack of memory. It needs a limit of at least 5 MB/);
  const { megabytes } = openAlgebra(text).construction.reached.finish;
  expect(isCompact((await construct(problem, { compactFrom: 1, limits: { megabytes } })).algebra)).toBe(true);
});

it('shares the second prime and the check with another worker, and believes no algebra that it refuses', async () => {
  const { problem } = paperRow('S5-10+15', '4B');
  const kinds = [];
  const run = async (task) => {
    kinds.push(task.kind);
    return structuredClone(runTask(structuredClone(task)));
  };
  const shared = await construct(problem, { compactFrom: 1, pool: { size: 1, run } });
  expect(kinds).toEqual(['replay', 'check']);
  expect(shared).toMatchObject({ algebra: { dimension: 36, seeds: {} }, analysis: { m: 2, form: 'pos' } });

  const refusing = { size: 1, run: async (task) => (task.kind === 'check' ? false : run(task)) };
  expect(isCompact((await construct(problem, { compactFrom: 1, pool: refusing })).algebra)).toBe(false);
});

it('does the second prime itself if its head start leads nowhere', async () => {
  const kinds = [];
  const run = async (task) => (kinds.push(task.kind) === 1 ? undefined : runTask(structuredClone(task)));
  const result = await construct(paperRow('S5-10+15', '4B').problem, { compactFrom: 1, pool: { size: 1, run } });
  expect(kinds).toEqual(['replay', 'check']);
  expect(result).toMatchObject({ algebra: { dimension: 36 }, certificate: { droppedPrimes: [] } });
});

it('counts the exact check against the memory limit, and goes on under a larger one', async () => {
  const { problem } = paperRow('S5-10+15', '4B');
  const limitsFor = (bytesPerSquare) => ({ megabytes: (bytesPerSquare * 36 ** 2) / 2 ** 20 });
  let take;
  await construct(problem, { compactFrom: 1, onCheckpoint: (latest) => (take = latest) });
  const checks = [];
  const run = async (task) => (checks.push(task), runTask(task));
  const options = { compactFrom: 1, resume: take(), pool: { size: 1, run } };

  const tooSmall = await construct(problem, { ...options, limits: limitsFor(700) });
  expect(tooSmall).toMatchObject({ status: 'incomplete', reached: { limit: 'memory' } });
  const alone = await construct(problem, { ...options, limits: limitsFor(1500) });
  expect(alone).toMatchObject({ status: 'complete', algebra: { dimension: 36 } });
  expect(checks).toEqual([]);
  await construct(problem, { ...options, limits: limitsFor(1700) });
  expect(checks).toHaveLength(1);
});
