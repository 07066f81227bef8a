import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { bundledCommand, PATIENTLY } from '../testing/command';
import { s3, s3xs3 } from '../testing/problems';
import { scratch } from '../testing/scratch';

const files = scratch();
const { axial, start } = bundledCommand(files.folder);
const textOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
const linesOf = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const dimensionsOf = (text) =>
  linesOf(text)
    .map(({ label, dimension }) => `${label} ${dimension}`)
    .sort();

it('writes cheap shapes first, goes on after a kill, and tries an open shape again only with more time', async () => {
  // Over a prime field no family is looked for, so one shape never ends.
  const [action, out] = [files.write({ ...s3xs3(), field: { characteristic: 8388593 } }), files.name('.jsonl')];
  const killed = start('survey', action, '--out', out, '--jobs', '1');
  await expect.poll(() => textOf(out).split('\n').length - 1, PATIENTLY).toBe(5);
  killed.child.kill('SIGKILL');
  await killed.ended;
  const before = textOf(out);
  fs.appendFileSync(out, '{"label":"3A3');

  expect((await axial('survey', action, '--out', out, '--time-limit', '0.1')).status).toBe(0);
  const after = textOf(out);
  expect(after.startsWith(before)).toBe(true);
  expect(dimensionsOf(after)).toEqual(['3A3A2A null', '3A3A2B 8', '3A3C2A 0', '3A3C2B 7', '3C3C2A 0', '3C3C2B 6']);

  await axial('survey', action, '--out', out, '--time-limit', '0.1');
  expect(textOf(out)).toBe(after);
  await axial('survey', action, '--out', out, '--time-limit', '0.2');
  expect(linesOf(textOf(out)).slice(5)).toMatchObject([{ label: '3A3A2A', limit: 'time', timeLimit: 0.2 }]);

  const refused = await axial('survey', action, '--out', out, '--universal');
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('Name another file') });
});

it('finds the τ-map, and splits the shapes into shards that merge into one table', async () => {
  const [action, folder] = [files.write({ ...s3, tau: undefined, shape: undefined }), files.name('')];
  const shards = await Promise.all(
    ['2/3', '1/3', '3/3'].map((shard) => axial('survey', action, '--shard', shard, '--algebras', folder)),
  );
  expect(shards.map(({ stdout }) => dimensionsOf(stdout))).toEqual([['3C 3'], ['3A 4'], []]);

  const saved = fs.readdirSync(folder).sort();
  expect(saved.map((name) => JSON.parse(textOf(path.join(folder, name))).dimension)).toEqual([4, 3]);

  const parts = shards.map(({ stdout }) => files.write(stdout));
  expect((await axial('table', ...parts)).stdout).toMatch(
    /^shape,.*\r\n3A,complete,4,2,pos,.*\r\n3C,complete,3,1,pos,.*\r\n$/,
  );
  expect((await axial('table', ...parts, '--format', 'latex')).stdout).toContain('3A & complete & 4 & 2 & pos');
});
