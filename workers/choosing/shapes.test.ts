import { expect, test } from 'vitest';
import { CATALOGUE, EXAMPLES } from '../../src/catalog/actions';
import { act } from './groups';
import { pageOfShapes, shape, suggest } from './shapes';

const sourceOf = (id, setting = {}) => ({ axes: { id }, setting });
const shapesOf = async (source) => (await pageOfShapes({ source, onlyM8: false, from: 0, to: 40 })).shapes;

test('no action of the catalogue starts from a collapse, nor from anything else if it has a known algebra', async () => {
  const dimensionOf = ({ paper }) => paper?.dimension ?? paper?.ours?.dimension;
  for (const { id } of [...CATALOGUE, ...EXAMPLES]) {
    const source = sourceOf(id);
    const shapes = await shapesOf(source);
    const { label } = shape({ source, entries: (await suggest({ source })).entries });
    const first = shapes.find((one) => one.label === label);
    if (shapes.some(dimensionOf)) expect(dimensionOf(first), id).toBeGreaterThan(0);
    else expect(first.paper.dimension, id).toBeNull();
  }
});

test('a typed group has the reference figures of the catalogue’s, and starts from a shape that finishes', async () => {
  const typed = (text, classes) => ({
    axes: act({ text, recipe: { kind: 'involutions', classes }, setting: {} }).axes,
    setting: {},
  });
  expect((await shapesOf(typed('PSL(2,5)', [0]))).map(({ label, paper }) => `${label} ${paper.dimension}`)).toEqual([
    '3A2A 26',
    '3A2B 46',
    '3C2A 20',
    '3C2B 21',
  ]);
  expect((await suggest({ source: typed('S5', [0]) })).label).toBe('3C2B');
});

test('another law keeps the shape if it has its types, and says so if it has not', async () => {
  const wanted = [
    { pair: [1, 2], type: '3C' },
    { pair: [1, 4], type: '2B' },
  ];
  const under = (setting, entries = wanted) => suggest({ source: sourceOf('S4-6', setting), wanted: entries });
  expect(await under({ field: { characteristic: 32003 } })).toMatchObject({ label: '3C2B', isAsWanted: true });
  expect(await under({ law: { jordan: '1/3' } }, wanted.with(0, { pair: [1, 2], type: '3A' }))).toEqual({
    entries: [],
    label: 'forced',
    isAsWanted: false,
  });
});
