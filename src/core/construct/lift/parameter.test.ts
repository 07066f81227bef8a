import { expect, it } from 'vitest';
import { resolveProblem } from '../../../formats/problem/resolveProblem';
import { example } from '../../../formats/testing/examples';
import { denseRow } from '../../law/structure';
import { fastPrimes } from '../../field/modulus';
import { excludedValues, liftOverParameter } from './parameter';

const { problem } = resolveProblem({ ...example('s4-jordan-open'), law: { jordan: 't' } });
const { field } = problem.law;
const [firstPrime] = fastPrimes();

/** The three products and the one axis of a made-up table in two dimensions. */
const TEXTS = [
  '1',
  '0',
  't/2',
  't/2',
  '(123456789012345t^9 - 7)/(3t + 1)^4',
  '0',
  `${firstPrime}t^2 + t`,
  `${firstPrime}`,
];
const constants = TEXTS.map(field.parse);

function image(prime, point, words = [0, [0, 0]]) {
  return { prime, words, axisCount: 1, constants: Int32Array.from(constants, (x) => field.residue(x, prime, point)) };
}

function constantsOf({ algebra }) {
  const products = [0, 1, 2].flatMap((row) => denseRow(field, algebra, algebra.products, row));
  return [...products, ...denseRow(field, algebra, algebra.axes, 0)];
}

it('recovers rational functions, though the first prime hides some of their terms', () => {
  const [candidate] = liftOverParameter(problem, image);
  expect(constantsOf(candidate)).toEqual(constants);
  expect(candidate.excluded).toEqual(['3*t+1', 't', 't-1']);
  expect(candidate.primes.length).toBeGreaterThan(2);
});

it('passes over bad points, and an odd first basis', () => {
  let calls = 0;
  const solveAt = (prime, point) =>
    ++calls % 11 === 0 ? undefined : image(prime, point, calls === 1 ? [0, 1] : undefined);
  const [candidate] = liftOverParameter(problem, solveAt);
  expect(constantsOf(candidate)).toEqual(constants);
  expect(candidate.algebra.words).toEqual([0, [0, 0]]);
});

it('ends when no point is good', () => {
  expect([...liftOverParameter(problem, () => undefined)]).toEqual([]);
});

it('excludes the values at which eigenvalues coincide or a glued algebra has a pole', () => {
  const file = { ...example('s4-ising-open'), law: { ising: ['t', 't^2/2'] } };
  expect(excludedValues(resolveProblem(file).problem)).toEqual(['t', '2*t-1', 't-1', 't-2', 't^2-2']);
});
