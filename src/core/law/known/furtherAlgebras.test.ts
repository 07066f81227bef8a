import { describe, expect, it } from 'vitest';
import { catalogueAction } from '../../../catalog/catalogue';
import { resolveSetting } from '../../../formats/law/resolveSetting';
import { actionFile, labelled } from '../../../formats/problem/groupShapes';
import { resolveProblem } from '../../../formats/problem/resolveProblem';
import { build, shapes } from '../../../index';
import { originalsOf } from '../../shape/admissible';
import { Shapes } from '../../shape/shapes';

const ising = (alpha, beta) => ({ law: { ising: [alpha, beta] } });
const monster = (characteristic) => ({ field: { characteristic } });

describe('the further 2-generated algebras', () => {
  // The types with their published dimensions. Those after the bar are quotients of listed algebras.
  it.each([
    [monster(5), '6IS:3 10IS:3 5ISo:2 10IY3:4 | 2Ax:2 3Ax:3 4Ax:4 4Bnu_2:4 5IY5x:5 6Ax:7 6IY3x:3'],
    [monster(11), '| 3Cx:2'],
    [monster(13), '|'],
    [monster(23), "3C':3 |"],
    [ising('1/2', '2'), '4Yb:5 6Y:5 2S:3 2S_0:3 2S_1:3 | 2So:2 6Yx:4'],
    [ising('3', '-4'), '4Ya:5 |'],
    [ising('1/3', '2/3'), "3C':3 3Q':4 |"],
    [ising('-1', '-1/2'), '4Q:4 | 4Qx:3'],
    [ising('-1/2', '-1/4'), '4Q:4 | 4Jx:4'],
    [ising('-2/7', '-1/7'), '4Q:4 | 6Jx:7'],
    [ising('2', '1/2'), 'H4:6 H5:7 H6:9 4IS:3 6IS:3 | 6IY3:4'],
    [{ ...ising('3', '1/2'), ...monster(7) }, expect.any(String), '7IY5:6 | 7IY3x1:3'],
    [{ law: { jordan: '1/2' } }, '4IS:3 6IS:3 |'],
  ])('of %j pass the exact check, as the largest algebras of their shapes', async (setting, all, some = all) => {
    const { algebras, quotients = [] } = resolveSetting(setting);
    const further = algebras.filter(({ isFurther }) => isFurther);
    expect(further.map(({ type, dimension }) => `${type}:${dimension} `).join('') + '|').toEqual(
      typeof all === 'string' ? all.replace(/\|.*/, '|') : all,
    );
    for (const [type, dimension] of some.match(/[^ |]+/g)?.map((entry) => entry.split(':')) ?? []) {
      const { tau } = [...further, ...quotients.map(({ algebra }) => algebra)].find((known) => known.type === type);
      const action = actionFile({ degree: tau.length, generators: [tau[0][0], tau[1][0]], tau });
      const algebra = await build({ ...action, ...setting, shape: [{ pair: [1, 2], type }] });
      expect([type, algebra.dimension, algebra.properties.primitive]).toEqual([type, Number(dimension), true]);
    }
  });

  it('give the Monster law a skew τ-map in characteristic 23', () => {
    const action = { generators: [[1, 3, 2]] };
    expect(shapes(action).tauMaps).toEqual([]);
    expect(shapes({ ...action, ...monster(23) }).tauMaps).toMatchObject([{ components: [{ choices: ["3C'"] }] }]);
  });

  it.each([
    ['A5-15', monster(5)],
    ['S3xS3-3+9', monster(5)],
    ['S4-6+3', ising('2/3', '1/3')],
    ['V4-2+2+1', ising('2/3', '1/3')],
    ['S4-6+3', ising('1/2', '1/8')],
  ])('leave the other shapes of %s over %j their labels, entries and places', (id, setting) => {
    const action = catalogueAction(id);
    const { algebras } = resolveSetting(setting);
    const [before, after] = [originalsOf(algebras), algebras].map((list) => new Shapes(action, list));
    const [old, all] = [before, after].map((listing) =>
      Array.from(listing.list(), (shape) => labelled(listing.graph, shape)),
    );
    expect(all.slice(0, old.length)).toEqual(old);
    expect(all.length).toBeGreaterThan(old.length);
    expect([BigInt(all.length), new Set(all.map(({ label }) => label)).size]).toEqual([after.count(), all.length]);
    const typesOf = ({ shape }) =>
      resolveProblem({ ...actionFile(action), ...setting, shape }).problem.shape.map(({ algebra, points }) => [
        algebra.type,
        points,
      ]);
    expect(new Set(all.map((one) => String(typesOf(one)))).size).toBe(all.length);
  });

  it('leave a component that was forced to its old type', () => {
    const file = { ...actionFile(catalogueAction('A5-15')), ...monster(5) };
    const shape = [
      { pair: [1, 5], type: '3A' },
      { pair: [1, 2], type: '2B' },
    ];
    expect(resolveProblem({ ...file, shape }).file.shape).toEqual([...shape, { pair: [1, 3], type: '5A' }]);
  });
});
