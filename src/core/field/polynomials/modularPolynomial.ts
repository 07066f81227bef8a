import { addMod, invertMod, multiplyMod, negateMod } from '../modulus';

/** Coefficients in [0, p), constant term first, with no leading zero. */
export type ModularPolynomial = readonly number[];

export function trimMod(f: number[]): ModularPolynomial {
  while (f.at(-1) === 0) f.pop();
  return f;
}

export function evaluateMod(f: ModularPolynomial, point: number, p: number): number {
  return f.reduceRight((value, coefficient) => addMod(multiplyMod(value, point, p), coefficient, p), 0);
}

export function scaleMod(f: ModularPolynomial, factor: number, p: number): ModularPolynomial {
  return trimMod(f.map((coefficient) => multiplyMod(coefficient, factor, p)));
}

/** f + g·h */
export function addProductMod(
  f: ModularPolynomial,
  g: ModularPolynomial,
  h: ModularPolynomial,
  p: number,
): ModularPolynomial {
  const sum = Array.from({ length: Math.max(f.length, g.length + h.length) }, (_, k) => f[k] ?? 0);
  g.forEach((x, i) => h.forEach((y, j) => (sum[i + j] = addMod(sum[i + j], multiplyMod(x, y, p), p))));
  return trimMod(sum);
}

export function divideMod(
  f: ModularPolynomial,
  g: ModularPolynomial,
  p: number,
): { quotient: ModularPolynomial; remainder: ModularPolynomial } {
  const remainder = [...f];
  const quotient = new Array<number>(Math.max(0, f.length - g.length + 1));
  const inverse = invertMod(g[g.length - 1], p);
  for (let i = quotient.length - 1; i >= 0; i--) {
    quotient[i] = multiplyMod(remainder[i + g.length - 1], inverse, p);
    const factor = negateMod(quotient[i], p);
    g.forEach((y, j) => (remainder[i + j] = addMod(remainder[i + j], multiplyMod(factor, y, p), p)));
  }
  return { quotient, remainder: trimMod(remainder) };
}

/** Monic. The two must not both be zero. */
export function gcdMod(f: ModularPolynomial, g: ModularPolynomial, p: number): ModularPolynomial {
  while (g.length > 0) [f, g] = [g, divideMod(f, g, p).remainder];
  return scaleMod(f, invertMod(f[f.length - 1], p), p);
}
