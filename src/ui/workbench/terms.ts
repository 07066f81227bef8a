import type { Terms } from '../../../workers/results/exploring';
import type { Word } from '../../core/algebra/algebra';
import { scalarTex } from '../notation/notation';

/** A basis vector that is an axis goes by the name of that axis. The calculator reads both kinds. */
export function basisText(words: readonly Word[], k: number): string {
  const word = words[k];
  return typeof word === 'number' ? `a${word + 1}` : `e${k + 1}`;
}

export function basisTex(words: readonly Word[], k: number): string {
  return basisText(words, k).replace(/\d+/, '_{$&}');
}

/** A coefficient as a sign and a factor. The factor is empty for 1, and is a sum only if it needs brackets. */
function split(scalar: string): { isNegative: boolean; factor: string; isSum: boolean } {
  const isSum = /.[+-]/.test(scalar.replace(/\([^()]*\)/g, '#'));
  const isNegative = !isSum && scalar.startsWith('-');
  const factor = isNegative ? scalar.slice(1) : scalar;
  return { isNegative, factor: factor === '1' ? '' : factor, isSum };
}

/** One formula for each term, with its sign. */
export function termTexs(words: readonly Word[], terms: Terms): string[] {
  if (terms.length === 0) return ['0'];
  return terms.map(([k, scalar], place) => {
    const { isNegative, factor, isSum } = split(scalar);
    const sign = place > 0 ? `{}${isNegative ? '-' : '+'}` : isNegative ? '-' : '';
    return `${sign}${isSum ? `(${scalarTex(factor)})` : scalarTex(factor)} ${basisTex(words, k)}`;
  });
}

/** As the calculator reads it. */
export function termsText(words: readonly Word[], terms: Terms): string {
  const texts = terms.map(([k, scalar], place) => {
    const { isNegative, factor } = split(scalar);
    const sign = place > 0 ? (isNegative ? ' - ' : ' + ') : isNegative ? '-' : '';
    const coefficient = /^[\d/]*$/.test(factor) ? factor : `(${factor})`;
    return `${sign}${coefficient}${factor && '*'}${basisText(words, k)}`;
  });
  return texts.join('') || '0';
}

/** In about the width of a digit in a fraction. A term's sign and name take a fixed part. */
export function termWidth(scalar: string): number {
  const { factor } = split(scalar);
  const digits = /^\d+\/\d+$/.test(factor)
    ? Math.max(...factor.split('/').map((part) => part.length))
    : 1.4 * factor.length;
  return 7.5 + digits;
}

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
