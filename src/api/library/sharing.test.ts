import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { s3 } from '../../cli/testing/problems';
import { archive, build, fromLink, InputError, link, unarchive, verify } from '../../index';

const released = (name) => readFileSync(`src/cli/testing/released/${name}`);
const linksOf = (release) => String(released(`${release}/links.txt`)).match(/^\/#.*/gm);

describe('links', () => {
  it('of the first release give what its page gave', async () => {
    // The third is open in that release, and slow to settle.
    const links = linksOf('a62094a').toSpliced(2, 1);
    const files = [];
    for (const { problem, options } of links.map(fromLink)) files.push(await build(problem, options));
    expect(files.map(({ dimension }) => dimension)).toEqual([13, 0, 9, 6, 14]);
    expect(files.map(({ certificate }) => certificate.stabiliserRule)).toEqual([true, false, true, true, true]);
    expect(files[2].problem.field).toEqual({ characteristic: 11 });
  });

  it('take the first choice where they name none, as the page does', () => {
    const { problem } = fromLink(linksOf('498c06f')[2]);
    expect(problem.shape.map(({ type }) => type).sort()).toEqual(['2A', '3A', '3A']);
  });

  it('carry a problem and its options there and back, however they are pasted', () => {
    const problem = { ...s3, name: 'S₃ #/ & <b>', field: { characteristic: 11 } };
    const address = `https://example.org/axial/${link(problem, { universal: true, majorana: true, form: true })}`;
    const expected = { problem: { ...problem, majorana: true }, options: { universal: true, form: true } };
    expect([address, ` ${address.replace(/.{40}/g, '$&\r\n')} `, new URL(address)].map(fromLink)).toEqual([
      expected,
      expected,
      expected,
    ]);
    expect([s3].map(link).map(fromLink)).toEqual([{ problem: s3, options: { universal: false, form: false } }]);
  });

  it.each([
    ['https://example.org/', 'no link'],
    [undefined, 'no link'],
    ['#/?v=1', 'names no axes'],
    ['#/atlas/15.60.a.3A2B?v=1&action=S4-6', 'not to a problem'],
    [`#/?v=1&result=${'0'.repeat(32)}`, 'only names a result'],
    ['#/?v=2&action=S4-6', 'version 2'],
    ['#/?v=1&action=S9', 'S9'],
    ['#/?v=1&action=S4-6&shape=1-7:3A', '7'],
    [link(s3).slice(0, -9), 'cut short'],
  ])('refuse %s', (address, cause) => {
    expect(() => fromLink(address)).toThrow(InputError);
    expect(() => fromLink(address)).toThrow(cause);
  });

  it('are not made for an unfinished shape, which the page would finish unasked', () => {
    expect(() => link({ ...s3, shape: [] })).toThrow(InputError);
  });
});

describe('archives', () => {
  it('of the second release open', () => {
    const statuses = unarchive(released('498c06f/library.zip')).map(({ read }) => verify(read()).status);
    expect(statuses.sort()).toEqual(['collapsed', 'complete', 'complete', 'incomplete', 'infinite']);
  });

  it('hold the files that they were given', async () => {
    const files = [await build(s3, { prove: true }), await build({ group: 'S4', axes: '6', shape: '3C2B' })];
    const members = unarchive(archive(files));
    expect(members[1].name).toBe('2-S4-on-6-axes-3C2B.json');
    expect(members.map(({ read }) => JSON.parse(Buffer.from(read())))).toEqual(files);

    const { [members[0].name]: _lost, ...rest } = unzipSync(archive(files));
    const [kept, missing] = unarchive(zipSync(rest));
    expect(verify(kept.read()).ok).toBe(true);
    expect(missing.read).toThrow(`In ${members[0].name}: It is listed`);
  });

  it('refuse what is false, damaged or of another kind', async () => {
    const file = await build(s3);
    expect(() => archive([file, { ...file, properties: { ...file.properties, m: 7 } }])).toThrow(
      'In file 2: The file fails the check',
    );
    expect(() => archive(file)).toThrow('list of files');
    expect(() => unarchive(archive([file]).subarray(0, 100))).toThrow('cut short');
    expect(() => unarchive('library.zip')).toThrow('bytes of a ZIP archive');
  });
});
