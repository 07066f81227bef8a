import { addProductMod, divideMod, evaluateMod, scaleMod, type ModularPolynomial } from './modularPolynomial';
import { addMod, invertMod, negateMod } from '../modulus';

/** A rational function modulo a prime, with a monic denominator. */
export interface ModularFraction {
  readonly numerator: ModularPolynomial;
  readonly denominator: ModularPolynomial;
}

/** Finds rational functions from their values at a growing list of distinct points modulo p. */
export class Interpolator {
  readonly points: number[] = [];
  /** Newton's basis: number k is 0 at the points before point k, and 1 there. */
  private readonly basis: ModularPolynomial[] = [];
  private vanishing: ModularPolynomial = [1];

  constructor(private readonly p: number) {}

  addPoint(point: number): void {
    const { p, vanishing } = this;
    this.points.push(point);
    this.basis.push(scaleMod(vanishing, invertMod(evaluateMod(vanishing, point, p), p), p));
    this.vanishing = addProductMod([], vanishing, [negateMod(point, p), 1], p);
  }

  /** The simplest function with these values, if they determine it with a point to spare. */
  fit(values: readonly number[]): ModularFraction | undefined {
    const { p } = this;
    const interpolant = this.points.reduce((f: ModularPolynomial, point, k) => {
      const error = addMod(values[k], negateMod(evaluateMod(f, point, p), p), p);
      return error === 0 ? f : addProductMod(f, this.basis[k], [error], p);
    }, []);
    if (interpolant.length === 0) return { numerator: [], denominator: [1] };

    // Each step of Euclid's algorithm offers a fraction, and the next quotient's degree, less 1, counts the spare points.
    let best: ModularFraction | undefined;
    let [a, b, s, t]: ModularPolynomial[] = [this.vanishing, interpolant, [], [1]];
    for (let longest = 2; b.length > 0;) {
      const { quotient, remainder } = divideMod(a, b, p);
      if (quotient.length > longest) [longest, best] = [quotient.length, { numerator: b, denominator: t }];
      [a, b, s, t] = [b, remainder, t, addProductMod(s, scaleMod(quotient, p - 1, p), t, p)];
    }
    if (!best) return undefined;
    const { numerator, denominator } = best;
    if (this.points.some((point) => evaluateMod(denominator, point, p) === 0)) return undefined;
    const inverse = invertMod(denominator[denominator.length - 1], p);
    return { numerator: scaleMod(numerator, inverse, p), denominator: scaleMod(denominator, inverse, p) };
  }
}
