import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openAnyFile } from './opening';

const released = (name) => new Blob([readFileSync(`src/cli/testing/released/a62094a/${name}`)]);

test.each([
  ['problem-s4.json', { kind: 'problem' }],
  ['algebra-collapsed.json', { kind: 'algebra' }],
  ['library.zip', { kind: 'algebra' }],
  ['law-z3.json', { kind: 'law', setting: { field: { characteristic: 337 }, law: { name: 'Z3 with 0' } } }],
])('%s opens', async (name, opened) => expect(await openAnyFile(released(name))).toMatchObject(opened));

test.each([
  ['survey.jsonl', /^This is a survey\. .*axial table/],
  ['checkpoint.state', /^This is a checkpoint.*--resume/],
  ['README.md', /^It is no file of Axial/],
])('%s is named for what it is', (name, message) => expect(openAnyFile(released(name))).rejects.toThrow(message));

test('the text of a group opens, as Windows saves it too', async () => {
  const text = 'a := (1,2);\nG := Group(a, (1,2,3));\n';
  const saved = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await openAnyFile(new Blob([saved]))).toEqual({ kind: 'group', text });
});
