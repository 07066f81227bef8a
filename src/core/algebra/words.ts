import { rowOf, selectRows, zeroMatrix, type Matrix } from '../linear/matrix';
import type { Word } from './algebra';

/** The number of axes in each word. */
export function wordLengths(words: readonly Word[]): number[] {
  const lengths: number[] = [];
  for (const word of words) lengths.push(typeof word === 'number' ? 1 : lengths[word[0]] + lengths[word[1]]);
  return lengths;
}

/** Word k, with each axis (counted from 1) written by `axis`. */
function spellWord(words: readonly Word[], k: number, axis: (x: number) => string, times: string): string {
  const word = words[k];
  if (typeof word === 'number') return axis(word + 1);
  const factor = (i: number): string => {
    const text = spellWord(words, i, axis, times);
    return typeof words[i] === 'number' ? text : `(${text})`;
  };
  return word.map(factor).join(times);
}

/** As the calculator reads it: a3*(a1*a2). */
export function wordText(words: readonly Word[], k: number): string {
  return spellWord(words, k, (x) => `a${x}`, '*');
}

export function wordTex(words: readonly Word[], k: number): string {
  return spellWord(words, k, (x) => `a_{${x}}`, '');
}

/** The products among the words, in runs that share their first factor and use no word of the same run. */
export function runsOf(words: readonly Word[]): { start: number; factor: number; others: number[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  words.forEach((word, k) => {
    if (typeof word === 'number') return;
    const [factor, other] = [Math.min(...word), Math.max(...word)];
    const run = runs.at(-1);
    if (run?.factor === factor && run.start + run.others.length === k && other < run.start) run.others.push(other);
    else runs.push({ start: k, factor, others: [other] });
  });
  return runs;
}

/** A row for each word: those of the axes from `ofAxes`, and the others from `step`, which gets the rows so far and one run. */
export function alongWords(
  words: readonly Word[],
  ofAxes: Matrix,
  step: (result: Matrix, factor: number, others: Matrix) => Matrix,
): Matrix {
  const result = zeroMatrix(words.length, ofAxes.columns);
  words.forEach((word, k) => typeof word === 'number' && result.data.set(rowOf(ofAxes, word), k * result.columns));
  for (const { start, factor, others } of runsOf(words))
    result.data.set(step(result, factor, selectRows(result, others)).data, start * result.columns);
  return result;
}
