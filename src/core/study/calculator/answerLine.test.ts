import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { quotientOf } from '../../../formats/study/ownAlgebras';
import { replyLines } from '../../../formats/study/plainText';
import { combine, isZeroVector, unitVector } from '../../field/denseMatrix';
import { multiplyIn } from '../../law/structure';
import { characteristicPolynomial } from '../elements/characteristicPolynomial';
import { fromVectors } from '../../exact/explicitMatrix';
import { rationals } from '../../field/rationals';
import { built } from '../../algebra/testing/built';
import { checked, matsuo, saved, twoGenerated } from '../../algebra/testing/examples';
import { plainGrowth } from '../../algebra/testing/plainCheck';
import { denseRows } from '../symmetry/testing/plainSymmetries';
import { moduleGenerators } from '../../algebra/verify/moduleGenerators';
import { answerLine } from './answerLine';
import { CALCULATOR_HELP } from './help';
import { session } from './testing/session';

vi.mock('../../algebra/verify/moduleGenerators', { spy: true });

const threeA = checked(twoGenerated('3A'));
const spectrum = ({ eigenvalues }) => eigenvalues.map((one) => Object.values(one).join(' '));
const U = 'u = 2048/135 ((2a1 + 2a2 + a3)/32 - a1 a2)';

test('variables keep numbers and elements, and may be given again', () => {
  const ask = session(threeA);
  expect(ask('c := 1/4;', 'x_1 = c a1', 'x1 = x1*x1', '(x₁, a1)')).toEqual({ kind: 'scalar', value: '1/16' });
  expect(ask('α = a1', 'y = alpha + a1')).toEqual({ kind: 'vector', name: 'y', value: [[0, '2']] });
});

test.each([
  ['a1 = a2', 'has a meaning already'],
  ['law = a2', 'has a meaning already'],
  ['x = spectrum(a1)', 'a line of its own'],
  ['spectrum(a1) + 1', 'the end of the line'],
  ['spectrum(a1, a2)', 'takes one element'],
  ['ideal(a1, 2)', 'an element is needed'],
  ['law(2 a1)', 'not an idempotent'],
])('%s is refused', (line, message) => {
  expect(() => session(threeA)(line)).toThrow(message);
});

test('every example of the help can be typed, and has a text', () => {
  const ask = session(threeA);
  for (const { example } of CALCULATOR_HELP) expect(replyLines(threeA.algebra.words, ask(example))[0]).toMatch(/\w/);
});

test('an axis has the law, and the idempotent u of 3A has the known eigenvalues', async () => {
  const ask = session(await built('S4-6', '3A2B'));
  expect(ask('law(a1)')).toMatchObject({ eigenvalues: ['1', '0', '1/4', '1/32'], dimensions: [1, 5, 3, 4] });
  expect(ask('law(a1)').table.map((row) => row.join('; '))).toEqual([
    '1; ; 1/4; 1/32',
    '; 0; 1/4; 1/32',
    '1/4; 1/4; 1,0; 1/32',
    '1/32; 1/32; 1/32; 1,0,1/4',
  ]);
  const reply = session(threeA)(U, 'spectrum(u)');
  expect([spectrum(reply), reply.isIdempotent]).toEqual([['1 1 1', '0 1 1', '1/3 2 2'], true]);
});

test.each(['a1', 'id - a1', 'id'])('the law of %s is the same when generators stand for its eigenspaces', async (x) => {
  const ask = session(await built('A5-15', '3A2A'));
  const spy = vi.mocked(moduleGenerators);
  ask(`x = ${x}`);
  spy.mockClear();
  const quick = ask('law(x)');
  const chosen = spy.mock.results.flatMap(({ value }) => value);
  expect(chosen).not.toEqual([]);
  for (const { rows } of chosen) expect(rows).toBeLessThan(Math.max(...quick.dimensions));
  spy.withImplementation(
    (_group, bases) => bases,
    () => expect(ask('law(x)')).toEqual(quick),
  );
});

test('irrational eigenvalues and Jordan blocks are reported as such', () => {
  const reply = session(checked(matsuo(3, '1/4')))('spectrum(a1 + 2 a2)');
  expect([reply.isDiagonal, reply.isComplete, reply.rest.length]).toEqual([false, true, 1]);
  const overF3 = checked(matsuo(3, '2', { field: { characteristic: 3 }, law: { jordan: '2' } }));
  expect(spectrum(session(overF3)('spectrum(a1 - a2)'))).toEqual(['0 3 1']);
  expect(spectrum(session(checked(matsuo(4, 't')))('spectrum(a1 + a6)'))).toEqual([
    '1 2 2',
    '0 1 1',
    't 2 2',
    '2*t 1 1',
  ]);
});

test('the characteristic polynomial is that of the sum over permutations', () => {
  const { add, multiply, negate, subtract, zero, one, parse } = rationals;
  const determinant = (rows) =>
    rows.length === 0
      ? one
      : rows[0].reduce((sum, x, j) => {
          const minor = determinant(rows.slice(1).map((row) => row.toSpliced(j, 1)));
          return add(sum, multiply(j % 2 ? negate(x) : x, minor));
        }, zero);
  const entry = fc.oneof(
    fc.constant('0'),
    fc.tuple(fc.integer(), fc.nat(999)).map(([n, d]) => `${n}/${d + 1}`),
  );
  const property = fc.property(fc.array(entry, { minLength: 17, maxLength: 17 }), (texts) => {
    const [x, ...entries] = texts.map(parse);
    const rows = [0, 4, 8, 12].map((k) => entries.slice(k, k + 4));
    const f = characteristicPolynomial(
      fromVectors(
        rationals,
        rows.map((row) => [...row.entries()]),
        4,
      ),
    );
    const direct = determinant(rows.map((row, i) => row.map((c, j) => subtract(i === j ? x : zero, c))));
    expect(f.reduceRight((value, c) => add(multiply(value, x), c))).toEqual(direct);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('joint eigenspaces fill the algebra for axes that annihilate each other, and consist of eigenvectors', async () => {
  const subject = await built('S4-6', '3A2B');
  const { algebra } = subject;
  const ask = session(subject);
  const { spaces, total } = ask('eigenspaces(a1, a4)');
  expect([total, ask('eigenspaces(a1, a2)').total < 13]).toEqual([13, true]);
  for (const { eigenvalues, basis } of spaces) {
    for (const terms of basis) {
      const v = terms.reduce((row, [k, x]) => row.with(k, rationals.parse(x)), Array(13).fill(rationals.zero));
      [0, 3].forEach((x, n) => {
        const product = multiplyIn(rationals, algebra, unitVector(rationals, 13, algebra.words.indexOf(x)), v);
        const factors = [rationals.fromInteger(-1), rationals.parse(eigenvalues[n])];
        expect(isZeroVector(rationals, combine(rationals, factors, [product, v], 13))).toBe(true);
      });
    }
  }
});

test('a subalgebra has the dimension that multiplying in fractions gives', async () => {
  const subject = await built('S4-6', '3A2B');
  const dense = (text) => denseRows(subject, [answerLine(subject, text, new Map()).value.value])[0];
  for (const texts of [['a1 - a1'], ['a1*a2'], ['a1 + 3/7 a2'], ['a1*a2', 'a4'], ['a1 + a2', 'a3*a5', 'id']]) {
    const { basis } = session(subject)(`subalgebra(${texts.join()})`);
    expect(basis.length).toBe(plainGrowth(subject.problem, subject.algebra, texts.map(dense)).at(-1));
  }
});

test('subalgebras and ideals, with quotients in which axes vanish or meet', async () => {
  expect(session(threeA)(U, 'subalgebra(u, id)').basis).toHaveLength(2);
  expect(session(threeA)(U, 'ideal(u)').codimension).toBe(0);
  const quotient = (subject, line) =>
    quotientOf(saved(subject), subject, answerLine(subject, line, new Map()).ideal).saved;
  const sizes = ({ problem, construction }) => [construction.algebra.dimension, problem.generators[0].length];
  expect(sizes(quotient(await built('S3xS3-3+3', '3A3C2B'), 'ideal(a4)'))).toEqual([4, 3]);
  const swapped = checked(twoGenerated('2B'));
  expect(sizes(quotient(swapped, 'ideal(a1)'))).toEqual([1, 1]);
  expect(sizes(quotient(checked(matsuo(3, '2')), 'ideal(a1 - a2)'))).toEqual([1, 1]);
});

test('the character on an algebra with a basis of axes is that of the axes, and is a residue over F_p', async () => {
  const { classes } = session(await built('L3(2)-21', '4B3C'))('character');
  expect(classes.map(({ name, size, value }) => `${name} ${size} ${value}`)).toEqual([
    '1a 1 21',
    '2a 21 5',
    '3a 56 0',
    '4a 42 1',
    '7a 24 0',
    '7b 24 0',
  ]);
  const values = (subject) => session(subject)('character()').classes.map(({ value }) => value);
  expect(values(checked(twoGenerated('5A')))).toEqual([6, 2, 1, 1]);
  expect(values(checked(twoGenerated('5A', { field: { characteristic: 5 } })))).toEqual([1, 2, 1, 1]);
});

test.each(['spectrum(x)', 'subalgebra(x)', 'eigenspace(x, 0)', 'x*A', 'det(x)', 'part(a1, x, 0)'])(
  '%s is refused at once for an element with thousands of digits',
  async (line) => {
    const ask = session(await built('S4-6', '3A2B'));
    ask('x = (7^60)^40 a1 + 1/(3^60)^30 a2 + e9 + (5^60)^20 e13');
    expect(() => ask(line)).toThrow('too long for linear algebra');
  },
);
