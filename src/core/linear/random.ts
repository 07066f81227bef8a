import { zeroMatrix, type Matrix } from './matrix';
import { multiply } from './multiply';

/** A seeded generator (xoshiro128**, after Blackman and Vigna), so that every run can be repeated. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    for (let k = 0; k < 4; k++) this.state[k] = Math.imul((seed | 0) + k, 0x9e3779b1) ^ (0x85ebca6b >> k);
    for (let k = 0; k < 8; k++) this.below(2);
  }

  /** An integer in [0, bound), for a bound up to 2^31. */
  below(bound: number): number {
    const s = this.state;
    const scaled = Math.imul(s[1], 5);
    const word = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return ((word >>> 0) * 2 ** -32 * bound) | 0;
  }

  matrix(rows: number, columns: number, p: number): Matrix {
    const matrix = zeroMatrix(rows, columns);
    for (let k = 0; k < matrix.data.length; k++) matrix.data[k] = this.below(p);
    return matrix;
  }

  /** So many random combinations of the rows. */
  combinations(rows: Matrix, p: number, count = 1): Matrix {
    return multiply(this.matrix(count, rows.rows, p), rows, p);
  }
}

/** So many random trials, each of which fails about once in p times, all fail less than once in 2^bits times. */
export function trialsFor(p: number, bits = 20): number {
  return Math.ceil(bits / Math.log2(p));
}
