import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compose } from '../../group/permutation';
import { membersOf } from '../../law/fusionLaw';
import { monsterSetting } from '../../law/namedSettings';
import { pairIndex, rowCount } from '../../law/structure';
import { fastPrimes } from '../../field/modulus';
import { rationals } from '../../field/rationals';
import { built } from '../testing/built';
import { failureOf, freeStanding, matsuo, mutated, twoGenerated, withWords } from '../testing/examples';
import { plainlyHolds } from '../testing/plainCheck';
import { checkAxioms } from './verify';

const rowsOf = (algebra, part) => rowCount(typeof part === 'number' ? algebra.action[part] : algebra[part]);
const partsOf = (algebra) => ['products', 'axes', ...algebra.action.keys()];
const monster = monsterSetting(rationals);
const listed = (type) => monster.algebras.find((algebra) => algebra.type === type);

const EXAMPLES = [
  ...monster.algebras.map(({ type }) => [type, () => twoGenerated(type)]),
  ['6A over F11', () => twoGenerated('6A', { field: { characteristic: 11 } })],
  ['5A over the largest prime field', () => twoGenerated('5A', { field: { characteristic: 2 ** 31 - 1 } })],
  ['4A over Q(beta)', () => twoGenerated('4A', { law: { ising: ['1/4', 'beta'] } })],
  ['the Matsuo algebra of S4 over Q(eta)', () => matsuo(4, 'eta')],
  ['the Matsuo algebra of S5 over F3', () => matsuo(5, '2', { field: { characteristic: 3 }, law: { jordan: '2' } })],
];

test.each(EXAMPLES)('%s passes, as it does by the definitions', (_, make) => {
  const { problem, algebra } = make();
  expect(checkAxioms(problem, algebra).quotients()).toEqual([]);
  expect(plainlyHolds(problem, algebra)).toBe(true);
});

describe('one wrong constant', () => {
  test.each([
    ['3A', {}],
    ['2A', {}],
    ['4B', { field: { characteristic: 5 } }],
    ['3C', { law: { jordan: 'eta' } }],
  ])('is caught in every place of %s %j', (type, setting) => {
    const { problem, algebra } = twoGenerated(type, setting);
    const { field } = problem.law;
    for (const part of partsOf(algebra)) {
      for (let k = 0; k < rowsOf(algebra, part) * algebra.dimension; k++) {
        const wrong = mutated(
          field,
          algebra,
          part,
          Math.floor(k / algebra.dimension),
          k % algebra.dimension,
          field.one,
        );
        expect([part, k, !failureOf(problem, wrong), plainlyHolds(problem, wrong)]).toEqual([part, k, false, false]);
      }
    }
  });

  test('is caught at dimension 46, even when the first six primes cannot see it', async () => {
    const { problem, algebra } = await built('A5-15', '3A2B');
    const primes = fastPrimes();
    const invisible = Array.from({ length: 6 }, () => primes.next().value).join('*');
    const changes = fc.constantFrom('1', invisible, `${invisible}/10^60`).map(rationals.parse);
    const share = fc.double({ min: 0, max: 0.999, noNaN: true });
    const property = fc.property(
      fc.constantFrom(...partsOf(algebra)),
      fc.nat(1080),
      share,
      changes,
      (part, row, x, change) => {
        const wrong = mutated(rationals, algebra, part, row % rowsOf(algebra, part), Math.floor(46 * x), change);
        return failureOf(problem, wrong) !== undefined;
      },
    );
    fc.assert(property, { seed: 1, numRuns: 12 });
    const last = mutated(rationals, algebra, 'products', pairIndex(45, 45), 45, rationals.parse(invisible));
    expect(failureOf(problem, last)).toMatch(/^Generator 1 is not an automorphism/);
  });
});

describe('the failure names the axiom', () => {
  const { law } = monster;

  test('a zero axis, equal axes, and an axis that is no idempotent', () => {
    const { problem, algebra } = twoGenerated('2B');
    const change = (from, column, n) => mutated(rationals, from, 'axes', 1, column, rationals.fromInteger(n));
    expect(failureOf(problem, change(algebra, 1, -1))).toBe('Axis 2 is zero.');
    expect(failureOf(problem, change(change(algebra, 1, -1), 0, 1))).toBe('Axes 1 and 2 are equal.');
    expect(failureOf(problem, change(algebra, 1, 1))).toBe('Axis 2 is not an idempotent.');
  });

  test('a wrong eigenvalue, and a Jordan block with a right one', () => {
    const stray = freeStanding(law, { '00': '1 0', '01': '1/3 1/3', 11: '0 1' }, ['1 0', '0 1']);
    const block = freeStanding(law, { '00': '1 0', '01': '1 1', 11: '0 1' }, ['1 0', '0 1']);
    for (const { problem, algebra } of [stray, block])
      expect(failureOf(problem, algebra)).toMatch(/^Axis 1 is not semisimple/);
  });

  test('a wrong word', () => {
    const { problem, algebra } = twoGenerated('3A');
    expect(failureOf(problem, { ...algebra, words: algebra.words.with(3, [0, 2]) })).toMatch(
      /basis vector 4 is not the product of basis vectors 1 and 3/,
    );
    expect(failureOf(problem, { ...algebra, words: algebra.words.with(3, [3, 3]) })).toMatch(
      /not a product of earlier ones/,
    );
  });

  test('a τ-map that is not the Miyamoto map', () => {
    const { problem, algebra } = twoGenerated('3C');
    const action = { ...problem.action, tau: problem.action.tau.map(() => [[0, 1, 2]]) };
    expect(failureOf({ ...problem, action }, algebra)).toBe(
      'The Miyamoto map of axis 1 is not the one that the τ-map gives.',
    );
  });

  test('every rule that is taken out of the law, where only generators of modules are checked', async () => {
    const { problem, algebra } = await built('A5-15', '3A2A');
    const rules = law.table.flatMap((row, i) =>
      row.flatMap((set, j) => (i <= j ? membersOf(set).map((k) => [i, j, k]) : [])),
    );
    expect(rules).toHaveLength(12);
    for (const [i, j, k] of rules) {
      const table = law.table.map((row, a) =>
        row.map((set, b) => (pairIndex(a, b) === pairIndex(i, j) ? set & ~(1 << k) : set)),
      );
      const [left, right, result] = [i, j, k].map((n) => rationals.format(law.eigenvalues[n]));
      expect(failureOf({ ...problem, law: { ...law, table } }, algebra)).toBe(
        `Axis 1 breaks the fusion law: a product of eigenvectors for ${left} and ${right} has a part with eigenvalue ${result}.`,
      );
    }
  });

  test('a pair of another type, and an assumed algebra that is not there', () => {
    const { problem, algebra } = twoGenerated('3A');
    const other = { algebra: listed('3C'), points: [0, 1, 2] };
    expect(failureOf({ ...problem, shape: [other] }, algebra)).toBe(
      'Axes 1 and 2 do not generate 3C, or a quotient of it.',
    );
    expect(failureOf({ ...problem, assumed: [other] }, algebra)).toMatch(/^Assumed algebra 1 does not map/);
    expect(failureOf({ ...problem, assumed: problem.shape }, algebra)).toBeUndefined();
  });

  test('the wrong matrix for a generator that the others generate', () => {
    const example = twoGenerated('3A');
    const [g, h] = example.problem.action.generators;
    const problem = { ...example.problem, action: { ...example.problem.action, generators: [g, h, compose(g, h)] } };
    const algebra = withWords(problem, example.algebra);
    expect(failureOf(problem, algebra)).toBeUndefined();
    expect(failureOf(problem, mutated(rationals, algebra, 2, 3, 0, rationals.one))).toMatch(
      /^Generator 3 is not an automorphism/,
    );
  });

  test('tables of the wrong size', () => {
    expect(failureOf(twoGenerated('4A').problem, twoGenerated('3A').algebra)).toBe(
      'There are 3 axes, but the problem has 4.',
    );
  });
});

test('progress is reported, and an exception from it stops the check', () => {
  const { problem, algebra } = twoGenerated('6A');
  const steps = [];
  checkAxioms(problem, algebra, (step, fraction) => steps.push([step, fraction]));
  expect(new Set(steps.map(([step]) => step)).size).toBe(7);
  expect(steps.every(([, fraction]) => fraction >= 0 && fraction <= 1)).toBe(true);
  const stop = () => {
    throw new Error('Out of time');
  };
  expect(() => checkAxioms(problem, algebra, stop)).toThrow('Out of time');
});
