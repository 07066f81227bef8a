// Room for the entries of matrices. A browser takes each large buffer straight from the system, and touching fresh
// pages can cost as much as the arithmetic on them. So the busiest loops hand their buffers back for reuse.

// A typed array with its own buffer is slow to make and to collect, so small ones share one. Never transfer it.
const LEAST_REUSED = 2 ** 10;
const SLAB_ENTRIES = 4096;
const MOST_REUSED = 2 ** 22;
const MOST_SPARE_BYTES = 2 ** 26;

let slab = new ArrayBuffer(0);
let slabUsed = SLAB_ENTRIES;

class ReusableBuffer extends ArrayBuffer {
  /** The array that may release it. Views of that array may not. */
  owner?: Int32Array;
}

/** By capacity. */
const spare = new Map<number, ReusableBuffer[]>();
let spareBytes = 0;

/** Four sizes to each doubling, so that arrays of similar length share buffers. */
function capacityFor(length: number): number {
  const step = 1 << (29 - Math.clz32(length));
  return Math.ceil(length / step) * step;
}

function reusable(length: number, isOverwritten: boolean): Int32Array {
  const capacity = capacityFor(length);
  let used: ReusableBuffer | undefined;
  for (let size = capacity; !used && size < 2 * capacity; size = capacityFor(size + 1)) used = spare.get(size)?.pop();
  const buffer = used ?? new ReusableBuffer(4 * capacity);
  const entries = (buffer.owner = new Int32Array(buffer, 0, length));
  if (!used) return entries;
  spareBytes -= used.byteLength;
  return isOverwritten ? entries : entries.fill(0);
}

/** Filled with zeros, unless the caller will overwrite it all. Its buffer may be longer, or shared. */
export function allocate(length: number, isOverwritten = false): Int32Array {
  if (length >= LEAST_REUSED) return length > MOST_REUSED ? new Int32Array(length) : reusable(length, isOverwritten);
  if (slabUsed + length > SLAB_ENTRIES) [slab, slabUsed] = [new ArrayBuffer(4 * SLAB_ENTRIES), 0];
  slabUsed += length;
  return new Int32Array(slab, 4 * (slabUsed - length), length);
}

export function dropSpareBuffers(): void {
  spare.clear();
  spareBytes = 0;
}

/** Hands a matrix's buffer back for reuse, if the caller made it and no view of it is used again. This is optional. */
export function release({ data }: { readonly data: Int32Array }): void {
  if (data.length < LEAST_REUSED) return;
  const buffer = data.buffer as ReusableBuffer;
  if (buffer.owner !== data) return;
  buffer.owner = undefined;
  // Most of them then have sizes that the run has left behind.
  if (spareBytes + buffer.byteLength > MOST_SPARE_BYTES) dropSpareBuffers();
  const capacity = buffer.byteLength / 4;
  if (!spare.has(capacity)) spare.set(capacity, []);
  spare.get(capacity)!.push(buffer);
  spareBytes += buffer.byteLength;
}

/** Releases a matrix once something has been made from it. */
export function using<M extends { readonly data: Int32Array }, R>(matrix: M, make: (matrix: M) => R): R {
  const made = make(matrix);
  release(matrix);
  return made;
}
