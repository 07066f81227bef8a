import { describe, expect, it } from 'vitest';
import { catalogueAction } from '../../catalog/catalogue';
import { readGroup } from '../../catalog/readGroup';
import { parseSubgroup } from '../../formats/group/groupText';
import { closeAxes, groupOf, restrictAction } from './axes';
import { shapeGraph } from './graph';
import { labelOf, resolveShape, shapeOf } from './resolve';
import { expandTau } from './tauMap';
import { LOOSE, MONSTER, THIRDS } from './testing/rules';

/** Counts from 1, as the messages do. */
function actionOf(group, values, rules = MONSTER) {
  const { degree, generators } = readGroup(group);
  return expandTau(
    degree,
    generators,
    values.map(([axis, text]) => ({ axis: axis - 1, images: parseSubgroup(text, degree) })),
    rules,
  );
}

const entries = (text) =>
  [...text.matchAll(/(\d+) (\d+) (\w+)/g)].map(([, a, b, type]) => ({ pair: [a - 1, b - 1], type }));

describe('expanding τ', () => {
  it('conjugates it round each orbit', () => {
    expect(
      actionOf('S3', [
        [1, '(2,3)'],
        [3, '(1,2)'],
      ]).tau,
    ).toEqual([[[0, 2, 1]], [[2, 1, 0]], [[1, 0, 2]]]);
  });

  it.each([
    ['(1999,2000)', [], 'more than 20000 orbits on pairs'],
    ['S3', [[1, '(1,2)']], 'Axis 1 is moved by its own involution.'],
    ['A4', [[1, '(2,3,4)']], 'τ of axis 1 is not an involution'],
    ['C3', [[1, '(2,3)']], 'τ of axis 1 does not lie in the group'],
    ['S4', [[1, '(2,3)']], 'τ of axis 1 does not commute with every element that fixes that axis.'],
    ['S3xS3', [[1, '(2,3)']], 'τ is not given for any axis in the orbit of axis 4.'],
    [
      'S3',
      [
        [1, '(2,3)'],
        [2, '()'],
      ],
      'Axes 1 and 2 lie in one orbit',
    ],
    [
      'S3',
      [
        [1, '(2,3)'],
        [1, '()'],
      ],
      'given twice',
    ],
    ['S3', [[1, '(2,3), ()']], 'has 2 images, but the grading of this law needs 1.'],
    ['D14', [[1, '(2,7)(3,6)(4,5)']], 'not admissible: axes 1 and 2 lie in one orbit of length 7'],
    [
      '1xC2',
      [
        [1, '(2,3)'],
        [2, '()'],
      ],
      'not admissible: axes 1 and 2 lie in two orbits of lengths 1 and 2',
    ],
  ])('on %s refuses %j', (group, values, message) => expect(() => actionOf(group, values)).toThrow(message));

  it('compares the action of D, and not only its orbits', () => {
    expect(() => actionOf('(1,2,3,4,5,6,7), (2,3,5)(4,7,6)', [[1, '(2,5,3)(4,6,7)']], THIRDS)).toThrow(
      'does not act there as it does in 7A',
    );
  });
});

describe('resolving a shape', () => {
  const action = catalogueAction('S4-6+3');
  const resolve = (text) => resolveShape(action, MONSTER.algebras, entries(text));

  it('spreads a choice from any pair of its component', () => {
    const { placements, filled } = resolve('8 7 2b, 2 1 3C, 1 7 2A');
    expect(filled.map(({ type }) => type)).toEqual(['4A', '3C', '2A']);
    expect(placements.map(({ algebra }) => algebra.type).sort()).toEqual(['2A', '2B', '2B', '3C', '4A']);
    for (const { algebra, points } of placements)
      points.forEach((x, i) =>
        expect(points.map((y) => action.tau[x][0][y])).toEqual(algebra.tau[i][0].map((j) => points[j])),
      );
  });

  it.each([
    ['1 8 4A', 'unfinished: choose a type for axes 1 and 2 (3A or 3C); for axes 1 and 7 (2A or 2B).'],
    ['1 8 4A, 7 8 2A', 'contradicts itself: 2A on axes 7 and 8 cannot go with 4A on axes 1 and 8.'],
    ['1 2 4A', 'gives axes 1 and 2 the type 4A, but they can only have 3A or 3C.'],
    ['2 2 2A', 'pairs axis 2 with itself'],
  ])('refuses %s', (text, message) => expect(() => resolve(text)).toThrow(message));

  it('asks for more where a dominated algebra leaves the larger one open', () => {
    const graph = shapeGraph(
      actionOf(
        'C2^2',
        [
          [1, '(3,4)'],
          [3, '(1,2)'],
        ],
        LOOSE,
      ),
      LOOSE.algebras,
    );
    expect(graph.components[0].choices.map(({ label }) => label)).toEqual(['4A', '4J', '4M', "4M'"]);
    expect(() => shapeOf(graph, entries('1 2 2B, 3 4 2B'))).toThrow('choose a type for axes 1 and 3 (4A or 4J)');
    expect(['1 2 2A', '1 3 4M', '3 1 4M'].map((text) => labelOf(graph, shapeOf(graph, entries(text))))).toEqual([
      '4M',
      '4M',
      "4M'",
    ]);
  });

  it('finds no shape where the group swaps a pair that no automorphism swaps', () => {
    const graph = shapeGraph(
      actionOf('(1,2,3,4,5,6,7), (2,4,3,7,5,6)', [[1, '(2,3,5)(4,7,6)']], THIRDS),
      THIRDS.algebras,
    );
    expect(() => shapeOf(graph, [])).toThrow('This action has no shape');
  });
});

it('restricts an action to a closed set, with its stabiliser as the group', () => {
  const action = catalogueAction('A5-15');
  const axes = closeAxes(action.tau, [2, 0]);
  const restricted = restrictAction(action, axes);
  expect([axes.slice(0, 2), restricted.degree, groupOf(restricted).order]).toEqual([[2, 0], 5, 10n]);
  expect(shapeGraph(restricted, MONSTER.algebras).vertices.map(({ types }) => types)).toEqual([['5A'], ['5A']]);
});
