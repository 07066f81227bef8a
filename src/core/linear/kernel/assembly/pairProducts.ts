import { entry, high, low, pack, product, reduce, wide, wideProductUnreduced } from './residues';

/**
 * For each row, the coefficients u_p v_q + u_q v_p of the products e_p e_q in u · v. The pairs come
 * in runs (p, first q, length); e_p e_p may end a run, and has the coefficient u_p v_p.
 * Writes up to three entries past the end of `out`.
 */
export function pairProducts(out: usize, u: usize, v: usize, rows: i32, columns: i32, runs: usize, count: i32): void {
  const isWide = wide;
  for (let i = 0; i < rows; i++) {
    for (let r = 0; r < count; r++) {
      const p = load<i32>(entry(runs, 3 * r));
      const first = load<i32>(entry(runs, 3 * r), 4);
      const length = load<i32>(entry(runs, 3 * r), 8);
      const up = load<i32>(entry(u, p));
      const vp = load<i32>(entry(v, p));
      const s = f64x2.splat(f64(up));
      const t = f64x2.splat(f64(vp));
      for (let j = 0; j < length; j += 4) {
        const x = v128.load(entry(v, first + j));
        const y = v128.load(entry(u, first + j));
        const left = isWide
          ? f64x2.add(wideProductUnreduced(s, low(x)), wideProductUnreduced(t, low(y)))
          : f64x2.add(f64x2.mul(s, low(x)), f64x2.mul(t, low(y)));
        const right = isWide
          ? f64x2.add(wideProductUnreduced(s, high(x)), wideProductUnreduced(t, high(y)))
          : f64x2.add(f64x2.mul(s, high(x)), f64x2.mul(t, high(y)));
        v128.store(entry(out, j), pack(reduce(left), reduce(right)));
      }
      out = entry(out, length);
      if (first + length - 1 == p) store<i32>(out - 4, product(up, vp));
    }
    u = entry(u, columns);
    v = entry(v, columns);
  }
}
