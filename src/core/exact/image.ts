import type { Field } from '../field/field';
import { fastPrimes } from '../field/modulus';
import { fractionsOf, type Size } from '../field/fractions';
import type { Height } from './height';
import { packScalars } from './packedScalars';
import { InputError } from '../errors';
import { getOrCompute } from '../memo';

/** A map to F_prime, with t sent to `point`. This file gives the same object for the same map. */
export interface Image {
  readonly prime: number;
  readonly point?: number;
}

function refuse(): never {
  throw new InputError('The numbers in this computation are too large for exact arithmetic.');
}

const images = new Map<number, Image>();

function imageAt(prime: number, shift: number): Image {
  const make = () => ({ prime, point: Number((1n << BigInt(shift)) % BigInt(prime)) });
  return getOrCompute(images, shift * 2 ** 31 + prime, make);
}

// Few different points, so that residues can be used again.
const SHIFT_STEP = 32;

/** Over Q(t), t is sent to 2^shift. That is so large that the value of a numerator shows its coefficients as digits. */
export function shiftFor<T>(field: Field<T>, height: Height<T>): number {
  if (field.kind !== 'function') return 0;
  const bits = Math.max(height.bits, fractionsOf(field).numeratorSize(height.denominator).bits);
  return SHIFT_STEP * Math.ceil((bits + 2) / SHIFT_STEP);
}

function* imagesWith<T>(field: Field<T>, height: Height<T>, growthOfShift: number): Generator<Image, void> {
  if (field.kind === 'prime') return yield imageAt(field.characteristic, 0);
  let shift = shiftFor(field, height);
  for (const prime of fastPrimes()) {
    const image = imageAt(prime, shift);
    if (field.residue(height.denominator, prime, image.point)) yield image;
    shift += growthOfShift;
  }
  refuse();
}

/**
 * The images in which a matrix of this height is defined: one over F_p, and otherwise as many as are wanted. Over Q(t)
 * each has another value of t, as a minor may vanish at one of them modulo every prime.
 */
export function imagesFor<T>(field: Field<T>, height: Height<T>): Generator<Image, void> {
  return imagesWith(field, height, field.kind === 'function' ? 1 : 0);
}

export function firstImage<T>(field: Field<T>, height: Height<T>): Image {
  return imagesFor(field, height).next().value!;
}

// Nearly three thousand primes. The time to lift one entry grows with the square of their number.
const MOST_BITS = 2 ** 16;

/**
 * Images that together determine a matrix of this height, each with the share of the work before it.
 * The product of their primes exceeds `factor` times the value of any numerator.
 */
export function* enoughImages<T>(
  field: Field<T>,
  height: Height<T>,
  factor: number,
  bound: Size = height,
): Generator<[Image, number], void> {
  // The value of t was chosen for the height, so a bound is used only if it is the smaller.
  const size = bound.bits < height.bits ? bound : height;
  const needed = size.bits + shiftFor(field, height) * size.degree + Math.log2(factor);
  if (needed > MOST_BITS) refuse();
  let bits = 0;
  for (const image of imagesWith(field, height, 0)) {
    yield [image, bits && bits / needed];
    bits += Math.log2(image.prime);
    if (bits > needed) return;
  }
}

/** Scalars that have no residue are those that the height does not cover, and so are never used. */
export function residuesOf<T>(field: Field<T>, scalars: readonly T[], { prime, point }: Image): Int32Array {
  const residues = new Int32Array(scalars.length);
  for (let s = 0; s < scalars.length; s++) residues[s] = field.residue(scalars[s], prime, point) ?? 0;
  return residues;
}

// From this length on, packing a list pays within a few primes.
const WORTH_PACKING = 2000;
// Every question goes through the same primes in the same order, so the first ones are worth keeping.
const MOST_REMEMBERED = 2 ** 21;

const remembered = new WeakMap<readonly unknown[], (image: Image) => Int32Array>();

export function rememberedResidues<T>(field: Field<T>, scalars: readonly T[], image: Image): Int32Array {
  if (!remembered.has(scalars)) {
    const packed = field.kind !== 'prime' && scalars.length >= WORTH_PACKING && packScalars(field, scalars);
    const byImage = new Map<Image, Int32Array>();
    remembered.set(scalars, (at) => {
      const residues = byImage.get(at) ?? (packed ? packed(at.prime, at.point!) : residuesOf(field, scalars, at));
      if (byImage.size * scalars.length < MOST_REMEMBERED) byImage.set(at, residues);
      return residues;
    });
  }
  return remembered.get(scalars)!(image);
}
