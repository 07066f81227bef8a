import { expect, test } from 'vitest';
import { answerQuestion } from '../../../workers/results/exploring';
import { forPage } from '../../../workers/results/held';
import { paperRow } from '../../catalog/testing/rows';
import { construct } from '../../core/construct/construct';
import { resolveProblem } from '../../formats/problem/resolveProblem';
import { termsText } from '../../formats/study/termsText';
import { factoredTex, termTexs } from './terms';

test('a sum keeps its sign and gets brackets, and a coefficient of 1 is left out', () => {
  const terms = [
    [0, '-1'],
    [1, '-t+1'],
    [2, '-3/4'],
    [2, '1'],
    [1, '(-t+1)/(2*t)'],
  ];
  expect(termTexs([0, 4, [0, 1]], terms).map((tex) => tex.replace(/ |\{\}/g, ''))).toEqual([
    '-a_{1}',
    '+(-t+1)a_{5}',
    '-\\frac{3}{4}e_{3}',
    '+e_{3}',
    '+\\frac{-t+1}{2t}a_{5}',
  ]);
});

test('a short sum of fractions is written with its common factor outside', () => {
  const tex = (...scalars) => factoredTex([0, 1, [0, 1]], [...scalars.entries()])?.tex.replace(/ |\{\}/g, '');
  expect(tex('1/8', '1/8', '-1/8')).toBe('\\frac{1}{8}(a_{1}+a_{2}-e_{3})');
  expect(tex('-3/16', '9/32')).toBe('\\frac{3}{32}(-2a_{1}+3a_{2})');
  expect([tex('1/8'), tex('t/2', '1'), tex('2', '3')]).toEqual([undefined, undefined, undefined]);
});

test.each([
  [{}, '3A2B'],
  [{ field: { characteristic: 11 } }, '3A2B'],
  [{ law: { jordan: 'eta' } }, '3C2B'],
])('the calculator reads a copied vector back: %j', async (setting, shape) => {
  const { problem, file } = resolveProblem({ ...paperRow('S4-6', shape).file, ...setting });
  const result = forPage({ problem: file, construction: await construct(problem, {}), seconds: 0 });
  const key = JSON.stringify(setting);
  const evaluate = async (text) =>
    (await answerQuestion({ key, subject: { result }, question: 'evaluate', argument: { text } })).value.reply.value;
  for (const text of ['a1 - a1', 'id', 'a1*(a2*a3) - 1/4 a2', '(a1 - a4)*(a2*(a3*a5)) - id']) {
    const terms = await evaluate(text);
    const copied = termsText(result.construction.algebra.words, terms);
    expect(terms.length === 0 ? copied : await evaluate(copied)).toEqual(text === 'a1 - a1' ? '0' : terms);
  }
});
