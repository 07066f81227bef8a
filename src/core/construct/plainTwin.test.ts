import { describe, expect, it } from 'vitest';
import { catalogueFile } from '../../catalog/catalogue';
import { paperRow } from '../../catalog/testing/rows';
import { labelled, shapesOfFile } from '../../formats/problem/groupShapes';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { example } from '../../formats/testing/examples';
import { plainConstruct } from '../expansion/testing/plainAlgorithm';
import { doubleJordan, ungraded } from '../expansion/testing/plainCases';
import { axisVectors } from '../law/structure';
import { generatedSubalgebra, isomorphismKey } from '../law/subalgebra';
import { construct } from './construct';

/** Asserts that both give the same constants, up to the choice of basis. Returns the dimensions: rule on, rule off. */
async function compare(file) {
  const { problem } = resolveProblem(file);
  const { field } = problem.law;
  const outcome = ({ status, algebra }) =>
    algebra ? isomorphismKey(field, generatedSubalgebra(field, algebra, axisVectors(field, algebra))) : status;
  const dimensions = [];
  for (const stabiliserRule of [true, false]) {
    const plain = plainConstruct(problem, { stabiliserRule });
    expect(plain.status).not.toBe('incomplete');
    expect(outcome(await construct(problem, { stabiliserRule }))).toBe(outcome(plain));
    dimensions.push(plain.algebra?.dimension ?? 0);
  }
  return dimensions;
}

/** Compares on every τ-map and shape of an action whose label is wanted, and lists the dimensions. */
async function compareShapes({ generators }, characteristic, law, wanted = /./) {
  const dimensions = [];
  for (const { file, shapes } of shapesOfFile({ generators, field: { characteristic }, law })) {
    for (const choices of shapes.list()) {
      const { label, shape } = labelled(shapes.graph, choices);
      if (wanted.test(label)) dimensions.push((await compare({ ...file, shape }))[0]);
    }
  }
  return dimensions;
}

describe('the plain algorithm over Q agrees with the engine and the paper', () => {
  it.each([
    ['S3xS3-3+3', '3A3A2B'],
    ['S3xS3-3+3', '3A3C2B'],
    ['S3xS3-3+3', '3C3C2A'],
    ['S3xS3-3+3', '3C3C2B'],
    ['S4-6', '3A2B'],
    ['S4-6', '3C2A'],
    ['S4-6', '3C2B'],
    ['S4-6+3', '4A3C2A'],
    ['S4-6+3', '4A3C2B'],
    ['S4-6+3', '4B3A2B'],
  ])('on %s %s', async (id, label) => {
    const { file, published } = paperRow(id, label);
    expect(await compare(file)).toEqual([published.dimension, published.dimension]);
  });
});

describe('the plain algorithm agrees with the engine', () => {
  const [S4, S3xS3] = ['S4-6', 'S3xS3-3+3'].map(catalogueFile);

  it.each([
    ['Monster', 5, 'monster'],
    ['Monster', 11, 'monster'],
    ['Monster', 2147483647, 'monster'],
    ['Φ(2/3, 1/3)', 101, { ising: ['2/3', '1/3'] }],
    ['Φ(1/3, 1/5)', 13, { ising: ['1/3', '1/5'] }],
  ])('on S4 for %s over F%i', async (_, p, law) => {
    expect(await compareShapes(S4, p, law, /3C|2B/)).toEqual([13, 9, 6]);
  });

  it('in characteristic 3, which divides the order of the group', async () => {
    // Here −1 is 1/2, for which the list has further algebras. Their shapes come after the first.
    expect(await compareShapes(S4, 3, { jordan: '-1' })).toEqual([6, 0]);
    expect(await compareShapes(S3xS3, 3, { jordan: '-1' })).toEqual([6, 5, 4]);
  });

  it('on A5 in characteristic 5, which does too', async () => {
    expect(await compare({ ...paperRow('A5-15', '3C2B').file, field: { characteristic: 5 } })).toEqual([21, 21]);
  });

  it('where the stabiliser rule makes a difference', async () => {
    // Axis 1 is an identity for the orthogonal axes 2 and 3, so its stabiliser moves vectors of its 1-eigenspace.
    const products = [1, 2].map((k) => [k, k, `e${k}`]);
    const law = {
      eigenvalues: ['1', '0'],
      table: [
        [['1'], []],
        [[], ['0']],
      ],
      algebras: [
        { type: '2B', dimension: 2, axes: ['e1', 'e2'], products },
        { type: '2I', dimension: 2, axes: ['e1 + e2', 'e2'], products },
      ],
    };
    expect(
      await compare({
        generators: [[1, 3, 2]],
        law,
        shape: [
          { pair: [1, 2], type: '2I' },
          { pair: [2, 3], type: '2B' },
        ],
      }),
    ).toEqual([0, 3]);
  });

  it('with two odd eigenvalues', async () => {
    expect(await compareShapes(S3xS3, 101, doubleJordan('1/3', '1/5', ['1', '0']))).toEqual([6, 6, 6]);
  });

  it('with a grading by Z2 × Z2, on two orbits of axes', async () => {
    expect(await compareShapes(S3xS3, 101, doubleJordan('1/3', '1/5', []))).toEqual([6, 6, 6]);
  });

  it('with a grading by Z3', async () => {
    expect(await compare(example('z3-graded'))).toEqual([6, 6]);
  });

  it('with no grading and no group, where three axes give the Matsuo algebras of 2³, S3 × 2 and S4', async () => {
    const dimensions = await compareShapes({ generators: [[1, 2, 3]] }, 101, ungraded({ jordan: '1/3' }), /2B/);
    expect(dimensions).toEqual([3, 4, 6]);
  });

  it('with an assumed algebra', async () => {
    expect(await compare(example('s5-assumed'))).toEqual([10, 10]);
  });
});
