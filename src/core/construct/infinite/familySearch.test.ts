import { beforeEach, expect, test, vi } from 'vitest';
import { paperRow } from '../../../catalog/testing/rows';
import { resolveProblem } from '../../../formats/problem/resolveProblem';
import { plainlyHolds } from '../../algebra/testing/plainCheck';
import { memberOf } from '../../family/member';
import { rational } from '../../field/rationals';
import { construct } from '../construct';
import { clearCache } from '../search/cache';
import { configurationOf } from '../search/configuration';
import { enlargementsOf } from './enlargements';

// The wait only spares finite shapes the cost.
vi.mock('../search/tuning', async (original) => ({ ...(await original()), enlargingFrom: () => 4e8 }));

beforeEach(clearCache);

const s3xs3 = paperRow('S3xS3-3+3', '3A3A2A');

const whybrow = resolveProblem({
  format: 'axial-problem/1',
  generators: [
    [1, 2, 4, 3, 6, 5],
    [2, 1, 3, 4, 6, 5],
  ],
  tau: [
    { axis: 1, image: [1, 2, 4, 3, 6, 5] },
    { axis: 3, image: [2, 1, 3, 4, 6, 5] },
    { axis: 5, image: [2, 1, 4, 3, 5, 6] },
  ],
  shape: [{ pair: [1, 3], type: '4A' }],
}).problem;

test.each([true, false])('closing settles S3 × S3, with the stabiliser rule %s', async (stabiliserRule) => {
  const { status, family } = await construct(s3xs3.problem, { stabiliserRule });
  expect(status).toBe('infinite');
  expect(family).toMatchObject({
    algebra: { dimension: 18 },
    analysis: { primitive: true, form: 'none' },
    origin: { method: 'closing', parameters: 9 },
  });
  expect(plainlyHolds(s3xs3.problem, memberOf(s3xs3.problem, family, rational(-2n, 7n)).algebra)).toBe(true);
});

test.each([
  ['S3xS3-3+3', '3A3A2A', 18, 3],
  ['(S4xS3)&A7-18', '3C3C3C', 25, 2],
])('%s %s has a family with a positive definite form', async (id, label, dimension, parameters) => {
  const { problem } = paperRow(id, label);
  const { family } = await construct(problem, { form: true });
  expect(family).toMatchObject({
    algebra: { dimension },
    analysis: { primitive: true, form: 'exists' },
    origin: { method: 'closing', parameters, soughtForm: true },
  });
  // The members share one form, so a far one is definite too.
  for (const t of [family.definiteAt, rational(-200n, 7n)])
    expect(memberOf(problem, family, t).analysis.form).toBe('pos');
});

// M. Whybrow, An infinite family of axial algebras, J. Algebra 577 (2021): dimension 12, with a Frobenius form.
test('specialising finds the family of shape 4A on 2 + 2 + 2 axes', async () => {
  const { family } = await construct(whybrow);
  expect(family).toMatchObject({
    algebra: { dimension: 12 },
    analysis: { primitive: true, form: 'exists' },
    origin: { method: 'specialising', parameters: 1 },
  });
  expect(plainlyHolds(whybrow, memberOf(whybrow, family, rational(3n)).algebra)).toBe(true);
});

test('deforming settles S5 on 10 axes, shape 3A2B', async () => {
  const { family } = await construct(paperRow('S5-10', '3A2B').problem);
  expect(family).toMatchObject({ algebra: { dimension: 61 }, origin: { method: 'deforming' } });
});

test('a subalgebra of an algebra that was built before is deformed', async () => {
  const large = paperRow('S5-10+15', '4A').problem;
  const containing = { problem: large, algebra: (await construct(large)).algebra };
  // With no list of 2-generated algebras, the search cannot add axes itself.
  const problem = { ...paperRow('S5-10', '3A2B').problem, listed: undefined };
  const { family } = await construct(problem, { containing });
  expect(family).toMatchObject({ algebra: { dimension: 61 }, origin: { method: 'deforming' } });
});

test('a shape on 45 axes for A6 is enlarged by involutions from outside the group', () => {
  const { problem } = paperRow('A6-45', '4A3A3A');
  const types = [...new Set(problem.shape.map(({ algebra }) => algebra))];
  const larger = enlargementsOf(
    problem,
    configurationOf(problem, { numberOf: (_, algebra) => types.indexOf(algebra) }),
  );
  expect(larger.map(({ action }) => action.degree)).toContain(45 + 15);
});

test.each([{ characteristic: 8388593 }, { parameter: 't' }])('over %j no shape is called infinite', async (field) => {
  const { problem } = resolveProblem({ ...s3xs3.file, field });
  expect(await construct(problem, { limits: { megabytes: 3 } })).toMatchObject({ status: 'incomplete' });
});

test('a run that is resumed after W has grown still closes it', async () => {
  const checkpoints = [];
  const result = await construct(s3xs3.problem, { onCheckpoint: (take) => checkpoints.push(structuredClone(take())) });
  expect(await construct(s3xs3.problem, { resume: checkpoints.at(-1) })).toEqual(result);
});
