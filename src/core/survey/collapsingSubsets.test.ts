import { expect, test } from 'vitest';
import threeGenerated from '../../catalog/testing/threeGenerated.json';
import { shapeEntries, shapesOfFile } from '../../formats/problem/groupShapes';
import { resolveAction, resolveProblem } from '../../formats/problem/resolveProblem';
import { construct } from '../construct/construct';
import { PermutationGroup } from '../group/permutationGroup';
import { minimalCollapsingSubsets } from './collapsingSubsets';
import { intermediateGroups } from './intermediateGroups';

test('the groups between V4 and S4 are as many as the subgroups of S3', () => {
  const spanned = (...texts) =>
    PermutationGroup.spannedBy(
      4,
      texts.map((text) => [...text].map(Number)),
    );
  const groups = intermediateGroups(spanned('1032', '2301'), spanned('1023', '1230'));
  expect(groups.map(({ order }) => Number(order)).sort((x, y) => x - y)).toEqual([4, 8, 8, 8, 12, 24]);
});

test('a collapse covers the same set with a larger stabiliser, and not the other way round', async () => {
  const { generators } = threeGenerated.actions.find(({ axes }) => axes === '2+4+4');
  const [{ file, shapes }] = shapesOfFile({ generators: generators.map((images) => images.split(' ').map(Number)) });
  const { graph, action } = shapes;
  const all = [...shapes.list()];
  const named = (label) => all.find((shape) => shapes.label(shape) === label);
  const minimal = (found, among = all) =>
    minimalCollapsingSubsets(action, resolveAction(file).setting.algebras, graph, found, among);
  const rows = (found) => minimal(found).map(({ label, groupOrder, rulesOut }) => [label, groupOrder, rulesOut]);

  const weak = { shape: named('4A4B2A2B'), subset: [2, 4, 6, 7, 8, 9] };
  const strong = { shape: named('4B4A2A2B'), subset: [0, 1, 6, 7, 8, 9] };
  expect(rows([strong])).toEqual([['4B2B2B', 8n, 2]]);
  expect(rows([strong, weak])).toEqual([['4B2B2B', 4n, 4]]);
  for (const shape of all.filter((shape) => minimal([weak], [shape])[0].rulesOut > 0)) {
    const { problem } = resolveProblem({ ...file, shape: shapeEntries(graph, shape) });
    expect((await construct(problem)).status).toBe('collapsed');
  }
});
