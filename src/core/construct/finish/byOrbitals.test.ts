// Small algebras mostly come out seed by seed, and have no need of a covering. Here they get neither shortcut.

import { beforeEach, expect, it, vi } from 'vitest';
import { paperRow } from '../../../catalog/testing/rows';
import { resolveProblem } from '../../../formats/problem/resolveProblem';
import { example } from '../../../formats/testing/examples';
import { reduceLaw } from '../../expansion/context';
import { membersOf } from '../../law/fusionLaw';
import { systemsFor } from './chooseSystems';
import { coveringOf } from './covering';
import { AdjointDeduction } from './deduce';
import { partRules } from './splitting';
import { byCovering, byGrades } from './systems';
import { bothWays } from './testing/bothWays';

vi.mock('./chooseSystems');
vi.spyOn(AdjointDeduction.prototype, 'applyLemma').mockReturnValue(undefined);
beforeEach(() => void vi.mocked(systemsFor).mockReset());

const SYSTEMS = {
  grades: (_, symmetry, quotients, p) => byGrades(symmetry, quotients, p),
  covering: (action, _, quotients, p) => byCovering(coveringOf(action), quotients, p),
};

const modulo = (id, label, characteristic) =>
  resolveProblem({ ...paperRow(id, label).file, field: { characteristic } }).problem;

it.each([
  ['S4-6', '3A2B', 'grades', 8388593, 2],
  ['S4-6+3', '4A3A2B', 'covering', 8388593, 2],
  ['S4-6', '3A2B', 'covering', 2147483647, 2],
  ['L3(2)-21', '4B3A', 'covering', 8388593, 1],
  ['S4-6', '3A2B', 'grades', 11, 2],
])('%s %s by %s has the constants of the whole table modulo %i', async (id, label, way, characteristic, steps) => {
  vi.mocked(systemsFor).mockImplementation(SYSTEMS[way]);
  expect(await bothWays(modulo(id, label, characteristic))).toBe('compact');
  expect(systemsFor).toHaveBeenCalledTimes(steps);
});

it('has the constants of the whole table for a law other than the Monster’s', async () => {
  vi.mocked(systemsFor).mockImplementation(SYSTEMS.grades);
  const { problem } = resolveProblem({ ...example('s4-ising-open'), field: 'Q', law: { ising: ['1/4', '1/7'] } });
  expect(await bothWays(problem)).toBe('compact');
  expect(systemsFor).toHaveBeenCalled();
});

it('takes no product as forced while a group of the covering leaves a form open', async () => {
  // The stabilisers alone would give a table that passes the exact check.
  vi.mocked(systemsFor).mockImplementation((...given) => {
    const systems = SYSTEMS.covering(...given);
    expect(systems.at(-1).sought).toEqual([]);
    return systems.with(-1, { ...systems.at(-1), unknowns: systems.at(-1).unknowns + 1 });
  });
  expect(await bothWays(modulo('S4-6', '3A2B', 8388593))).toBe('whole');
  expect(systemsFor).toHaveBeenCalled();
});

it.each(['grades', 'covering'])('gives up by %s where the rule leaves products open', async (way) => {
  vi.mocked(systemsFor).mockImplementation(SYSTEMS[way]);
  expect(await bothWays(modulo('A5-15', '3A2B', 8388593))).toBe('whole');
  expect(systemsFor).toHaveBeenCalled();
});

it('takes its rules from the fusion table', () => {
  const rulesOf = ({ law }) => {
    const named = (set) => membersOf(set).map((k) => law.field.format(law.eigenvalues[k]));
    const prime = law.field.characteristic || 103;
    const reduced = reduceLaw(law, prime, (x) => law.field.residue(x, prime));
    return partRules(reduced).map(({ left, right }) => `${named(left)} times ${named(right)}`);
  };
  expect(rulesOf(paperRow('S4-6', '3A2B').problem)).toEqual([
    '1,0,1/4 times 1/4',
    '1,0,1/4 times 1/32',
    '1/32 times 1/32',
  ]);
  // Each entry of this table is one eigenvalue at most, so every part separates, in each of the three degrees.
  expect(rulesOf(resolveProblem(example('z3-graded')).problem)).toEqual(
    ['1,0', '128', '208'].flatMap((left) => ['128', '208', '0'].map((right) => `${left} times ${right}`)),
  );
});
