import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { bundledCommand } from './testing/command';
import { s3, s3xs3 } from './testing/problems';
import { scratch } from './testing/scratch';

const files = scratch();
const { axial } = bundledCommand(files.folder);

it('says when shapes are missing from a table, even the last ones', async () => {
  const [action, first, last] = [files.write('Group((1,2), (1,2,3));', '.g'), files.name(), files.name()];
  await axial('survey', action, '--shard', '1/2', '-j', '1', '--out', first);
  await axial('survey', action, '--shard', '2/2', '-j', '1', '--out', last);
  expect(await axial('table', first)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 of the 2 shapes'),
  });
  expect(await axial('table', last, first)).toMatchObject({ status: 0, stderr: '' });

  const { total: _, ...asReleased } = JSON.parse(fs.readFileSync(last, 'utf8'));
  expect((await axial('table', files.write(asReleased))).stderr).toContain('Shapes are missing');
});

const canRestart =
  process.platform === 'linux' && process.allowedNodeEnvironmentFlags.has('--disable-wasm-trap-handler');

it.runIf(canRestart)('builds under a cap on address space, and names the cap if memory runs out', () => {
  const command = [process.execPath, path.join(files.folder, 'node', 'axial.js'), 'build', '-'];
  const capped = (problem, ...options) =>
    spawnSync('sh', ['-c', 'ulimit -v 8000000; exec "$@"', 'sh', ...command, ...options], {
      input: JSON.stringify(problem),
      encoding: 'utf8',
    });
  expect(JSON.parse(capped(s3).stdout).dimension).toBe(4);
  expect(capped({}).status).toBe(2);
  expect(capped(s3xs3('3A', '3A', '2B'), '--memory-limit', '0.001').stderr).toContain('ulimit -v');
});
