import { expect, it } from 'vitest';
import { s3, s3xs3 } from './cli/testing/problems';
import * as library from './index';

const { build, InputError, shapes, verify } = library;

it('exports only what is promised', () => {
  expect(Object.keys(library).sort()).toEqual(
    'Algebra Automorphism Element InputError Subspace archive atlas build fromLink identify law link member open prove rebuild shapes survey table unarchive verify'.split(
      ' ',
    ),
  );
});

it('goes from a name to a checked algebra', async () => {
  const { generators, tauMaps } = shapes('A5').actions[0];
  const { shape } = tauMaps[0].shapes.find(({ label }) => label === '3A2A');
  const algebra = await build({ format: 'axial-problem/1', generators, tau: tauMaps[0].tau, shape });
  expect(algebra).toMatchObject({ status: 'complete', dimension: 26 });
  expect(verify(algebra)).toEqual({ ok: true, status: 'complete', checked: 'algebra' });
});

it('lists the shapes of an action', () => {
  expect(shapes(s3).tauMaps[0].shapes.map(({ label }) => label)).toEqual(['3A', '3C']);
});

it('takes its options', async () => {
  expect((await build(s3, { universal: true })).certificate.stabiliserRule).toBe(false);
  const stopped = await build(s3xs3('3A', '3A', '2A'), { timeLimit: 0.05 });
  expect(verify(JSON.stringify(stopped))).toMatchObject({ ok: true, status: 'incomplete' });
});

it('finds a wrong constant', async () => {
  const algebra = await build(s3);
  algebra.products[0][2] = [[1, '2']];
  expect(verify(algebra)).toEqual({ ok: false, failure: expect.any(String) });
});

it('refuses bad input', async () => {
  await expect(build({ ...s3, generators: [[1, 1, 3]] })).rejects.toThrow(InputError);
  await expect(build(s3, { timeLimit: NaN })).rejects.toThrow('timeLimit');
  expect(() => shapes(null)).toThrow(InputError);
  expect(() => verify('{')).toThrow(InputError);
});
