import { describe, expect, it } from 'vitest';
import { bundledCommand } from '../testing/command';
import { scratch } from '../testing/scratch';

const { folder, write } = scratch();
const { axial } = bundledCommand(folder);

const S3 = {
  generators: [
    [2, 1, 3],
    [2, 3, 1],
  ],
};

async function json(...args) {
  const { status, stdout, stderr } = await axial('shapes', ...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('axial shapes', () => {
  it('finds τ and the shapes of an action', async () => {
    expect((await json(write(S3))).tauMaps).toMatchObject([
      {
        tau: [{ axis: 1, image: [1, 3, 2] }],
        pairOrbits: 1,
        components: [{ pair: [1, 2], n: 3, orbits: 1, choices: ['3A', '3C'] }],
        shapes: ['3A', '3C'].map((type) => ({ label: type, shape: [{ pair: [1, 2], type }] })),
      },
    ]);
  });

  it('lists the actions of a group, with a filter and a limit', async () => {
    const { order, actions } = await json('--group', 'Sym(4)', '--m8', '--limit', '1');
    expect(order).toBe(24);
    expect(
      actions.map(({ generators, tauMaps: [first] }) => [
        generators[0].length,
        first.shapeCount,
        first.truncated,
        first.shapes[0].label,
      ]),
    ).toEqual([
      [6, 2, true, '3A2B'],
      [9, 2, true, '4B3A2A'],
    ]);
  });

  it('gives the shape graph of an action on cosets', async () => {
    const { axes, tauMaps } = await json(
      '-g',
      'S4',
      '--cosets',
      '(1,2), (3,4)',
      '--cosets',
      '(1,2,3,4), (1,3)',
      '--graph',
    );
    const { vertices, edges } = tauMaps[0].graph;
    expect([axes, vertices.reduce((sum, { size }) => sum + size, 0)]).toEqual(['6+3', 36]);
    // 4A holds 2B on each of its two opposite pairs, and 4B holds 2A.
    expect(edges.map((edge) => edge.map((v) => vertices[v - 1].types.join()))).toEqual([
      ['4A,4B', '2B,2A'],
      ['4A,4B', '2B,2A'],
    ]);
    const { stdout } = await axial('shapes', '-g', 'S4', '--subgroups', '--graph');
    expect(stdout).toMatch(/12 pairs like .*, 4A or 4B; dominates \d, \d\n[^]*3 cosets of D8: \(/);
  });

  it('takes a union of classes and a law', async () => {
    const { actions } = await json('--group', 'S5', '--classes', '1', '--law', write({ law: { jordan: '1/3' } }));
    expect(actions).toMatchObject([{ axes: '10', tauMaps: [{ shapes: [{ label: 'forced' }] }] }]);
  });

  it('takes the text of a group from a file, as a group or as an action', async () => {
    const file = write('G := PermutationGroup< 6 | (2,3)(5,6), (1,2,4,6)(3,5) >;\n', '.txt');
    expect(await json('--group', file)).toMatchObject({ order: 24, notes: [] });
    expect(await json(file)).toMatchObject({ order: 24, axes: '6' });
  });

  it('says when the law may have other 2-generated algebras', async () => {
    const file = write({ ...S3, law: { jordan: '1/2' } });
    expect((await json('--group', 'V4', '--law', file)).notes.join()).toContain('relative to this list');
    expect((await axial('shapes', file)).stdout).toContain('relative to this list');
  });

  it('prints for people without --json', async () => {
    const { stdout } = await axial('shapes', '--group', 'A5');
    expect(stdout).toMatch(/order 60[^]*5A, forced[^]*4 shapes up to symmetry\s+3A2A\s+3A2B/);
  });

  it('ends with status 2 on bad input', async () => {
    const inadmissible = {
      generators: [[1, 3, 2]],
      tau: [
        { axis: 1, image: [1, 3, 2] },
        { axis: 2, image: [1, 2, 3] },
      ],
    };
    const ends = await Promise.all([
      axial('shapes', write(inadmissible)),
      axial('shapes', '--group', '(1,2'),
      axial('shapes'),
    ]);
    expect(ends).toMatchObject(
      ['not admissible', 'never closed', 'Give an action file'].map((text) => ({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(text),
      })),
    );
  });
});
