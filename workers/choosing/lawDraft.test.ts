import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeLaw, parseLaw, spellOutLaw } from '../../src/formats/law/lawDescription';
import { lawOfDraft } from './lawDraft';
import { checkTyped, spellOut } from './laws';

test.each([
  {},
  { field: { characteristic: 5 } },
  { field: { parameter: 'eta' }, law: { jordan: 'eta' } },
  { field: { parameter: 'beta' }, law: { ising: ['1/4', 'beta'] } },
  parseLaw(readFileSync('public/examples/z3-graded.json')),
])('law %# is the same after a passage through the editor’s fields', (setting) => {
  const typed = checkTyped({ field: setting.field, own: spellOut(setting) });
  const facts = ({ eigenvalues, table, grading, algebras }) => ({ eigenvalues, table, grading, algebras });
  expect(facts(describeLaw(typed))).toEqual(facts(describeLaw(setting)));
  expect(typed.law.algebras.map(({ products }) => products.length)).toEqual(
    spellOutLaw(setting).algebras.map(({ products }) => products.length),
  );
});

const withProducts = (products) => {
  const algebra = { type: ' 2B ', basis: ' a  b, ', axes: ['a', 'b'], products };
  return lawOfDraft({
    name: '',
    eigenvalues: ['1', '0'],
    table: [
      ['{1}', '∅'],
      ['', ' 0, '],
    ],
    algebras: [algebra],
  });
};

test('products and rules are read as people type them', () => {
  const { table, algebras } = withProducts(' a^2=a,\r\n\r\nb² = b; a · b = 0\nb  a = 0');
  expect(table).toEqual([
    [['1'], []],
    [[], ['0']],
  ]);
  expect(algebras[0]).toMatchObject({ type: '2B', basis: ['a', 'b'] });
  expect(algebras[0].products.map(String)).toEqual(['a,a,a', 'b,b,b', 'a,b,0', 'b,a,0']);
  expect(() => withProducts('a*a')).toThrow(/2B.*a\*a.*where a product/);
});
