import { expect, test } from 'vitest';
import { axisUnit, EMPTY_TRACE, extendTrace, MOST_SAMPLES, spansOf } from './trace';

const round = (changes) => ({
  phase: 'round',
  prime: 101,
  attempt: 1,
  round: 1,
  stage: 'expansion',
  dimension: 10,
  relations: 0,
  knownProducts: 0,
  ...changes,
});
const traceOf = (reports) => reports.reduce(extendTrace, EMPTY_TRACE);

test('the last eigenspaces stay on show through reports that have none, but not into another attempt', () => {
  const eigenspaces = [{ axis: 0, spaces: [{ set: 1, dimension: 1 }] }];
  expect(traceOf([round({ eigenspaces }), round({ round: 2 })]).eigenspaces).toMatchObject({
    orbits: eigenspaces,
    at: { round: 1, dimension: 10 },
  });
  expect(traceOf([round({ eigenspaces }), round({ attempt: 2 })]).eigenspaces).toBeUndefined();
});

test('the numbers along the chart rise', () => {
  const numbers = (...steps) => {
    const { samples } = traceOf(steps.map(([attempt, number]) => round({ attempt, round: number })));
    return [axisUnit(samples), ...spansOf(samples, axisUnit(samples)).map(({ number }) => number)];
  };
  expect(numbers([1, 1], [1, 1], [1, 2], [1, 3])).toEqual(['round', 1, 2, 3]);
  expect(numbers([1, 1], [1, 10], [2, 4], [3, 4], [3, 9])).toEqual(['attempt', 1, 2, 3]);
});

test('the chart goes on through other phases and attempts', () => {
  const { samples } = traceOf([round({}), { phase: 'lifting', primes: 2 }, round({ attempt: 2 })]);
  expect(samples.map(({ attempt }) => attempt)).toEqual([1, 2]);
});

test('a long run is thinned, and keeps its peak and its end', () => {
  const { samples } = traceOf(Array.from({ length: 5000 }, (_, k) => round({ dimension: k === 77 ? 9999 : k })));
  expect(samples.length).toBeLessThanOrEqual(MOST_SAMPLES);
  expect(Math.max(...samples.map(({ dimension }) => dimension))).toBe(9999);
  expect(samples.at(-1).dimension).toBe(4999);
});
