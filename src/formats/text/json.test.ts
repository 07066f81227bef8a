import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../core/errors';
import { parseJson } from './json';
import { decodeText } from './text';

const TEXT = '{\r\n "name": "Φ: \\"[\\"",\r\n "list": [1, {"name": 2}]\r\n}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['text with no-break spaces', TEXT.replaceAll('\n ', '\n\u00a0')],
])('reads %s', (_, input) => {
  expect(parseJson(input)).toEqual({ name: 'Φ: "["', list: [1, { name: 2 }] });
});

it.each([
  [' \n', 'The file is empty.'],
  ['{"a": 1\n  "b": 2}', 'line 2, column 3: a comma is expected'],
  ['{"a": [1, 2,]}', 'line 1, column 13: a value is expected, or the comma'],
  ['{"a": [1, 2', 'cut short'],
  ['{"a": [1, ', 'cut short'],
  ['{“a”: 1}', 'straight double quotes'],
  ['{"jordan": 1/4}', 'fractions go in straight double quotes'],
  ['{} // note', 'JSON has no comments'],
  ['{"a": 1,\r\n"a": 2}', 'The key "a" is repeated at line 2, column 1.'],
  ['['.repeat(1e6), 'nested more than 32 deep'],
  [Buffer.from('{\n"name": "é"}', 'latin1'), 'not valid UTF-8 at line 2, column 10'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'UTF-32'],
  [Buffer.from([0x1f, 0x8b, 8, 0]), 'compressed'],
])('names fault %#', (input, message) => {
  expect(() => parseJson(input)).toThrow(message);
});

it('refuses a file past its limit', () => {
  expect(() => decodeText(new Uint8Array(2 ** 21), 2 ** 20)).toThrow('limit of 1 MB');
});

it('agrees with JSON.parse on JSON, and gives any other bytes a clear error', () => {
  const settings = { seed: 1, numRuns: 300 };
  const plain = fc.json({ maxDepth: 4 }).filter((text) => !text.includes('\u00a0'));
  fc.assert(
    fc.property(plain, (text) => void expect(parseJson(Buffer.from(text))).toEqual(JSON.parse(text))),
    settings,
  );
  fc.assert(
    fc.property(
      fc.uint8Array(),
      (bytes) => void expect(() => parseJson(Uint8Array.of(123, ...bytes))).toThrow(InputError),
    ),
    settings,
  );
});
