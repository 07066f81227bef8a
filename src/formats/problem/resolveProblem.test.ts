import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/errors';
import { parseProblem, problemFileOf, resolveAction, resolveProblem, tauEntries } from './resolveProblem';
import { assumedEntry } from './structureFile';
import { example, exampleIndex } from '../testing/examples';

const S3 = {
  format: 'axial-problem/1',
  generators: [
    [2, 1, 3],
    [2, 3, 1],
  ],
  tau: [{ axis: 1, image: [1, 3, 2] }],
  shape: [{ pair: [1, 2], type: '3A' }],
};

describe('a problem file', () => {
  it('is read the same in any letter case and with padding', () => {
    const untidy = {
      Format: ' Axial-Problem/1',
      'generators ': S3.generators,
      TAU: [{ Axis: '1', image: [1, 3, 2] }],
      shape: [{ pair: [3, 2], type: ' 3a ' }],
      field: 'q',
      law: 'Monster ',
      assumed: null,
      remark: 'ignored',
    };
    expect(resolveProblem(parseProblem(JSON.stringify(untidy))).file).toEqual({ ...S3, field: 'Q', law: 'monster' });
  });

  it('is filled in, and then stays as it is', () => {
    const { file } = resolveProblem({ ...example('s4-jordan-open'), law: { jordan: 'ETA' } });
    expect(file.field).toEqual({ parameter: 'eta' });
    expect(file.shape.map(({ type }) => type).sort()).toEqual(['2B', '3C']);
    expect(resolveProblem(file).file).toEqual(file);
  });

  it('may leave out the shape and τ, where only its action is wanted', () => {
    expect(resolveAction(problemFileOf({ generators: S3.generators }))).toMatchObject({ degree: 3 });
    expect(tauEntries(resolveAction({ ...S3, shape: undefined }).action)).toEqual(S3.tau);
  });

  it.each([
    [{ format: 'axial-problem/2' }, 'newer version'],
    [{ format: 'axial-algebra/1' }, 'This is an algebra file'],
    [{ generators: undefined }, '"generators" must be a list, in [ ], but it is missing.'],
    [{ generators: [], tau: [] }, '"generators" is empty'],
    [{ generators: ['(1,2)'] }, 'Entry 1 of "generators" must be the list of the images'],
    [{ generators: [[2, 2, 3]] }, 'Entry 1 of "generators" is not a permutation: it sends both 1 and 2 to 2.'],
    [{ generators: [[2, 1, 4]] }, 'it sends 3 to 4, and there are 3 axes'],
    [{ generators: [[1, 0, 2]] }, 'axes count from 1'],
    [{ generators: [[2, 1, 3.5]] }, 'Entry 3 of entry 1 of "generators" must be a whole number'],
    [{ generators: [Array(1e5).fill(1)] }, 'the limit is'],
    [{ tau: [{ axis: 1, image: [1, 2] }] }, '"image" of entry 1 of "tau" must be a permutation of the 3 axes'],
    [{ tau: [{ axis: 4, image: [1, 3, 2] }] }, 'from 1 to 3, but it is 4'],
    [{ tau: [{ axis: 2, image: [1, 3, 2] }] }, 'Axis 2 is moved by its own involution'],
    [{ tau: undefined }, 'no "tau"'],
    [{ shape: undefined }, 'unfinished'],
    [{ shape: [{ pair: [2, 2], type: '3A' }] }, 'two different axes'],
    [{ shape: [...S3.shape, { pair: [2, 3], type: '3C' }] }, 'contradicts'],
    [{ feild: { characteristic: 5 } }, 'The key "feild" is unknown. Does it belong under "field"?'],
    [{ characteristic: 5 }, 'under "field"'],
    [{ field: { characteristic: 5, degree: 2 } }, 'unknown key "degree"'],
    [{ field: { characteristic: 9 } }, '9 is not one'],
    [{ field: 'R' }, '"field" must be "Q"'],
    [{ law: 'jordan' }, '"law" must be "monster"'],
    [{ law: { jordan: 1 / 3 } }, 'an exact number in quotes'],
    [{ law: { jordan: 'quarter' } }, 'cannot name a parameter'],
    [{ law: { jordan: 'exp(2)' } }, 'cannot name a parameter'],
    [{ law: { ising: ['al', 'bt'] } }, 'Give one of them a value'],
    [{ law: { jordan: '1/3' }, field: { characteristic: 3 } }, '"1/3" has no meaning in F3'],
    [{ law: { jordan: 'eta' }, field: { characteristic: 5 } }, 'only over Q'],
    [{ law: { ising: ['α', 'β'] } }, 'Only one parameter'],
    [{ law: { ising: ['1/4', '0.25'] } }, 'The eigenvalues α = 1/4 and β = 0.25 coincide in Q.'],
  ])('names fault %#', (change, message) => {
    expect(() => resolveProblem({ ...S3, ...change })).toThrow(message);
  });

  it('gives a problem or a clear error, whatever one part of it is replaced by', () => {
    const replaced = (value, path, by) => {
      const keys = value !== null && typeof value === 'object' ? Object.keys(value) : [];
      if (path.length === 0 || keys.length === 0) return by;
      const key = keys[path[0] % keys.length];
      return Object.assign(structuredClone(value), { [key]: replaced(value[key], path.slice(1), by) });
    };
    const files = fc.constantFrom(...['z3-graded', 's5-assumed', 's4-jordan-open'].map(example));
    const values = fc.oneof(fc.nat(9), fc.constantFrom('0', 't', 'e1', '1/0', [], [[]]), fc.jsonValue({ maxDepth: 2 }));
    const property = fc.property(
      files,
      fc.array(fc.nat(), { minLength: 2, maxLength: 6 }),
      values,
      (file, path, by) => {
        try {
          const filled = resolveProblem(replaced(file, path, by)).file;
          expect(problemFileOf(filled)).toEqual(filled);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

describe('an assumed algebra', () => {
  const file = example('s5-assumed');
  const [entry] = file.assumed;
  const assuming = (change) => () => resolveProblem({ ...file, assumed: [{ ...entry, ...change }] });

  it('survives being written and read', () => {
    const { law, assumed } = resolveProblem(file).problem;
    const written = assumedEntry(law.field, assumed[0].algebra, assumed[0].points);
    expect(written.on).toEqual([1, 2, 3, 5, 6, 8]);
    expect(resolveProblem({ ...file, assumed: [written] }).problem.assumed).toEqual(assumed);
  });

  it('is checked', () => {
    expect(assuming({ on: [1, 2, 3, 5, 6, 9] })).toThrow('Assumed algebra 1: Its axes are not a closed set');
    expect(assuming({ on: [2, 1, 3, 5, 6, 8] })).toThrow('not an axial algebra with the τ-map');
    expect(assuming({ products: entry.products.slice(1) })).toThrow('Axis 1 is not an idempotent');
    expect(assuming({ dimension: 7, basis: [...entry.basis, 'x'] })).toThrow('only 6 of its 7 dimensions');
    const shape = file.shape.with(0, { pair: [1, 2], type: '3A' });
    expect(() => resolveProblem({ ...file, shape })).toThrow('do not generate 3A');
  });
});

it.each(exampleIndex())('accepts the example $file', ({ file, title }) => {
  expect(resolveProblem(example(file.replace('.json', ''))).file.name).toBe(title);
});

it('takes a parameter with a short name', () => {
  const file = { generators: [[1]], tau: [{ axis: 1, image: [1] }], law: { ising: ['1/4', 'bt'] } };
  expect(resolveProblem(file).file.field).toEqual({ parameter: 'bt' });
});
