// The core counts axes and basis vectors from 0, and files and sentences count them from 1.

import type { Pair } from '../../core/shape/admissible';

export const countedFromOne = (indices: readonly number[]): number[] => indices.map((x) => x + 1);
export const countedFromZero = (numbers: readonly number[]): number[] => numbers.map((x) => x - 1);

export const pairFromOne = ([a, b]: Pair): Pair => [a + 1, b + 1];
export const pairFromZero = ([a, b]: Pair): Pair => [a - 1, b - 1];

/** Numbers from 1 as typed: "1, 2 a5, 7-9". Gives the reason if the text is no such list. */
export function readAxes(text: string, degree: number): number[] | string {
  const axes: number[] = [];
  const plain = text.normalize('NFKC').replace(/\s*(?:[-–]|\.\.)\s*/g, '-');
  for (const word of plain.split(/[\s,;[\]{}()]+/).filter(Boolean)) {
    const [, first, last = first] = /^(?:a_?)?(\d+)(?:-(?:a_?)?(\d+))?$/i.exec(word) ?? [];
    if (!first || Number(first) > Number(last))
      return `“${word.slice(0, 20)}” is neither an axis nor a range such as 1-6.`;
    const stray = [first, last].find((axis) => Number(axis) < 1 || Number(axis) > degree);
    if (stray) return `There is no axis ${stray.slice(0, 20)}: the axes are 1 to ${degree}.`;
    for (let axis = Number(first); axis <= Number(last); axis++) axes.push(axis);
  }
  return axes;
}
