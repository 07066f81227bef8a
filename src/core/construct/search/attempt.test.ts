import { describe, expect, it } from 'vitest';
import { allRows, paperRow } from '../../../catalog/testing/rows';
import { denseAlgebraOf } from '../../expansion/partial/denseAlgebra';
import { dimensionOf } from '../../expansion/partial/partialAlgebra';
import { symmetryOf } from '../../expansion/partial/symmetry';
import { PermutationGroup } from '../../group/permutationGroup';
import { groupOf } from '../../shape/axes';
import { afterRounds, Attempt, firstState } from './attempt';
import { SubalgebraCache } from './cache';
import { configurationOf } from './configuration';
import { inShortestBasis } from '../lift/shortestBasis';
import { reduceProblem } from '../reducedProblem';

const prime = 32003;

function attemptOn(problem, grades, strategy, { p = prime, records } = {}) {
  const cache = new SubalgebraCache();
  const [configuration, reduced] = [
    configurationOf(problem, cache),
    reduceProblem(problem, [], cache, true, { prime: p }),
  ];
  return new Attempt(configuration, reduced, firstState(configuration, reduced, grades, [strategy], []), records);
}

function finish(problem, attempt, p = prime) {
  const dimensions = [];
  const afterRound = ({ state }) => dimensions.push(dimensionOf(state.algebra));
  const { finished } = attempt.advance(1e11, 2 ** 30, { afterRound });
  return { dimensions, algebra: finished && inShortestBasis(finished, problem.action.generators, p, 2 ** 30) };
}

const run = (problem, grades, strategy) => finish(problem, attemptOn(problem, grades, strategy));

const byDegree = { weight: 1, blockSize: 1e9 };

describe('the grading, the order and the cuts change no constant', () => {
  it.each([
    ['S3xS3-3+9', '3A3A'],
    ['S4-6+3', '4A3C2A'],
    ['S4-6+3', '4B3A2B'],
    ['A5-15', '3A2B'],
    ['S5-10+15', '4B'],
  ])('%s %s', (id, label) => {
    const { problem, published } = paperRow(id, label);
    const { algebra } = run(problem, 1, byDegree);
    expect(algebra?.words.length ?? 0).toBe(published.dimension);
    expect(run(problem, 8, { weight: 1.5, blockSize: 1e9 }).algebra).toEqual(algebra);
    expect(run(problem, 4, { weight: 1, blockSize: 60 }).algebra).toEqual(algebra);
  });
});

it('leaves the dimensions that another implementation found after each block', () => {
  expect(run(paperRow('L2(11)-55', '6A5A5A').problem, 4, byDegree).dimensions.slice(0, 2)).toEqual([231, 101]);
});

it('repeats its records modulo another prime with less work, and recovers from wrong ones', () => {
  const { problem } = paperRow('S4-6+3', '4A3A2B');
  const [first, p] = [attemptOn(problem, 2, byDegree, { p: 8388593 }), 8388587];
  finish(problem, first, 8388593);
  const { records } = first.state;
  const wrong = records.map((record) => ({ ...record, gains: record.gains.map((gain) => gain >> 1) }));
  const attempts = [undefined, records, wrong].map((given) => attemptOn(problem, 2, byDegree, { p, records: given }));
  const [plain, ...others] = attempts.map((attempt) => finish(problem, attempt, p));
  expect(plain.algebra.words).toHaveLength(25);
  expect(others).toEqual([plain, plain]);
  expect(attempts[1].state.work).toBeLessThan(0.8 * attempts[0].state.work);
});

it.each([
  ['A5-15', '3A2B', true],
  ['A5-15', '3A2A', false],
])('%s %s takes its own algebra after one round if that leaves W as it is: %s', (id, label, isTaken) => {
  const { problem } = paperRow(id, label);
  const [plain, late] = [0, 1].map(() => attemptOn(problem, 2, byDegree));
  const { algebra } = finish(problem, plain);
  late.advance(1e11, 2 ** 30, afterRounds(1));
  // A W that is larger than the algebra must have a relation.
  expect(dimensionOf(late.state.algebra) <= algebra.words.length).toBe(isTaken);
  const points = Array.from({ length: problem.action.degree }, (_, x) => x);
  const glued = { algebra: denseAlgebraOf(plain.state.algebra, prime), points, representatives: [0] };
  expect(late.glue([glued])).toBe(isTaken);
  expect(finish(problem, late).algebra).toEqual(algebra);
});

// A wrong element here would give wrong relations, and no exact check can catch a false collapse.
it('takes only elements of the right subgroups, and enough of them', () => {
  const actions = new Map(allRows().map((row) => [row.actionId, row]));
  for (const { problem } of actions.values()) {
    const { action } = problem;
    const group = groupOf(action);
    for (const grades of [1, 2, 8]) {
      const { abelian, generators, closing, orbits } = symmetryOf(action, grades);
      const elements = (indices) => [...abelian, ...indices.map((k) => generators[k])];
      const orderOf = (indices) => PermutationGroup.generatedBy(action.degree, elements(indices)).order;
      expect([...abelian, ...generators].every((g) => group.contains(g))).toBe(true);
      expect([orderOf([]), orderOf(closing)]).toEqual([BigInt(abelian.length), group.order]);
      for (const { axis, stabiliser, tau } of orbits) {
        expect(elements(stabiliser).every((g) => g[axis] === axis)).toBe(true);
        expect(orderOf(stabiliser)).toBe(group.stabiliser(axis).order);
        expect(tau.map(({ element, generator }) => abelian[element] ?? generators[generator])).toEqual(
          action.tau[axis],
        );
      }
    }
  }
});
