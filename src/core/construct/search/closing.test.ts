import { runTask } from '../task';
import { expect, test } from 'vitest';
import { paperRow } from '../../../catalog/testing/rows';
import { denseAlgebraOf } from '../../expansion/partial/denseAlgebra';
import { closableSubalgebra } from '../../family/tables/deforming';
import { EquivariantTables } from '../../family/tables/equivariantTables';
import { closableModuleOf, isClosable } from '../../family/tables/closableModule';
import { lawfulChanges } from '../../family/tables/lawfulTables';
import { plainTableCounts } from '../../family/testing/plainTables';
import { Random } from '../../linear/random';
import { Monitor } from '../monitor';
import { reduceProblem } from '../reducedProblem';
import { afterRounds, Attempt, firstState } from './attempt';
import { SubalgebraCache } from './cache';
import { closeToLine } from './closing';
import { configurationOf } from './configuration';
import { partialOf } from './plan';
import { Search } from './search';
import { STRATEGIES } from './tuning';

const p = 8388593;

function ready(id, label) {
  const { problem } = paperRow(id, label);
  const cache = new SubalgebraCache();
  const reduced = reduceProblem(problem, [], cache, true, { prime: p });
  return { cache, reduced, configuration: configurationOf(problem, cache) };
}

/** The closable states of the first rounds, and the last state. */
function run({ configuration, reduced }, lastRound) {
  const attempt = new Attempt(configuration, reduced, firstState(configuration, reduced, 8, [STRATEGIES[0]], []));
  const isClosed = [];
  attempt.advance(Infinity, Infinity, {
    ...afterRounds(lastRound),
    afterRound: ({ state }) => isClosable(state.algebra) && isClosed.push(state),
  });
  return { isClosed, last: attempt.state };
}

function expectAsTwin(closable, law) {
  const random = new Random(1);
  const tables = new EquivariantTables(closable, random);
  const lawful = (lawfulChanges(closable, tables, law, random)?.columns ?? 0) - 1;
  expect({ invariant: tables.dimension, lawful }).toEqual(plainTableCounts(closable, law));
}

// The dimensions and the numbers of parameters are those that an independent prototype found.
test.each([
  ['S3xS3-3+3', '3A3A2A', [[18, 9, true]]],
  [
    '(S4xS3)&A7-18',
    '3C3C3C',
    [
      [24, 0, false],
      [25, 11, true],
    ],
  ],
])('%s %s closes as the definitions say', (id, label, expected) => {
  const problem = ready(id, label);
  const { isClosed } = run(problem, 4);
  const lines = isClosed.map((state) => closeToLine(problem.configuration, problem.reduced, state));
  expect(lines.map(({ choices, slope }) => [choices.words.length, choices.pins.length, !!slope])).toEqual(expected);
  for (const { algebra, symmetry } of isClosed)
    expectAsTwin(closableModuleOf(algebra, symmetry, p), problem.reduced.law);
});

test.each([
  ['S4-6', '3A2B'],
  ['S4-6', '3C2A'],
  ['S3xS3-3+3', '3A3C2B'],
])('the finished algebra of %s %s deforms as the definitions say', (id, label) => {
  const problem = ready(id, label);
  const { algebra, symmetry } = run(problem).last;
  expectAsTwin(closableSubalgebra(denseAlgebraOf(algebra, p), symmetry, p), problem.reduced.law);
});

test('a subalgebra on which a trace varies gets no more budget', () => {
  const { configuration, reduced, cache } = ready('S3xS3-3+3', '3A3A2A');
  const entry = { configuration, key: '', failedAt: 0 };
  new Search(configuration, reduced, cache, new Monitor()).solve(entry, 1e15);
  expect(entry).toMatchObject({ failedAt: Infinity, partial: { algebra: { isPartial: true } } });
});

test('another thread hands back the closable W of a subalgebra that seems infinite', () => {
  const { configuration, reduced } = ready('S3xS3-3+3', '3A3A2A');
  const task = { kind: 'subalgebra', input: { reduced, configuration, failedAt: 0, budget: 1e15 } };
  expect(structuredClone(runTask(structuredClone(task)))).toMatchObject({
    failedAt: Infinity,
    partial: { algebra: { isPartial: true } },
  });
});

// A false relation would make W smaller, and a gluing that did nothing would leave it larger.
test('gluing in its own closable W brings an attempt to that W sooner', () => {
  const problem = ready('S3xS3-3+3', '3A3A2A');
  const { configuration, reduced } = problem;
  const [state] = run(problem, 4).isClosed;
  const glued = { algebra: partialOf(state, p), points: [0, 1, 2, 3, 4, 5], representatives: [0, 3] };
  const dimensions = [[], [glued]].map((built) => {
    const attempt = new Attempt(configuration, reduced, firstState(configuration, reduced, 8, [STRATEGIES[0]], built));
    attempt.advance(Infinity, Infinity, afterRounds(2));
    return attempt.state.algebra.layers.flatMap(({ sizes }) => sizes).reduce((x, y) => x + y);
  });
  // The last of the 18 dimensions is a product of two products, which takes a third round.
  expect(state.algebra.layers.at(-1).degree).toBe(4);
  expect(dimensions).toEqual([41, 17]);
});
