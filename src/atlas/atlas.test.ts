import { describe, expect, test } from 'vitest';
import { rebuildRecord, searchAtlas } from '../api/atlas';
import { build } from '../api/build';
import { paperTable } from '../catalog/catalogue';
import threeGenerated from '../catalog/testing/threeGenerated.json';
import { Random } from '../core/linear/random';
import { agreementWith } from '../core/survey/outcome';
import { labelled, shapesOfFile } from '../formats/problem/groupShapes';
import { resolveProblem } from '../formats/problem/resolveProblem';
import { checkAgainstRecord } from './agreement';
import { loadAtlas } from './atlas';
import { lookUp } from './lookUp';
import { rebuildRequest } from './rebuild';
import { factsOf, standingText } from './recordText';
import { axisCountOf, packedText, problemOfRecord } from './stored';
import { meaningOf } from './testing/meaning';
import released from './testing/releasedIds.json';
import stored from './records.json?raw';

const atlas = await loadAtlas();
const ids = (query) => atlas.search(query).map(({ id }) => id);

function sample(entries, count, seed) {
  const [random, left] = [new Random(seed), [...entries]];
  return Array.from({ length: count }, () => left.splice(random.below(left.length), 1)[0]);
}

describe('an id', () => {
  // A new action gets a new line in the file. No line may change.
  test('names the problem that it named when it was released', () => {
    expect(Object.fromEntries(atlas.actions.map((action) => [action.id, meaningOf(atlas, action)]))).toEqual(released);
  });

  test('is found again from its problem, however the axes are numbered', () => {
    const small = atlas.entries.filter(({ action }) => axisCountOf(action) <= 30);
    const kinds = ['complete', 'collapsed'].flatMap((status) =>
      sample(
        small.filter((one) => one.status === status),
        8,
        5,
      ),
    );
    for (const entry of kinds) {
      const { generators, tau, shape, ...rest } = resolveProblem(problemOfRecord(entry)).file;
      const moved = (x) => generators[0].length + 1 - x;
      const conjugated = (g) => g.map(moved).reverse();
      const problem = {
        ...rest,
        generators: generators.map(conjugated).reverse(),
        tau: tau.map(({ axis, image }) => ({ axis: moved(axis), image: conjugated(image) })),
        shape: shape.map(({ pair, type }) => ({ pair: pair.map(moved), type })),
      };
      expect(lookUp(atlas.actions, problem)?.id).toBe(entry.id);
      expect(lookUp(atlas.actions, { ...problem, field: { characteristic: 32003 } })).toBeUndefined();
    }
  });

  test('has a label that the list of shapes has', () => {
    const entries = atlas.search('20.32.a');
    const [{ shapes }] = shapesOfFile(problemOfRecord(entries[0]));
    const listed = Array.from(shapes.list(), (shape) => labelled(shapes.graph, shape).label);
    expect(entries.map(({ label }) => label).sort()).toEqual(listed.sort());
  });
});

describe('the records', () => {
  test('are what the script would write', () => {
    expect(packedText(atlas.actions, atlas.entries) === stored).toBe(true);
  });

  test('hold the Norton-Sakuma algebras, the census and the shapes on three axes', () => {
    const types = atlas.search('Norton-Sakuma').map(({ published, dimension }) => `${published.label} ${dimension}`);
    expect(types.sort().join()).toBe('1A 1,2A 3,2B 2,3A 4,3C 3,4A 5,4B 5,5A 6,6A 8');
    const sizes = (name) =>
      atlas.actions
        .filter(({ collections }) => collections.includes(name))
        .map((action) => atlas.entries.filter((one) => one.action === action).length);
    expect([sizes('census').length, ids('census').length]).toEqual([35, 193]);
    expect(sizes('three-generated').sort()).toEqual(threeGenerated.actions.map(({ shapes }) => shapes).sort());
    expect(ids('three-generated')).toHaveLength(11_257);
  });

  test('hold each row of the paper, and agree with every published figure', () => {
    const rows = paperTable();
    expect(new Set(rows.map((row) => atlas.ofRow(row).id)).size).toBe(109);
    for (const row of rows) expect(atlas.ofRow(row).published).toMatchObject(row.published);
    for (const entry of atlas.entries.filter(({ published }) => published)) {
      const { dimension, symmetries } = entry.published;
      const mayBeOpen = dimension === null || entry.action.collections.includes('larger');
      expect(agreementWith(entry, entry.published), entry.id).toMatch(
        mayBeOpen ? /^agrees|settled|incomplete/ : /^agrees/,
      );
      if (symmetries && entry.symmetries)
        expect(entry.symmetries).toMatchObject({
          name: symmetries.name,
          order: symmetries.order,
          axes: symmetries.axes,
        });
    }
  });

  test('do not contradict each other', () => {
    for (const entry of atlas.entries.filter(({ status }) => status === 'complete')) {
      for (const { dimensions } of entry.invariants.eigenspaces)
        expect(dimensions.reduce((x, y) => x + y)).toBe(entry.dimension);
      for (const other of (entry.isomorphic ?? []).map((id) => atlas.get(id))) {
        expect(other.isomorphic).toContain(entry.id);
        expect([other.dimension, other.invariants.identity]).toEqual([entry.dimension, entry.invariants.identity]);
        if (entry.symmetries?.isGroupComplete && other.symmetries?.isGroupComplete)
          expect(other.symmetries.order).toBe(entry.symmetries.order);
      }
      for (const { id, dimension } of atlas.subalgebrasOf(entry)) {
        const { status, dimension: largest, lowerBound } = atlas.get(id);
        const most =
          status === 'incomplete' ? (entry.invariants.primitive ? lowerBound : Infinity) : (largest ?? Infinity);
        expect(dimension, `${id} in ${entry.id}`).toBeLessThanOrEqual(Math.min(most, entry.dimension));
      }
    }
  });

  test('each say how far they can be trusted', () => {
    for (const entry of atlas.entries) {
      const text = `${standingText(entry)} ${factsOf(entry).flat().join(' ')}`;
      const wanted =
        entry.status === 'incomplete'
          ? /after [\d.,]+ s of processor time|No run has been made/
          : entry.maximality === 'computed'
            ? /is no proof/
            : /is proved/;
      if (!wanted.test(text) || /undefined|NaN|null/.test(text)) throw new Error(`${entry.id}: ${text}`);
    }
  });
});

describe('rebuilding', () => {
  const cheap = (status) =>
    atlas.entries.filter(
      (one) =>
        one.status === status &&
        one.effort?.multiplyAdds < (status === 'infinite' ? 1e9 : 3e8) &&
        axisCountOf(one.action) <= 32,
    );
  const chosen = [
    ...sample(cheap('complete'), 10, 21),
    ...sample(cheap('collapsed'), 5, 21),
    ...sample(cheap('infinite'), 1, 21),
  ];

  test.each(chosen.map(({ id }) => id))('%s gives its record again', async (id) => {
    expect((await rebuildRecord(id)).check).toMatchObject({ agreement: 'agrees' });
  });

  test('builds first the algebra whose subalgebra a family deforms', async () => {
    const entry = atlas.get('12.96.b.3A2A2B2B');
    expect(rebuildRequest(entry, atlas).containing).toEqual(problemOfRecord(atlas.get('210.20160.a.3A2B')));
    expect(standingText(entry)).toMatch(/deforms a subalgebra of 210.20160.a.3A2B/);

    const events = [];
    const request = rebuildRequest({ ...atlas.get('6.36.a.3A3A2A'), deformedFrom: '15.36.a.3A2A' }, atlas);
    const { construction } = await build(request, { report: (event) => events.push(event) });
    expect(events[1]).toEqual({ progress: { phase: 'family', method: 'deforming', axes: 15 } });
    expect(construction.status).toBe('infinite');
  });

  test('tells an algebra from another of its dimension, and a result from a bound that it breaks', async () => {
    const { saved } = await rebuildRecord('6.24.a.3A2A');
    expect(checkAgainstRecord(atlas.get('6.24.a.3A2B'), saved)).toEqual({
      agreement: 'disagrees',
      reason: 'The dimension is the same, but not m, the identity and the traces of K.',
    });
    const open = { status: 'incomplete', dimension: null };
    expect(checkAgainstRecord({ ...open, lowerBound: 13 }, saved).agreement).toBe('newly settled');
    expect(checkAgainstRecord({ ...open, lowerBound: 14 }, saved).agreement).toBe('disagrees');
  });
});

test('a search finds records by their figures, their names and the paper’s labels', async () => {
  expect(await searchAtlas('A5 dim=46')).toMatchObject([
    { id: '15.60.a.3A2B', status: 'complete', dimension: 46, problem: { name: 'A5 on 15 axes' } },
  ]);
  expect(ids('the algebra of dimension 46')).toContain('15.60.a.3A2B');
  expect(ids('6A5A5A')).toEqual(['55.660.a.forced']);
  expect(ids('30T176')).toEqual(['30.720.b.forced']);
  expect(ids(' 3.6.A.3a ')).toEqual(['3.6.a.3A']);
  expect(atlas.get('6.24.a.3A2B').invariants.identity.length).toBe('188/25');
});
