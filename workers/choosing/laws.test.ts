import { expect, test } from 'vitest';
import { checkTyped, spellOut } from './laws';

const jordan = spellOut({ law: { jordan: '1/3' } });
const ALGEBRA = { type: '3C', basis: 'a b c', axes: ['a', 'b'], products: '' };

test.each([
  [
    { products: 'a*a = a; b*b = b\n\na*q = c' },
    /^The second factor in line 3 of algebra 2 \(3C\) must be one of .* "q"/,
  ],
  [{ products: 'a*a = a\r\nb*b' }, /^Line 2 of algebra 2 \(3C\) has "b\*b" where a product/],
  [{ products: 'a*a = a\na*b = 1/8 (a + d)' }, /^The algebra 3C, line 2: the product of a and b/i],
  [{ basis: 'a b 3' }, /^Name 3 in the basis of algebra 2 \(3C\) must be a name/],
  [{ basis: '' }, /^The size of the basis of algebra 2 \(3C\)/],
  [{ type: '' }, /^The type of algebra 2 must be a name/],
  [{ type: '2B' }, /^The list of algebras has the type "2B" twice/],
])('a fault in the editor is named by its field and its line: %j', (change, message) => {
  const own = { ...jordan, algebras: [jordan.algebras[0], { ...ALGEBRA, ...change }] };
  expect(() => checkTyped({ own })).toThrow(message);
});
