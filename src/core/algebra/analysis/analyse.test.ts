import { expect, test } from 'vitest';
import { jordanSetting } from '../../law/namedSettings';
import { makeLaw } from '../../law/makeLaw';
import { axisVectors, denseRow, makeStructure, multiplyIn, pairIndex, ScalarTable } from '../../law/structure';
import { RowSpace } from '../../field/denseMatrix';
import { primeField } from '../../field/primeField';
import { rationals } from '../../field/rationals';
import { analyseAlgebra } from './analyse';
import { calculate } from '../../study/calculator/calculator';
import { fromVectors } from '../../exact/explicitMatrix';
import { gramOf } from '../checkedAlgebra';
import { checked, freeStanding, matsuo, twoGenerated } from '../testing/examples';
import { plainEigenspaces, plainForms, plainGrowth } from '../testing/plainCheck';
import { orFailure } from '../../errors';
import { check } from '../check';

const inner = (subject, text) => subject.problem.law.field.format(calculate(subject, text).value);

function expectAgreementWithTwin(subject) {
  const { problem, algebra, analysis } = subject;
  const { field } = problem.law;
  expect(analysis.m).toBe(plainGrowth(problem, algebra, axisVectors(field, algebra)).length);
  for (const { axis, dimensions } of analysis.eigenspaces) {
    expect(dimensions).toEqual(plainEigenspaces(problem, algebra, axis).map((space) => space.length));
  }
  const gram = gramOf(subject);
  if (!gram) return;
  const entries = [];
  for (let j = 0; j < gram.rows; j++) for (let i = 0; i <= j; i++) entries[pairIndex(i, j)] = gram.entry(i, j);
  expect(new RowSpace(field, plainForms(problem, algebra)).coordinates(entries)).toBeDefined();
}

// Norton's values, as in the paper's table of dihedral algebras.
test.each(
  Object.entries({
    '2A': '1/8',
    '2B': '0',
    '3A': '13/256',
    '3C': '1/64',
    '4A': '1/32',
    '4B': '1/64',
    '5A': '3/128',
    '6A': '5/256',
  }),
)('%s is primitive and positive definite, with (a1, a2) = %s', (type, value) => {
  const subject = checked(twoGenerated(type));
  expect(subject.analysis).toMatchObject({ primitive: true, form: 'pos', frobenius: { normalised: true, radical: 0 } });
  expect(inner(subject, '(a1, a2)')).toBe(value);
  expectAgreementWithTwin(subject);
});

// The Gram matrix is 1 + (η/2)·A, and the adjacency matrix A has the eigenvalues 4, 0, 0, 0, −2, −2.
test.each([
  ['1/3', 'pos', [6, 0, 0]],
  ['-1/2', 'semi', [5, 0, 1]],
  ['-1', 'indefinite', [5, 1, 0]],
  ['2', 'indefinite', [4, 2, 0]],
  ['1 - 1/10^30', 'pos', [6, 0, 0]],
  ['1 + 1/10^30', 'indefinite', [4, 2, 0]],
])('the Matsuo algebra of S4 for η = %s is %s', (eta, form, [positive, negative, zero]) => {
  const { analysis } = checked(matsuo(4, eta));
  expect(analysis).toMatchObject({ m: 1, form, frobenius: { radical: zero, signature: { positive, negative, zero } } });
});

test('without an order a form only exists, and its radical depends on the field', () => {
  const open = checked(matsuo(4, 'eta'));
  expect(open.analysis).toMatchObject({ form: 'exists', frobenius: { radical: 0 } });
  expect(inner(open, '(a1, a2)')).toBe('eta/2');
  const finite = checked(matsuo(4, '3', { field: { characteristic: 7 }, law: { jordan: '3' } }));
  expect(finite.analysis).toMatchObject({ form: 'exists', frobenius: { radical: 1 } });
  [open, finite].forEach(expectAgreementWithTwin);
});

const associative = (field, generators) =>
  freeStanding(
    jordanSetting(field, field.fromInteger(-1)).law,
    { '00': '1 0 0', 11: '0 1 0', 22: '0 0 1' },
    ['1 1 0', '0 1 1'],
    generators,
  );

test.each([rationals, primeField(3)])('an algebra that is not primitive has a form too', (field) => {
  const subject = checked(associative(field));
  expect(subject.analysis).toMatchObject({ m: 2, primitive: false, frobenius: { normalised: true } });
  expectAgreementWithTwin(subject);
});

/** A law that allows everything. */
function anyLaw(field, texts) {
  const eigenvalues = texts.map((text) => field.parse(text));
  return makeLaw(field, { eigenvalues, names: texts, table: texts.map(() => texts.map(() => 2 ** texts.length - 1)) })
    .law;
}

// With ab = x·a + y·b, a form has (a, b) = x/(1 − y)·(a, a) = y/(1 − x)·(b, b).
test('a form that cannot be 1 on every axis is 1 on the first', () => {
  const law = anyLaw(rationals, ['1', '2', '3']);
  const subject = checked(freeStanding(law, { '00': '1 0', '01': '2 3', 11: '0 1' }, ['1 0', '0 1']));
  expect(subject.analysis.frobenius.normalised).toBe(false);
  expect(['(a1, a1)', '(a1, a2)', '(a2, a2)'].map((text) => inner(subject, text))).toEqual(['1', '-1', '1/3']);
  expectAgreementWithTwin(subject);
});

test('there is none when every form vanishes on an axis', () => {
  const subject = checked(
    freeStanding(anyLaw(rationals, ['1', '0', '2']), { '00': '1 0', '01': '0 2', 11: '0 1' }, ['1 0', '0 1']),
  );
  expect(subject.analysis.form).toBe('none');
  expect(plainForms(subject.problem, subject.algebra).map((form) => rationals.format(form[pairIndex(1, 1)]))).toEqual([
    '0',
  ]);
});

test('a form is found that the group does not keep', () => {
  // An invariant form has the same value x on the four primitive idempotents, and so 3x = 0 on an axis.
  const field = primeField(3);
  const products = { '00': '1 0 0 0', 11: '0 1 0 0', 22: '0 0 1 0', 33: '0 0 0 1' };
  const axes = ['1 1 1 0', '0 1 1 1', '1 0 1 1', '1 1 0 1'];
  const subject = checked(freeStanding(anyLaw(field, ['1', '0']), products, axes, [[1, 2, 3, 0]]));
  expect(subject.analysis.form).toBe('exists');
  expect([1, 2, 3, 4].map((x) => inner(subject, `(a${x}, a${x})`))).not.toContain('0');
  expectAgreementWithTwin(subject);
});

test('a given form is accepted exactly when it associates and is non-zero on the axes', () => {
  const { problem, algebra } = checked(associative(rationals, [[1, 0]]));
  // The basis is a1, a2, a1·a2, and the form is diagonal on the primitive idempotents.
  const given = (rows) => {
    const vectors = rows.map((row) => [...row.map(rationals.fromInteger).entries()]);
    const result = orFailure(() => check(problem, algebra, { form: fromVectors(rationals, vectors, 3).sparse() }));
    return result.analysis ?? result.message;
  };
  expect(
    given([
      [3, 1, 1],
      [1, 2, 1],
      [1, 1, 1],
    ]),
  ).toEqual(analyseAlgebra(problem, algebra));
  expect(
    given([
      [3, 1, 1],
      [1, 0, 1],
      [1, 1, 1],
    ]),
  ).toBe('The form is zero on axis 2.');
  expect(
    given([
      [3, 1, 1],
      [1, 2, 1],
      [1, 1, 2],
    ]),
  ).toBe('The form does not associate with the product.');
  expect(
    given([
      [3, 1, 1],
      [2, 2, 1],
      [1, 1, 1],
    ]),
  ).toBe('The form is not symmetric.');
});

test('m is the least one even if the basis is not of shortest products', () => {
  const { problem, algebra } = twoGenerated('3C');
  const [a, b, c] = axisVectors(rationals, algebra);
  const space = new RowSpace(rationals, [a, b, denseRow(rationals, algebra, algebra.products, pairIndex(0, 1))]);
  const times = (i, j) => space.coordinates(multiplyIn(rationals, algebra, space.basis[i], space.basis[j]));
  const table = new ScalarTable(rationals);
  const axes = [a, b, c].map((axis) => space.coordinates(axis));
  const structure = makeStructure(rationals, 3, times, axes);
  structure.scalars.forEach((x) => table.indexOf(x));
  const action = problem.action.generators.map((g) =>
    table.rows([axes[g[0]], axes[g[1]], multiplyIn(rationals, structure, axes[g[0]], axes[g[1]])]),
  );
  const longer = { ...structure, scalars: table.scalars, action, words: [0, 1, [0, 1]] };
  expect(checked({ problem, algebra: longer }).analysis.m).toBe(1);
});
