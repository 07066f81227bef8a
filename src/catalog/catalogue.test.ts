import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orbits } from '../core/group/orbits';
import { compose } from '../core/group/permutation';
import { permutations } from '../core/group/testing/bruteForce';
import { groupOf } from '../core/shape/axes';
import { Shapes } from '../core/shape/shapes';
import { renumbered } from '../core/shape/testing/bruteForce';
import { MONSTER } from '../core/shape/testing/rules';
import { describeAction } from '../formats/problem/groupShapes';
import { parseGroup } from '../formats/group/groupText';
import { CATALOGUE, EXAMPLES } from './actions';
import { catalogueAction, catalogueFile, catalogueRows, matchRow, paperTable } from './catalogue';
import { PAPER_GRAPHS } from './testing/paperGraphs';
import { paperRow } from './testing/rows';
import threeGenerated from './testing/threeGenerated.json';

describe('the catalogue', () => {
  it('states the right order and axes for each action', () => {
    for (const { id, order, axes } of [...CATALOGUE, ...EXAMPLES]) {
      const action = catalogueAction(id);
      expect([
        Number(groupOf(action).order),
        orbits(action.degree, action.generators)
          .map(({ length }) => length)
          .join('+'),
      ]).toEqual([order, axes]);
    }
    expect(() => catalogueFile('A5-16')).toThrow('The catalogue has no action "A5-16".');
  });

  it.each(PAPER_GRAPHS)(
    'has the τ-map, graph and shapes of $id',
    ({ id, pairOrbits, dominationEdges, shapes, components }) => {
      const { tau, ...file } = catalogueFile(id);
      const { tauMaps } = describeAction(file);
      expect(tauMaps).toMatchObject([{ tau, pairOrbits, dominationEdges, shapeCount: shapes }]);
      expect(
        catalogueRows(id)
          .map(({ label }) => label)
          .sort(),
      ).toEqual(tauMaps[0].shapes.map(({ label }) => label));

      const { graph } = new Shapes(catalogueAction(id), MONSTER.algebras);
      expect(graph.components).toHaveLength(components.length);
      for (const written of components) {
        const [a, b] = written.split(' ').map(Number);
        const { vertices, choices } =
          graph.components[graph.vertices[graph.orbitOfPair[(a - 1) * graph.degree + b - 1]].component];
        expect(`${a} ${b} ${vertices.length} ${choices.map(({ label }) => label).join('/')}`).toBe(written);
      }
    },
  );

  it("has the paper's 43 algebras, 47 collapses and 19 open rows, nearly all under the paper's labels", () => {
    const rows = paperTable();
    const count = (test) => rows.filter(({ published }) => test(published.dimension)).length;
    expect([count((d) => d > 0), count((d) => d === 0), count((d) => d === null)]).toEqual([43, 47, 19]);
    const renamed = rows.filter(({ label, paperLabel }) => !paperLabel.endsWith(label));
    expect(renamed.map(({ label }) => label)).toEqual(['forced', '3C3A', '3A3C']);
  });

  it.each([
    ['S3xS3-3+9', '3A3C'],
    ['S3xS3-3+9', '3C3A'],
    ['A6-45', '4B3A3C'],
    ['S6-15+15+45', '4A2B2A2A'],
    ['S4-1+3+6', '4A3C2A2B2B'],
    ['L2(11)-55', '6A5A5A'],
  ])('finds the row %s %s under any numbering', (id, label) => {
    const { action, shape } = paperRow(id, label).problem;
    for (const by of fc.sample(permutations(action.degree), { seed: 5, numRuns: 3 })) {
      const [g, h, ...rest] = action.generators;
      const row = matchRow({
        action: renumbered({ ...action, generators: [compose(g, h), ...rest, h] }, by),
        shape: shape.map(({ algebra, points }) => ({ algebra, points: points.map((x) => by[x]) })),
      });
      expect(row).toMatchObject({ actionId: id, paperLabel: label });
    }
  });

  it('finds no row for another τ-map of the same action', () => {
    const { action, shape } = paperRow('S4-6', '3A2A').problem;
    const tau = action.tau.map(() => [[0, 1, 2, 3, 4, 5]]);
    expect(matchRow({ action: { ...action, tau }, shape })).toBeUndefined();
  });
});

describe('the actions of 3-generated algebras', () => {
  it.each(threeGenerated.actions)('$group on $axes has one τ-map and $shapes shapes', ({ generators, shapes }) => {
    const file = { generators: parseGroup(generators.join('\n')).generators.map((g) => g.map((x) => x + 1)) };
    // The count comes from Burnside's lemma when the list is cut short.
    const [counted, ...others] = describeAction(file, { limit: 0 }).tauMaps;
    expect([counted.shapeCount, others]).toEqual([shapes, []]);
    const [listed] = describeAction({ ...file, tau: counted.tau }).tauMaps;
    expect(new Set(listed.shapes.map(({ label }) => label)).size).toBe(shapes);
  });
});
