/** An exact field. Its elements are immutable plain data, so they can cross to a worker. */
export interface Field<T> {
  readonly kind: 'rational' | 'prime' | 'function';
  readonly characteristic: number;
  /** The name of the free parameter of Q(t). */
  readonly parameter?: string;
  readonly zero: T;
  readonly one: T;
  add(x: T, y: T): T;
  subtract(x: T, y: T): T;
  negate(x: T): T;
  multiply(x: T, y: T): T;
  /** Throws on zero. */
  invert(x: T): T;
  equals(x: T, y: T): boolean;
  isZero(x: T): boolean;
  fromInteger(n: number | bigint): T;
  /** Throws an InputError for text that is no element of this field. */
  parse(text: string): T;
  /** Equal elements give equal text, which `parse` reads back. */
  format(x: T): string;
  /** The image in [0, prime), with a free parameter set to `point`; undefined where a denominator vanishes. */
  residue(x: T, prime: number, point?: number): number | undefined;
}

/** An element of Q in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}
