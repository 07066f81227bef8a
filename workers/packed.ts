// The page only passes checkpoints, tasks and constants on, to its store and to other workers. Copying them there and
// back would freeze it, so their long lists travel in a Blob, which is passed by reference.

/** Plain data that the page cannot look into. */
export interface Packed {
  /** The data, with a `Place` for each long list. */
  readonly skeleton: unknown;
  readonly bulk: Blob;
  /** How much of the bulk is scalars, which take far longer to copy than matrices. */
  readonly scalarBytes: number;
}

type Extent = readonly [start: number, end: number];

/** Where an Int32Array lies in the bulk, or the pieces of a list of scalars. */
type Place = { readonly packedMatrix: Extent } | { readonly packedScalars: readonly Extent[] };

/** A shorter list takes hardly more room than its place would. */
const SHORTEST_PACKED = 64;
/** A string has a greatest length, so a list of scalars is written in pieces. */
const SCALARS_A_PIECE = 10_000;

/** Whether it is a big integer, or is made of them alone, as the scalars of Q and Q(t) are. */
function isMadeOfBigints(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint';
  // Unlike `every`, `findIndex` sees the holes in an array.
  if (Array.isArray(value)) return value.findIndex((item) => !isMadeOfBigints(item)) < 0;
  return Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isMadeOfBigints);
}

/** Other lists, such as one of empty lists, may share their items, which the text would not show. */
function isListOfScalars(list: readonly unknown[]): boolean {
  const [first] = list;
  return (typeof first === 'bigint' || 'denominator' in Object(first)) && isMadeOfBigints(list);
}

/** A copy of what is made of big integers, or of their texts, with each converted. */
function mapLeaves<Leaf>(value: unknown, convert: (leaf: Leaf) => unknown): unknown {
  if (typeof value !== 'object') return convert(value as Leaf);
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, convert));
  const copy: Record<string, unknown> = {};
  for (const key in value) copy[key] = mapLeaves((value as typeof copy)[key], convert);
  return copy;
}

const hexOf = (n: bigint) => n.toString(16);
const bigintOf = (hex: string) => (hex[0] === '-' ? -BigInt(`0x${hex.slice(1)}`) : BigInt(`0x${hex}`));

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

export function pack(data: unknown): Packed {
  const parts: BlobPart[] = [];
  let [bytes, scalarBytes] = [0, 0];
  function append(part: BlobPart, size: number): Extent {
    parts.push(part);
    return [bytes, (bytes += size)];
  }
  const skeleton = replacing(data, (value): Place | undefined => {
    if (value instanceof Int32Array && value.length >= SHORTEST_PACKED)
      return { packedMatrix: append(value as Int32Array<ArrayBuffer>, value.byteLength) };
    if (!Array.isArray(value) || value.length < SHORTEST_PACKED || !isListOfScalars(value)) return undefined;
    const pieces: Extent[] = [];
    for (let from = 0; from < value.length; from += SCALARS_A_PIECE) {
      const text = new TextEncoder().encode(
        JSON.stringify(mapLeaves(value.slice(from, from + SCALARS_A_PIECE), hexOf)),
      );
      pieces.push(append(text, text.length));
      scalarBytes += text.length;
    }
    return { packedScalars: pieces };
  });
  return { skeleton, bulk: new Blob(parts), scalarBytes };
}

/** What was never packed is given back as it is. */
export async function unpack<T>(held: T | Packed): Promise<T> {
  if (!isPacked(held)) return held;
  const buffer = await held.bulk.arrayBuffer();
  const scalarsAt = ([start, end]: Extent) =>
    mapLeaves(JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, start, end - start))), bigintOf) as unknown[];
  return replacing(held.skeleton, (value) => {
    const place = value as Place;
    // Each gets a buffer of its own, as the engine reuses those that it has finished with.
    if ('packedMatrix' in place) return new Int32Array(buffer.slice(...place.packedMatrix));
    return 'packedScalars' in place ? place.packedScalars.flatMap(scalarsAt) : undefined;
  }) as T;
}

export function isPacked(held: unknown): held is Packed {
  return (held as Partial<Packed> | undefined)?.bulk instanceof Blob;
}
