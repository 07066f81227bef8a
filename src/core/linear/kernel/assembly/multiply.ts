// Each residue is split into two 12-bit limbs, and a product takes three limb products (Karatsuba).
// The 16-bit dot product does eight of those in one instruction, which beats multiplying doubles.

import { entry, high, low, pack, primes, reduce } from './residues';

// 64 packed rows of A stay in the second-level cache, while a strip of B stays in the first.
const ROW_BLOCK = 64;
const COLUMN_BLOCK = 512;

// These buffers take the first 2 MiB of memory; kernel.ts puts operands after them.
const PACKED_A: usize = 1 << 16;
const PACKED_B: usize = 1 << 18;
const LIMB_SUMS: usize = 1 << 15;
const EDGE_TILE: usize = LIMB_SUMS + 512;
const ZEROS: usize = LIMB_SUMS + 768;
// For each packed strip, 128 bits that say which pairs along the depth are not zero. About half of all pairs are zero.
const USED_IN_A: usize = LIMB_SUMS + 1024;
const USED_IN_B: usize = LIMB_SUMS + 1536;

// A strip of A has four rows. Each has its low limbs, its high limbs and their sums, each in a plane with the other rows'.
const ROW_OF_A: usize = 512;
const PLANE_OF_A = 4 * ROW_OF_A;

/** Adds these bits from the pair at depth k on. The pairs must come in order. */
function mark(used: usize, k: i32, more: i32, before: u64): u64 {
  const bits = (k & 127 ? before : 0) | (u64(more) << (k >> 1));
  store<u64>(used + (usize(k >> 7) << 3), bits);
  return bits;
}

/** From bits 0 to 15 and bits 12 to 27 of eight entries, their low limbs, their high limbs and the sums, `plane` bytes apart. */
function storeLimbs(out: usize, plane: usize, lower: v128, upper: v128): void {
  const lows = i16x8.shr_s(i16x8.shl(lower, 4), 4);
  const highs = i16x8.sub(upper, i16x8.shr_s(lows, 15));
  v128.store(out, lows);
  v128.store(out + plane, highs);
  v128.store(out + 2 * plane, i16x8.add(lows, highs));
}

/** Centred on zero, so that 256 products add up exactly. */
function centred(x: v128, negate: bool): v128 {
  const near = i32x4.sub(x, v128.and(i32x4.gt_s(x, i32x4.shr_s(primes, 1)), primes));
  return negate ? i32x4.neg(near) : near;
}

/** It may read past a row's end, and rows past the end repeat the last one; neither reaches a result. */
function packA(a: usize, stride: i32, rows: i32, depth: i32, negate: bool): void {
  for (let i = 0; i < rows; i += 4) {
    let bits: u64 = 0;
    for (let k = 0; k < depth; k += 8) {
      let seen = i32x4.splat(0);
      for (let r = 0; r < 4; r++) {
        const from = entry(a, min(i + r, rows - 1) * stride + k);
        const x = inline.always(centred(v128.load(from), negate));
        const y = inline.always(centred(v128.load(from, 16), negate));
        seen = v128.or(seen, i16x8.narrow_i32x4_s(x, y));
        const lower = i16x8.narrow_i32x4_s(i32x4.shr_s(i32x4.shl(x, 16), 16), i32x4.shr_s(i32x4.shl(y, 16), 16));
        const upper = i16x8.narrow_i32x4_s(i32x4.shr_s(x, 12), i32x4.shr_s(y, 12));
        inline.always(storeLimbs(PACKED_A + ROW_OF_A * (3 * i + r) + 2 * k, PLANE_OF_A, lower, upper));
      }
      bits = inline.always(mark(USED_IN_A + 4 * i, k, 15 - i32x4.bitmask(i32x4.eq(seen, i32x4.splat(0))), bits));
    }
  }
}

/** The low half of each entry of x, and beside it the high half of that of y. */
function blend(x: v128, y: v128): v128 {
  return i16x8.shuffle(x, y, 0, 9, 2, 11, 4, 13, 6, 15);
}

/** Eight columns at a time, with two rows interleaved. It may read past a row's end; that reaches no result. */
function packB(b: usize, stride: i32, columns: i32, depth: i32): void {
  const plane = usize((depth + 1) >> 1) << 5;
  for (let j = 0; j < columns; j += 8) {
    let bits: u64 = 0;
    for (let k = 0; k < depth; k += 2) {
      const from = entry(b, k * stride + j);
      const next = k + 1 < depth ? entry(from, stride) : ZEROS;
      const out = PACKED_B + 3 * plane * usize(j >> 3) + 16 * k;
      const seen = v128.or(
        inline.always(packPairs(out, plane, from, next)),
        inline.always(packPairs(out + 16, plane, from + 16, next + 16)),
      );
      bits = inline.always(mark(USED_IN_B + 2 * j, k, i32(v128.any_true(seen)), bits));
    }
  }
}

/** Four entries of each of two rows. The result is zero if they all are. */
function packPairs(out: usize, plane: usize, first: usize, second: usize): v128 {
  const x = v128.load(first);
  const y = v128.load(second);
  inline.always(storeLimbs(out, plane, blend(x, i32x4.shl(y, 16)), blend(i32x4.shr_s(x, 12), i32x4.shl(y, 4))));
  return v128.or(x, y);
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
      while (bits) {
        // Adding the lowest bit carries through its run of pairs.
        const carried = bits + (bits & -bits);
        let a = planeA + (usize(half + ctz(bits)) << 2);
        let b = planeB + (usize(half + ctz(bits)) << 5);
        const end = planeA + (usize(half + ctz(carried)) << 2);
        bits &= carried;
        do {
          const b0 = v128.load(b);
          const b1 = v128.load(b, 16);
          let x = v128.load32_splat(a);
          c00 = i32x4.add(c00, i32x4.dot_i16x8_s(x, b0));
          c01 = i32x4.add(c01, i32x4.dot_i16x8_s(x, b1));
          x = v128.load32_splat(a, ROW_OF_A);
          c10 = i32x4.add(c10, i32x4.dot_i16x8_s(x, b0));
          c11 = i32x4.add(c11, i32x4.dot_i16x8_s(x, b1));
          x = v128.load32_splat(a, 2 * ROW_OF_A);
          c20 = i32x4.add(c20, i32x4.dot_i16x8_s(x, b0));
          c21 = i32x4.add(c21, i32x4.dot_i16x8_s(x, b1));
          x = v128.load32_splat(a, 3 * ROW_OF_A);
          c30 = i32x4.add(c30, i32x4.dot_i16x8_s(x, b0));
          c31 = i32x4.add(c31, i32x4.dot_i16x8_s(x, b1));
          a += 4;
          b += 32;
        } while (a != end);
      }
    }
    planeA += PLANE_OF_A;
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
  return reduce(f64x2.add(f64x2.mul(f64x2.add(f64x2.mul(highs, base), middles), base), f64x2.add(lows, old)));
}

/** Adds the limb products to four entries. The third may have wrapped round, but the middle term that it gives has not. */
function addLimbSums(target: usize, from: usize): void {
  const lows = v128.load(from);
  const highs = v128.load(from, 128);
  const middles = i32x4.sub(v128.load(from, 256), i32x4.add(lows, highs));
  const old = v128.load(target);
  const left = inline.always(join(low(lows), low(middles), low(highs), low(old)));
  v128.store(target, pack(left, inline.always(join(high(lows), high(middles), high(highs), high(old)))));
}

function addToTile(c: usize, stride: i32): void {
  for (let from = LIMB_SUMS; from < LIMB_SUMS + 128; from += 32, c = entry(c, stride)) {
    inline.always(addLimbSums(c, from));
    inline.always(addLimbSums(c + 16, from + 16));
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
          multiplyLimbs(PACKED_A + 3 * ROW_OF_A * i, PACKED_B + usize(12 * j * pairs), pairs, first, second);
          const target = entry(c, (i0 + i) * strideC + j0 + j);
          if (i + 4 <= height && j + 8 <= width) {
            addToTile(target, strideC);
          } else {
            copyTile(EDGE_TILE, 8, target, strideC, min(4, height - i), min(8, width - j));
            addToTile(EDGE_TILE, 8);
            copyTile(target, strideC, EDGE_TILE, 8, min(4, height - i), min(8, width - j));
          }
        }
      }
    }
  }
}
