// The page only passes a checkpoint on to its store. Copying hundreds of megabytes there and back would freeze it,
// so the matrices travel in a Blob, which is passed by reference.
import type { Checkpoint } from '../../src/core/construct/types';

interface Packed {
  /** The checkpoint, with a `Place` for each large Int32Array. */
  readonly outline: unknown;
  readonly matrices: Blob;
}

interface Place {
  readonly packedAt: number;
  readonly length: number;
}

/** A shorter array takes hardly more room than its place would. */
const SHORTEST_PACKED = 64;

/** A copy of plain data with some of its objects replaced. What was one object in several places stays one. */
function replacing(data: unknown, replace: (value: object) => object | undefined): unknown {
  const copies = new Map<object, unknown>();
  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const replacement = replace(value) ?? (ArrayBuffer.isView(value) ? value : undefined);
    const target =
      replacement ??
      (value instanceof Map
        ? new Map()
        : value instanceof Set
          ? new Set()
          : Array.isArray(value)
            ? new Array(value.length)
            : {});
    copies.set(value, target);
    if (replacement) return target;
    if (value instanceof Map)
      value.forEach((item, key) => (target as Map<unknown, unknown>).set(copy(key), copy(item)));
    else if (value instanceof Set) value.forEach((item) => (target as Set<unknown>).add(copy(item)));
    else if (Array.isArray(value)) value.forEach((item, k) => ((target as unknown[])[k] = copy(item)));
    else for (const [key, item] of Object.entries(value)) (target as Record<string, unknown>)[key] = copy(item);
    return target;
  }
  return copy(data);
}

export function packCheckpoint(checkpoint: Checkpoint): Packed {
  const parts: Int32Array<ArrayBuffer>[] = [];
  let bytes = 0;
  const outline = replacing(checkpoint, (value): Place | undefined => {
    if (!(value instanceof Int32Array) || value.length < SHORTEST_PACKED) return undefined;
    parts.push(value as Int32Array<ArrayBuffer>);
    bytes += value.byteLength;
    return { packedAt: bytes - value.byteLength, length: value.length };
  });
  return { outline, matrices: new Blob(parts) };
}

/** The first release stored its checkpoints as they are. */
export async function unpackCheckpoint(stored: Checkpoint): Promise<Checkpoint> {
  const { outline, matrices } = (stored ?? {}) as Partial<Packed>;
  if (!matrices) return stored;
  const buffer = await matrices.arrayBuffer();
  return replacing(outline, (value) => {
    if (!('packedAt' in value)) return undefined;
    const { packedAt, length } = value as Place;
    // Each gets a buffer of its own, as the engine reuses those that it has finished with.
    return new Int32Array(buffer, packedAt, length).slice();
  });
}
