// Sums of multiples of sparse integer rows. Long sums are added up digit by digit in doubles, which is ten times quicker.

export interface IntegerRow {
  /** Ascending. */
  readonly keys: readonly number[];
  readonly values: readonly bigint[];
  /** Kept once they have been needed. */
  digits?: readonly number[][];
}

// A double holds every integer below 2^53 exactly, and so any sum of 2^11 products of two digits of 21 bits.
const DIGIT_BITS = 21;
const BASE = 2 ** DIGIT_BITS;
const MOST_PRODUCTS = 2 ** 11;
const SHIFT = BigInt(DIGIT_BITS);
const MASK = (1n << SHIFT) - 1n;
// Splitting into digits pays when so many terms meet in the average entry.
const LEAST_OVERLAP = 4;

/** The least first, each with the sign of the number. */
function digitsOf(n: bigint): number[] {
  const digits: number[] = [];
  const short = Number(n);
  if (Number.isSafeInteger(short)) {
    for (let rest = short, high; rest !== 0; rest = high)
      digits.push((rest - (high = Math.trunc(rest / BASE)) * BASE) | 0);
    return digits;
  }
  for (let rest = n < 0n ? -n : n; rest > 0n; rest >>= SHIFT) digits.push((Number(rest & MASK) * Math.sign(short)) | 0);
  return digits;
}

/** List d has digit d of each value. */
function digitRows(row: IntegerRow): readonly number[][] {
  if (row.digits) return row.digits;
  const { values } = row;
  const lists: number[][] = [];
  for (let k = 0; k < values.length; k++) {
    const digits = digitsOf(values[k]);
    while (lists.length < digits.length) lists.push(values.map(() => 0));
    for (let d = 0; d < digits.length; d++) lists[d][k] = digits[d];
  }
  return (row.digits = lists);
}

/** The values times a factor, modulo a prime below 2^23. */
export function multipleModulo(row: IntegerRow, factor: number, p: number): Int32Array {
  const residues = new Int32Array(row.keys.length);
  for (const digits of digitRows(row)) {
    for (let k = 0; k < digits.length; k++) {
      const sum = residues[k] + factor * digits[k];
      residues[k] = sum - Math.floor(sum / p) * p;
    }
    factor = (factor * BASE) % p;
  }
  return residues;
}

function addPlainly(totals: bigint[], factor: bigint, { keys, values }: IntegerRow): void {
  for (let k = 0; k < keys.length; k++) totals[places[keys[k]]] += factor * values[k];
}

function addByDigits(totals: bigint[], factors: readonly bigint[], rows: readonly IntegerRow[]): void {
  let sums: Float64Array[] = [];
  let products = 0;
  const carry = (): void => {
    for (let at = 0; at < totals.length; at++)
      totals[at] += sums.reduceRight((high, digits) => (high << SHIFT) + BigInt(digits[at]), 0n);
    [sums, products] = [[], 0];
  };
  rows.forEach((row, n) => {
    const { keys } = row;
    const [left, right] = [digitsOf(factors[n]), digitRows(row)];
    if (left.length > MOST_PRODUCTS) return addPlainly(totals, factors[n], row);
    if (products + left.length > MOST_PRODUCTS) carry();
    products += left.length;
    while (sums.length < left.length + right.length - 1) sums.push(new Float64Array(totals.length));
    for (let i = 0; i < left.length; i++) {
      for (let j = 0; j < right.length && left[i] !== 0; j++) addDigits(sums[i + j], left[i], keys, right[j]);
    }
  });
  carry();
}

function addDigits(sum: Float64Array, factor: number, keys: readonly number[], digits: readonly number[]): void {
  const at = places;
  for (let k = 0; k < digits.length; k++) sum[at[keys[k]]] += factor * digits[k];
}

/** Where each key stands among those of the current sum; −1 between sums. */
let places = new Int32Array(0);

/** The sum of factors[n] · rows[n]. */
export function sumOfMultiples(factors: readonly bigint[], rows: readonly IntegerRow[]): IntegerRow {
  const end = rows.reduce((most, { keys }) => Math.max(most, (keys[keys.length - 1] ?? 0) + 1), 0);
  if (places.length < end) places = new Int32Array(2 * end).fill(-1);
  const touched: number[] = [];
  let terms = 0;
  for (const { keys } of rows) {
    terms += keys.length;
    for (let k = 0; k < keys.length; k++) if (places[keys[k]] < 0) places[keys[k]] = touched.push(keys[k]) - 1;
  }
  try {
    const totals = touched.map(() => 0n);
    if (terms > LEAST_OVERLAP * touched.length) addByDigits(totals, factors, rows);
    else rows.forEach((row, n) => addPlainly(totals, factors[n], row));
    const keys = Array.from(Int32Array.from(touched.filter((_, at) => totals[at] !== 0n)).sort());
    return { keys, values: keys.map((key) => totals[places[key]]) };
  } finally {
    for (const key of touched) places[key] = -1;
  }
}
