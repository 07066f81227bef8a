import { describe, expect, it } from 'vitest';
import { primeField } from '../field/primeField';
import { rationalFunctions } from '../field/rationalFunctions';
import { rationals as Q } from '../field/rationals';
import { originalsOf } from '../shape/admissible';
import { listAlgebras } from './algebraList';
import { isingSetting, jordanSetting, monsterSetting } from './namedSettings';
import { structureAt } from './known/knownTable';
import { axisVectors, makeStructure, denseRow, pairIndex } from './structure';
import { generatedSubalgebra, isomorphismKey } from './subalgebra';

/** The Norton-Sakuma algebras in the bases of McInroy and Shpectorov's table, with its two misprints put right. */
const in2A = (other) => ({ [`a0 ${other}`]: `(a0 + ${other} - r)/8`, 'a0 r': `(a0 + r - ${other})/8`, 'r r': 'r' });
const in3A = (b, c) => ({
  [`a0 ${b}`]: `(2 a0 + 2 ${b} + ${c})/32 - 135/2048 u`,
  'a0 u': `(2 a0 - ${b} - ${c})/9 + 5/32 u`,
  'u u': 'u',
});
const PUBLISHED = {
  '2A': [['r'], in2A('a1')],
  '2B': [[], {}],
  '3A': [['u'], in3A('a1', 'a2')],
  '3C': [[], { 'a0 a1': '(a0 + a1 - a2)/64' }],
  '4A': [
    ['v'],
    { 'a0 a1': '(3 a0 + 3 a1 + a3 + a2 - 3 v)/64', 'a0 v': '(5 a0 - 2 a1 - a2 - 2 a3 + 3 v)/16', 'v v': 'v' },
  ],
  '4B': [['r'], { 'a0 a1': '(a0 + a1 - a3 - a2 + r)/64', ...in2A('a2') }],
  '5A': [
    ['w'],
    {
      'a0 a1': '(3 a0 + 3 a1 - a2 - a4 - a3)/128 + w',
      'a0 a2': '(3 a0 + 3 a2 - a1 - a4 - a3)/128 - w',
      'a0 w': '7/4096 (a1 + a4 - a2 - a3) + 7/32 w',
      'w w': '175/2^19 (a0 + a1 + a2 + a3 + a4)',
    },
  ],
  '6A': [
    ['r', 'u'],
    { 'a0 a1': '(a0 + a1 - a2 - a3 - a4 - a5 + r)/64 + 45/2048 u', ...in3A('a2', 'a4'), ...in2A('a3') },
  ],
};

function published(type, misprint = {}) {
  const [extra, products] = PUBLISHED[type];
  const basis = [...Array.from({ length: Number(type[0]) }, (_, i) => `a${i}`), ...extra].join(' ');
  const table = { type, basis, products: { ...products, ...misprint } };
  return { type, structure: structureAt(Q, table, new Map(), { isCyclic: true }) };
}

const keyOf = (field, structure) =>
  isomorphismKey(field, generatedSubalgebra(field, structure, axisVectors(field, structure).slice(0, 2)));
const typesOf = ({ algebras }) =>
  originalsOf(algebras)
    .map(({ type }) => type)
    .join(' ');
const ising = (field, alpha, beta) => isingSetting(field, field.parse(alpha), field.parse(beta));
const inside = ({ algebras }, type) =>
  [...new Set(algebras.find((a) => a.type === type).pairs.flatMap((row) => row.flatMap((p) => p?.type ?? [])))].sort();

/** The built-in families skip some checks, so here they go through all that a user's algebras do. */
function expectToPassAsCustom({ law, algebras }) {
  const { field } = law;
  const candidates = algebras.map((algebra) => {
    const product = (i, j) => denseRow(field, algebra, algebra.products, pairIndex(i, j));
    const structure = makeStructure(field, algebra.dimension, product, axisVectors(field, algebra).slice(0, 2));
    return { type: algebra.type, structure };
  });
  expect(listAlgebras(law, candidates)).toEqual({
    law,
    algebras: algebras.map(({ isFurther: _, ...algebra }) => algebra),
    notes: [],
  });
}

describe('the Monster law', () => {
  const monster = monsterSetting(Q);

  it('has the eight Norton-Sakuma algebras', () => {
    expect(monster.algebras.map((a) => [a.type, keyOf(Q, a)])).toEqual(
      Object.keys(PUBLISHED).map((type) => [type, keyOf(Q, published(type).structure)]),
    );
    expect(monster.algebras.map((a) => a.tau.length)).toEqual([2, 2, 3, 3, 4, 4, 5, 6]);
  });

  it.each([
    ['4A', { 'a0 a1': '(3 a0 + 3 a1 - a3 - a2 - 3 v)/64' }],
    ['6A', { 'a0 u': '(2 a0 - a2 + a4)/9 + 5/32 u' }],
  ])('rejects the misprinted %s', (type, misprint) => {
    expect(() => listAlgebras(monster.law, [published(type, misprint)])).toThrow(`The algebra ${type}: Generator 1`);
  });

  it('finds the inclusions between them', () => {
    expect(['4A', '4B', '5A', '6A'].map((type) => inside(monster, type).join())).toEqual([
      '2B,4A',
      '2A,4B',
      '5A',
      '2A,3A,6A',
    ]);
  });

  it.each([5, 11, 13, 32003, 2147483647])('keeps them all in characteristic %i', (p) => {
    const setting = monsterSetting(primeField(p));
    expect(originalsOf(setting.algebras).map((a) => a.dimension)).toEqual([3, 2, 4, 3, 5, 5, 6, 8]);
    expectToPassAsCustom(setting);
  });

  it.each([
    [2, '"1/4" has no meaning in F2: it divides by a multiple of 2'],
    [3, 'The eigenvalues 1 and 1/4 coincide in F3'],
    [7, 'The eigenvalues 1/4 and 1/32 coincide in F7: both are 2 modulo 7'],
    [31, 'The eigenvalues 1 and 1/32 coincide in F31'],
  ])('says why it fails in characteristic %i', (p, message) => {
    expect(() => monsterSetting(primeField(p))).toThrow(message);
  });
});

describe('the Ising families', () => {
  it.each([
    ['1/4', 't', '2A 2B 3A 3C 4A'],
    ['t', 't^2/2', '2A 2B 3A 3C 4B'],
    ['2t', 't', '2A 2B 3A 3C 4J 6J'],
    ['t', '(5t - 1)/8', '2A 2B 3A 3C 5A'],
    ['t', 't^2/(4 - 8t)', '2A 2B 3A 3C 6A'],
  ])('obey the axioms along (%s, %s)', (alpha, beta, types) => {
    const setting = ising(rationalFunctions('t'), alpha, beta);
    expect(typesOf(setting)).toBe(types);
    // The word basis of 6A has huge constants in t, so that family is tried at a point of its curve.
    expectToPassAsCustom(types.endsWith('6A') ? ising(Q, '7', '-49/52') : setting);
  });

  it('are listed once where two coincide', () => {
    expect(typesOf(ising(Q, '1/4', '1/8'))).toBe('2A 2B 3A 3C 4A 6J');
    expect(ising(Q, '2/5', '1/5').notes).toEqual(['6J is the same algebra as 6A, so it is listed once, as 6A.']);
    expect(inside(ising(Q, '2/5', '1/5'), '6A')).toEqual(['2A', '3C', '6A']);
  });

  it('leave out 3A where its constants have no meaning', () => {
    const setting = ising(Q, '1/2', '1/8');
    expect(typesOf(setting)).toBe('2A 2B 3C 4B');
    expect(setting.notes[0]).toContain('no 3A');
  });

  it.each([5, 7, 11])('obey the axioms at every point over F%i', (p) => {
    for (let alpha = 2; alpha < p; alpha++) {
      for (let beta = 2; beta < p; beta++)
        if (alpha !== beta) expectToPassAsCustom(isingSetting(primeField(p), alpha, beta));
    }
  });
});

it('gives the Jordan law 2B and 3C, with η odd', () => {
  for (const [field, eta] of [
    [Q, '1/3'],
    [primeField(3), '2'],
    [rationalFunctions('eta'), 'η'],
  ]) {
    const setting = jordanSetting(field, field.parse(eta));
    expect(typesOf(setting)).toBe('2B 3C');
    expect(setting.law.grading.degrees).toEqual([[0], [0], [1]]);
    expectToPassAsCustom(setting);
  }
  expect(() => jordanSetting(Q, Q.one)).toThrow('The eigenvalues 1 and η = 1 coincide in Q.');
});
