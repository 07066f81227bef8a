import { expect, it } from 'vitest';
import { poseAction, poseShape } from '../catalog/pose';
import { headingOf } from './heading';

const problem = poseShape(poseAction({ group: 'S4', axes: '6+3' }).action, '4B3A2A');

it.each([
  [undefined, 'S4 on 6+3 axes'],
  [' ', 'S4 on 6+3 axes'],
  ['Mine', 'Mine'],
])('heads a problem with the name %j by %j', (given, name) => {
  expect(headingOf({ ...problem, name: given })).toEqual({ name, axes: '6+3', label: '4B3A2A' });
});
