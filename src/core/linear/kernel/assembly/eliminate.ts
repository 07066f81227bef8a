import { entry, high, invert, low, prime, primes, rounded } from './residues';

/** target += scalar · source. The two may be the same. */
export function addMultiple(target: usize, source: usize, scalar: i32, length: i32): void {
  const ratio = f64x2.splat(f64(scalar) / f64(prime));
  const scalars = i32x4.splat(scalar);
  const end = entry(target, length);
  const pastEnd = v128.load(end);
  for (; target < end; target += 16, source += 16) {
    const x = v128.load(source);
    // The products wrap round, but their difference is little more than half the prime.
    const quotient = rounded(f64x2.mul(low(x), ratio), f64x2.mul(high(x), ratio));
    const rest = i32x4.sub(i32x4.mul(x, scalars), i32x4.mul(quotient, primes));
    const sum = i32x4.add(v128.load(target), i32x4.min_u(rest, i32x4.add(rest, primes)));
    v128.store(target, i32x4.min_u(sum, i32x4.sub(sum, primes)));
  }
  v128.store(end, pastEnd);
}

/**
 * Gauss-Jordan elimination with each pivot at the last non-zero entry of its row. Moves the
 * independent rows to the top, writes their pivots, and returns the rank.
 */
export function eliminate(matrix: usize, rows: i32, columns: i32, pivots: usize): i32 {
  let rank = 0;
  for (let i = 0; i < rows; i++) {
    const source = entry(matrix, i * columns);
    let pivot = columns - 1;
    while (pivot >= 0 && load<i32>(entry(source, pivot)) == 0) pivot--;
    if (pivot < 0) continue;
    const row = entry(matrix, rank * columns);
    if (row != source) memory.copy(row, source, usize(columns) << 2);
    addMultiple(row, row, invert(load<i32>(entry(row, pivot))) - 1, pivot + 1);
    for (let k = 0; k < rows; k++) {
      if (k >= rank && k <= i) continue;
      const other = entry(matrix, k * columns);
      const coefficient = load<i32>(entry(other, pivot));
      if (coefficient != 0) addMultiple(other, row, prime - coefficient, pivot + 1);
    }
    store<i32>(entry(pivots, rank++), pivot);
  }
  return rank;
}
