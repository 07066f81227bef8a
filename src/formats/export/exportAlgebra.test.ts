import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import katex from 'katex';
import { afterAll, describe, expect, test } from 'vitest';
import { built } from '../../core/algebra/testing/built';
import { checked, matsuo, saved, twoGenerated } from '../../core/algebra/testing/examples';
import { exportAlgebra } from './exportAlgebra';

const folder = mkdtempSync(path.join(tmpdir(), 'axial-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

const textOf = (result, format) => [...exportAlgebra(result, format)].join('');
const NAME = 'x\\\nPrint("RAN");\r"; */ \\input{RAN} $%& é\u2028 \\';
const named = (result) => ({ ...result, problem: { ...result.problem, name: NAME } });
const threeC = named(saved(checked(matsuo(3, '1/3'))));

// The axioms, from the definitions, in GAP's own arithmetic.
const GAP_CHECK = `
Check := function(axial)
  local basis, one, zero, coordinates, values, x, a, L, P, i, j, k, u, v, w, g, M;
  basis := BasisVectors(axial.basis);
  coordinates := v -> Coefficients(axial.basis, v);
  one := List(basis, coordinates);
  values := axial.eigenvalues;
  for k in [1 .. Length(axial.generators)] do
    g := v -> LinearCombination(axial.basis, coordinates(v) * axial.matrices[k]);
    if List(axial.axes, g) <> axial.axes{OnTuples([1 .. Length(axial.axes)], axial.generators[k])} then return "action"; fi;
    if ForAny(basis, u -> ForAny(basis, v -> g(u * v) <> g(u) * g(v))) then return "automorphism"; fi;
  od;
  for x in List(Orbits(axial.group, [1 .. Length(axial.axes)]), orbit -> orbit[1]) do
    a := axial.axes[x];
    if a * a <> a then return "idempotent"; fi;
    L := List(basis, v -> coordinates(a * v));
    if not IsZero(Product(values, value -> L - value * one)) then return "semisimple"; fi;
    P := List(values, value -> Product(Filtered(values, other -> other <> value), other -> (L - other * one) / (value - other)));
    for i in [1 .. Length(values)] do for j in [1 .. i] do for u in P[i] do for v in P[j] do
      w := coordinates(LinearCombination(axial.basis, u) * LinearCombination(axial.basis, v));
      if ForAny(Difference([1 .. Length(values)], axial.fusion[i][j]), k -> not IsZero(w * P[k])) then return "fusion"; fi;
    od; od; od; od;
    M := one - 2 * P[Length(values)];
    if List(axial.axes, b -> coordinates(b) * M) <> List(Permuted(axial.axes, axial.tau[x][1]), coordinates) then return "tau"; fi;
    if not IsOne(coordinates(a) * axial.form * coordinates(a)) then return "length"; fi;
  od;
  for u in basis do
    M := List(basis, v -> coordinates(u * v)) * axial.form;
    if M <> TransposedMat(M) then return "form"; fi;
  od;
  return Concatenation("dimension ", String(Length(basis)), ", order ", String(Size(axial.group)));
end;;
`;

const runGap = (input) => spawnSync('gap', ['--bare', '-q', '-b'], { input, encoding: 'utf8' });

test('GAP loads each file, and finds that the axioms hold', async ({ skip }) => {
  if (spawnSync('gap', ['--version']).error && !process.env.CI) {
    console.warn('GAP is not installed, so the GAP export was not tested. Debian has it as gap-core.');
    skip();
  }
  const texts = [
    threeC,
    saved(await built('S4-6', '3A2B')),
    saved(checked(twoGenerated('6A', { field: { characteristic: 11 } }))),
    saved(checked(twoGenerated('5A', { field: { characteristic: 2 ** 31 - 1 } }))),
    saved(checked(matsuo(3, 'E'))),
  ].map((result) => textOf(result, 'gap'));
  texts.push(texts[0].replace('\n-1/6', '\n-1/5'));
  const reads = texts.map((text, k) => {
    const file = path.join(folder, `${k}.g`);
    writeFileSync(file, text);
    return `Read("${file}");; Print("> ", Check(axial), "\\n");`;
  });
  const { stdout } = runGap([GAP_CHECK, ...reads].join('\n'));
  expect(stdout).not.toContain('RAN');
  expect(stdout.match(/(?<=^> ).*/gm)).toEqual([
    'dimension 3, order 6',
    'dimension 13, order 24',
    'dimension 8, order 6',
    'dimension 6, order 10',
    'dimension 3, order 6',
    'semisimple',
  ]);
});

test.each([
  ['gap', '#'],
  ['magma', '//'],
])('in the %s file a name stays inside a comment', (format, mark) => {
  const text = textOf(threeC, format);
  expect(text).toMatch(format === 'gap' ? /^[ -~\né]*$/ : /^[ -~\n]*$/);
  expect(text).toContain(format === 'gap' ? '$%& é' : '$%& e');
  expect(text).not.toContain('\\');
  expect(text.split('\n').filter((line) => line.includes('RAN'))).toEqual([expect.stringMatching(`^${mark} `)]);
});

test('the Magma file has the field and the constants that GAP is given', () => {
  const [gap, magma] = ['gap', 'magma'].map((format) => textOf(threeC, format));
  const products = (text) => [...text.matchAll(/Products\((\d+, [^)]*)\)/g)].map((match) => match[1]);
  expect(products(magma)).toHaveLength(3);
  expect(products(magma)).toEqual(products(gap));
  expect(magma.replace(/^\/\/.*\n/gm, '').trim()).toMatch(
    /^axial := function\(\)\nF := Rationals\(\);[^]*end function;\naxial := axial\(\);$/,
  );
  expect(textOf(saved(checked(matsuo(3, 'eta'))), 'magma')).toMatch(/AssignNames\(~F, \["eta"\]\);[^]*F\.1\/2/);
});

describe('LaTeX', () => {
  test('has the table of products, and the name as text', () => {
    const text = textOf(threeC, 'latex');
    expect(text).toContain(String.raw`$e_{1}e_{2}$ & $\frac{1}{6}e_{1}+\frac{1}{6}e_{2}-\frac{1}{6}e_{3}$ \\`);
    expect(text).toContain(String.raw`\textbackslash{}input\{RAN\} \$\%\&`);
    expect(text).not.toContain('\\input');
  });

  test('over Q(t) is well-formed mathematics, with sums in brackets', () => {
    const text = textOf(saved(checked(twoGenerated('2A', { law: { ising: ['2 eta^2 - 4', '1/32'] } }))), 'latex');
    expect(text).toContain(String.raw`(2\eta ^{2}-4)e_{3}`);
    for (const [, formula] of text.matchAll(/\$([^$]+)\$/g)) expect(katex.renderToString(formula)).toContain('katex');
  });
});

test('only JSON can hold a collapse', () => {
  const collapsed = {
    ...threeC,
    construction: { status: 'collapsed', certificate: threeC.construction.certificate, collapse: { axes: [0] } },
  };
  expect(JSON.parse(textOf(collapsed, 'json')).dimension).toBe(0);
  for (const format of ['gap', 'magma', 'latex'])
    expect(() => exportAlgebra(collapsed, format)).toThrow('the shape collapses');
});
