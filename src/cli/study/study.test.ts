import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { built } from '../../core/algebra/testing/built';
import { saved } from '../../core/algebra/testing/examples';
import { algebraFileOf } from '../../formats/algebra/writeAlgebra';
import { scratch } from '../testing/scratch';
import { calculateCommand } from './calculate';
import { isomorphicCommand } from './isomorphic';
import { symmetriesCommand } from './symmetries';

const { name, write } = scratch();
const fileOf = async (id, label) => write(algebraFileOf(saved(await built(id, label))));

async function run(make, ...args) {
  const out = name();
  await make().parseAsync([...args, '--quiet', '--out', out], { from: 'user' });
  const text = readFileSync(out, 'utf8');
  return args.includes('--json') ? JSON.parse(text) : text;
}

test('the algebra on more axes is written, and is isomorphic to the first', async () => {
  const [first, larger] = [await fileOf('S4-6+3', '4B3C2B'), name()];
  const report = await run(symmetriesCommand, first, '--json', '--algebra', larger);
  expect(report).toMatchObject({ axes: 12, jordanAxes: 0, twins: 3, groupOrder: 24 });
  expect(await run(symmetriesCommand, larger)).toMatch(/S4, of order 24.*\nNo axis was found besides the 12/);
  const { isomorphic, map } = await run(isomorphicCommand, first, larger, '--json');
  expect([isomorphic, map.length]).toEqual([true, 12]);
  expect(await run(isomorphicCommand, first, await fileOf('S4-6', '3C2B'))).toMatch(/not isomorphic.\nThe dimension/);
});

test('a script is read as it was saved, and the quotient is written', async () => {
  const [file, quotient] = [await fileOf('S3xS3-3+3', '3A3C2B'), name()];
  const script = write(Buffer.from('\uFEFF# two lines\r\nx = 2 a4; y = x*x \r\n\r\n', 'utf16le'), '.txt');
  const answers = await run(calculateCommand, file, 'ideal(y)', '--script', script, '--quotient', quotient, '--json');
  expect(answers.slice(1)).toMatchObject([
    { name: 'y', value: [[4, '4']] },
    { kind: 'ideal', codimension: 4 },
  ]);
  expect(await run(calculateCommand, quotient, '(id, id)')).toBe('116/35\n');
  await expect(run(calculateCommand, file, 'a1', 'a9')).rejects.toThrow('"a9": There is no axis 9');
});
