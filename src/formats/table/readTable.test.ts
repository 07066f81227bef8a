import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/errors';
import { readAny } from '../algebra/readAlgebra';
import { kindOfFile } from '../fileKind';
import { tableLines } from './tableFile';

const linesOf = (text) => [...tableLines(readAny(text).table)].join('');

const THREE_C = `field: Q
basis: e1, e2, e3
axes: e1, e2, e3
e1*e1 = e1
e1*e2 = 1/6*e1 + 1/6*e2 - 1/6*e3
e1*e3 = 1/6*e1 - 1/6*e2 + 1/6*e3
e2*e2 = e2
e2*e3 = -1/6*e1 + 1/6*e2 + 1/6*e3
e3*e3 = e3
`;
const ROWS = '1,0,0 x,x,-x x,-x,x x,x,-x 0,1,0 -x,x,x x,-x,x -x,x,x 0,0,1'.split(' ');
const vectors = (rows) => rows.map((row) => `[${row}]`).join(',\n');
const tuples = ROWS.flatMap((row, n) =>
  row.split(',').map((x, k) => `<${Math.floor(n / 3) + 1},${(n % 3) + 1},${k + 1},${x}>`),
);

const SPELLINGS = {
  lines: `h = 1/6  # a constant\ne3² = e3, e1^2 = e1; e2 e2 = e2\ne2·e1 = e1*e2 = h(e1 + e2 − e3)\ne1*e3 = (e1 + e3\n - e2)/6\ne2*e3 := h e2 +\nh e3 - h e1.`,
  GAP: `gap> T := EmptySCTable(3, 0, "symmetric");; h := 1/6;;
gap> SetEntrySCTable(T, 1, 1, [1, 1]); SetEntrySCTable(T, 2, 2, [1, 2]); SetEntrySCTable(T, 3, 3, [1, 3]);
gap> SetEntrySCTable(T, 2, 1, [h, 1, h, 2, -h, 3]); # SetEntrySCTable(T, 1, 2, []);
gap> SetEntrySCTable(T, 1, 3, [h, 1,
> -h, 2, h, 3]); SetEntrySCTable(T, 2, 3, [-h, 1, h, 3, h, 2]);
gap> A := AlgebraByStructureConstants(Rationals, T);
<algebra of dimension 3 over Rationals>
gap> for b in Basis(A) do Print(b^2); od;`,
  'flat Magma': `x := 1/6; A := Algebra< Rationals(), 3 | [${ROWS}] >;`,
  'Magma by products': `QQ := RationalField(); x := QQ!1/6; /* 3C */ Q := [${vectors(ROWS)}];\nA := Algebra<QQ, 3 | Q : Rep := "Dense">;`,
  'nested Magma': `x := 1/6; Algebra<Rationals(), 3 | [${[0, 3, 6].map((k) => `[${vectors(ROWS.slice(k, k + 3))}]`)}]>`,
  'sparse Magma': `x := 1/6; A := Algebra<Rationals(), 3 | ${tuples}>;`,
  JSON: JSON.stringify({
    format: 'axial-table/1',
    dimension: 3,
    axes: ['e1', 'e2', 'e3'],
    products: THREE_C.split('\n')
      .slice(3, -1)
      .map((line) => line.split(/\*| = /, 2).concat(line.split(' = ')[1])),
  }),
};

describe.each(Object.entries(SPELLINGS))('%s', (_, text) => {
  it('gives the table, also in UTF-16 with CRLF', () => {
    expect(linesOf(text)).toBe(THREE_C);
    const bytes = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(linesOf(new Uint8Array(bytes))).toBe(THREE_C);
    expect(kindOfFile(bytes)).toBe('products');
  });

  it('gives a table or a clear error after any slip', () => {
    const slip = fc.tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom('', ...'[]()<>,;|:=*"0x\n'));
    fc.assert(
      fc.property(slip, ([at, cut, put]) => {
        try {
          expect(readAny(text.slice(0, at) + put + text.slice(at + cut)).table.names.length).toBeGreaterThan(0);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { numRuns: 100, seed: 1 },
    );
  });
});

it.each([
  [
    "Field: F_7\nAXES: none\nα*α = α; α*u' = 1/2 u'; u'*u' = 0",
    "field: F7\nbasis: α, u'\naxes: \nα*α = α\nα*u' = 4*u'\n",
  ],
  ['basis: n a\na*a = a/2\naxes: 2a', 'field: Q\nbasis: n, a\naxes: 2*a\na*a = 1/2*a\n'],
  [
    'F<eta> := FunctionField(Rationals());\nA<v> := Algebra<F, 1 | [1/eta]>;',
    'field: Q(eta)\nbasis: v\naxes: \nv*v = (1/eta)*v\n',
  ],
  ['A := Algebra<GF(5), 1 | [1/2]>;', 'field: F5\nbasis: e1\naxes: \ne1*e1 = 3*e1\n'],
])('keeps the field, the names and the axes of %j', (text, lines) => expect(linesOf(text)).toBe(lines));

it('takes no text of a group for a table', () => {
  for (const text of [
    'a\u00a0:= (1,2);\nG := Group(a);',
    'a = (1,2)\n\u200bb = (2,3)',
    'a := (1,2);; b := a*a;; Group(a, b);',
  ])
    expect(kindOfFile(text)).toBe('text');
});

const GAP = 'T := EmptySCTable(2, 0);\n';

it.each([
  ['a*b = a\n\nb*a = b', /^Line 3: .*b\*a differs from a\*b in line 1.*not commutative/],
  ['a*b = a\na*b = a', /^Line 2: .*given twice/],
  ['a*a = a\na*b = c', /^Line 2: The name "c" is unknown/],
  ['basis: a\na*b = a', /^Line 2: The name "b" is unknown/],
  ['a*a = a\nb*b = a*b', /^Line 2: .*not a linear combination/],
  ['a*a = a; b*b = b\nab = 1', /^Line 2: Write the product ab as a\*b/],
  ['a*a = 0,5a', /^Line 1: Expected a product/],
  ['field: 4\na*a = a', /^Line 1: .*must be a prime/],
  ['field: 7\na*a = a/7', /^Line 2: .*multiple of 7/],
  ['a*a = a\naxes: 2a', /^Line 2: .*not an idempotent: its square is 4\*a/],
  [`${GAP}SetEntrySCTable(T, 1, 2, [1, 1]);`, /^Line 2: .*not commutative/],
  [`${GAP}SetEntrySCTable(T, 1, 1, [1, 1]);\nSetEntrySCTable(T, 1, 1, [1, 2]);`, /^Line 3: .*given twice/],
  [`${GAP}SetEntrySCTable(T, 1, 1, [1, 3]);`, /^Line 2: .*from 1 to 2/],
  [`${GAP}SetEntrySCTable(T, 1, 1, [h, 1]);`, /^Line 2: .*"h" is unknown/],
  [`${GAP}for i in [1, 2] do\nSetEntrySCTable(T, i, i, [1, i]); od;`, /^Line 2: .*program/],
  [`${GAP}SetEntrySCTabel(T, 1, 1, [1, 1]);`, /^Line 2: .*changes T/],
  [`${GAP}x := 1\nSetEntrySCTable(T, 1, 1, [1, 1]);`, /^Line 2: .*semicolon/],
  ['Q := [1];\nQ[1] := 2;\nA := Algebra<Rationals(), 1 | Q>;', /^Line 2: .*changes Q/],
  ['A := Algebra<Rationals(), 2 | [[1,0],\n[0,1],\n[1,1], [0,0]]>;', /^Line 3: .*not commutative/],
  ['A := Algebra<RealField(), 1 | [1]>;', /^Line 1: .*only Q, F_p and Q\(t\)/],
  ['A := Algebra<Rationals(), 401 | []>;', /^Line 1: .*from 1 to 400/],
  [`A := Algebra<Rationals(), 1 | ${'['.repeat(1e5)}`, /nested/],
])('refuses text %#', (text, message) => expect(() => readAny(text)).toThrow(message));

it('reads a superscript after any name of a basis vector as a power', () => {
  const text = "u_ρ*u_ρ = 2 u_ρ\nx'*x' = x'\naxes: u_ρ²/4, x'²";
  expect(linesOf(text)).toContain("axes: 1/2*u_ρ, x'\n");
});

it('names a table from a newer version as such', () => {
  expect(() => readAny('{"format": "axial-table/2"}')).toThrow('newer version');
});
