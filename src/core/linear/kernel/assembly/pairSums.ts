import { entry, pack, reduce, wide, wideProductUnreduced } from './residues';

// Eight rows are taken at once. For each column, `packed` holds their entries of u and then of v, as f64.
const ROWS = 8;
const COLUMN_SHIFT: usize = 7;

function wideTerm(y: usize, z: usize): v128 {
  const first = wideProductUnreduced(v128.load(y), v128.load(z, 64));
  return f64x2.add(first, wideProductUnreduced(v128.load(z), v128.load(y, 64)));
}

/**
 * For eight rows of u and v, and each of `count` forms, the sum of ±(u_y v_z + u_z v_y). Form j has the pairs (y, z) from
 * ends[2j] on with the sign −1, and those from ends[2j + 1] to ends[2j + 2] with the sign 1. It gets eight entries of `out`.
 */
export function pairSums(
  out: usize,
  u: usize,
  v: usize,
  columns: i32,
  packed: usize,
  pairs: usize,
  ends: usize,
  count: i32,
): void {
  for (let y = 0; y < columns; y++) {
    for (let i = 0; i < ROWS; i++) {
      const at = packed + (usize(y) << COLUMN_SHIFT) + (usize(i) << 3);
      store<f64>(at, f64(load<i32>(entry(u, i * columns + y))));
      store<f64>(at, f64(load<i32>(entry(v, i * columns + y))), 64);
    }
  }
  const isWide = wide;
  // So many products add up exactly.
  const run = isWide ? 16 : 64;
  for (let j = 0; j < count; j++) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let part = 2 * j; part < 2 * j + 2; part++) {
      a = f64x2.neg(a);
      b = f64x2.neg(b);
      c = f64x2.neg(c);
      d = f64x2.neg(d);
      const end = load<i32>(entry(ends, part), 4);
      for (let k = load<i32>(entry(ends, part)); k < end;) {
        for (const to = min(end, k + run); k < to; k += 2) {
          const y = packed + (usize(load<i32>(entry(pairs, k))) << COLUMN_SHIFT);
          const z = packed + (usize(load<i32>(entry(pairs, k), 4)) << COLUMN_SHIFT);
          if (isWide) {
            a = f64x2.add(a, wideTerm(y, z));
            b = f64x2.add(b, wideTerm(y + 16, z + 16));
            c = f64x2.add(c, wideTerm(y + 32, z + 32));
            d = f64x2.add(d, wideTerm(y + 48, z + 48));
            continue;
          }
          // Written out, since the compiler would not inline a function for it.
          a = f64x2.add(a, f64x2.mul(v128.load(y, 0), v128.load(z, 64)));
          b = f64x2.add(b, f64x2.mul(v128.load(y, 16), v128.load(z, 80)));
          c = f64x2.add(c, f64x2.mul(v128.load(y, 32), v128.load(z, 96)));
          d = f64x2.add(d, f64x2.mul(v128.load(y, 48), v128.load(z, 112)));
          a = f64x2.add(a, f64x2.mul(v128.load(z, 0), v128.load(y, 64)));
          b = f64x2.add(b, f64x2.mul(v128.load(z, 16), v128.load(y, 80)));
          c = f64x2.add(c, f64x2.mul(v128.load(z, 32), v128.load(y, 96)));
          d = f64x2.add(d, f64x2.mul(v128.load(z, 48), v128.load(y, 112)));
        }
        a = reduce(a);
        b = reduce(b);
        c = reduce(c);
        d = reduce(d);
      }
    }
    v128.store(entry(out, ROWS * j), pack(a, b));
    v128.store(entry(out, ROWS * j), pack(c, d), 16);
  }
}
