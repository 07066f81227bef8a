import { expect, test } from 'vitest';
import { packCheckpoint, unpackCheckpoint } from './packedCheckpoint';

test('a checkpoint comes back as it was, with what it shares, and its outline holds no large matrix', async () => {
  const view = Int32Array.from({ length: 1000 }, (_, k) => k - 500).subarray(100, 900);
  const shared = { data: view };
  const checkpoint = {
    a: [shared, undefined, 2n],
    b: new Map([[1, shared]]),
    c: new Set([view.slice(0, 70)]),
    d: Uint8Array.of(1),
    e: null,
  };
  const packed = structuredClone(packCheckpoint(checkpoint));
  expect(packed.matrices.size).toBe(4 * 870);
  const unpacked = await unpackCheckpoint(packed);
  expect(unpacked).toEqual(checkpoint);
  expect(unpacked.b.get(1)).toBe(unpacked.a[0]);
  expect(await unpackCheckpoint(checkpoint)).toBe(checkpoint);
});
