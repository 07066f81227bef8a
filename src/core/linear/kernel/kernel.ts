import { KERNEL_BASE64 } from './binary.generated';

/** The exports of assembly/. Matrices are passed as byte addresses from `Workspace`. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  setPrime(prime: number): void;
  multiplyPanel(
    c: number,
    strideC: number,
    a: number,
    strideA: number,
    b: number,
    rows: number,
    depth: number,
    columns: number,
    negate: boolean,
  ): void;
  addMultiple(target: number, source: number, scalar: number, length: number): void;
  eliminate(matrix: number, rows: number, columns: number, pivots: number): number;
  gatherColumns(out: number, source: number, rows: number, columns: number, list: number, count: number): void;
  pairProducts(out: number, u: number, v: number, rows: number, columns: number, runs: number, count: number): void;
  pairSums(
    out: number,
    u: number,
    v: number,
    columns: number,
    packed: number,
    pairs: number,
    ends: number,
    count: number,
  ): void;
  multiplySparse(
    out: number,
    starts: number,
    indices: number,
    values: number,
    rows: number,
    b: number,
    columns: number,
  ): void;
}

// The kernel's packing buffers lie below this address.
const FIRST_FREE_ENTRY = 2 ** 19;
// The kernel works up to eight entries at a time, so it may touch a few past an operand's end.
const SLACK = 8;
const ENTRIES_PER_PAGE = 2 ** 14;

/**
 * Scratch space for one kernel call. Matrices live on the JavaScript heap and are copied in and out:
 * that costs little beside the arithmetic, and nothing has to be freed by hand.
 */
export class Workspace {
  readonly kernel: Kernel;
  private heap = new Int32Array(0);
  private top = FIRST_FREE_ENTRY;

  constructor() {
    const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
    try {
      this.kernel = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernel;
    } catch (cause) {
      // As a RangeError it would pass for the run's own limit on memory.
      if (!(cause instanceof RangeError)) throw cause;
      const advice = 'Under ulimit -v, use Node 20.15 or later with --disable-wasm-trap-handler.';
      throw new Error(`The system refused the address space that WebAssembly needs. ${advice}`, { cause });
    }
  }

  reset(prime: number): this {
    this.top = FIRST_FREE_ENTRY;
    this.kernel.setPrime(prime);
    return this;
  }

  reserve(entries: number): number {
    const address = this.top * 4;
    this.top += entries + SLACK;
    if (this.top > this.heap.length) this.grow();
    return address;
  }

  private grow(): void {
    const growTo = (size: number) => this.kernel.memory.grow(Math.ceil((size - this.heap.length) / ENTRIES_PER_PAGE));
    try {
      // Room to spare saves many small steps, but is not needed.
      growTo(1.25 * this.top);
    } catch {
      growTo(this.top);
    }
    this.heap = new Int32Array(this.kernel.memory.buffer);
  }

  write(address: number, data: Int32Array): void {
    this.heap.set(data, address >>> 2);
  }

  put(data: Int32Array): number {
    const address = this.reserve(data.length);
    this.write(address, data);
    return address;
  }

  zeros(entries: number): number {
    const address = this.reserve(entries);
    this.heap.fill(0, address >>> 2, (address >>> 2) + entries);
    return address;
  }

  /** The listed columns of a matrix that is in the workspace. */
  gather(address: number, rows: number, columns: number, list: Int32Array): number {
    const out = this.reserve(rows * list.length);
    this.kernel.gatherColumns(out, address, rows, columns, this.put(list), list.length);
    return out;
  }

  /** Valid until the next call that reserves space. */
  view(address: number, entries: number): Int32Array {
    return this.heap.subarray(address >>> 2, (address >>> 2) + entries);
  }
}

let shared: Workspace | undefined;

/** The workspace, emptied and set to a prime. */
export function workspace(prime: number): Workspace {
  shared ??= new Workspace();
  return shared.reset(prime);
}
