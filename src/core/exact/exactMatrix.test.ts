import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addScaled, combine, RowSpace } from '../field/denseMatrix';
import { fastPrimes } from '../field/modulus';
import { primeField } from '../field/primeField';
import { rationalFunctions } from '../field/rationalFunctions';
import { rational, rationals } from '../field/rationals';
import { exactLeftKernel, rowSpace } from './echelon';
import { combination, whichAreZero } from './exactMatrix';
import { positivesByCongruence, positivesByElimination, signatureOf } from './signature';
import { fromVectors, writeOut } from './explicitMatrix';

const primes = fastPrimes();
const [p, q, r] = [0, 1, 2].map(() => BigInt(primes.next().value));

// Multiples of the very primes that are used first, above and below the line.
const integer = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.constantFrom(p, -p * q, p * q * r));
const fraction = fc.tuple(integer, integer).map(([n, d]) => `(${n})/(${d || 1n})`);
const small = fc.integer({ min: -3, max: 3 });
const FIELDS = [
  ['Q', rationals, fraction, 60],
  ['F2', primeField(2), small.map(String), 30],
  ['the largest prime field', primeField(2 ** 31 - 1), integer.map(String), 30],
  [
    'Q(t)',
    rationalFunctions('t'),
    fc.tuple(small, small, small).map(([a, b, c]) => `((${a}) t^2 + (${b}))/(t + (${c}))`),
    12,
  ],
];

const exact = (field, rows, columns = rows[0].length) =>
  fromVectors(
    field,
    rows.map((row) => [...row.entries()]),
    columns,
  );
function dense(matrix) {
  const written = writeOut(matrix);
  return Array.from({ length: matrix.rows }, (_, i) =>
    Array.from({ length: matrix.columns }, (_, j) => written.entry(i, j)),
  );
}

describe.each(FIELDS)('over %s', (_, field, scalar, numRuns) => {
  const element = scalar.map((text) => field.parse(text));
  const matrix = (rows, columns) =>
    fc.array(fc.array(element, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows });
  const size = fc.integer({ min: 1, max: 3 });
  const factors = fc
    .tuple(size, size, size)
    .chain(([l, m, n]) => fc.tuple(matrix(l, m), matrix(m, n + 1), matrix(l, n + 1), element));
  const product = (a, b) => a.map((row) => combine(field, row, b, b[0].length));

  test('an expression has the entries that arithmetic in the field gives', () => {
    const property = fc.property(factors, ([a, b, c, x]) => {
      const expected = product(a, b).map((row, i) => addScaled(field, row, field.negate(x), c[i]));
      const lazy = exact(field, b)
        .transposed()
        .times(exact(field, a).transposed())
        .transposed()
        .minus(combination([x], [exact(field, c)]));
      expect(dense(lazy)).toEqual(expected);
      expect(lazy.minus(exact(field, expected)).isZero()).toBe(true);
      expect(lazy.isZero()).toBe(expected.flat().every(field.isZero));
    });
    fc.assert(property, { seed: 1, numRuns });
  });

  test('row spaces and kernels agree with elimination', () => {
    const property = fc.property(factors, fc.constantFrom('first', 'last'), ([a, b], pivots) => {
      const rows = product(a, b);
      const expected = new RowSpace(field, rows);
      const basis = dense(rowSpace(exact(field, rows), pivots).basis());
      expect(new RowSpace(field, basis).dimension).toBe(expected.dimension);
      expect(basis.every((row) => expected.coordinates(row))).toBe(true);
      const kernel = dense(exactLeftKernel(exact(field, rows)));
      expect(new RowSpace(field, kernel).dimension).toBe(rows.length - expected.dimension);
      expect(product(kernel, rows).flat().every(field.isZero)).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns });
  });
});

test('a multiple of the first primes is not taken for zero', () => {
  const one = (n) => exact(rationals, [[rational(n)]]);
  const product = one(p).times(one(q)).times(one(r));
  expect(whichAreZero([product, product.minus(one(p * q * r)), one(1n).minus(one(1n + p))])).toEqual([
    false,
    true,
    false,
  ]);
  expect(
    rowSpace(
      exact(
        rationals,
        [
          [1n, 1n],
          [1n, 1n + p * q],
        ].map((row) => row.map((n) => rational(n))),
      ),
    ).rank,
  ).toBe(2);
});

test('a polynomial is not taken for zero because it vanishes at a likely point', () => {
  const field = rationalFunctions('t');
  for (const root of ['0', '1', '2^32', '2^64']) {
    expect(
      exact(field, [[field.parse('t')]])
        .minus(exact(field, [[field.parse(root)]]))
        .isZero(),
    ).toBe(false);
  }
});

describe('the signature', () => {
  test('is that of the diagonal form that a matrix was made from', () => {
    const diagonal = fc.array(fc.oneof(fc.constant('0'), fraction).map(rationals.parse), {
      minLength: 1,
      maxLength: 6,
    });
    const property = fc.property(diagonal, fc.array(small, { minLength: 36, maxLength: 36 }), (entries, mix) => {
      const square = (entry) =>
        exact(
          rationals,
          entries.map((_, i) => entries.map((_, j) => entry(i, j))),
        );
      const change = square((i, j) => rationals.fromInteger(i === j ? 1 : i < j ? mix[6 * i + j] : 0));
      const form = change.times(square((i, j) => (i === j ? entries[i] : rationals.zero))).times(change.transposed());
      const count = (sign) => entries.filter(({ numerator }) => Math.sign(Number(numerator)) === sign).length;
      expect(signatureOf(form)).toEqual({ positive: count(1), negative: count(-1), zero: count(0) });
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  const ofText = (rows) =>
    exact(
      rationals,
      rows.map((row) => row.map(rationals.parse)),
    );

  test('needs no non-zero diagonal entry', () => {
    const form = ofText([
      ['0', '1', '2'],
      ['1', '0', '3'],
      ['2', '3', '0'],
    ]);
    expect([positivesByCongruence(form), positivesByElimination(form)]).toEqual([1, 1]);
  });

  test('sees a negative eigenvalue that floating point cannot', () => {
    const nearly = (sign) =>
      ofText([
        ['1', '1'],
        ['1', `1 ${sign} 1/10^40`],
      ]);
    expect(positivesByCongruence(nearly('-'))).toBeUndefined();
    expect([signatureOf(nearly('-')).negative, signatureOf(nearly('+')).negative]).toEqual([1, 0]);
  });
});

test('a matrix that is written out has its true height, and residues at a prime that has cancelled', () => {
  const [down, up] = [`1/${p * q}`, `${6n * p}`].map((text) => exact(rationals, [[rationals.parse(text)]]));
  const row = exact(rationals, [[rational(q), rational(-3n * q, 4n)]]);
  const written = writeOut(down.times(up).times(row));
  // The entries are 12/2 and −9/2.
  expect([written.height.denominator, Math.round(2 ** written.height.bits)]).toEqual([rational(2n), 21]);
  expect(written.at({ prime: Number(p) }).data[0]).toBe(6);
});
