import { serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { paperRow } from '../../src/catalog/testing/rows';
import { construct } from '../../src/core/construct/construct';
import { pairIndex } from '../../src/core/law/structure';
import { algebraFileOf } from '../../src/formats/algebra/writeAlgebra';
import { savedCompact } from '../../src/formats/compact/forms';
import { isPacked } from '../packed';
import { answerQuestion } from './exploring';
import { forPage, wholeOf } from './held';
import { resultId } from './resultId';
import { termsOfText } from './vectorText';

const { problem, file } = paperRow('S4-6', '3A2B');
const small = { problem: file, construction: await construct(problem, {}), seconds: 1, origin: 'file' };
const { certificate, analysis } = small.construction;

/** Scalars that no constant refers to make an algebra as heavy as a large one. */
function heavy(algebra) {
  const unused = Array.from({ length: 5000 }, (_, k) => ({ numerator: BigInt(-k), denominator: 2n ** 200n }));
  return { ...algebra, scalars: [...algebra.scalars, ...unused] };
}

const algebra = heavy(small.construction.algebra);
const compact = heavy(savedCompact(small).construction.algebra);
const having = (construction) => ({ ...small, construction: { certificate, ...construction } });
const large = having({ status: 'complete', algebra, analysis });

test.each([
  ['an algebra', large],
  ['a compact algebra', having({ status: 'complete', algebra: compact, analysis })],
  ['a family', having({ status: 'infinite', family: { algebra, analysis, obeysStabiliserRule: true } })],
  ['a lower bound', having({ status: 'incomplete', reached: { rounds: 1 }, lowerBound: { algebra, analysis } })],
])('the page gets the constants of %s by reference, and a worker gets them back', async (_, whole) => {
  const held = structuredClone(forPage(whole));
  expect(held.id).toBe(resultId(whole));
  expect(serialize({ ...held, constants: held.constants.skeleton }).length).toBeLessThan(serialize(whole).length / 20);
  expect(await wholeOf(held)).toStrictEqual(whole);
});

test('few constants stay unpacked, and a collapse has none', async () => {
  const collapse = having({ status: 'collapsed', collapse: { axes: [0] } });
  expect(isPacked(forPage(small).constants)).toBe(false);
  expect(forPage(collapse).constants).toBeUndefined();
  for (const whole of [small, collapse]) expect(await wholeOf(forPage(whole))).toStrictEqual(whole);
});

test('a proof that the page adds reaches the workers', async () => {
  const held = forPage(large);
  const proof = { stabiliserRule: true, lemmas: [] };
  const proved = { ...held, construction: { ...held.construction, certificate: { ...certificate, proof } } };
  expect((await wholeOf(proved)).construction.certificate.proof).toEqual(proof);
});

test('a worker gives the products, the axes and the form that the file has', async () => {
  const answer = async (question, argument) =>
    (await answerQuestion({ key: 0, subject: { result: forPage(large) }, question, argument })).value;
  const { products, axes } = algebraFileOf(small);
  const fromZero = (vector) => vector.map(([k, scalar]) => [k - 1, scalar]);
  const product = (i, j) => fromZero(products.find(([a, b]) => pairIndex(a - 1, b - 1) === pairIndex(i, j))[2]);
  expect(await answer('products', { rows: [12, 7], columns: [0, 9] })).toEqual([
    product(12, 0),
    product(12, 9),
    product(7, 0),
    product(7, 9),
  ]);
  expect((await answer('axes', [4])).map(termsOfText)).toEqual([fromZero(axes[4])]);

  // Axis 1 generates 3A with four of the others and 2B with one.
  const { rows, shades } = await answer('gram');
  const column = rows.slice(0, 6).map((row) => row.split('\n')[0]);
  expect(column.toSorted()).toEqual(['0', '1', '13/256', '13/256', '13/256', '13/256']);
  expect(rows.map((row) => row.split('\n').length)).toEqual(rows.map((_, i) => i + 1));
  expect(shades[pairIndex(0, column.indexOf('13/256'))]).toBeCloseTo(Math.sqrt(13 / 256));
  expect([shades[0], shades[pairIndex(0, column.indexOf('0'))]]).toEqual([1, 0]);
});
