import { expect, it } from 'vitest';
import { InputError } from '../core/errors';
import { conjugate, cycleText } from '../core/group/permutation';
import { PermutationGroup } from '../core/group/permutationGroup';
import { canonicalAction } from '../core/shape/canonical';
import { shapeLabelled } from '../core/shape/resolve';
import { shapesOfFile } from '../formats/problem/groupShapes';
import { resolveAction, resolveProblem } from '../formats/problem/resolveProblem';
import { catalogueRows } from './catalogue';
import { describeGroup, describeNamedAction } from './describeGroup';
import { poseAction, poseShape } from './pose';
import { readGroup } from './readGroup';

const actionOf = (group, axes?) => poseAction({ group, axes }).action;
const keyOf = (file) => canonicalAction(resolveProblem(file).problem.action).key;

it.each([['10+15'], [' 15 + 10 '], ['(1,2), (1,2)(3,4)'], ['[ (2,5)(1,4), (4,5), (1,3) ]']])(
  'takes the axes of S5 as %s',
  (axes) => {
    const { problem } = catalogueRows('S5-10+15').find(({ label }) => label === '4A');
    const posed = poseShape(actionOf('S5', axes), ' 4a');
    expect(keyOf(posed)).toBe(keyOf(problem));
    expect(posed.shape.map(({ type }) => type).sort()).toEqual(problem.shape.map(({ type }) => type).sort());
  },
);

it('numbers the axes in the order that was typed, and needs no choice where there is none', () => {
  expect(['6+3', '3+6'].map((axes) => actionOf('S4', axes).tau[1].axis)).toEqual([7, 4]);
  expect(poseShape(actionOf('L2(11)'))).toMatchObject({ name: expect.stringContaining('55 axes') });
});

const onCosets = (group, cosets) => poseAction({ group, cosets });

it('acts on the cosets of centralisers as on the involutions themselves', () => {
  const { action, notes } = onCosets('S4', ['(1,2), (3,4)', '(1 2 3 4), (1 3)']);
  expect([action.name, action.tau, notes]).toEqual(['S4 on 6+3 axes', undefined, []]);
  const { problem } = catalogueRows('S4-6+3').find(({ label }) => label === '4B3A2A');
  expect(keyOf(poseShape(action, '4B3A2A'))).toBe(keyOf(problem));
});

it('names the image of a group that does not act faithfully on cosets, and says so', () => {
  const { action, notes } = onCosets('S4', ['(1,2), (1,2,3,4)']);
  expect(action.name).toBe('1 on 1 axis');
  expect(onCosets('S4', ['(1,2,3,4), (1,3)']).action.name).toBe('S3 on 3 axes');
  expect(notes).toEqual([expect.stringContaining('kernel of order 24')]);
  expect(actionOf('C2').name).toBe('C2 on 1 axis');
});

it('lists the 19 classes of subgroups of S5, each with generators for its cosets', () => {
  const { subgroups } = describeGroup('S5', { subgroups: true, limit: 0 });
  expect(subgroups).toHaveLength(19);
  for (const { generators, index } of subgroups)
    expect(onCosets('S5', [generators]).action.generators[0]).toHaveLength(index);
});

it('gives the involution behind each axis, whose conjugates follow its τ', () => {
  const { action, involutions } = poseAction({ group: 'S5', axes: '15+10' });
  const { tau } = resolveAction(action).action;
  expect(new Set(involutions.map(String)).size).toBe(25);
  involutions.forEach((s, x) =>
    expect(involutions.map((t) => conjugate(t, s))).toEqual(tau[x][0].map((y) => involutions[y])),
  );
  expect(describeNamedAction({ group: 'S5', axes: '15+10' }, {}).axisInvolutions).toEqual(involutions.map(cycleText));
  const [listed] = describeGroup('S5', { classes: [2, 1] }).actions;
  expect(listed.axisInvolutions).toEqual(involutions.map(cycleText));
});

it('gives the τ and the stabiliser of an axis, in the points of the group', () => {
  for (let axis = 1; axis <= 9; axis++) {
    const { axisInvolutions, tauMaps } = describeNamedAction({ group: 'S4', axes: '6+3' }, { axis });
    const { tau, stabiliser } = tauMaps[0].axis;
    const [involution, ...generators] = readGroup(`${tau}, ${stabiliser.generators}, (1,2,3,4)`).generators.slice(
      0,
      -1,
    );
    // The centralisers of a transposition and of a double transposition.
    expect([tau, stabiliser.order]).toEqual([axisInvolutions[axis - 1], axis <= 6 ? 4 : 8]);
    expect(generators.map((g) => conjugate(involution, g))).toEqual(generators.map(() => involution));
    expect(PermutationGroup.generatedBy(4, generators).order).toBe(BigInt(stabiliser.order));
  }
  const [action] = describeGroup('A5', { axis: 15 }).actions;
  expect(action.tauMaps[0].axis).toMatchObject({ tau: action.axisInvolutions[14], stabiliser: { order: 4 } });
  for (const axis of [0, 16, 1.5, '1']) expect(() => describeGroup('A5', { axis })).toThrow('from 1 to 15');
});

it('keeps the other keys of a problem that stand beside the group', () => {
  const cosets = ['(1,2), (3,4)'];
  const { tau, miyamotoOrder } = describeNamedAction({ group: 'S4', cosets }, { allTauMaps: true }).tauMaps[1];
  expect(miyamotoOrder).toBe(4);
  const others = { name: 'Mine', tau, majorana: true };
  expect(poseAction({ group: 'S4', cosets, ...others }).action).toMatchObject(others);
  expect(poseAction({ group: 'S4', axes: 6, tau: undefined, Field: 'Q' }).action).toEqual({
    ...actionOf('S4', 6),
    field: 'Q',
  });
});

it.each([
  [() => poseAction({ group: 'S3', characteristic: 11 }), '"field"'],
  [() => poseAction({ group: 'S3', jordan: '1/3' }), '"law"'],
  [() => onCosets('A4', ['(1,2)']), 'does not lie in the group'],
  [() => onCosets('S4', ['(1,2)', '(1,5)']), 'In subgroup 2'],
  [() => onCosets('S4', '(1,2)'), 'as a list'],
  [() => onCosets('S4', []), 'at least one stabiliser'],
  [() => onCosets('S7', ['()']), 'the limit is 2000'],
  [() => poseAction({ group: 'S4', axes: 6, cosets: ['(1,2)'] }), 'not both'],
  [() => actionOf('S5'), 'Choose the axes: 10 or 10+15.'],
  [() => actionOf('S5', '12'), 'no classes of involutions of sizes 12'],
  [() => actionOf('A5', '(1,2)'), 'not an involution of the group'],
  [() => actionOf('A5', '(1,2,3)'), 'not an involution of the group'],
  [() => actionOf('A5', '(6,7)'), 'not an involution of the group'],
  [() => actionOf('D14', '7'), 'Not admissible'],
  [() => poseShape(actionOf('A5')), 'Choose the shape: 3A2A, 3A2B, 3C2A or 3C2B.'],
  [() => poseShape(actionOf('A5'), '3A'), 'no shape "3A"'],
])('names what is missing or wrong, %#', (pose, message) => {
  expect(() => poseShape(pose())).toThrow(InputError);
  expect(() => poseShape(pose())).toThrow(message);
});

it.each([
  ['S6', '15+45'],
  ['A6', '45'],
  ['S3xS3', '3+3+9'],
])('finds each shape of %s on %s axes by its label', (group, axes) => {
  const [{ shapes }] = shapesOfFile(actionOf(group, axes));
  for (const shape of shapes.list()) expect(shapeLabelled(shapes.graph, shapes.label(shape))).toEqual(shape);
});

it.each([
  [{ field: { characteristic: 0 } }, { field: 'Q' }],
  [{ field: { characteristic: '101' } }, { field: { characteristic: 101 } }],
  [{ law: 'Monster' }, { law: 'monster' }],
  [{ law: { jordan: 0.25 } }, { law: { jordan: '0.25' } }],
])('reads %j beside the name of a group as a problem file does', (given, tidy) => {
  expect(poseAction({ group: 'S3', ...given }).action).toEqual({ ...actionOf('S3'), ...tidy });
  expect(describeGroup('S3', given)).toEqual(describeGroup('S3', tidy));
});

it.each([
  [{ field: 101 }, '"field" must be "Q"'],
  [{ law: 'jordan' }, '"law" must be "monster"'],
  [{ law: { ising: ['1/4'] } }, '"ising" of "law" must be the two values'],
])('refuses %j beside the name of a group', (given, message) => {
  for (const ask of [() => poseAction({ group: 'S3', ...given }), () => describeGroup('S3', given)]) {
    expect(ask).toThrow(InputError);
    expect(ask).toThrow(message);
  }
});
