import { describe, expect, it } from 'vitest';
import { describeAction } from '../formats/problem/groupShapes';
import { resolveProblem } from '../formats/problem/resolveProblem';
import { describeGroup } from './describeGroup';

const summary = (text, options?) =>
  describeGroup(text, options).actions.map(
    ({ axes, tauMaps }) => `${axes}: ${tauMaps.map(({ shapeCount }) => shapeCount)}`,
  );

describe('a group on its involutions', () => {
  it.each(
    Object.entries({
      S4: ['6: 4', '3+6: 8'],
      S3xS3: ['3+3: 6', '3+9: 4', '3+3+9: 4'],
      S6: ['15: 4', '15+15: 12', '15+45: 8', '15+15+45: 12'],
      'C2^3': ['1+1+1: 4', '1+1+1+1: 11', '1+1+1+1+1: 34', '1+1+1+1+1+1: 156', '1+1+1+1+1+1+1: 1044'],
      C3: [],
    }),
  )('%s has these actions and numbers of shapes', (text, expected) => expect(summary(text)).toEqual(expected));

  it('J2 acts on 315 axes, and its other class is past the limit', () => {
    const { order, actions, omitted } = describeGroup('J2');
    expect([order, actions.map(({ axes }) => axes)]).toEqual([604800, ['315']]);
    expect(omitted[0].reason).toBe('Too large: it has 2520 axes, and the limit is 2000.');
  });

  it('L2(8) has no admissible class, and says why', () => {
    expect(describeGroup('L2(8)')).toMatchObject({
      actions: [],
      omitted: [
        {
          axes: '63',
          reason: expect.stringMatching(/axes of \(1,.* and \(.*order ([79]), lie in one orbit of length \1/),
        },
      ],
    });
  });

  it('gives the reason for each union that it leaves out', () => {
    expect(describeGroup('S3xS3').omitted.map(({ axes, reason }) => `${axes} ${reason.slice(0, 23)}`)).toEqual([
      ...['3', '3', '9'].map((axes) => `${axes} These involutions do no`),
      '3+9 Isomorphic to the actio',
    ]);
  });

  it('numbers classes and axes from the first involution of each class', () => {
    const { involutions, actions } = describeGroup('S3xS3');
    expect(involutions.map(({ representative }) => representative)).toEqual(['(1,2)', '(4,5)', '(1,2)(4,5)']);
    expect(actions[0].generators[1]).toEqual([2, 3, 1, 4, 5, 6]);
  });

  it('goes on with the image where there is a kernel', () => {
    expect(describeGroup('D8').actions.at(-1)).toMatchObject({ axes: '1+2+2', order: 4, kernelOrder: 2 });
  });

  it('takes a chosen union, with a smaller Miyamoto group', () => {
    const [action] = describeGroup('S5', { classes: [2] }).actions;
    expect(action).toMatchObject({ axes: '15', order: 120, tauMaps: [{ miyamotoOrder: 60, generates: false }] });
    expect(() => describeGroup('S5', { classes: [3] })).toThrow('There is no class 3');
  });

  it('follows the law', () => {
    expect(summary('S5', { law: { jordan: '1/3' } })).toEqual(['10: 1']);
    expect(() => describeGroup('S5', { law: { jordan: '1/3' }, m8: true })).toThrow('Monster law only');
  });

  it('lists shapes that are ready to build, and actions that list the same shapes again', () => {
    for (const { generators, tauMaps } of describeGroup('S4').actions) {
      expect(describeAction({ generators }).tauMaps).toEqual(tauMaps);
      const [{ tau, shapes, pairOrbits }] = tauMaps;
      for (const { shape } of shapes)
        expect(resolveProblem({ generators, tau, shape }).problem.shape).toHaveLength(pairOrbits);
    }
  });
});

it.each([
  ['3.A6', 45],
  ['3.A7', 105],
])('%s has one class of %i involutions', (name, size) => {
  expect(describeGroup(name, { limit: 0 }).involutions).toMatchObject([{ size }]);
});
