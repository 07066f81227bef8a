import { abs, residueOf } from '../integers';
import { evaluateMod, gcdMod } from './modularPolynomial';
import { invertMod, isPrime } from '../modulus';
import {
  derivative,
  dividePolynomials,
  leading,
  polynomialGcd,
  primitivePart,
  reducePolynomial,
  type Polynomial,
} from './polynomial';
import { rootsModulo } from './roots';

/** The linear factors of a square-free f: its roots modulo a small prime, lifted by Hensel's lemma and tried. */
function linearFactors(f: Polynomial): Polynomial[] {
  const slope = derivative(f);
  const isGood = (p: number) =>
    isPrime(p) &&
    residueOf(leading(f), p) !== 0 &&
    gcdMod(reducePolynomial(f, p), reducePolynomial(slope, p), p).length === 1;
  let p = 101;
  while (!isGood(p)) p++;

  // By Cauchy's bound, a root times the leading coefficient is an integer smaller than this.
  const bound = f.reduce((sum, coefficient) => sum + abs(coefficient), 0n);
  const factors: Polynomial[] = [];
  for (const residue of rootsModulo(reducePolynomial(f, p), p)) {
    let inverse = BigInt(invertMod(evaluateMod(reducePolynomial(slope, p), residue, p), p));
    let [root, modulus] = [BigInt(residue), BigInt(p)];
    const valueOf = (g: Polynomial) => g.reduceRight((value, coefficient) => (value * root + coefficient) % modulus);
    // Newton's method, for the root and for the inverse of the slope there.
    while (modulus <= 2n * bound) {
      modulus *= modulus;
      root = (root - inverse * valueOf(f)) % modulus;
      inverse = (inverse * (2n - inverse * valueOf(slope))) % modulus;
    }
    const scaled = (((root * leading(f)) % modulus) + modulus) % modulus;
    const factor = primitivePart([2n * scaled > modulus ? modulus - scaled : -scaled, leading(f)]);
    if (dividePolynomials(f, factor)) factors.push(factor);
  }
  return factors;
}

/**
 * Coprime, square-free, primitive polynomials with the same roots as the given ones, lowest degree first.
 * Each rational root has a linear one to itself.
 */
export function rootFactors(polynomials: readonly Polynomial[]): Polynomial[] {
  const factors: Polynomial[] = [];
  const without = (f: Polynomial, g: Polynomial) => dividePolynomials(f, polynomialGcd(f, g))!;
  for (const f of polynomials.toSorted((f, g) => f.length - g.length)) {
    if (f.length <= 1) continue;
    const fresh = factors.reduce(without, without(primitivePart(f), derivative(f)));
    if (fresh.length === 1) continue;
    const linear = linearFactors(fresh);
    factors.push(...[...linear, linear.reduce(without, fresh)].filter((factor) => factor.length > 1));
  }
  const byRoot = (f: Polynomial, g: Polynomial) => Number(g[0] * leading(f) - f[0] * leading(g));
  return factors.sort((f, g) => f.length - g.length || byRoot(f, g));
}

/** The `rootFactors` of a non-zero f, split further so that each has one multiplicity. */
export function factorsWithMultiplicities(f: Polynomial): { factor: Polynomial; multiplicity: number }[] {
  const chain = [f];
  while (f.length > 1) chain.push((f = polynomialGcd(f, derivative(f))));
  return rootFactors(chain).map((factor) => ({
    factor,
    multiplicity: chain.filter((g) => g.length >= factor.length && dividePolynomials(g, factor)).length,
  }));
}
