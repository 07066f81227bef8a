import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copyMatrix, identityMatrix, placeBlock, rowOf, rowRange, stackRows, transpose, zeroMatrix } from './matrix';
import { invertMod, multiplyMod } from '../field/modulus';
import { addBlockProduct, addMultiple, multiply, subtractProduct } from './multiply';
import { Random } from './random';
import { multiplySparse, SparseBuilder, transposeSparse } from './sparse';
import * as subspace from './subspace';

const primes = fc.constantFrom(2, 3, 11, 32003, 8388593, 8388617, 2147483647);
const size = (max) => fc.integer({ min: 0, max });
const check = (property) => fc.assert(property, { seed: 1, numRuns: 60 });
const rowsOf = (m) => Array.from({ length: m.rows }, (_, i) => [...rowOf(m, i)]);

function slowProduct(a, b, p) {
  const entry = (row, j) => row.reduce((sum, x, k) => sum + BigInt(x) * BigInt(b.data[k * b.columns + j]), 0n);
  return rowsOf(a).map((row) => Array.from({ length: b.columns }, (_, j) => Number(entry(row, j) % BigInt(p))));
}

function slowRank(matrix, p) {
  const basis = [];
  for (let row of rowsOf(matrix)) {
    for (const [pivot, other] of basis) row = row.map((x, j) => (x + p - multiplyMod(row[pivot], other[j], p)) % p);
    const pivot = row.findIndex((x) => x !== 0);
    if (pivot >= 0) basis.push([pivot, row.map((x) => multiplyMod(x, invertMod(row[pivot], p), p))]);
  }
  return basis.length;
}

const ofLowRank = (random, rows, columns, rank, p) =>
  multiply(random.matrix(rows, rank, p), random.matrix(rank, columns, p), p);

describe('products', () => {
  it('agree with big integers', () =>
    check(
      fc.property(primes, size(9), size(600), size(9), fc.nat(), (p, m, k, n, seed) => {
        const random = new Random(seed);
        const [a, b] = [random.matrix(m, k, p), random.matrix(k, n, p)];
        const product = multiply(a, b, p);
        expect(rowsOf(product)).toEqual(slowProduct(a, b, p));
        expect(subtractProduct(copyMatrix(product), a, b, p)).toEqual(zeroMatrix(m, n));
        expect(addMultiple(copyMatrix(product), product, p - 1, p)).toEqual(zeroMatrix(m, n));
      }),
    ));

  it('skip nothing but zeros', () =>
    check(
      fc.property(primes, size(9), size(600), size(17), fc.nat(), (p, m, k, n, seed) => {
        const random = new Random(seed);
        const [a, b] = [random.matrix(m, k, p), random.matrix(k, n, p)];
        for (const { data } of [a, b]) {
          const rarity = 1 + random.below(40);
          // Some have a zero low half.
          data.set(data.map((x) => (random.below(rarity) > 0 ? 0 : x & (random.below(2) ? -1 : -65536))));
        }
        expect(rowsOf(multiply(a, b, p))).toEqual(slowProduct(a, b, p));
      }),
    ));

  it('are the same for a matrix that is given by its diagonal blocks', () =>
    check(
      fc.property(
        primes,
        size(6),
        fc.array(fc.tuple(fc.oneof(size(2), size(300)), size(10)), { maxLength: 4 }),
        (p, m, sizes) => {
          const random = new Random(m);
          const blocks = sizes.map(([rows, columns]) => random.matrix(rows, columns, p));
          const corner = (k) => [0, 1].map((side) => sizes.slice(0, k).reduce((sum, pair) => sum + pair[side], 0));
          const b = zeroMatrix(...corner(sizes.length));
          blocks.forEach((block, k) => placeBlock(b, ...corner(k), block));
          const [a, start] = [random.matrix(m, b.rows, p), random.matrix(m, b.columns, p)];
          const added = addMultiple(addBlockProduct(copyMatrix(start), a, blocks, p), start, p - 1, p);
          expect(rowsOf(added)).toEqual(slowProduct(a, b, p));
        },
      ),
    ));

  it('by a scalar are added exactly', () =>
    check(
      fc.property(primes, size(50), fc.nat(), (p, n, seed) => {
        const random = new Random(seed);
        const [x, y] = [random.matrix(1, n, p), random.matrix(1, n, p)];
        y.data.fill(p - 1, 0, 2);
        for (const c of [1, p >> 1, p - 1, random.below(p)]) {
          const sums = x.data.map((entry, k) => (entry + multiplyMod(c, y.data[k], p)) % p);
          expect(addMultiple(copyMatrix(x), y, c, p).data).toEqual(sums);
        }
      }),
    ));

  it.each([8388593, 2147483647])('stay exact on the largest sums modulo %i', (p) => {
    // Those ending in 0x800 or 0x7ff have the largest limbs.
    const [left, right] = [
      [(p - 1) / 2, (p + 1) / 2, p - 1, 0x3ff800, 0x3ff7ff],
      [p - 2, 0x7ff800, 0x7ff7ff],
    ];
    for (const [x, y] of left.flatMap((one) => right.map((other) => [one, other]))) {
      const [a, b] = [zeroMatrix(5, 1024), zeroMatrix(1024, 5)];
      a.data.fill(x);
      b.data.fill(y);
      expect(rowsOf(multiply(a, b, p))).toEqual(slowProduct(a, b, p));
    }
  });

  it('associate across the blocks of the kernel', () => {
    const [p, random] = [8388593, new Random(2)];
    const [a, b, c] = [random.matrix(131, 270, p), random.matrix(270, 1031, p), random.matrix(1031, 3, p)];
    expect(multiply(multiply(a, b, p), c, p)).toEqual(multiply(a, multiply(b, c, p), p));
  });

  it('are the same for sparse matrices', () =>
    check(
      fc.property(primes, size(9), size(70), size(9), fc.nat(), (p, m, k, n, seed) => {
        const random = new Random(seed);
        const [a, b] = [random.matrix(k, m, p), random.matrix(k, n, p)];
        const builder = new SparseBuilder();
        for (const row of rowsOf(a)) {
          row.forEach((x, j) => builder.add(j, x));
          builder.endRow();
        }
        expect(multiplySparse(transposeSparse(builder.build(m)), b, p)).toEqual(multiply(transpose(a), b, p));
      }),
    ));
});

describe('subspaces', () => {
  it('have the right rank, kernel and last-entry pivots', () =>
    check(
      fc.property(primes, size(70), size(50), size(45), fc.nat(), (p, m, n, r, seed) => {
        const a = ofLowRank(new Random(seed), m, n, r, p);
        const space = subspace.span(a, p);
        const rank = slowRank(a, p);
        expect(space.pivots.length).toBe(rank);
        expect(rowsOf(subspace.basisOf(space)).map((row) => row.findLastIndex(Boolean))).toEqual([...space.pivots]);
        expect(subspace.project(space, a, p)).toEqual(zeroMatrix(m, n - rank));
        const kernel = subspace.leftKernel(a, p);
        expect(slowRank(kernel, p)).toBe(m - rank);
        expect(multiply(kernel, a, p)).toEqual(zeroMatrix(m - rank, n));
        const first = subspace.firstIndependentRows(a, p);
        expect([...first].map((i) => slowRank(rowRange(a, 0, i), p))).toEqual([...Array(rank).keys()]);
      }),
    ));

  it('obey the dimension formula for sums, intersections and quotients', () =>
    check(
      fc.property(primes, size(40), size(30), size(30), fc.nat(), (p, n, r, s, seed) => {
        const random = new Random(seed);
        const [a, b] = [random.matrix(r, n, p), random.matrix(s, n, p)];
        const [u, v] = [subspace.span(a, p), subspace.span(b, p)];
        const sum = subspace.extend(u, b, p);
        const meet = subspace.intersection([u, v], p);
        expect(sum.pivots.length).toBe(slowRank(stackRows([a, b]), p));
        expect(slowRank(meet, p)).toBe(u.pivots.length + v.pivots.length - sum.pivots.length);
        expect([subspace.extend(u, meet, p), subspace.extend(v, meet, p)]).toEqual([u, v]);
        expect(subspace.quotientSpace(sum, u)).toEqual(subspace.span(subspace.project(u, b, p), p));
      }),
    ));

  it('invert exactly the regular matrices', () =>
    check(
      fc.property(primes, size(40), fc.nat(), (p, n, seed) => {
        const a = new Random(seed).matrix(n, n, p);
        const inverse = subspace.invertMatrix(a, p);
        expect(inverse && multiply(a, inverse, p)).toEqual(slowRank(a, p) === n ? identityMatrix(n) : undefined);
      }),
    ));
});
