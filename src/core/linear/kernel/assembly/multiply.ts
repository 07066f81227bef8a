// Each residue is split into two 12-bit limbs, and a product takes three limb products (Karatsuba).
// The 16-bit dot product does eight of those in one instruction, which beats multiplying doubles.

import { entry, high, low, pack, prime, reduce } from './residues';

// 64 packed rows of A stay in the second-level cache, while a strip of B stays in the first.
const ROW_BLOCK = 64;
const COLUMN_BLOCK = 512;

// These buffers take the first 2 MiB of memory; kernel.ts puts operands after them.
const PACKED_A: usize = 1 << 16;
const PACKED_B: usize = 1 << 18;
const LIMB_SUMS: usize = 1 << 15;
const EDGE_TILE: usize = LIMB_SUMS + 512;
// For each packed strip, 128 bits that say which pairs along the depth are not zero. About half of all pairs are zero.
const USED_IN_A: usize = LIMB_SUMS + 1024;
const USED_IN_B: usize = LIMB_SUMS + 1536;

/** Sets the bit of the pair that begins at depth k, unless its entries are zero. Pairs must come in order. */
function mark(used: usize, k: i32, entries: v128, before: u64): u64 {
  const bits = (k & 127 ? before : 0) | (u64(v128.any_true(entries)) << (k >> 1));
  store<u64>(used + (usize(k >> 7) << 3), bits);
  return bits;
}

/** Interleaves two vectors, and stores their low limbs, their high limbs and the sums, `plane` bytes apart. */
function storeLimbs(out: usize, plane: usize, x: v128, y: v128): void {
  const lowX = i32x4.shr_s(i32x4.shl(x, 20), 20);
  const lowY = i32x4.shr_s(i32x4.shl(y, 20), 20);
  const lows = v128.or(i32x4.shr_u(i32x4.shl(lowX, 16), 16), i32x4.shl(lowY, 16));
  const highs = v128.or(i32x4.shr_u(i32x4.shl(i32x4.sub(x, lowX), 4), 16), i32x4.shl(i32x4.sub(y, lowY), 4));
  v128.store(out, lows);
  v128.store(out + plane, highs);
  v128.store(out + 2 * plane, i16x8.add(lows, highs));
}

/** One column of four rows, centred on zero so that 256 products add up exactly. */
function column(a0: usize, a1: usize, a2: usize, a3: usize, primes: v128, negate: bool): v128 {
  let x = v128.load32_zero(a0);
  x = v128.load32_lane(a1, x, 1);
  x = v128.load32_lane(a2, x, 2);
  x = v128.load32_lane(a3, x, 3);
  x = i32x4.sub(x, v128.and(i32x4.gt_s(x, i32x4.shr_s(primes, 1)), primes));
  return negate ? i32x4.neg(x) : x;
}

function packA(a: usize, stride: i32, rows: i32, depth: i32, negate: bool): void {
  const primes = i32x4.splat(prime);
  const plane = usize((depth + 1) >> 1) << 4;
  for (let i = 0; i < rows; i += 4) {
    // Rows past the end repeat the last one; their results are dropped.
    const a0 = entry(a, i * stride);
    const a1 = entry(a, min(i + 1, rows - 1) * stride);
    const a2 = entry(a, min(i + 2, rows - 1) * stride);
    const a3 = entry(a, min(i + 3, rows - 1) * stride);
    let out = PACKED_A + 3 * plane * usize(i >> 2);
    let bits: u64 = 0;
    for (let k = 0; k < depth; k += 2) {
      const at = usize(k) << 2;
      const x = inline.always(column(a0 + at, a1 + at, a2 + at, a3 + at, primes, negate));
      const y =
        k + 1 < depth
          ? inline.always(column(a0 + at + 4, a1 + at + 4, a2 + at + 4, a3 + at + 4, primes, negate))
          : i32x4.splat(0);
      bits = inline.always(mark(USED_IN_A + 4 * i, k, v128.or(x, y), bits));
      inline.always(storeLimbs(out, plane, x, y));
      out += 16;
    }
  }
}

/** Eight columns at a time. It may read past a row's end, or repeat the last row; neither reaches a result. */
function packB(b: usize, stride: i32, columns: i32, depth: i32): void {
  const plane = usize((depth + 1) >> 1) << 5;
  for (let j = 0; j < columns; j += 8) {
    let out = PACKED_B + 3 * plane * usize(j >> 3);
    let from = entry(b, j);
    let bits: u64 = 0;
    for (let k = 0; k < depth; k += 2) {
      const next = k + 1 < depth ? entry(from, stride) : from;
      const x0 = v128.load(from);
      const x1 = v128.load(from, 16);
      const y0 = v128.load(next);
      const y1 = v128.load(next, 16);
      bits = inline.always(mark(USED_IN_B + 2 * j, k, v128.or(v128.or(x0, x1), v128.or(y0, y1)), bits));
      inline.always(storeLimbs(out, plane, x0, y0));
      inline.always(storeLimbs(out + 16, plane, x1, y1));
      out += 32;
      from = entry(next, stride);
    }
  }
}

/** The three limb products of a 4 × 8 tile, one after another, each in eight registers. */
function multiplyLimbs(planeA: usize, planeB: usize, pairs: i32, first: u64, second: u64): void {
  for (let out = LIMB_SUMS; out < LIMB_SUMS + 384; out += 128) {
    const zero = i32x4.splat(0);
    let c00 = zero,
      c01 = zero,
      c10 = zero,
      c11 = zero,
      c20 = zero,
      c21 = zero,
      c30 = zero,
      c31 = zero;
    for (let half = 0, bits = first; half < pairs; half += 64, bits = second) {
      const fromA = planeA + (usize(half) << 4);
      const fromB = planeB + (usize(half) << 5);
      for (; bits; bits &= bits - 1) {
        const at = usize(ctz(bits)) << 4;
        const a = fromA + at;
        const b = fromB + 2 * at;
        const b0 = v128.load(b);
        const b1 = v128.load(b, 16);
        let x = v128.load32_splat(a);
        c00 = i32x4.add(c00, i32x4.dot_i16x8_s(x, b0));
        c01 = i32x4.add(c01, i32x4.dot_i16x8_s(x, b1));
        x = v128.load32_splat(a, 4);
        c10 = i32x4.add(c10, i32x4.dot_i16x8_s(x, b0));
        c11 = i32x4.add(c11, i32x4.dot_i16x8_s(x, b1));
        x = v128.load32_splat(a, 8);
        c20 = i32x4.add(c20, i32x4.dot_i16x8_s(x, b0));
        c21 = i32x4.add(c21, i32x4.dot_i16x8_s(x, b1));
        x = v128.load32_splat(a, 12);
        c30 = i32x4.add(c30, i32x4.dot_i16x8_s(x, b0));
        c31 = i32x4.add(c31, i32x4.dot_i16x8_s(x, b1));
      }
    }
    planeA += usize(pairs) << 4;
    planeB += usize(pairs) << 5;
    v128.store(out, c00);
    v128.store(out, c01, 16);
    v128.store(out, c10, 32);
    v128.store(out, c11, 48);
    v128.store(out, c20, 64);
    v128.store(out, c21, 80);
    v128.store(out, c30, 96);
    v128.store(out, c31, 112);
  }
}

function join(lows: v128, middles: v128, highs: v128, old: v128): v128 {
  const base = f64x2.splat(4096);
  return f64x2.add(f64x2.mul(f64x2.add(f64x2.mul(highs, base), middles), base), f64x2.add(lows, old));
}

/** Adds the limb products to a tile of C. The third may have wrapped round, but the middle term that it gives has not. */
function addToTile(c: usize, stride: i32, reciprocal: f64): void {
  const p = f64x2.splat(f64(prime));
  const inverse = f64x2.splat(reciprocal);
  const primes = i32x4.splat(prime);
  for (let k = 0; k < 8; k++) {
    const from = LIMB_SUMS + (usize(k) << 4);
    const target = entry(c, (k >> 1) * stride + 4 * (k & 1));
    const lows = v128.load(from);
    const highs = v128.load(from, 128);
    const middles = i32x4.sub(v128.load(from, 256), i32x4.add(lows, highs));
    const old = v128.load(target);
    const left = inline.always(join(low(lows), low(middles), low(highs), low(old)));
    const right = inline.always(join(high(lows), high(middles), high(highs), high(old)));
    v128.store(target, pack(reduce(left, p, inverse), reduce(right, p, inverse), primes));
  }
}

function copyTile(to: usize, toStride: i32, from: usize, fromStride: i32, rows: i32, columns: i32): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      store<i32>(entry(to, i * toStride + j), load<i32>(entry(from, i * fromStride + j)));
    }
  }
}

/** C ± A · B, for 1 to 256 columns of A. Entries of A and B are below 2^23; those of C need not be. B is contiguous. */
export function multiplyPanel(
  c: usize,
  strideC: i32,
  a: usize,
  strideA: i32,
  b: usize,
  rows: i32,
  depth: i32,
  columns: i32,
  negate: bool,
): void {
  const reciprocal = 1.0 / f64(prime);
  const pairs = (depth + 1) >> 1;
  for (let j0 = 0; j0 < columns; j0 += COLUMN_BLOCK) {
    const width = min(COLUMN_BLOCK, columns - j0);
    packB(entry(b, j0), columns, width, depth);
    for (let i0 = 0; i0 < rows; i0 += ROW_BLOCK) {
      const height = min(ROW_BLOCK, rows - i0);
      packA(entry(a, i0 * strideA), strideA, height, depth, negate);
      for (let j = 0; j < width; j += 8) {
        for (let i = 0; i < height; i += 4) {
          const first = load<u64>(USED_IN_A + 4 * i) & load<u64>(USED_IN_B + 2 * j);
          const second = pairs > 64 ? load<u64>(USED_IN_A + 4 * i, 8) & load<u64>(USED_IN_B + 2 * j, 8) : 0;
          if (!(first | second)) continue;
          multiplyLimbs(PACKED_A + usize(12 * i * pairs), PACKED_B + usize(12 * j * pairs), pairs, first, second);
          const target = entry(c, (i0 + i) * strideC + j0 + j);
          if (i + 4 <= height && j + 8 <= width) {
            addToTile(target, strideC, reciprocal);
          } else {
            copyTile(EDGE_TILE, 8, target, strideC, min(4, height - i), min(8, width - j));
            addToTile(EDGE_TILE, 8, reciprocal);
            copyTile(target, strideC, EDGE_TILE, 8, min(4, height - i), min(8, width - j));
          }
        }
      }
    }
  }
}
