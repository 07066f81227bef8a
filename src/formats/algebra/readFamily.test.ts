import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { paperRow } from '../../catalog/testing/rows';
import { construct } from '../../core/construct/construct';
import { tellingElements } from '../../core/family/tables/denseTable';
import { exportAlgebra } from '../export/exportAlgebra';
import { resolveProblem } from '../problem/resolveProblem';
import { savedLowerBound, savedMember } from './members';
import { openAlgebra } from './readAlgebra';
import { algebraFileOf } from './writeAlgebra';

vi.mock('../../core/family/tables/denseTable', { spy: true });

const schema = readFileSync(new URL('../../../public/schema/axial-algebra-1.json', import.meta.url), 'utf8');
const fitsSchema = new Ajv({ strict: false }).compile(JSON.parse(schema));
const { problem, file: problemFile } = resolveProblem(paperRow('S3xS3-3+3', '3A3A2A').file);
const saved = { problem: problemFile, construction: await construct(problem) };
const file = algebraFileOf(saved);
const { dimension, axes, products, action } = file.family;
const bare = { format: file.format, status: 'infinite', dimension: null, problem: file.problem };

const withFamily = (change) => ({ ...bare, family: { dimension, axes, products, action, ...change } });
const eachConstant = (change) =>
  products.map(([i, j, terms]) => [i, j, terms.map(([k, x]) => [k, change(x, i, j, k)])]);
const withParameter = (text) => eachConstant((x) => x.replaceAll('t', `(${text})`));

test('a positive definite member is found from the constants alone, and the file may name another', async () => {
  const definite = algebraFileOf({ problem: problemFile, construction: await construct(problem, { form: true }) });
  expect(fitsSchema(definite)).toBe(true);
  const { axes, products, action } = definite.family;
  const reopened = (change) => algebraFileOf(openAlgebra(withFamily({ axes, products, action, ...change }))).family;
  expect([definite.family, reopened(), reopened({ definiteAt: '-5/3' })].map((x) => x.definiteAt)).toEqual([
    '0',
    '0',
    '-5/3',
  ]);
});

test('a search for a form that found none claims nothing', () => {
  const { certificate } = algebraFileOf(openAlgebra({ ...file, family: { ...file.family, soughtForm: true } }));
  expect(certificate.computed.join()).toMatch(/found no family with a Frobenius form. That does not show/);
  expect(file.certificate.computed.join()).not.toMatch(/Frobenius/);
});

describe('a file with a family', () => {
  test('fits the schema, and is read back to the same file', () => {
    expect(fitsSchema(file)).toBe(true);
    expect(file).toMatchObject({ status: 'infinite', dimension: null, family: { dimension: 18 } });
    expect(algebraFileOf(openAlgebra(file))).toEqual(file);
  });

  test('needs only the constants, which may be any functions of t', () => {
    const opened = openAlgebra(withFamily({ products: withParameter('1/(t^2-2)') }));
    expect(opened.construction).toMatchObject({ status: 'infinite', family: { analysis: { form: 'none' } } });
  });

  test('fails if it is constant, even where a change of basis hides that', () => {
    expect(openAlgebra(withFamily({ products: withParameter('3') })).failure).toMatch(/No trace/);
    // The last basis vector is multiplied by t.
    const power = (...indices) => indices.filter((k) => k === dimension).length;
    const scaled = (x, up, down) => `(${x.replaceAll('t', '(3)')})*t^${up}/t^${down}`;
    const hidden = withFamily({
      products: eachConstant((x, i, j, k) => scaled(x, power(i, j), power(k))),
      action: action.map((rows) =>
        rows.map((terms, i) => terms.map(([k, x]) => [k, scaled(x, power(i + 1), power(k))])),
      ),
    });
    expect(openAlgebra(hidden).failure).toMatch(/No trace/);
  });

  test('fails if any constant is damaged, even in a way that vanishes at small values of t', () => {
    const constants = products.flatMap(([i, j, terms]) => terms.map(([k]) => `${[i, j, k]}`));
    const fails = (place, error) => {
      const damaged = eachConstant((x, ...at) => (`${at}` === place ? `${x}+${error}` : x));
      expect(openAlgebra({ ...file, family: { ...file.family, products: damaged } }).ok).toBe(false);
    };
    const errors = fc.constantFrom('1', 't', 't*(t-1)*(t+1)*(t-2)', '8388593*8388587*t');
    fc.assert(fc.property(fc.constantFrom(...constants), errors, fails), { seed: 1, numRuns: 12 });
  });

  test.each([
    [{ trace: { ...file.family.trace, value: 't' } }, /The trace is given as/],
    [{ trace: { factors: [1], value: 't' } }, /does not vary/],
    [{ properties: { ...file.family.properties, form: 'exists' } }, /"form"/],
    [{ definiteAt: '0' }, /t = 0 is positive definite, but it is not/],
  ])('fails if it says %j', (change, failure) => {
    expect(openAlgebra({ ...file, family: { ...file.family, ...change } }).failure).toMatch(failure);
  });

  test('proves nothing for another shape, or over a prime field', () => {
    const shape = file.problem.shape.map((entry) => ({ ...entry, type: entry.type.replace('2A', '2B') }));
    expect(openAlgebra({ ...file, problem: { ...file.problem, shape } }).failure).toMatch(/do not generate 2B/);
    const modular = { ...file.problem, field: { characteristic: 101 } };
    expect(openAlgebra({ ...file, problem: modular }).failure).toMatch(/over Q only/);
  });
});

describe('a member', () => {
  test.each(['0', ' -3/4 ', 't'])('at %j is an ordinary algebra', (t) => {
    const member = algebraFileOf(savedMember(saved, t));
    expect(member).toMatchObject({ dimension: 18, certificate: { derivedAs: 'member', memberAt: t.trim() } });
    expect(algebraFileOf(openAlgebra(member))).toEqual(member);
  });

  test('is refused where there is none', () => {
    const withPole = openAlgebra(withFamily({ products: withParameter('1/(2*t-1)') }));
    expect(() => savedMember(withPole, '1/2')).toThrow(/no member at t = 1\/2. Its constant .* has a pole/);
    expect(() => savedMember(saved, 'soon')).toThrow(/The value of t/);
  });

  // The program is the one that the manual prints.
  test('has no Frobenius form, as GAP confirms', ({ skip }) => {
    if (spawnSync('gap', ['--version']).error && !process.env.CI) skip();
    const manual = readFileSync(new URL('../../../docs/no-form.md', import.meta.url), 'utf8');
    const [, program] = /```gap\nRead\("member.g"\);\n(.*?)```/s.exec(manual);
    const exported = [...exportAlgebra(savedMember(saved, '1'), 'gap')].join('');
    const { stdout } = spawnSync('gap', ['--bare', '-q', '-b'], { input: exported + program, encoding: 'utf8' });
    expect(stdout.trim().split('\n').slice(-3)).toEqual(['fusion law: true', 'primitive: true', 'forms: 0']);
  });
});

test('with no varying trace, the run is incomplete and its file holds a lower bound', async () => {
  vi.mocked(tellingElements).mockReturnValue(undefined);
  let take;
  const onLowerBound = vi.fn();
  const options = { limits: { megabytes: 6 }, onLowerBound, onCheckpoint: (latest) => (take = latest) };
  const stopped = algebraFileOf({ problem: problemFile, construction: await construct(problem, options) });
  expect(stopped).toMatchObject({ status: 'incomplete', dimension: null, lowerBound: 18 });
  expect(onLowerBound.mock.lastCall[0].algebra.dimension).toBe(18);
  expect(fitsSchema(stopped)).toBe(true);
  expect(algebraFileOf(openAlgebra(stopped))).toEqual(stopped);
  expect(algebraFileOf(savedLowerBound(openAlgebra(stopped)))).toMatchObject({ status: 'complete', dimension: 18 });
  expect((await construct(problem, { resume: take(), limits: { seconds: 0 } })).lowerBound.algebra.dimension).toBe(18);

  expect(openAlgebra({ ...stopped, lowerBound: 19 }).failure).toMatch(/given as 19/);
  expect(openAlgebra({ ...stopped, boundingAlgebra: undefined }).construction).not.toHaveProperty('lowerBound');
  const damaged = { ...stopped.boundingAlgebra, products: stopped.boundingAlgebra.products.slice(0, -1) };
  expect(openAlgebra({ ...stopped, boundingAlgebra: damaged }).ok).toBe(false);
});
