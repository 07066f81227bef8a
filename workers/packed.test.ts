import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from './packed';

test('a checkpoint comes back as it was, with what it shares, and its skeleton holds no large matrix', async () => {
  const view = Int32Array.from({ length: 1000 }, (_, k) => k - 500).subarray(100, 900);
  const shared = { data: view };
  const checkpoint = {
    a: [shared, undefined, 2n],
    b: new Map([[1, shared]]),
    c: new Set([view.slice(0, 70)]),
    d: Uint8Array.of(1),
    e: null,
  };
  const packed = structuredClone(pack(checkpoint));
  expect(packed.bulk.size).toBe(4 * 870);
  const unpacked = await unpack(packed);
  expect(unpacked).toEqual(checkpoint);
  expect(unpacked.b.get(1)).toBe(unpacked.a[0]);
  expect(await unpack(checkpoint)).toBe(checkpoint);
});

const fraction = (part) => fc.record({ numerator: part, denominator: part }, { noNullPrototype: true });

test.each([
  ['Q', fraction(fc.bigInt())],
  ['Q(t)', fraction(fc.array(fc.bigInt(), { maxLength: 3 }))],
])('a long list of scalars of %s goes into the bulk, and comes back as it was', async (_, scalar) => {
  const scalars = fc.sample(scalar, 10_050);
  const packed = structuredClone(pack({ scalars }));
  expect(JSON.stringify(packed.skeleton).length).toBeLessThan(100);
  expect(await unpack(packed)).toEqual({ scalars });
});

test('a long list of anything else is left as it is', async () => {
  const listOf = (item) => Array(100).fill(item);
  const lists = [
    listOf(7),
    listOf([]),
    listOf(null),
    [...listOf(1n), 'ff'],
    Object.assign(listOf(1n), { length: 101 }),
  ];
  const packed = pack(lists);
  expect(packed.bulk.size).toBe(0);
  expect(await unpack(packed)).toStrictEqual(lists);
});
