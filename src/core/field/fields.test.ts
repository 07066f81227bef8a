import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../errors';
import { combine, denseLeftKernel, RowSpace, zeroVector } from './denseMatrix';
import { rootFactors } from './polynomials/factors';
import { Interpolator } from './polynomials/interpolation';
import { parseCombination } from './linearCombination';
import { formatPolynomial, multiplyPolynomials, polynomialGcd, primitivePart } from './polynomials/polynomial';
import { primeField } from './primeField';
import { rationalFunction, rationalFunctions } from './rationalFunctions';
import { rational, rationals as Q } from './rationals';

const Qt = rationalFunctions('t');
const check = (property, numRuns = 100) => fc.assert(property, { seed: 1, numRuns });
const integers = fc.oneof(fc.bigInt(-4n, 4n), fc.bigInt(-(10n ** 12n), 10n ** 12n));
const nonZero = integers.filter((n) => n !== 0n);
const polynomials = fc.tuple(fc.array(integers, { maxLength: 3 }), nonZero).map(([low, top]) => [...low, top]);
const functions = fc.tuple(polynomials, polynomials).map(([f, g]) => rationalFunction(f, g));
const PRIME = 2147483647;

describe.each([
  ['Q', Q, fc.tuple(integers, nonZero).map(([n, d]) => rational(n, d))],
  ['F3', primeField(3), fc.nat(2)],
  ['a 31-bit prime field', primeField(PRIME), fc.nat(PRIME - 1)],
  ['Q(t)', Qt, fc.oneof(functions, fc.constant(Qt.zero))],
])('%s', (_, field, elements) => {
  it('is a field with one form for each element', () =>
    check(
      fc.property(elements, elements, elements, (x, y, z) => {
        const { add, subtract, multiply, invert } = field;
        expect(multiply(x, add(y, z))).toEqual(add(multiply(y, x), multiply(x, z)));
        expect(subtract(add(x, y), x)).toEqual(y);
        expect(add(x, field.negate(x))).toEqual(field.zero);
        if (!field.isZero(x)) expect(multiply(multiply(x, y), invert(x))).toEqual(y);
        expect(field.parse(field.format(x))).toEqual(x);
        expect(() => invert(field.zero)).toThrow();
      }),
    ));

  it('maps to a prime field', () =>
    check(
      fc.property(elements, elements, (x, y) => {
        const F = primeField(field.characteristic || PRIME);
        const image = (z) => field.residue(z, F.characteristic, 987654321);
        expect(image(field.add(field.multiply(x, y), x))).toBe(F.add(F.multiply(image(x), image(y)), image(x)));
      }),
    ));

  it('has kernels', () =>
    check(
      fc.property(fc.array(fc.tuple(elements, elements, elements), { maxLength: 4 }), (rows) => {
        const kernel = denseLeftKernel(field, rows);
        expect(new RowSpace(field, kernel).dimension).toBe(rows.length - new RowSpace(field, rows).dimension);
        for (const v of kernel) expect(combine(field, v, rows, 3)).toEqual(zeroVector(field, 3));
      }),
      field === Qt ? 8 : 60,
    ));
});

describe('scalars as people write them', () => {
  it.each([
    [' − 135 / 2^11 ', '-135/2048'],
    ['0.25', '1/4'],
    ['+.5', '1/2'],
    ['-2^2', '-4'],
    ['2^-3', '1/8'],
    ['3²·5', '45'],
    ['1/2/3', '1/6'],
    ['1 - 2 - 3', '-4'],
    ['1/2t', 't/2'],
    ['(t**2 - 1)/(2 - 2t)', '(-t-1)/2'],
    ['1/(4t^2)', '1/(4*t^2)'],
  ])('reads %j', (text, expected) => expect(Qt.format(Qt.parse(text))).toBe(expected));

  it.each([
    ['', 'it is empty'],
    ['1/0', 'divides by zero'],
    ['0,25', 'decimal point'],
    ['1 1/4', '"1" is out of place'],
    ['(1', 'ends too soon'],
    ['1e-3', 'the name "e" is unknown'],
    ['constructor', 'is unknown'],
    ['2^(1/2)', 'whole number'],
    ['((9^99)^99)^99', 'power above 128'],
    ['('.repeat(5000), 'nested'],
    ['1+'.repeat(20000), 'longer than'],
    ['t^128*t^128', 'too large'],
  ])('refuses text %#', (text, message) => expect(() => Qt.parse(text)).toThrow(message));

  it('gives any text a value or a clear error', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'0129t.+-*/^() ²x'), maxLength: 12 });
    const attempt = (field, text) => {
      try {
        expect(field.parse(field.format(field.parse(text)))).toEqual(field.parse(text));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    check(fc.property(fc.constantFrom(Q, Qt, primeField(3)), texts, attempt), 2000);
  });

  it('reads linear combinations, and nothing else', () => {
    const read = (text) => parseCombination(Q, text, ['a', 'b']).map(Q.format);
    expect(['(a - 2b)/8', '0', '-b*3 + 1/2 a'].map(read)).toEqual([
      ['1/8', '-1/4'],
      ['0', '0'],
      ['1/2', '-3'],
    ]);
    for (const text of ['a b', 'a + 1', '1/a', 'a^2', '2'])
      expect(() => read(text)).toThrow('not a linear combination');
  });

  it('names a characteristic that is no prime, or too large', () => {
    expect(() => primeField(91)).toThrow('91 is not one');
    expect(() => primeField(2 ** 31 + 11)).toThrow('above the limit');
  });
});

describe('polynomials', () => {
  it('have the common factor that was put in', () =>
    check(
      fc.property(polynomials, polynomials, (f, common) => {
        const g = [...multiplyPolynomials(f, [0n, 1n])].with(0, 1n);
        const [a, b] = [f, g].map((h) => multiplyPolynomials(h, common));
        expect(polynomialGcd(a, b)).toEqual(primitivePart(common));
      }),
    ));

  it('give up their rational roots, each once', () => {
    const texts = ['12', '4 t^2 (2t - 1)^3 (t^2 + 8t - 4)', '(1 - 2t)(1000003t + 999)(t - 101)', '(t^2 - 2)(t - 1)'];
    const factors = rootFactors(texts.map((text) => Qt.parse(text).numerator));
    expect(factors.map((f) => formatPolynomial(f, 't')).join(' ')).toBe(
      '1000003*t+999 t 2*t-1 t-1 t-101 t^2-2 t^2+8*t-4',
    );
  });

  it('are recovered from their values, with one point to spare', () => {
    const p = 8388593;
    const x = Qt.parse('(3t^3 + 1)/(t^2 + 7t)');
    const interpolator = new Interpolator(p);
    const fits = [11, 230, 3100, 4001, 52345, 600001, 7000003].map((point) => {
      interpolator.addPoint(point);
      return interpolator.fit(interpolator.points.map((t) => Qt.residue(x, p, t)));
    });
    expect(fits).toEqual([...Array(6), { numerator: [1, 0, 0, 3], denominator: [0, 7, 1] }]);
  });
});
