import { expect, test } from 'vitest';
import { conjugate, samePermutation } from '../../src/core/group/permutation';
import { PermutationGroup } from '../../src/core/group/permutationGroup';
import { parseSubgroup } from '../../src/formats/group/groupText';
import { act, tauMaps } from './groups';
import { viewAxis, viewGroup } from './groupView';

const listed = (id) => ({ source: { axes: { id }, setting: {} } });

function typed(text, recipe) {
  const { axes } = act({ text, recipe, setting: {} });
  const tau = axes.tau ?? tauMaps({ generators: axes.generators, setting: {} })[0].tau;
  return { source: { axes: { ...axes, tau }, setting: {} }, typed: { text, recipe } };
}

test('the axes of S4 on 6+3 are its transpositions and its double transpositions', () => {
  const { order, points, generators, tau } = viewGroup(listed('S4-6+3'));
  expect([order, points, generators.map(({ onPoints }) => onPoints)]).toEqual([24n, 4, ['(1,2)', '(1,2,3,4)']]);
  expect(tau.slice(0, 6).sort()).toEqual(['(1,2)', '(1,3)', '(1,4)', '(2,3)', '(2,4)', '(3,4)']);
  expect(tau.slice(6).sort()).toEqual(['(1,2)(3,4)', '(1,3)(2,4)', '(1,4)(2,3)']);
  expect([0, 8].map((x) => viewAxis({ ...listed('S4-6+3'), axis: x }).stabiliser.name)).toEqual(['V4', 'D8']);
});

test.each([
  ['the catalogue', listed('A5-15')],
  ['an action with a kernel', listed('V4-2+2+1')],
  ['involutions', typed('S5', { kind: 'involutions', classes: [1, 0] })],
  ['cosets', typed('S4', { kind: 'cosets', stabilisers: ['(1,2), (3,4)', '(1,2), (1,3)(2,4)'] })],
])('for %s, the generators move each τ as they move its axis, and the stabiliser fixes it', (_, input) => {
  const { order, kernelOrder, points, generators, tau } = viewGroup(input);
  const read = (text, degree = points) => parseSubgroup(text === '1' ? '()' : text, degree);
  tau.forEach((text, x) => {
    const [t] = read(text);
    for (const { onPoints, onAxes } of generators) {
      expect(conjugate(t, read(onPoints)[0])).toEqual(read(tau[read(onAxes, tau.length)[0][x]])[0]);
    }
    const { stabiliser } = viewAxis({ ...input, axis: x });
    const fixing = read(stabiliser.generators);
    expect(fixing.every((g) => samePermutation(conjugate(t, g), t))).toBe(true);
    expect(PermutationGroup.generatedBy(points, fixing).order).toBe(stabiliser.order * kernelOrder);
    expect(order % stabiliser.order).toBe(0n);
  });
  expect(tau).not.toContain('1');
});

test('axes that do not belong to the typed group are shown by themselves', () => {
  const input = typed('S4', { kind: 'involutions', classes: [1] });
  const other = { ...input, typed: { text: '(1,2,3), (4,5)', recipe: { kind: 'cosets', stabilisers: ['()'] } } };
  expect(viewGroup(other)).toMatchObject({ points: undefined, kernelOrder: 1n });
});
