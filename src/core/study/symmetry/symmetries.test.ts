import { expect, test } from 'vitest';
import { PUBLISHED_SYMMETRIES } from '../../../catalog/automorphisms';
import { algebraFileOf } from '../../../formats/algebra/writeAlgebra';
import { openAlgebra } from '../../../formats/algebra/readAlgebra';
import { enlargementOf } from '../../../formats/study/ownAlgebras';
import { symmetryLines } from '../../../formats/study/plainText';
import { symmetryReport } from '../../../formats/study/symmetryReport';
import { isCompact } from '../../algebra/algebra';
import { inCompactForm } from '../../algebra/compact/convert';
import { firstImage } from '../../exact/image';
import { fromVectors } from '../../exact/explicitMatrix';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { built } from '../../algebra/testing/built';
import { checked, matsuo, saved, twoGenerated } from '../../algebra/testing/examples';
import { liftIdempotent } from './liftIdempotent';
import { Reduction } from './modular/reduction';
import { findSymmetries } from './symmetries';
import { denseRows, isIsomorphism, plainAxes, plainGroupOrder } from './testing/plainSymmetries';

const reportOn = (subject) => symmetryReport(subject, findSymmetries(subject));

test.each(PUBLISHED_SYMMETRIES.slice(1, 2))('$actionId $paperLabel has the published symmetries', async (row) => {
  const { actionId, paperLabel, jordanAxes, ...published } = row;
  const report = reportOn(await built(actionId, paperLabel));
  expect(report).toMatchObject({ ...published, jordanAxes: jordanAxes.length, complete: { axes: true } });
  expect(report.orbits.filter(({ kind }) => kind === 'jordan').map(({ dimensions }) => dimensions)).toEqual(jordanAxes);
});

test('the larger set of axes opens as an algebra, which has the shape of another row', async () => {
  const subject = await built('S4-6', '3A2A');
  const found = findSymmetries(subject);
  expect(found.orbits.map(({ kind, axes }) => [kind, axes.length]).join()).toBe('given,6,other,3');
  const own = enlargementOf(saved(subject), found).saved;
  const opened = openAlgebra(new TextEncoder().encode(JSON.stringify(algebraFileOf(own))));
  expect(opened.construction.certificate.derivedAs).toBe('enlargement');
  expect(opened.problem.shape.map(({ type }) => type).sort()).toEqual(expect.arrayContaining(['2A', '3A', '4B']));
});

test('an algebra that is held up to symmetry has the same trace forms and the same symmetries', async () => {
  const whole = await built('S4-6+3', '4A3A2A');
  const compact = { ...whole, algebra: inCompactForm(whole.problem, whole.algebra) };
  const [first, second] = [whole, compact].map((posed) => exactAlgebraOf(posed).table);
  const image = firstImage(first.field, first.height);
  expect(new Reduction(second, image).traceForms).toEqual(new Reduction(first, image).traceForms);
  const found = findSymmetries(compact);
  expect([found.groupOrder, found.axes.length, isCompact(found.enlarged.algebra)]).toEqual([48n, 16, true]);
  expect(isIsomorphism(whole, whole, denseRows(whole, found.generators.at(-1).matrix))).toBe(true);
});

const over = (characteristic, law = 'monster') => ({ field: { characteristic }, law });

test.each([
  ['2A', over(11), true],
  ['3A', over(11), true],
  ['3A', over(7, { ising: ['3', '5'] }), true],
  // No search for axes finds the three further ones here. The search for all automorphisms does.
  ['3A', over(5, { ising: ['2', '4'] }), true],
  ['3C', over(7, { jordan: '2' }), true],
  ['3A', over(5), false],
  ['4A', over(5), false],
])('%s over %j agrees with trying every vector', (type, setting, isProved) => {
  const subject = checked(twoGenerated(type, setting));
  const found = findSymmetries(subject);
  expect(denseRows(subject, found.axes).map(String).sort()).toEqual(plainAxes(subject).map(String).sort());
  expect(Number(found.groupOrder)).toBe(plainGroupOrder(subject));
  if (isProved) expect(symmetryReport(subject, found).complete.axes).toBe(true);
});

test('axes of another length are found: in 3C(1/5) the complements of the axes obey the Ising law for 4/5 and 1/5', () => {
  const report = reportOn(checked(matsuo(3, '1/5', { law: { ising: ['4/5', '1/5'] } })));
  expect([report.axes, report.complete.axes]).toEqual([6, true]);
});

test('where a curve of idempotents leaves only length 1 to be settled, the flags and the sentences say so', () => {
  const report = reportOn(checked(twoGenerated('4A', over(11))));
  expect(report.complete).toMatchObject({ axes: false, jordanAxes: false, ofLengthOne: { jordanAxes: true } });
  expect(symmetryLines(report).join(' ')).toMatch(/besides the 4 given\..*of length 1 with a trivial.*other lengths/);
});

test('over small fields, a list of axes that is called complete is that of trying every vector', () => {
  let count = 0;
  for (const p of [5, 7, 11]) {
    for (let beta = 2; beta < p; beta++) {
      if (2 * beta === p + 1) continue;
      const subject = checked(matsuo(3, `${beta}`, over(p, { ising: [`${p + 1 - beta}`, `${beta}`] })));
      const found = findSymmetries(subject);
      if (!symmetryReport(subject, found).complete.axes) continue;
      count++;
      expect(denseRows(subject, found.axes).map(String).sort()).toEqual(plainAxes(subject).map(String).sort());
    }
  }
  expect(count).toBeGreaterThan(10);
});

test('an infinite group is never called full, nor infinitely many axes complete', () => {
  // This is the Jordan algebra of symmetric matrices of size 2, whose group is orthogonal.
  const report = reportOn(checked(matsuo(3, '1/2')));
  expect(report.complete).toMatchObject({ automorphisms: false, twins: false, axes: false, permutations: true });
  expect(report.statements.join(' ')).toMatch(/group is a lower bound.*axes are a lower bound/);
});

test('over Q(t) the permutations of the axes are found, as a lower bound', () => {
  const report = reportOn(checked(twoGenerated('4A', { law: { ising: ['1/4', 't'] } })));
  expect(report).toMatchObject({ givenGroupOrder: 4, groupName: 'D8', complete: { automorphisms: false } });
});

test('the identity minus an axis, with long fractions, is lifted from its residues', () => {
  const subject = checked(matsuo(3, '1234567891/9876543211'));
  const { table } = exactAlgebraOf(subject);
  const c = table.field.parse('1/(1 + 1234567891/9876543211)');
  const wanted = [0, 1, 2].map((k) => [k, k ? c : table.field.subtract(c, table.field.one)]);
  const row = fromVectors(table.field, [wanted], 3);
  const image = firstImage(table.field, table.height);
  expect(liftIdempotent(table, new Reduction(table, image), row.at(image)).vector(0)).toEqual(wanted);
});
