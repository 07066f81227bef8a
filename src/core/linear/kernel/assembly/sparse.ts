import { entry, high, low, pack, reduce, wide, wideProductUnreduced } from './residues';

// So many unreduced products, each below 2^48, still add up exactly.
const TERMS_BETWEEN_REDUCTIONS = 16;

/** out = S · B for a sparse S. Writes up to three entries past the end of `out`. */
export function multiplySparse(
  out: usize,
  starts: usize,
  indices: usize,
  values: usize,
  rows: i32,
  b: usize,
  columns: i32,
): void {
  const isWide = wide;
  for (let i = 0; i < rows; i++) {
    const start = load<i32>(entry(starts, i));
    const end = load<i32>(entry(starts, i), 4);
    if (end == start + 1 && load<i32>(entry(values, start)) == 1) {
      memory.copy(entry(out, i * columns), entry(b, load<i32>(entry(indices, start)) * columns), usize(columns) << 2);
      continue;
    }
    for (let j = 0; j < columns; j += 4) {
      let left = f64x2.splat(0);
      let right = left;
      for (let from = start; from < end; from += TERMS_BETWEEN_REDUCTIONS) {
        const to = min(end, from + TERMS_BETWEEN_REDUCTIONS);
        for (let k = from; k < to; k++) {
          const s = low(v128.load32_splat(entry(values, k)));
          const x = v128.load(entry(b, load<i32>(entry(indices, k)) * columns + j));
          left = f64x2.add(left, isWide ? wideProductUnreduced(s, low(x)) : f64x2.mul(s, low(x)));
          right = f64x2.add(right, isWide ? wideProductUnreduced(s, high(x)) : f64x2.mul(s, high(x)));
        }
        left = reduce(left);
        right = reduce(right);
      }
      v128.store(entry(out, i * columns + j), pack(left, right));
    }
  }
}
