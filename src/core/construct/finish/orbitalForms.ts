// Symmetric bilinear forms on which a subgroup K acts by a character λ, in a basis of orbitals. A vector is given by its
// values u_y, one for each point y, which the group permutes. An orbit Ω of K on pairs of points gives the form
// Σ ±(u_y v_z + u_z v_y), summed over Ω with the signs of λ. It takes permutations only, and no matrix of an element.

import { negateMod } from '../../field/modulus';
import { sum } from '../../expansion/partial/layout';
import { workspace } from '../../linear/kernel/kernel';
import { blankMatrix, copyEntries, range, rowRange, type Matrix } from '../../linear/matrix';
import { charge } from '../../linear/meter';
import type { Random } from '../../linear/random';
import type { SignedGroup } from './covering';
import type { QuotientModule } from './quotientModule';

/** An orbit of K on pairs of points: the pairs with the sign 1 and those with −1, each listed as y, z, y, z, … */
export type SignedOrbit = readonly [plus: Int32Array, minus: Int32Array];

const NO_PAIRS = new Int32Array(0);
const KERNEL_ROWS = 8;
// A multiply-add here takes about as long as so many in a product of matrices.
const SLOWDOWN = 2;

/** The pairs of points from two orbits of G that have not been drawn yet. */
interface PairPool {
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  readonly pairs: Int32Array;
  undrawn: number;
  isFruitful: boolean;
}

/**
 * Draws at random the orbitals of pairs from a quotient's basis. Together they span the forms on it. A short orbit of
 * points may hold a summand that no other does, so each two orbits are drawn from for as long as they give new forms.
 */
export class OrbitalSampler {
  /** For each pair that has been met, its sign. */
  private readonly marks: Int8Array;
  private readonly queue: Int32Array;
  private readonly pools: PairPool[];
  private readonly size: number;
  private origins: PairPool[] = [];
  private least = 2;

  constructor(
    private readonly group: SignedGroup,
    { frame, basis: points }: QuotientModule,
    private readonly random: Random,
  ) {
    this.size = frame.size;
    this.marks = new Int8Array(frame.size ** 2);
    this.queue = new Int32Array(Math.min(frame.size * (frame.size + 1), 2 * Number(frame.group.order)));
    const parts = frame.representatives.map((_, orbit) => points.filter((x) => frame.orbitOf[x] === orbit));
    this.pools = parts.flatMap((lefts, i) =>
      parts.slice(i).map((rights) => {
        const undrawn = lefts.length * rights.length;
        return { lefts, rights, pairs: range(0, undrawn), undrawn, isFruitful: true };
      }),
    );
  }

  /** About so many further orbitals, or none once all have been drawn. */
  draw(wanted: number): SignedOrbit[] {
    const remaining = this.pools.filter(({ undrawn }) => undrawn > 0);
    const fruitful = remaining.filter(({ isFruitful }) => isFruitful);
    if (fruitful.length === 0) this.least *= 2;
    const open = fruitful.length > 0 ? fruitful : remaining;
    const weightOf = ({ lefts, rights, pairs }: PairPool): number => pairs.length / (lefts === rights ? 2 : 1);
    const total = sum(open.map(weightOf));
    const drawn: SignedOrbit[] = [];
    this.origins = [];
    for (const pool of open) {
      const end = drawn.length + Math.max(this.least, (wanted * weightOf(pool)) / total);
      for (let orbital; drawn.length < end && (orbital = this.next(pool)); this.origins.push(pool)) drawn.push(orbital);
      pool.isFruitful = false;
    }
    return drawn.length > 0 || remaining.length === 0 ? drawn : this.draw(wanted);
  }

  /** Notes which orbitals of the last draw gave new forms. */
  keep(places: Int32Array): void {
    for (const k of places) this.origins[k].isFruitful = true;
  }

  private next(pool: PairPool): SignedOrbit | undefined {
    const { lefts, rights, pairs } = pool;
    const { size } = this;
    while (pool.undrawn > 0) {
      const place = this.random.below(pool.undrawn);
      const [y, z] = [lefts[Math.floor(pairs[place] / rights.length)], rights[pairs[place] % rights.length]];
      pairs[place] = pairs[--pool.undrawn];
      const orbit = this.marks[y * size + z] === 0 && this.orbitOf(y, z);
      if (orbit) return orbit;
    }
    return undefined;
  }

  /** The orbit of the pair {y, z}. Undefined if an element with the sign −1 fixes it, so that its form is zero. */
  private orbitOf(y: number, z: number): SignedOrbit | undefined {
    const { marks, queue, size } = this;
    const { generators, signs } = this.group;
    let [end, isSigned, vanishes] = [2, false, false];
    [queue[0], queue[1]] = [y, z];
    marks[y * size + z] = marks[z * size + y] = 1;
    for (let at = 0; at < end; at += 2) {
      const own = marks[queue[at] * size + queue[at + 1]];
      isSigned ||= own < 0;
      for (let k = 0; k < generators.length; k++) {
        const a = generators[k][queue[at]];
        const b = generators[k][queue[at + 1]];
        const sign = (signs >> k) & 1 ? -own : own;
        const mark = marks[a * size + b];
        vanishes ||= mark === -sign;
        if (mark !== 0) continue;
        marks[a * size + b] = marks[b * size + a] = sign;
        queue[end++] = a;
        queue[end++] = b;
      }
    }
    charge(0, generators.length * end);
    if (vanishes) return undefined;
    const withSign = (sign: number) =>
      queue.subarray(0, end).filter((_, k) => marks[queue[k] * size + queue[k ^ 1]] === sign);
    return isSigned ? [withSign(1), withSign(-1)] : [queue.slice(0, end), NO_PAIRS];
  }
}

/** The values of the orbitals' forms, in a row for each. Column i holds the value on row i of u and row i of v. */
export function orbitalValues(orbitals: readonly SignedOrbit[], u: Matrix, v: Matrix, p: number): Matrix {
  const result = blankMatrix(orbitals.length, u.rows);
  const lists = orbitals.flatMap(([plus, minus]) => [minus, plus]);
  const bounds = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, k) => (bounds[k + 1] = bounds[k] + length));
  const space = workspace(p);
  const pairs = space.reserve(bounds[lists.length]);
  lists.forEach((list, k) => space.write(pairs + 4 * bounds[k], list));
  const ends = space.put(bounds);
  const [left, right, packed] = [1, 1, 4].map((count) => space.reserve(count * KERNEL_ROWS * u.columns));
  const out = space.reserve(KERNEL_ROWS * orbitals.length);
  for (let top = 0; top < u.rows; top += KERNEL_ROWS) {
    const rows = Math.min(KERNEL_ROWS, u.rows - top);
    space.write(left, rowRange(u, top, top + rows).data);
    space.write(right, rowRange(v, top, top + rows).data);
    space.kernel.pairSums(out, left, right, u.columns, packed, pairs, ends, orbitals.length);
    const sums = space.view(out, KERNEL_ROWS * orbitals.length);
    for (let j = 0; j < orbitals.length; j++) copyEntries(result.data, j * u.rows + top, sums, KERNEL_ROWS * j, rows);
    charge(SLOWDOWN * KERNEL_ROWS * bounds[lists.length], 2 * KERNEL_ROWS * u.columns);
  }
  return result;
}

/** Adds a multiple of an orbital to a matrix that has a row and a column for each point. The form is that plus its transpose. */
export function addOrbital({ data, columns }: Matrix, orbit: SignedOrbit, scalar: number, p: number): void {
  orbit.forEach((pairs, isNegative) => {
    const term = isNegative ? negateMod(scalar, p) : scalar;
    for (let k = 0; k < pairs.length; k += 2) {
      const at = pairs[k] * columns + pairs[k + 1];
      data[at] = (data[at] + term) % p;
    }
  });
}
