import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { s3, s3xs3 } from '../../cli/testing/problems';
import { build, InputError, law, open, prove, survey, table, verify } from '../../index';

const released = (name) => readFileSync(`src/cli/testing/released/498c06f/${name}.json`);
const TWO_A = 'a*a = a; b*b = b; x1*x1 = x1\na*b = (a + b - x1)/8\na*x1 = (a + x1 - b)/8\nb*x1 = (b + x1 - a)/8';

let A, file;
beforeAll(() => {
  file = JSON.parse(released('algebra-proved').toString());
  A = open(file);
});

describe('an opened algebra', () => {
  it('multiplies as its file says, and its form associates', () => {
    for (const [i, j, terms] of file.products) {
      const { coordinates } = A.basis[i - 1].times(A.basis[j - 1]);
      expect(coordinates.flatMap((x, k) => (x === '0' ? [] : [[k + 1, x]]))).toEqual(terms);
    }
    const elements = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 13, maxLength: 13 });
    fc.assert(
      fc.property(elements, elements, elements, (...lists) => {
        const [x, y, z] = lists.map((list) => A.element(list));
        expect(x.times(y).inner(z)).toBe(x.inner(y.times(z)));
        expect(A.element(inspect(x.times(y))).equals(y.times(x))).toBe(true);
        expect(x.plus(y).minus(y.scaled(1n)).coordinates).toEqual(lists[0].map(String));
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  it('answers as the commands of the release did', () => {
    for (const answer of JSON.parse(released('calculation').toString()))
      expect(A.calculate(answer.input)).toMatchObject(answer);
    expect(A.symmetries()).toMatchObject(JSON.parse(released('symmetries').toString()));
    const other = open(released('algebra-majorana'));
    expect(A.isomorphicTo(other)).toEqual(JSON.parse(released('isomorphism').toString()));
    expect(other.majorana().isMajorana.status).toBe('holds');
    expect(A.identity.inner(A.identity)).toBe('188/25');
  });

  it('holds subspaces and maps', () => {
    const [a, b] = A.axes;
    const [pair, tau] = [A.subalgebra([a, b]), a.miyamoto()];
    expect(['1', 0, '1/4', '1/32'].map((x) => a.eigenspace(x).dimension)).toEqual([1, 5, 3, 4]);
    expect(tau.fixedSpace().equals(a.eigenspace('1/32').perpendicular())).toBe(true);
    expect([pair.dimension, pair.contains(b.image(tau)), pair.contains(A.identity)]).toEqual([4, true, false]);
    expect(pair.intersection(A.annihilator(a)).plus(A.span(a)).dimension).toBe(2);
    expect(tau.inverse().equals(A.evaluate('tau1'))).toBe(true);
    expect([A.radical().dimension, A.span([]).dimension, A.ideal(a).dimension]).toEqual([0, 0, 13]);
    // The identity of 3A has length 116/35, and Singular counts 16 idempotents.
    expect(pair.identity.inner(pair.identity)).toBe('116/35');
    const { elements, isComplete } = pair.idempotents();
    expect([elements.length, isComplete, elements.every((e) => e.times(e).equals(e))]).toEqual([16, true, true]);
    expect(A.restrictedTo(pair).describe()).toMatchObject({ dimension: 4, shape: '3A' });
  });

  it('reads back from each of its exports', () => {
    for (const format of ['json', ' Compact', 'gap', 'magma']) expect(open(A.export(format)).gram()).toEqual(A.gram());
    expect(A.citation().text).toContain('is proved');
  });

  it('keeps the names of a table, and poses its problem', async () => {
    const B = open(TWO_A, { axes: 'a, b' });
    expect(String(B.axes[0].times(B.axes[1]))).toBe('1/8*a + 1/8*b - 1/8*x1');
    expect([B.grounds, B.modulo(7).field]).toEqual([null, 'F7']);
    expect(B.isomorphicTo(open(await build(B.problem()))).isomorphic).toBe(true);
  });

  it('gives a lower bound for a shape that some of its axes have', async () => {
    const large = open(await build({ group: 'S4', axes: '6+3', shape: '4A3A2A' }));
    for (const B of [large, open(large.export('table'))]) {
      const { dimension, axes } = B.lowerBoundFor({ group: 'S4', axes: '6', shape: '3A2B' });
      expect([dimension, axes.length, B.subalgebra(axes).dimension]).toEqual([13, 6, 13]);
    }
    expect(large.lowerBoundFor({ group: 'S4', axes: '6', shape: '3A2A' })).toBeNull();
  });

  it('is glued into a larger problem, at a place that it finds or is given', async () => {
    const larger = { group: 'S5', axes: '10', shape: '3C2B' };
    const B = open(await build({ ...larger, group: 'S4', axes: '6' }));
    const places = B.placesIn(larger);
    expect(B.gluedInto(larger).assumed).toMatchObject([{ name: 'S4 on 6 axes, 3C2B', dimension: 6, on: places[0] }]);
    const whole = open(await build(B.gluedInto(larger, places.at(-1))));
    expect([whole.dimension, whole.problem().assumed[0].on]).toEqual([10, places.at(-1)]);
    expect(String(whole)).toContain('glued subalgebra');
    expect(whole.subalgebra(places.at(-1).map((x) => whole.axes[x - 1])).dimension).toBe(6);
    expect(A.placesIn(larger)).toEqual([]);
    expect(() => A.gluedInto(larger, places[0])).toThrow('not an axial algebra with the τ-map and the shape');
  });

  it.each([
    [() => A.gluedInto({ group: 'S3', shape: '3C' }), 'No closed set of these axes'],
    [() => A.gluedInto(file.problem, [1, 2]), 'a list of 6 axes'],
    [() => A.gluedInto(file.problem, [1, 2, 3, 4, 5, 5]), 'the axis 5 twice'],
    [() => A.gluedInto({ ...file.problem, field: { characteristic: 11 } }, [1, 2, 3, 4, 5, 6]), 'Monster over Q'],
    [() => A.lowerBoundFor({ group: 'S3', shape: '3C', field: { characteristic: 11 } }), 'Monster over Q'],
    [() => A.axes[0].plus(open(file).axes[0]), 'another algebra'],
    [() => A.axes[0].equals(open(file).axes[0]), 'another algebra'],
    [() => A.subalgebra([open(file).axes[0]]), 'another algebra'],
    [() => A.axes[0].times('1/2'), 'Expected an element'],
    [() => A.axes[0].scaled(A.axes[1]), 'Expected a scalar'],
    [() => A.axes[0].scaled(1 / 3), 'may have been rounded'],
    [() => A.subalgebra([A.axes[6]]), 'got undefined'],
    [() => A.element([1, 2]), '13 coordinates'],
    [() => A.evaluate('x', { a1: 1 }), 'cannot name a variable'],
    [() => A.calculate('a7'), 'no axis 7'],
    [() => A.quotient(A.span(A.axes[0])), 'not an ideal'],
    [() => A.export('pdf'), 'must be json'],
    [() => open(released('family')), 'member(file, 0)'],
    [() => open(released('collapse-proved')), 'collapse'],
    [() => open({ ...file, products: file.products.with(0, [1, 1, [[1, '2']]]) }), 'fails the check'],
    [() => open(), 'it is missing'],
    [() => survey(s3, { jobs: 0 }), 'jobs is 0'],
    [() => table([]), 'no line'],
  ])('refuses bad input, %#', (ask, message) => {
    expect(ask).toThrow(InputError);
    expect(ask).toThrow(message);
  });
});

it('builds a compact file, proves it afterwards, and says what each check covers', async () => {
  const compact = await build({ ...s3, shape: '3a' }, { compact: true });
  expect([compact.format, verify(compact).checked]).toEqual(['axial-compact/1', 'algebra']);
  expect(verify((await prove(compact)).file).checked).toBe('proof');
  expect(verify(await build(s3xs3('3C', '3C', '2A'))).checked).toBe('nothing');
  expect(verify(released('family')).checked).toBe('family');
});

it('goes on from a checkpoint of the same problem only', async () => {
  const problem = { group: 'S5', axes: '10+15', shape: '4A' };
  let resume;
  const stopped = await build(problem, { memoryLimit: 1, onCheckpoint: (state) => (resume = structuredClone(state)) });
  expect([stopped.status, typeof resume]).toEqual(['incomplete', 'object']);
  await expect(build(problem, { resume, universal: true })).rejects.toThrow('another problem');
  expect((await build(problem, { resume })).dimension).toBe(61);
});

it('surveys no further than it is asked, and gives files, tables and collapsing subsets', async () => {
  const files = [];
  for await (const _line of survey(s3, { onResult: (one) => files.push(one) })) break;
  expect(files.map(({ dimension }) => dimension)).toEqual([4]);

  const [lines, all] = [[], survey(s3xs3(), { shard: [2, 2], majorana: false, prove: true })];
  for await (const line of all) lines.push(line);
  expect(lines.map(({ dimension, maximality }) => `${dimension} ${maximality}`).sort()).toEqual([
    '6 proved',
    '7 proved',
    '8 proved',
  ]);
  expect(table(lines, 'LaTeX')).toContain('3A3C2B & complete & 7');
  expect(all.collapsingSubsets().trim().split('\n')).toHaveLength(1);
});

it('describes a law', () => {
  expect([law().eigenvalues, law({ law: { jordan: '1/3' } }).name]).toEqual([['1', '0', '1/4', '1/32'], 'J(1/3)']);
});
