import type { Field } from '../field/field';
import { fractionsOf, type Size } from '../field/fractions';
import { getOrCompute } from '../memo';

/**
 * A proved bound on a matrix over Q or Q(t). Times `denominator` its entries are integer polynomials
 * of at most this degree, and the absolute values of all coefficients in a row add up to at most
 * 2^bits. Over F_p a height says nothing, and none is needed.
 */
export interface Height<T> extends Size {
  readonly denominator: T;
}

// Covers the rounding of logarithms and of sums in floating point, many times over.
const ROUNDING = 1e-3;

/** The height of a permutation matrix. */
export function unitHeight<T>(field: Field<T>): Height<T> {
  return { denominator: field.one, bits: 0, degree: 0 };
}

/** The height after summing `count` such rows. */
export function widened<T>(height: Height<T>, count: number): Height<T> {
  return { ...height, bits: height.bits + Math.log2(Math.max(1, count)) + ROUNDING };
}

export function productHeight<T>(field: Field<T>, heights: readonly Height<T>[]): Height<T> {
  return heights.reduce(
    (a, b) => ({
      denominator: field.multiply(a.denominator, b.denominator),
      bits: a.bits + b.bits,
      degree: a.degree + b.degree,
    }),
    unitHeight(field),
  );
}

/** The least common multiple, and the size of its quotient by each of the denominators. */
function commonDenominator<T>(field: Field<T>, denominators: readonly T[]): { common: T; factors: Size[] } {
  const fractions = fractionsOf(field);
  const inverses = denominators.map((denominator) => field.invert(denominator));
  let common = field.one;
  for (const inverse of inverses)
    common = field.multiply(common, fractions.denominator(field.multiply(common, inverse)));
  return { common, factors: inverses.map((inverse) => fractions.numeratorSize(field.multiply(common, inverse))) };
}

/** A height that holds for each of the matrices. */
export function commonHeight<T>(field: Field<T>, heights: readonly Height<T>[]): Height<T> {
  const distinct = [...new Set(heights)];
  if (distinct.length === 0 || field.kind === 'prime') return unitHeight(field);
  if (distinct.length === 1) return distinct[0];
  const { common, factors } = commonDenominator(
    field,
    distinct.map(({ denominator }) => denominator),
  );
  return {
    denominator: common,
    bits: Math.max(...distinct.map(({ bits }, k) => bits + factors[k].bits)) + ROUNDING,
    degree: Math.max(...distinct.map(({ degree }, k) => degree + factors[k].degree)),
  };
}

/** The same, for matrices or tables. There must be at least one. */
export function jointHeight<T>(items: readonly { field: Field<T>; height: Height<T> }[]): Height<T> {
  const heights = items.map(({ height }) => height);
  return commonHeight(items[0].field, heights);
}

export function sumHeight<T>(field: Field<T>, heights: readonly Height<T>[]): Height<T> {
  return widened(commonHeight(field, heights), heights.length);
}

/** The height of the matrix whose row r has the entries scalars[indices[k]] for starts[r] ≤ k < ends[r]. */
export function measureHeight<T>(
  field: Field<T>,
  scalars: readonly T[],
  indices: Int32Array,
  starts: Int32Array,
  ends = starts.subarray(1),
): Height<T> {
  if (field.kind === 'prime') return unitHeight(field);
  const isUsed = new Uint8Array(scalars.length);
  for (let row = 0; row < ends.length; row++)
    for (let k = starts[row], end = ends[row]; k < end; k++) isUsed[indices[k]] = 1;
  const used: number[] = [];
  for (let s = 0; s < scalars.length; s++) if (isUsed[s] && !field.isZero(scalars[s])) used.push(s);
  if (used.length === 0) return unitHeight(field);

  const { denominator, sizes } = cleared(
    field,
    used.map((s) => scalars[s]),
  );
  const bits = new Float64Array(scalars.length).fill(-Infinity);
  used.forEach((s, k) => (bits[s] = sizes[k].bits));
  const degree = sizes.reduce((max, size) => Math.max(max, size.degree), 0);
  return { denominator, bits: bitsOfRows(bits, indices, starts, ends), degree };
}

export function scalarHeight<T>(field: Field<T>, scalar: T): Height<T> {
  return measureHeight(field, [scalar], Int32Array.of(0), Int32Array.of(0, 1));
}

/** A common denominator of non-zero scalars, and the size of each numerator over it. */
function cleared<T>(field: Field<T>, scalars: readonly T[]): { denominator: T; sizes: Size[] } {
  const fractions = fractionsOf(field);
  const positions = new Map<unknown, number>();
  const denominators: T[] = [];
  const positionOf = scalars.map((x) =>
    getOrCompute(positions, fractions.denominatorKey(x), () => denominators.push(fractions.denominator(x)) - 1),
  );
  const { common, factors } = commonDenominator(field, denominators);
  const sizes = scalars.map((x, k) => {
    const [size, factor] = [fractions.numeratorSize(x), factors[positionOf[k]]];
    return { bits: size.bits + factor.bits, degree: size.degree + factor.degree };
  });
  return { denominator: common, sizes };
}

/** A bound on log₂ of the sum of any row, whose entries are 2^bits[indices[k]] for starts[r] ≤ k < ends[r]. */
export function bitsOfRows(
  bits: Float64Array,
  indices: Int32Array,
  starts: Int32Array,
  ends = starts.subarray(1),
): number {
  const top = bits.reduce((max, x) => Math.max(max, x), 0);
  // Weights relative to the largest cannot overflow.
  const weights = bits.map((x) => 2 ** (x - top));
  let heaviest = 0;
  for (let row = 0; row < ends.length; row++) {
    let weight = 0;
    for (let k = starts[row], end = ends[row]; k < end; k++) weight += weights[indices[k]];
    heaviest = Math.max(heaviest, weight);
  }
  return top + Math.log2(heaviest) + ROUNDING;
}
