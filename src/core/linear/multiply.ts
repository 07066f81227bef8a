import { workspace } from './kernel/kernel';
import { blankMatrix, selectColumns, zeroMatrix, type Matrix } from './matrix';
import { charge } from './meter';
import { FAST_PRIME_BOUND } from '../field/modulus';

// 256 products of a centred and a plain 23-bit residue stay below 2^53, and their limb products below 2^31.
const PANEL_DEPTH = 256;
// Keeps the kernel's scratch space, which never shrinks, to a few megabytes.
const ENTRIES_PER_PASS = 2 ** 21;
const HALF_BITS = 16;

/** What a product is added to: the target, zero (so the target is not read), or the `kept` columns of the left factor. */
type Summand = 'target' | 'zero' | { readonly kept: Int32Array; readonly removed: Int32Array };

function entriesOf({ rows, columns, data }: Matrix, from: number, to: number): Int32Array {
  return to - from === rows ? data : data.subarray(from * columns, to * columns);
}

/** target = summand ± a · b, where b has these diagonal blocks. With `kept` columns, the `removed` ones are the factor. */
function multiplyPanels(
  target: Matrix,
  a: Matrix,
  blocks: readonly Matrix[],
  p: number,
  negate: boolean,
  summand: Summand,
): Matrix {
  const { columns } = target;
  const stride = typeof summand === 'string' ? a.columns : summand.removed.length;
  const height = Math.max(256, 4 * Math.floor(ENTRIES_PER_PASS / (stride + columns) / 4));
  for (let top = 0; top < target.rows; top += height) {
    const rows = Math.min(height, target.rows - top);
    const space = workspace(p);
    let left = space.put(entriesOf(a, top, top + rows));
    let sum: number;
    if (summand === 'zero') sum = space.zeros(rows * columns);
    else if (summand === 'target') sum = space.put(entriesOf(target, top, top + rows));
    else {
      sum = space.gather(left, rows, a.columns, summand.kept);
      left = space.gather(left, rows, a.columns, summand.removed);
      charge(0, rows * stride);
    }
    const panel = space.reserve(Math.min(stride, PANEL_DEPTH) * columns);
    for (let n = 0, at = sum; n < blocks.length; at += 4 * blocks[n++].columns) {
      const b = blocks[n];
      const depth = Math.ceil(b.rows / Math.ceil(b.rows / PANEL_DEPTH));
      for (let k = 0; k < b.rows && b.columns > 0; k += depth) {
        const count = Math.min(depth, b.rows - k);
        space.write(panel, entriesOf(b, k, k + count));
        space.kernel.multiplyPanel(at, columns, left + 4 * k, stride, panel, rows, count, b.columns, negate);
        charge(rows * count * b.columns, (rows + b.columns) * count + rows * b.columns);
      }
      left += 4 * b.rows;
    }
    target.data.set(space.view(sum, rows * columns), top * columns);
  }
  return target;
}

function accumulate(
  target: Matrix,
  a: Matrix,
  blocks: readonly Matrix[],
  p: number,
  negate: boolean,
  summand: Summand = 'target',
): Matrix {
  const b = { rows: 0, columns: 0 };
  for (let n = 0; n < blocks.length; n++) {
    b.rows += blocks[n].rows;
    b.columns += blocks[n].columns;
  }
  if (a.columns !== b.rows || target.rows !== a.rows || target.columns !== b.columns) {
    const size = (m: typeof b): string => `${m.rows}×${m.columns}`;
    throw new RangeError(`Cannot add the product of ${size(a)} and ${size(b)} to ${size(target)}`);
  }
  if (a.data.length === 0 || b.columns === 0) return target;
  if (p < FAST_PRIME_BOUND) return multiplyPanels(target, a, blocks, p, negate, summand);
  // A wide prime: split both factors into halves, which the kernel can take.
  const upper = zeroMatrix(target.rows, target.columns);
  for (const shift of [0, HALF_BITS]) {
    const [left, right] = [scale(a, 2 ** shift, p), blocks.map((block) => half(block, shift))];
    multiplyPanels(target, half(left, 0), right, p, negate, 'target');
    multiplyPanels(upper, half(left, HALF_BITS), right, p, negate, 'target');
  }
  return addMultiple(target, upper, 2 ** HALF_BITS, p);
}

function half(matrix: Matrix, shift: number): Matrix {
  return { ...matrix, data: matrix.data.map((x) => (x >> shift) & (2 ** HALF_BITS - 1)) };
}

/** target += a · b, in place, where b has these blocks on its diagonal. */
export function addBlockProduct(target: Matrix, a: Matrix, blocks: readonly Matrix[], p: number): Matrix {
  return accumulate(target, a, blocks, p, false);
}

/** target += a · b, in place. */
export function addProduct(target: Matrix, a: Matrix, b: Matrix, p: number): Matrix {
  return accumulate(target, a, [b], p, false);
}

/** target -= a · b, in place. */
export function subtractProduct(target: Matrix, a: Matrix, b: Matrix, p: number): Matrix {
  return accumulate(target, a, [b], p, true);
}

export function multiply(a: Matrix, b: Matrix, p: number): Matrix {
  const isOverwritten = a.columns > 0 && p < FAST_PRIME_BOUND;
  return accumulate((isOverwritten ? blankMatrix : zeroMatrix)(a.rows, b.columns), a, [b], p, false, 'zero');
}

/** target = (the `kept` columns of a) − (its `removed` columns) · b. This step is most of an elimination. */
export function eliminateColumns(
  target: Matrix,
  a: Matrix,
  kept: Int32Array,
  removed: Int32Array,
  b: Matrix,
  p: number,
): Matrix {
  if (target.data.length === 0) return target;
  if (p >= FAST_PRIME_BOUND || removed.length === 0) {
    target.data.set(selectColumns(a, kept).data);
    return subtractProduct(target, selectColumns(a, removed), b, p);
  }
  return multiplyPanels(target, a, [b], p, true, { kept, removed });
}

/** target += scalar · source, in place. */
export function addMultiple(target: Matrix, source: Matrix, scalar: number, p: number): Matrix {
  if (target.rows !== source.rows || target.columns !== source.columns) throw new RangeError('Sizes differ');
  if (scalar === 0 || target.data.length === 0) return target;
  const height = Math.ceil(ENTRIES_PER_PASS / target.columns);
  for (let top = 0; top < target.rows; top += height) {
    const bottom = Math.min(target.rows, top + height);
    const part = entriesOf(target, top, bottom);
    const space = workspace(p);
    const sum = space.put(part);
    space.kernel.addMultiple(sum, space.put(entriesOf(source, top, bottom)), scalar, part.length);
    part.set(space.view(sum, part.length));
    charge(0, part.length);
  }
  return target;
}

export function scale(matrix: Matrix, scalar: number, p: number): Matrix {
  return addMultiple(zeroMatrix(matrix.rows, matrix.columns), matrix, scalar, p);
}
