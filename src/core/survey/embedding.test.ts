import { expect, test } from 'vitest';
import { paperRow } from '../../catalog/testing/rows';
import { pairTypes } from '../algebra/analysis/pairTypes';
import { construct } from '../construct/construct';
import { groupOf } from '../shape/axes';
import { embeddings } from '../algebra/analysis/embedding';
import { lowerBound } from './lowerBound';

/** From the definition: every injection that keeps the types and τ. */
function allEmbeddings(small, large) {
  const [smallType, largeType] = [pairTypes(small), pairTypes(large)];
  const extend = (points) => {
    if (points.length === small.action.degree) return [points];
    const fits = (image) =>
      points.every(
        (point, x) =>
          point !== image && smallType(x, points.length).algebra.type === largeType(point, image).algebra.type,
      );
    return [...large.action.tau.keys()].filter(fits).flatMap((image) => extend([...points, image]));
  };
  return extend([]).filter((points) =>
    points.every((a, x) => points.every((b, y) => large.action.tau[a][0][b] === points[small.action.tau[x][0][y]])),
  );
}

test.each([
  ['S4-6', '3A2A', 'S4-6+3', '4A3A2A', false],
  ['S4-6', '3A2B', 'S4-6+3', '4A3A2A', true],
  ['S4-6', '3C2B', 'S5-10', '3C2B', true],
  ['S3xS3-3+3', '3A3C2B', 'S3xS3-3+3', '3A3C2B', true],
  ['S3xS3-3+3', '3A3A2A', 'S3xS3-3+3+9', '3A2A', true],
  ['S4-6+3', '4A3A2A', 'A5-15', '3A2B', false],
])('%s %s in %s %s: one embedding from each orbit of all of them', (id, shape, largeId, largeShape, exists) => {
  const [small, large] = [paperRow(id, shape).problem, paperRow(largeId, largeShape).problem];
  const elements = [...groupOf(large.action).elements()];
  const orbitOf = (points) => elements.map((g) => String(points.map((x) => g[x]))).sort()[0];
  const found = [...embeddings(small, large)].map(orbitOf).sort();
  expect(found).toEqual([...new Set(allEmbeddings(small, large).map(orbitOf))].sort());
  expect(found.length > 0).toBe(exists);
});

async function finished(id, shape) {
  const { problem } = paperRow(id, shape);
  return { problem, ...(await construct(problem, {})) };
}

test('the open shape 3A3A2A has dimension at least 18', async () => {
  const open = paperRow('S3xS3-3+3', '3A3A2A').problem;
  const host = await finished('S3xS3-3+3+9', '3A2A');
  expect(lowerBound(open, host).dimension).toBe(18);
  expect(lowerBound(open, { ...host, analysis: { ...host.analysis, primitive: false } })).toBeUndefined();
  expect(lowerBound(open, await finished('S3xS3-3+3', '3A3A2B'))).toBeUndefined();
});

test('no bound is given for a group beyond the Miyamoto group, which need not act on the subalgebra', async () => {
  const host = await finished('S3xS3-3+3', '3A3A2B');
  const { action } = host.problem;
  const swapped = { ...host.problem, action: { ...action, generators: [...action.generators, [3, 4, 5, 0, 1, 2]] } };
  expect(lowerBound(host.problem, host).dimension).toBe(8);
  expect(lowerBound(swapped, host)).toBeUndefined();
});
