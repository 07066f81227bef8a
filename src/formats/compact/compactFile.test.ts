import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { built } from '../../core/algebra/testing/built';
import { construct } from '../../core/construct/construct';
import { InputError } from '../../core/errors';
import { openAlgebra } from '../algebra/readAlgebra';
import { algebraChunks } from '../algebra/writeAlgebra';
import { exportAlgebra } from '../export/exportAlgebra';
import { resolveProblem } from '../problem/resolveProblem';
import { example } from '../testing/examples';
import { fullBytes, savedCompact } from './forms';

const textOf = (saved) => [...algebraChunks(saved)].join('');
const exported = (saved, format) => [...exportAlgebra(saved, format)].join('');

async function row(id, label) {
  const { file, algebra, analysis, certificate } = await built(id, label);
  return { problem: resolveProblem(file).file, construction: { status: 'complete', algebra, analysis, certificate } };
}

async function ofExample(name) {
  const { problem, file } = resolveProblem(example(name));
  return { problem: file, construction: await construct(problem) };
}

it.each([
  ['dependent axes and words of length 3', () => row('S4-6+3', '4A3A2A')],
  ['no seed', () => row('S4-6', '3C2B')],
  ['a prime field', () => ofExample('s4-characteristic-5')],
  ['a parameter', () => ofExample('s4-jordan-open')],
  ['a grading by Z3', () => ofExample('z3-graded')],
])('opens as the same algebra, with %s', async (_, make) => {
  const saved = await make();
  const text = textOf(savedCompact(saved));
  expect(JSON.parse(text)).toMatchObject({ format: 'axial-compact/1', adjoints: expect.any(Array) });
  const opened = openAlgebra(text);
  expect(textOf(opened)).toBe(text);
  expect(exported(opened, 'json')).toBe(textOf(saved));
  expect(exported(opened, 'latex')).toBe(exported(saved, 'latex'));
});

it('tells the size of the full file', async () => {
  const saved = await row('A5-15', '3A2B');
  for (const held of [saved, savedCompact(saved)])
    expect(Math.abs(Math.log2(fullBytes(held) / textOf(saved).length))).toBeLessThan(1);
});

describe('a file that was changed', async () => {
  const text = textOf(savedCompact(await row('A5-15', '3A2A')));
  const changed = (change) => {
    const file = JSON.parse(text);
    change(file);
    return file;
  };

  it('fails the check, whichever constant is wrong', () => {
    const file = JSON.parse(text);
    const rowsOf = ({ axes, seeds, action, adjoints }) => [axes, seeds, ...action, ...adjoints];
    const wrong = file.scalars.length + 1;
    const property = fc.property(fc.nat(rowsOf(file).length - 1), fc.nat(), fc.nat(), (matrix, i, j) => {
      const forged = changed((copy) => {
        copy.scalars.push('17/19');
        const rows = rowsOf(copy)[matrix];
        const entries = rows[i % rows.length];
        const places = [...entries.keys()].filter((k) => entries[k] > 0);
        entries[places[j % places.length] ?? entries.length] = wrong;
      });
      expect(openAlgebra(forged).ok).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('fails if an adjoint commutes with the stabiliser, but the product is not commutative', () => {
    const forged = changed(({ adjoints }) => adjoints[1].forEach((entries) => entries.splice(0)));
    expect(openAlgebra(forged).failure).toMatch(/do not give a commutative product/);
  });

  it.each([
    [(file) => Object.assign(file, { seeds: [], adjoints: file.adjoints.slice(0, 1) }), /have 15 images/],
    [(file) => (file.frame[25] = file.frame[0]), /not a basis/],
    [(file) => file.adjoints[1].pop(), /with these numbers of rows/],
    [(file) => (file.basis[25] = [1, 1]), /basis vector 26 is not the product/],
    [(file) => (file.properties.m = 3), /"m" is given as/],
  ])('names the fault (%#)', (change, failure) => expect(openAlgebra(changed(change)).failure).toMatch(failure));

  it.each([
    [(file) => (file.format = 'axial-compact/2'), /newer version/],
    [(file) => file.adjoints.pop(), /one for each orbit of axes and each seed/],
    [(file) => (file.frame[0] = 0), /"frame"/],
    [(file) => file.axes[0].push(-26), /more than 26 coordinates/],
    [(file) => (file.axes[0][0] = 1e6), /"axes"/],
    [(file) => (file.axes[0][0] = 0.5), /"axes"/],
    [(file) => (file.scalars[0] = '1/0'), /"scalars"/],
  ])('cannot be read (%#)', (change, message) => {
    expect(() => openAlgebra(changed(change))).toThrow(InputError);
    expect(() => openAlgebra(changed(change))).toThrow(message);
  });
});
