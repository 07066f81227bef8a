import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { fileName } from '../design/download';
import { groupTex, scalarTex, texText, typeTex } from './notation';

const render = (tex) => katex.renderToString(tex, { strict: 'ignore', output: 'mathml' });

test.each([
  [scalarTex, '-135/2048', '-\\frac{135}{2048}'],
  [scalarTex, '17', '17'],
  [scalarTex, '(3*t^12-1)/(4*t)', '\\frac{3 t^{12}-1}{4 t}'],
  [scalarTex, '1+t/2', '1+t/2'],
  [scalarTex, 'eta/2', '\\frac{\\eta }{2}'],
  [groupTex, 'S3xS3', 'S_{3}\\times S_{3}'],
  [groupTex, 'L2(11)', 'L_{2}(11)'],
  [groupTex, 'my group', '\\text{my group}'],
  [typeTex, '3A2B', '\\mathrm{3A}\\,\\allowbreak\\mathrm{2B}'],
  [typeTex, '4A2A2A2A2A2A2A', '\\mathrm{4A}\\,\\allowbreak(\\mathrm{2A})^{6}'],
])('%o of %s', (notation, text, tex) => {
  expect(notation(text)).toBe(tex);
});

test('any text is valid TeX in every notation', () => {
  const text = fc.string({ unit: fc.constantFrom(...'\\{}$&#_%^~ ()/*-2AStx×\n\u0301'), maxLength: 8 });
  const property = fc.property(text, (typed) => {
    for (const notation of [texText, scalarTex, groupTex, typeTex]) expect(render(notation(typed))).toContain('<math');
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('commands in a user’s text are shown, not obeyed', () => {
  expect(render(texText('\\frac{a}{b}'))).not.toContain('mfrac');
});

test('any text gives a plain file name', () => {
  expect(fileName('S3×S3 on 3+3 axes 3A3A2B ', 'json')).toBe('S3xS3-on-3+3-axes-3A3A2B.json');
  expect(fileName('../?', 'svg')).toBe('axial.svg');
});

test('a type that ends in a digit keeps it', () => {
  expect(typeTex('10IY32B')).toBe(String.raw`\mathrm{10IY3}\,\allowbreak\mathrm{2B}`);
});
