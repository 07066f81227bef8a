import { expect, test } from 'vitest';
import { commonHeight } from '../../exact/height';
import { firstImage } from '../../exact/image';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { built } from '../../algebra/testing/built';
import { checked, freeStanding, matsuo, twoGenerated } from '../../algebra/testing/examples';
import { findIsomorphism } from './isomorphism';
import { Backtrack } from './modular/backtrack';
import { Reduction } from './modular/reduction';
import { denseRows, isIsomorphism } from './testing/plainSymmetries';

const row = (name) => built(...name.split(' '));

function expectIsomorphic(first, second) {
  const found = findIsomorphism(first, second);
  expect(found.isomorphic).toBe(true);
  expect(isIsomorphism(first, second, denseRows(second, found.map))).toBe(true);
}

test('S4 6 3A2A and S4 6+3 4B3A2A are isomorphic, either way round', async () => {
  const [first, second] = [await row('S4-6 3A2A'), await row('S4-6+3 4B3A2A')];
  expectIsomorphic(first, second);
  expectIsomorphic(second, first);
});

test.each([
  ['S4-6 3A2A', 'S4-6 3A2B', 'identity is 36/5 for the first algebra, and 188/25'],
  ['A5-15 3C2B', 'L3(2)-21 4B3C', 'The trace of K is'],
  ['S4-6 3A2A', 'S4-6 3C2B', 'dimension is 13 for the first algebra, and 6'],
])('%s and %s are not', async (first, second, reason) => {
  const found = findIsomorphism(await row(first), await row(second));
  expect(found).toEqual({ isomorphic: false, reason: expect.stringContaining(reason) });
});

test('the law and the given axes play no part', () => {
  expectIsomorphic(checked(twoGenerated('2A')), checked(matsuo(3, '1/4')));
  const found = findIsomorphism(checked(matsuo(3, '1/4')), checked(matsuo(3, '1/3')));
  expect(found.isomorphic).toBe(false);
});

test('other fields, and algebras with a radical', async () => {
  const overF11 = (type) => checked(twoGenerated(type, { field: { characteristic: 11 } }));
  expectIsomorphic(overF11('4A'), overF11('4A'));
  expect(findIsomorphism(overF11('4A'), overF11('4B')).isomorphic).toBe(false);
  expect(findIsomorphism(overF11('4A'), checked(twoGenerated('4A'))).reason).toContain('field is F11');
  expectIsomorphic(checked(matsuo(4, 'eta')), checked(matsuo(4, 't')));
  expect(findIsomorphism(checked(matsuo(3, 't')), checked(matsuo(3, '2*t'))).isomorphic).toBe(false);
  const withRadical = await row('V4-2+2+1 4A2A2A');
  expectIsomorphic(withRadical, withRadical);
  expect(findIsomorphism(checked(matsuo(3, '-1')), checked(matsuo(3, '2'))).reason).toContain('Only the second');
});

test('two forms of one Jordan algebra are not called isomorphic', () => {
  // Spin factors whose quadratic forms have different discriminants become isomorphic only over a larger field.
  const { law } = matsuo(3, '1/2').problem;
  function spinFactor(c) {
    const products = { '00': '1 0 0', '01': '0 1 0', '02': '0 0 1', 11: '1 0 0', 12: `${c} 0 0`, 22: '1 0 0' };
    return { ...freeStanding(law, products, ['1/2 1/2 0', '1/2 0 1/2']), analysis: { primitive: true } };
  }
  expect(findIsomorphism(spinFactor('1/2'), spinFactor('1/3')).isomorphic).toBe(null);
});

test('the search by itself tells algebras apart, with no help from the invariants', async () => {
  const tables = [await row('A5-15 3C2B'), await row('L3(2)-21 4B3C')].map((s) => exactAlgebraOf(s).table);
  const { field } = tables[0];
  const image = firstImage(field, commonHeight(field, [tables[0].height, tables[1].height]));
  const [first, second] = tables.map((table) => new Reduction(table, image));
  const search = Backtrack.from(first);
  expect([[...search.isomorphisms(second)].length, search.automorphisms().order, search.gaveUp]).toEqual([
    0,
    120n,
    false,
  ]);
});
