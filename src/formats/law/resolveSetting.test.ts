import { describe, expect, it } from 'vitest';
import { describeLaw, parseLaw, spellOutLaw } from './lawDescription';
import { lawReport } from './lawReport';
import { resolveSetting } from './resolveSetting';
import { example } from '../testing/examples';

const { field, law } = example('z3-graded');
const [seven, twoB] = law.algebras;

describe('the Z3-graded example', () => {
  it('has seven axes, and no automorphism that swaps two', () => {
    const description = describeLaw({ field, law });
    expect(description.grading).toMatchObject({ group: 'Z3', characters: [['1', '128', '208', '1']] });
    expect(description.algebras[0]).toEqual({ type: '7A', dimension: 3, axes: 7, symmetric: false, contains: [] });
    expect(description.notes).toEqual([expect.stringContaining('relative to this list')]);
    const { pairs } = resolveSetting({ field, law }).algebras[0];
    expect(pairs.every((row, x) => row.every((pair, y) => x === y || pair.reversed !== pairs[y][x].reversed))).toBe(
      true,
    );
  });

  it('lists an algebra once, whichever way round it is given', () => {
    const swapped = { ...seven, type: '7B', axes: seven.axes.toReversed() };
    const { algebras, notes } = resolveSetting({ field, law: { ...law, algebras: [seven, swapped] } });
    expect([algebras.length, notes]).toEqual([1, [expect.stringContaining('7A with its generators swapped')]]);
  });

  it('has its grading coarsened over a field without cube roots of unity', () => {
    const renamed = JSON.parse(
      JSON.stringify({ ...law, algebras: [twoB] })
        .replaceAll('128', '2')
        .replaceAll('208', '3'),
    );
    const { finestGrading, grading, notes } = describeLaw({ law: renamed });
    expect([finestGrading.orders, grading.orders]).toEqual([[3], []]);
    expect(notes[1]).toContain('Q lacks roots of unity');
  });

  it.each([
    [{ eigenvalues: ['128', '1', '208', '0'] }, 'The first eigenvalue must be 1'],
    [{ eigenvalues: ['1', '128', '208', '338'] }, 'The eigenvalues 1 and 338 coincide in F337'],
    [{ table: law.table.with(3, [[], [], [], ['5']]) }, 'The table at 0 ⋆ 0: "5" is not one of the eigenvalues.'],
    [{ table: law.table.with(3, [['1'], [], [], []]) }, 'not symmetric: 1 ⋆ 0 differs from 0 ⋆ 1'],
    [{ table: law.table.with(0, law.table[0].with(0, [])) }, '1 ⋆ 1 must contain 1'],
    [{ table: law.table.slice(1) }, 'one entry for each eigenvalue'],
    [{ table: law.table.with(3, [[], [], [], []]) }, 'The algebra 2B: Generator 1 breaks the fusion law'],
    [{ grading: { orders: [3], degrees: [[0], [1], [1], [0]] } }, 'The grading does not fit the table'],
    [{ grading: { orders: [3], degrees: [[0]] } }, 'a degree for each of the 4 eigenvalues'],
    [{ gradings: {} }, 'unknown key "gradings"'],
    [{ algebras: [twoB, { ...twoB, type: '2b' }] }, 'the type "2b" twice'],
    [{ algebras: [{ ...twoB, type: '<b>' }] }, 'a name such as "3C"'],
    [{ algebras: [{ ...twoB, axes: ['a', 'a'] }] }, 'generators are equal'],
    [{ algebras: [{ ...twoB, axes: ['a', '0'] }] }, 'Generator 2 is zero'],
    [{ algebras: [{ ...twoB, axes: ['a', '2b'] }] }, 'Generator 2 is not an idempotent'],
    [{ algebras: [{ ...twoB, axes: ['a', 'c'] }] }, 'the name "c" is unknown'],
    [{ algebras: [{ ...twoB, dimension: 3, basis: ['a', 'b', 'c'] }] }, 'only 2 of its 3 dimensions'],
    [{ algebras: [{ ...twoB, products: [...twoB.products, ['a', 'b', '5b']] }] }, 'not diagonalisable'],
    [{ algebras: [{ ...twoB, products: [...twoB.products, [1, 1, 'b']] }] }, 'given twice'],
  ])('names fault %# in a changed copy', (change, message) => {
    expect(() => resolveSetting({ field, ...parseLaw(JSON.stringify({ ...law, ...change })) })).toThrow(message);
  });
});

describe('a law written out', () => {
  const monster = spellOutLaw({});

  it('is the same law', () => {
    const { law, algebras } = resolveSetting(parseLaw(JSON.stringify(monster)));
    expect(law).toEqual(resolveSetting({}).law);
    expect(algebras).toEqual(resolveSetting({}).algebras);
    expect([describeLaw({}).relativeToList, describeLaw({ law: monster }).relativeToList]).toEqual([false, true]);
  });

  it('gains the algebras that those on its list contain', () => {
    const { algebras, notes } = describeLaw({ law: { ...monster, algebras: monster.algebras.slice(-1) } });
    expect(algebras.map(({ type, dimension }) => `${type} ${dimension}`)).toEqual(['6A 8', '6A_1_3 4', '6A_1_6 3']);
    expect(notes[1]).toContain('Axes 1 and 3 of 6A generate an algebra that was not listed');
  });

  it('is refused if two axes have endlessly many images', () => {
    // The Jordan algebra of symmetric 2 × 2 matrices, with two projections at an irrational angle.
    const algebra = {
      type: 'J',
      basis: ['p', 'q', 's'],
      axes: ['p', '(9p + 16q + 12s)/25'],
      products: [
        ['p', 'p', 'p'],
        ['q', 'q', 'q'],
        ['s', 's', 'p + q'],
        ['p', 's', 's/2'],
        ['q', 's', 's/2'],
      ],
    };
    const text = JSON.stringify({ ...spellOutLaw({ law: { jordan: '1/2' } }), algebras: [algebra] });
    expect(() => resolveSetting(parseLaw(text))).toThrow('more than 64 images');
  });
});

it('takes the law and the field from a problem file or an algebra file', () => {
  const problem = example('z3-graded');
  expect(parseLaw(JSON.stringify(problem))).toEqual({ field, law });
  expect(parseLaw(JSON.stringify({ problem }))).toEqual({ field, law });
  expect(parseLaw('{"jordan": 0.25}')).toEqual({ law: { jordan: '0.25' } });
});

it('reports a law as text', () => {
  const report = lawReport(describeLaw({ law: { jordan: 'eta' } }));
  expect(report).toMatch(/^J\(eta\) over Q\(eta\)\n/);
  expect(report).toMatch(/Finest grading: Z2\n.*\n +degree +0 +0 +1\n.*acts as +1 +1 +-1\n/);
  expect(report).toContain('  1 ⋆ 0 = ∅\n');
  expect(report).toMatch(/3C +3 +3 +yes/);
});
