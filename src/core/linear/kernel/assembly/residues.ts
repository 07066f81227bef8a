// Residues are stored as i32 in [0, prime) and multiplied as f64, which is exact below 2^53.

export let prime: i32 = 0;
/** Whether a product of two residues can pass 2^46, leaving no room to add up many. */
export let wide = false;

// As constants, these would be built anew in each turn of a loop.
export let primes = i32x4.splat(0);
let modulus = f64x2.splat(0);
let inverse = f64x2.splat(0);
let rounder = f64x2.splat(0);

export function setPrime(p: i32): void {
  prime = p;
  wide = p >= 1 << 23;
  primes = i32x4.splat(p);
  modulus = f64x2.splat(f64(p));
  inverse = f64x2.splat(1.0 / f64(p));
  rounder = f64x2.splat(6755399441055744.0);
}

export function low(x: v128): v128 {
  return f64x2.convert_low_i32x4_s(x);
}

export function high(x: v128): v128 {
  return f64x2.convert_low_i32x4_s(i64x2.shuffle(x, x, 1, 1));
}

/** The representative nearest to zero. */
export function reduce(x: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, inverse)), modulus));
}

/** The nearest four integers. Adding 1.5 · 2^52 leaves each in a low word, which is quicker than a saturating conversion. */
export function rounded(first: v128, second: v128): v128 {
  return i32x4.shuffle(f64x2.add(first, rounder), f64x2.add(second, rounder), 0, 2, 4, 6);
}

/** Four integers in (-prime, prime) as stored residues. */
export function pack(first: v128, second: v128): v128 {
  const x = rounded(first, second);
  return i32x4.min_u(x, i32x4.add(x, primes));
}

/** A number below 2^48 that is congruent to x · y, for a wide prime. */
export function wideProductUnreduced(x: v128, y: v128): v128 {
  const base = f64x2.splat(65536);
  const upper = f64x2.nearest(f64x2.mul(x, f64x2.splat(1.0 / 65536)));
  const lower = f64x2.sub(x, f64x2.mul(upper, base));
  return f64x2.add(f64x2.mul(reduce(f64x2.mul(upper, y)), base), f64x2.mul(lower, y));
}

export function product(x: i32, y: i32): i32 {
  return i32((u64(x) * u64(y)) % u64(prime));
}

export function invert(x: i32): i32 {
  let a = prime;
  let b = x;
  let s: i64 = 0;
  let t: i64 = 1;
  while (b != 0) {
    const q = a / b;
    const remainder = a - q * b;
    a = b;
    b = remainder;
    const next = s - i64(q) * t;
    s = t;
    t = next;
  }
  return i32(s < 0 ? s + prime : s);
}

export function entry(base: usize, index: i32): usize {
  return base + (usize(index) << 2);
}
