import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogueAction } from '../../catalog/catalogue';
import { readGroup } from '../../catalog/readGroup';
import { compose, identity } from '../group/permutation';
import { allElements, asSet, normaliser, permutations, smallGroups } from '../group/testing/bruteForce';
import { canonicalAction } from './canonical';
import { problemKey } from './testing/problemKey';
import { entriesOf, labelOf, resolveShape, shapeOf } from './resolve';
import { Shapes } from './shapes';
import { tauMapClasses } from './tauClasses';
import { allShapes, allTauMaps, leastTable, leastTau, renumbered, tauStabiliser } from './testing/bruteForce';
import { KLEIN, LOOSE, MONSTER, THIRDS, UNGRADED } from './testing/rules';

const RULES = { MONSTER, LOOSE, THIRDS, KLEIN, UNGRADED };
const MOST_SHAPES = 150n;

const GROUPS = [
  ...fc.sample(smallGroups(6), { seed: 4, numRuns: 14 }),
  ...[
    '1^3',
    'V4',
    'D8',
    'S3x1',
    'A4',
    'C3x1',
    'C2^3',
    'D8xC2',
    'D10',
    'S3xS3',
    'C2^2x1',
    '(1,2,3,4,5,6,7), (2,3,5)(4,7,6)',
  ].map(readGroup),
];

function tableOf(graph, shape) {
  return [...graph.orbitOfPair].map((v, place) => {
    if (v < 0) return '';
    const k = graph.vertices[v].component;
    const { type, reversed } = graph.components[k].choices[shape[k]].types[graph.components[k].vertices.indexOf(v)];
    return graph.symmetricTypes.includes(type) || reversed === (graph.reversedPair[place] === 1) ? type : `${type}~`;
  });
}

const everyShape = (graph) =>
  graph.components.reduce((begun, { choices }) => begun.flatMap((shape) => choices.map((_, c) => [...shape, c])), [[]]);
const isSmall = (graph) =>
  graph.components.reduce((count, { choices }) => count * BigInt(choices.length), 1n) <= MOST_SHAPES;
const labelsOf = (shapes) => [...shapes.list()].map((shape) => labelOf(shapes.graph, shape));

describe.each(Object.entries(RULES))('under the list %s', (_, rules) => {
  const actions = () =>
    GROUPS.flatMap(({ degree, generators }) => tauMapClasses(degree, generators, rules).map(({ action }) => action));

  it('the τ-maps are one from each orbit of the normaliser', () => {
    for (const { degree, generators } of GROUPS) {
      const all = allTauMaps(degree, generators, rules);
      const symmetries = normaliser(degree, generators);
      const found = tauMapClasses(degree, generators, rules);
      const expected = new Set(all.map((tau) => leastTau({ degree, generators, tau }, symmetries)));
      expect(found.map(({ action }) => leastTau(action, symmetries)).sort()).toEqual([...expected].sort());
      for (const { action, miyamotoOrder } of found)
        expect(Number(miyamotoOrder)).toBe(allElements(degree, action.tau.flat()).length);
    }
  });

  it('the shapes are one from each orbit of the stabiliser of τ', () => {
    let checked = 0;
    for (const action of actions()) {
      const symmetries = tauStabiliser(action);
      const generators = [...action.generators, ...canonicalAction(action).symmetries];
      expect(asSet(allElements(action.degree, generators))).toEqual(asSet(symmetries));
      const shapes = new Shapes(action, rules.algebras);
      if (!isSmall(shapes.graph)) continue;
      const tables = allShapes(action, rules.algebras);
      const classOf = new Map(tables.map((table) => [String(table), leastTable(table, symmetries)]));
      const classOfShape = (shape) => classOf.get(String(tableOf(shapes.graph, shape)));
      const expected = [...new Set(classOf.values())].sort();
      expect(everyShape(shapes.graph)).toHaveLength(tables.length);
      expect([...shapes.list()].map(classOfShape).sort()).toEqual(expected);
      expect(shapes.count()).toBe(BigInt(expected.length));
      expect(new Set(labelsOf(shapes)).size).toBe(expected.length);
      const keys = new Map();
      for (const shape of everyShape(shapes.graph).slice(0, 12)) {
        const entries = entriesOf(shapes.graph, shape);
        expect(classOfShape(shapes.representative(shape))).toBe(classOfShape(shape));
        expect(shapeOf(shapes.graph, entries)).toEqual(shape);
        keys.set(shape, problemKey({ action, shape: resolveShape(action, rules.algebras, entries).placements }).key);
        for (const [other, key] of keys)
          expect(key === keys.get(shape)).toBe(classOfShape(other) === classOfShape(shape));
      }
      checked += tables.length;
    }
    expect(checked).toBeGreaterThan(20);
  });

  it('nothing depends on the numbering or the generators', () => {
    const summary = (degree, generators) =>
      tauMapClasses(degree, generators, rules).map(({ action }) => {
        const shapes = new Shapes(action, rules.algebras);
        const listed = isSmall(shapes.graph) ? [...shapes.list()] : [];
        const problemOf = (shape) => ({
          action,
          shape: resolveShape(action, rules.algebras, entriesOf(shapes.graph, shape)).placements,
        });
        return [
          canonicalAction(action).key,
          listed.slice(0, 6).map((shape) => [shapes.label(shape), problemKey(problemOf(shape)).key]),
        ];
      });
    GROUPS.forEach(({ degree, generators }, seed) => {
      const [by] = fc.sample(permutations(degree), { seed, numRuns: 1 });
      const others = [...generators.toReversed(), compose(generators[0], generators.at(-1))];
      const moved = renumbered({ degree, generators: others, tau: identity(degree).map(() => []) }, by);
      expect(summary(degree, moved.generators)).toEqual(summary(degree, generators));
    });
  });
});

describe('shapes of the Monster law', () => {
  const shapesOf = (id) => new Shapes(catalogueAction(id), MONSTER.algebras);
  const onFixedAxes = (degree) =>
    new Shapes({ degree, generators: [], tau: identity(degree).map(() => [identity(degree)]) }, MONSTER.algebras);

  it('on fixed axes are the graphs (OEIS A000088)', () => {
    expect([1, 2, 3, 4, 5, 6, 7, 8].map((degree) => Number(onFixedAxes(degree).count()))).toEqual([
      1, 2, 4, 11, 34, 156, 1044, 12346,
    ]);
  });

  it('are listed lazily where they cannot be counted', () => {
    const shapes = onFixedAxes(12);
    expect(shapes.count()).toBeUndefined();
    const [first, second] = shapes.list();
    expect([shapes.label(first), shapes.label(second)]).toEqual(['2A'.repeat(66), `${'2A'.repeat(65)}2B`]);
  });

  it('are cut short, and say so, at a number of shapes or of steps', () => {
    const shapes = onFixedAxes(6);
    const all = [...shapes.list()];
    expect(shapes.first(156, undefined, 1e6)).toEqual({ listed: all, isCut: false });
    expect(shapes.first(155)).toEqual({ listed: all.slice(0, 155), isCut: true });
    const { listed, isCut } = shapes.first(155, undefined, 1e6);
    expect(listed.length).toBeGreaterThan(0);
    expect(listed.length).toBeLessThan(155);
    expect({ listed, isCut }).toEqual({ listed: all.slice(0, listed.length), isCut: true });
  });

  it('are found for a highly transitive group with trivial τ', () => {
    const { degree, generators } = readGroup('M24');
    const [{ action, miyamotoOrder }] = tauMapClasses(degree, generators, MONSTER);
    expect([miyamotoOrder, labelsOf(new Shapes(action, MONSTER.algebras))]).toEqual([1n, ['2A', '2B']]);
  });

  it('know their equivalent choices', () => {
    const shapes = shapesOf('A6-45');
    expect(shapes.equivalentComponents()).toEqual([[1, 2]]);
    expect(shapes.label([0, 1, 0, 0])).toBe('4A3A3C');
    expect(shapesOf('S3xS3-3+9').equivalentComponents()).toEqual([]);
  });

  it.each(
    Object.entries({
      'A5-15': ['3A2A', '3C2A'],
      'S4-6': ['3A2B', '3C2B'],
      'S4-6+3': ['4B3A2A', '4B3C2A'],
      'A6-45': ['4B3A3A', '4B3A3C', '4B3C3C'],
      'S4-1+3+6': ['4B3A2B2B2A', '4B3C2B2B2A'],
      'L2(11)-55': ['forced'],
      'S3xS3-3+9': [],
    }),
  )('are filtered by M8 on %s', (id, labels) => {
    const shapes = shapesOf(id);
    expect([...shapes.list(shapes.m8())].map((shape) => shapes.label(shape))).toEqual(labels);
    expect(shapes.count(shapes.m8())).toBe(BigInt(labels.length));
  });

  it('2^4 on 2+2+2+2 has four classes of generating τ-maps', () => {
    const { degree, generators } = readGroup('C2^4');
    const found = tauMapClasses(degree, generators, MONSTER);
    expect(found.map(({ generates }) => generates)).toEqual(identity(11).map((k) => k < 4));
    expect(tauMapClasses(degree, generators, MONSTER, { generatingOnly: true })).toHaveLength(4);
  });
});
