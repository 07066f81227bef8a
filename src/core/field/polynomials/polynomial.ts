import { abs, gcd, residueOf } from '../integers';
import { gcdMod, trimMod, type ModularPolynomial } from './modularPolynomial';
import { fastPrimes, invertMod, multiplyMod } from '../modulus';

/** Integer coefficients, constant term first, with no leading zero. Zero is the empty list. */
export type Polynomial = readonly bigint[];

function trim(f: bigint[]): Polynomial {
  while (f.at(-1) === 0n) f.pop();
  return f;
}

export const leading = (f: Polynomial): bigint => f[f.length - 1];

export function equalPolynomials(f: Polynomial, g: Polynomial): boolean {
  return f.length === g.length && f.every((coefficient, k) => coefficient === g[k]);
}

export function addPolynomials(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length < g.length) [f, g] = [g, f];
  return trim(f.map((coefficient, k) => (k < g.length ? coefficient + g[k] : coefficient)));
}

export function multiplyPolynomials(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length === 0 || g.length === 0) return [];
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) {
    if (f[i] !== 0n) for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j];
  }
  return product;
}

/** f / g in Z[t], or undefined if g does not divide f there. */
export function dividePolynomials(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const remainder = [...f];
  const quotient = new Array<bigint>(Math.max(0, f.length - g.length + 1));
  for (let i = quotient.length - 1; i >= 0; i--) {
    quotient[i] = remainder[i + g.length - 1] / leading(g);
    for (let j = 0; j < g.length; j++) remainder[i + j] -= quotient[i] * g[j];
    if (remainder[i + g.length - 1] !== 0n) return undefined;
  }
  return trim(remainder).length === 0 ? quotient : undefined;
}

export function content(f: Polynomial): bigint {
  return f.reduce((divisor, coefficient) => (divisor === 1n ? 1n : gcd(coefficient, divisor)), 0n);
}

/** f without its content, and with a positive leading coefficient. */
export function primitivePart(f: Polynomial): Polynomial {
  const divisor = leading(f) < 0n ? -content(f) : content(f);
  return f.map((coefficient) => coefficient / divisor);
}

export function derivative(f: Polynomial): Polynomial {
  return f.slice(1).map((coefficient, k) => coefficient * BigInt(k + 1));
}

export function reducePolynomial(f: Polynomial, p: number): ModularPolynomial {
  return trimMod(f.map((coefficient) => residueOf(coefficient, p)));
}

/** The primitive gcd of two non-zero polynomials. It works modulo primes, since Euclid's remainders swell over Z. */
export function polynomialGcd(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length === 1 || g.length === 1) return [1n];
  const scale = gcd(leading(f), leading(g));
  let lifted: bigint[] = [];
  let modulus = 1n;
  let isFirst = true;
  for (const p of fastPrimes()) {
    const scaleResidue = residueOf(scale, p);
    if (scaleResidue === 0) continue;
    const image = gcdMod(reducePolynomial(f, p), reducePolynomial(g, p), p);
    if (image.length === 1) return [1n];
    // An unlucky prime gives too high a degree.
    if (modulus > 1n && image.length > lifted.length) continue;
    if (image.length !== lifted.length) [lifted, modulus] = [image.map(() => 0n), 1n];

    const inverse = invertMod(residueOf(modulus, p), p);
    const before = lifted;
    lifted = lifted.map((old, i) => {
      const step = multiplyMod(residueOf(BigInt(multiplyMod(image[i], scaleResidue, p)) - old, p), inverse, p);
      return old + modulus * BigInt(2 * step > p ? step - p : step);
    });
    modulus *= BigInt(p);
    if (!isFirst && !equalPolynomials(before, lifted)) continue;
    isFirst = false;
    const candidate = primitivePart(lifted);
    if (dividePolynomials(f, candidate) && dividePolynomials(g, candidate)) return candidate;
  }
  throw new RangeError('Ran out of primes');
}

/** Such as 3*t^2-t+1. */
export function formatPolynomial(f: Polynomial, variable: string): string {
  const terms = f.map((coefficient, k) => {
    if (coefficient === 0n) return '';
    const monomial = k === 1 ? variable : `${variable}^${k}`;
    const size = abs(coefficient);
    return `${coefficient < 0n ? '-' : '+'}${k === 0 ? size : size === 1n ? monomial : `${size}*${monomial}`}`;
  });
  return terms.reverse().join('').replace(/^\+/, '') || '0';
}
