import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { paperRow } from '../catalog/testing/rows';
import { build, fromLink, open } from '../index';
import { bundledCommand, PATIENTLY } from './testing/command';
import { s3, s3xs3 } from './testing/problems';
import { scratch } from './testing/scratch';

const files = scratch();
const { axial, start } = bundledCommand(files.folder);
// Over Q it is infinite, which is never claimed over a prime field.
const endless = { ...s3xs3('3A', '3A', '2A'), field: { characteristic: 8388593 } };

describe('axial', () => {
  it('gives help and its version', async () => {
    expect(await axial('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit status') });
    expect(await axial('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  it.each([
    [['bild'], 'Did you mean build?'],
    [['build', 'missing.json'], 'Cannot read missing.json'],
    [['build', files.write('{"generators": [')], 'not valid JSON'],
    [['build', files.write(s3xs3('3A', '3A'))], 'axes 1 and 4'],
    [['build', files.write(s3), '--time-limit', 'soon'], 'above 0'],
    [['build', files.write(endless), '--out', 'missing/a.json'], 'Cannot write missing/a.json'],
    [['build', files.write(s3), '--resume', 'missing.state'], 'Cannot read the checkpoint'],
    [['build', files.write(s3), '--cosets', '(1,2)'], '--cosets goes with --group only'],
    [['build', files.write(s3), '--on', '1-3'], '--on goes with --glue only'],
    [['build', 'https://example.org/#/?v=1'], 'In the link: It names no axes'],
    [['survey', files.write(s3), '--shard', '0/2'], 'from 1 to N'],
    [['verify', files.write(s3)], 'problem file'],
    [['export', files.write(s3)], '--format'],
  ])('refuses bad input %#, with status 2', async (args, cause) => {
    expect(await axial(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it('shows a law', async () => {
    const { stdout } = await axial('law', files.write({ ...s3, law: { jordan: '1/3' } }), '--json');
    expect(JSON.parse(stdout).eigenvalues).toEqual(['1', '0', '1/3']);
  });
});

describe('axial build', () => {
  it('builds S4 3A2B, which verify accepts and export writes, until it is damaged', async () => {
    const out = files.name();
    const built = await axial('build', files.write(paperRow('S4-6', '3A2B').file), '--out', out);
    expect(built).toEqual({ status: 0, stdout: '', stderr: expect.stringContaining('Dimension 13') });
    expect(await axial('verify', out)).toMatchObject({ status: 0, stdout: expect.stringContaining('The axioms hold') });
    const gap = files.name('.g');
    expect((await axial('export', out, '--out', gap)).status).toBe(0);
    expect(fs.readFileSync(gap, 'utf8')).toContain('AlgebraByStructureConstants');
    expect(JSON.parse((await axial('export', out, '--format', 'compact')).stdout).format).toBe('axial-compact/1');

    const algebra = JSON.parse(fs.readFileSync(out, 'utf8'));
    algebra.products.at(-1)[2][0][1] = '17';
    const failure = { status: 1, stdout: '', stderr: expect.stringContaining('fails the check') };
    expect(await axial('verify', files.write(algebra))).toEqual(failure);
    expect(await axial('export', files.write(algebra), '--format', 'GAP')).toEqual(failure);
  });

  it('glues an algebra into an action on cosets, and gives the file that a script gets', async () => {
    const small = await build({ group: 'S3', shape: '3C' });
    const problem = { group: 'S4', cosets: ['(1,2), (3,4)'], shape: '3C2A' };
    const place = open(small).placesIn(problem).at(-1);
    const posing = ['-g', 'S4', '--cosets', problem.cosets[0], '--shape', '3C2A'];
    const { stdout, stderr } = await axial('build', ...posing, '--glue', files.write(small), '--on', place.join(' '));
    expect(stderr).toContain(`is glued in on the axes ${place.join(', ')}.`);
    expect(JSON.parse(stdout)).toEqual(await build(open(small).gluedInto(problem, place)));
    expect(JSON.parse(stdout).dimension).toBe(9);
  });

  it('builds what a link selects, with its rule, and gives the file that a script gets', async () => {
    const address = 'https://example.org/axial/#/?v=1&action=S4-6&shape=1-2:3C,1-4:2B&rule=off';
    const { problem, options } = fromLink(address);
    const file = JSON.parse((await axial('build', address)).stdout);
    expect(file).toMatchObject({ dimension: 6, certificate: { stabiliserRule: false } });
    expect(file).toEqual(await build(problem, options));
  });

  it('reads standard input, and records --universal', async () => {
    const { child, ended } = start('build', '-', '--universal', '--quiet');
    child.stdin.end(Buffer.from(`\ufeff${JSON.stringify(s3)}\r\n`, 'utf16le'));
    const { stdout, stderr } = await ended;
    expect(JSON.parse(stdout)).toMatchObject({ dimension: 4, certificate: { stabiliserRule: false } });
    expect(stderr).toBe('');
  });

  it.each([
    ['time', '0.2'],
    ['memory', '1'],
  ])('stops at its %s limit, with status 0', async (limit, value) => {
    const { status, stdout } = await axial('build', files.write(endless), `--${limit}-limit`, value);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'incomplete', dimension: null, reached: { limit } });
    expect((await axial('verify', files.write(stdout))).stdout).toContain('nothing was checked');
  });

  it('goes on after a kill, to the same file as one run on one thread gives', async () => {
    const [problem, state] = [files.write(paperRow('A5-15', '3A2B').file), files.name('.state')];
    const killed = start('build', problem, '--checkpoint', state);
    await expect.poll(() => fs.existsSync(state), PATIENTLY).toBe(true);
    killed.child.kill('SIGKILL');
    await killed.ended;

    const refused = await axial('build', problem, '--resume', state, '--universal');
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('another problem') });
    const resumed = await axial('build', problem, '--resume', state, '--jobs', '2');
    expect(resumed.stderr).toContain('Going on from');
    expect(JSON.parse(resumed.stdout).dimension).toBe(46);
    expect(resumed.stdout === (await axial('build', problem, '--jobs', '1')).stdout).toBe(true);
  });

  it('prints the result if the folder of --out goes away during the run', async () => {
    const [folder, state] = [files.name(''), files.name('.state')];
    fs.mkdirSync(folder);
    const out = path.join(folder, 'a.json');
    const run = start('build', files.write(endless), '--out', out, '--time-limit', '2', '--checkpoint', state);
    await expect.poll(() => fs.existsSync(state), PATIENTLY).toBe(true);
    fs.rmdirSync(folder);
    const { status, stdout } = await run.ended;
    expect([status, JSON.parse(stdout).status]).toEqual([3, 'incomplete']);
  });
});
