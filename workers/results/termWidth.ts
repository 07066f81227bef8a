import { splitSign } from '../../src/formats/study/termsText';

/** In about the width of a digit in a fraction. A term's sign and name take a fixed part. */
export function termWidth(scalar: string): number {
  const { factor } = splitSign(scalar);
  const digits = /^\d+\/\d+$/.test(factor)
    ? Math.max(...factor.split('/').map((part) => part.length))
    : 1.4 * factor.length;
  return 7.5 + digits;
}
