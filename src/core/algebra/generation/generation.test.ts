import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rowSpace } from '../../exact/echelon';
import { fromDense } from '../../exact/explicitMatrix';
import { RowSpace, unitVector, zeroVector } from '../../field/denseMatrix';
import { fastPrimes } from '../../field/modulus';
import { primeField } from '../../field/primeField';
import { rationalFunctions } from '../../field/rationalFunctions';
import { rationals } from '../../field/rationals';
import { makeStructure, multiplyIn, pairIndex } from '../../law/structure';
import { ProductTable } from '../table/productTable';
import { built } from '../testing/built';
import { wordLengths, wordText } from '../words';
import { closedSpan } from './closedSpan';
import { generate } from './generate';

const DIMENSION = 5;
const FIRST_PRIME = `${fastPrimes().next().value}`;
const rowsOf = (matrix) => Array.from({ length: matrix.rows }, (_, k) => matrix.denseVector(k));

/** From the definition: for each n, a basis of the span of the products of at most n of the generators. */
function filtration(field, structure, generators) {
  const space = new RowSpace(field);
  const bases = [[], generators.filter((v) => space.add(v))];
  for (let n = 2, m = 1; n <= 2 * m; n++) {
    const products = bases.flatMap((left, s) =>
      left.flatMap((u) => (bases[n - s] ?? []).map((v) => multiplyIn(field, structure, u, v))),
    );
    bases.push([...bases[n - 1], ...products.filter((v) => space.add(v))]);
    if (bases[n].length > bases[n - 1].length) m = n;
  }
  return bases;
}

function plainIdeal(field, structure, generators) {
  const space = new RowSpace(field);
  const basis = generators.filter((v) => space.add(v));
  for (const u of basis)
    for (let k = 0; k < DIMENSION; k++) {
      const product = multiplyIn(field, structure, u, unitVector(field, DIMENSION, k));
      if (space.add(product)) basis.push(product);
    }
  return basis;
}

// Among the constants are those that vanish in the first image that is tried, or make a minor vanish there.
describe.each([
  ['Q', rationals, ['1', '-2/3', FIRST_PRIME, `1/${FIRST_PRIME}`]],
  ['F3', primeField(3), ['1', '2']],
  ['Q(t)', rationalFunctions('t'), ['1', 't', '65536', FIRST_PRIME]],
])('over %s', (_, field, constants) => {
  const term = fc.tuple(fc.nat(DIMENSION - 1), fc.constantFrom(...constants));
  const vector = (minLength, maxLength) =>
    fc
      .array(term, { minLength, maxLength })
      .map((terms) => terms.reduce((v, [k, x]) => v.with(k, field.parse(x)), zeroVector(field, DIMENSION)));
  const length = pairIndex(0, DIMENSION);
  const products = fc.array(fc.oneof(vector(0, 0), vector(0, 2)), { minLength: length, maxLength: length });
  const algebras = fc
    .tuple(products, fc.array(vector(0, 2), { minLength: 1, maxLength: 3 }))
    .map(([rows, generators]) => {
      const structure = makeStructure(field, DIMENSION, (i, j) => rows[pairIndex(i, j)], generators);
      return { structure, generators, table: ProductTable.of(field, structure) };
    });
  const forAll = (holds) => fc.assert(fc.property(algebras, holds), { numRuns: 60, seed: 17 });
  const expectSpan = (space, basis) =>
    expect([space.rank, space.holds(fromDense(field, basis, DIMENSION))]).toEqual([basis.length, true]);

  test('the words of each length span the products of that length, and are the basis', () =>
    forAll(({ structure, generators, table }) => {
      const { words, basis, space } = generate(table, table.axes);
      const bases = filtration(field, structure, generators);
      const lengths = wordLengths(words);
      expect(bases.map((_, n) => lengths.filter((own) => own <= n).length)).toEqual(bases.map((own) => own.length));
      const rows = rowsOf(basis);
      const valueOf = (word) =>
        typeof word === 'number' ? generators[word] : multiplyIn(field, structure, rows[word[0]], rows[word[1]]);
      expect(rows).toEqual(words.map(valueOf));
      expectSpan(space, bases.at(-1));
    }));

  test('subalgebras and ideals are those of the definition', () =>
    forAll(({ structure, generators, table }) => {
      expectSpan(closedSpan(table, table.axes, 'subalgebra'), filtration(field, structure, generators).at(-1));
      expectSpan(closedSpan(table, table.axes, 'ideal'), plainIdeal(field, structure, generators));
    }));
});

test('a minor may vanish at the first value of t', () => {
  const field = rationalFunctions('t');
  const rows = ['t 65536', '65536 1'].map((row) => row.split(' ').map((text) => field.parse(text)));
  expect(rowSpace(fromDense(field, rows)).rank).toBe(2);
});

test.each([24, 60])('each of %i basis vectors may be the square of the one before', (d) => {
  const [zero, unit] = [zeroVector(rationals, d + 1), (k) => unitVector(rationals, d + 1, k)];
  const squares = makeStructure(rationals, d + 1, (i, j) => (i === j && i + 1 < d ? unit(i + 1) : zero), [unit(0)]);
  const table = ProductTable.of(rationals, squares);
  expect(generate(table, table.axes).words).toEqual(Array.from({ length: d }, (_, k) => (k ? [k - 1, k - 1] : 0)));
});

test('the order of the words, which files show, stays as it is', async () => {
  const { algebra } = await built('S4-6', '3A2B');
  const table = ProductTable.of(rationals, algebra);
  const { words } = generate(table, table.axes.pickRows([0, 2, 5]));
  expect(words.map((_, k) => wordText(words, k)).join(' ')).toBe(
    'a1 a2 a3 a1*a2 a1*a3 a2*a3 a1*(a1*a2) a3*(a1*a2) a1*(a1*a3) a2*(a1*a3) a1*(a2*a3) a2*(a2*a3) a1*(a3*(a1*a2))',
  );
});
