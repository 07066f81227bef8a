import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { primeField } from '../field/primeField';
import { rationals as Q } from '../field/rationals';
import { monsterSetting } from './namedSettings';
import { membersOf, pureSubsets, setOf, usefulRules } from './fusionLaw';
import { checkGrading, finestGrading, gradingOver } from './grading';

const upTo = (n) => [...Array(n).keys()];
const tableOf = (n, entry) => upTo(n).map((i) => upTo(n).map((j) => entry(i, j)));
/** The law that is the group Z_m × Z_n. */
const groupLaw = (m, n) =>
  tableOf(m * n, (i, j) => 1 << (((i + j) % m) + m * ((Math.floor(i / m) + Math.floor(j / m)) % n)));

describe('the finest grading', () => {
  it.each([
    [1, 1, []],
    [3, 1, [3]],
    [2, 2, [2, 2]],
    [2, 3, [6]],
    [6, 2, [2, 6]],
    [4, 4, [4, 4]],
  ])('of the group Z%i × Z%i is that group', (m, n, orders) => {
    const grading = finestGrading(groupLaw(m, n));
    expect(grading.orders).toEqual(orders);
    expect(new Set(grading.degrees.map(String)).size).toBe(m * n);
  });

  it('keeps its choice of generators, on which files depend', () => {
    expect(finestGrading(groupLaw(5, 1)).degrees.flat()).toEqual([0, 1, 2, 3, 4]);
    expect(finestGrading(groupLaw(2, 2)).degrees.join(' ')).toBe('0,0 1,0 1,1 0,1');
    expect(finestGrading(groupLaw(4, 2)).degrees.join(' ')).toBe('0,0 1,1 0,2 1,3 1,2 0,3 1,0 0,1');
  });

  it('has as many maps to each Z_n as the law has gradings by it', () => {
    const rules = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3)), { maxLength: 6 });
    const divisor = (a, b) => (b === 0 ? a : divisor(b, a % b));
    const property = fc.property(rules, fc.integer({ min: 2, max: 6 }), (triples, n) => {
      const table = tableOf(4, (i, j) =>
        setOf(triples.filter(([a, b]) => `${[a, b].sort()}` === `${[i, j].sort()}`).map((t) => t[2])),
      );
      const grading = finestGrading(table);
      checkGrading(grading, table, []);
      const maps = upTo(n ** 4).map((code) => upTo(4).map((i) => Math.floor(code / n ** i) % n));
      const gradings = maps.filter((d) => triples.every(([i, j, k]) => (d[i] + d[j]) % n === d[k]));
      expect(grading.orders.reduce((count, order) => count * divisor(n, order), 1)).toBe(gradings.length);
      grading.orders.slice(1).forEach((order, k) => expect(order === 0 || order % grading.orders[k] === 0).toBe(true));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('is coarsened to the roots of unity in the field', () => {
    const grading = finestGrading(groupLaw(12, 1));
    const orders = [Q, ...[2, 3, 5, 7, 13].map(primeField)].map((field) => gradingOver(field, grading).orders);
    expect(orders).toEqual([[2], [], [2], [4], [6], [12]]);
    expect(gradingOver(primeField(337), finestGrading(groupLaw(3, 1))).characters).toEqual([[1, 128, 208]]);
  });
});

it("finds the Monster law's pure subsets, and the paper's twelve useful rules", () => {
  const { law } = monsterSetting(Q);
  const text = (set) =>
    membersOf(set)
      .map((i) => '10qb'[i])
      .join('');
  expect(pureSubsets(law).map(text)).toEqual(['1', '0', 'q', '10', '1q', '0q', '10q', 'b']);
  const rules = usefulRules(law).map(({ left, right, result }) => `${text(left)}*${text(right)}=${text(result)}`);
  const published = '1*0= 1*10=1 1*0q=q 1*10q=1q 0*10=0 0*1q=q 0*10q=0q q*q=10 q*10=q 10*10=10 10*1q=1q 10*0q=0q';
  expect(rules.sort()).toEqual(published.split(' ').sort());
});
