import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { bundledCommand } from '../testing/command';
import { s3xs3 } from '../testing/problems';
import { scratch } from '../testing/scratch';

const files = scratch();
const { axial } = bundledCommand(files.folder);
const written = (data) => files.write(JSON.stringify(data), '.json');

it('proves a collapse, and does not believe the proof for a shape that has an algebra', async () => {
  const file = JSON.parse((await axial('build', written(s3xs3('3A', '3C', '2A')), '--prove', '-j', '1')).stdout);
  expect(file).toMatchObject({ status: 'collapsed', certificate: { maximality: 'proved' } });
  expect(await axial('verify', written(file))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^The collapse is proved/),
  });
  expect(await axial('verify', written({ ...file, problem: s3xs3('3A', '3C', '2B') }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('do not force the collapse'),
  });
});

it('proves the shapes that an earlier survey only computed, and saves their proofs', async () => {
  const [out, folder] = ['survey.jsonl', 'proofs'].map((name) => path.join(files.folder, name));
  const action = written({ ...s3xs3(), shape: undefined, law: { jordan: '1/4' } });
  const groundsAfter = async (...options) => {
    expect((await axial('survey', action, '-j', '1', '--out', out, ...options)).status).toBe(0);
    const lines = fs.readFileSync(out, 'utf8').trim().split('\n');
    return lines.map((line) => JSON.parse(line).maximality);
  };
  expect(await groundsAfter()).toEqual(['computed']);
  expect(await groundsAfter('--prove', '--algebras', folder)).toEqual(['proved']);
  expect(fs.readdirSync(folder)).toHaveLength(1);
});
