import { termWidth } from '../../../workers/results/termWidth';
import type { Terms } from '../../core/study/calculator/reply';
import { gcd, lcm } from '../../core/field/integers';
import { basisText, splitSign, type BasisLabels } from '../../formats/study/termsText';
import { scalarTex } from '../notation/notation';
import { nameTex } from '../../formats/study/nameTex';

export function basisTex(words: BasisLabels, k: number): string {
  return nameTex(basisText(words, k));
}

/** One formula for each term, with its sign. */
export function termTexs(words: BasisLabels, terms: Terms): string[] {
  if (terms.length === 0) return ['0'];
  return terms.map(([k, scalar], place) => {
    const { isNegative, factor, isSum } = splitSign(scalar);
    const sign = place > 0 ? `{}${isNegative ? '-' : '+'}` : isNegative ? '-' : '';
    return `${sign}${isSum ? `(${scalarTex(factor)})` : scalarTex(factor)} ${basisTex(words, k)}`;
  });
}

/** A sum of rational multiples as one fraction times a sum of whole ones, with its width as in `termWidth`. */
export function factoredTex(words: BasisLabels, terms: Terms): { tex: string; width: number } | undefined {
  if (terms.length < 2 || !terms.every(([, scalar]) => /^-?\d+(\/\d+)?$/.test(scalar))) return undefined;
  const fractions = terms.map(([, scalar]) => `${scalar}/1`.split('/').map(BigInt));
  const top = fractions.reduce((divisor, [numerator]) => gcd(divisor, numerator), 0n);
  const bottom = fractions.reduce((multiple, [, denominator]) => lcm(multiple, denominator), 1n);
  if (bottom === 1n) return undefined;
  const whole: Terms = terms.map(([k], n) => [k, `${((fractions[n][0] / top) * bottom) / fractions[n][1]}`]);
  const factor = `${top}/${bottom}`;
  const widthOf = ([k, scalar]: Terms[number]) =>
    3.3 + basisText(words, k).length + 1.3 * splitSign(scalar).factor.length;
  return {
    tex: `${scalarTex(factor)}(${termTexs(words, whole).join('')})`,
    width: whole.reduce((sum, term) => sum + widthOf(term), termWidth(factor) - 7),
  };
}
