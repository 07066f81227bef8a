import { spawnSync } from 'node:child_process';
import { describe as suite, expect, it } from 'vitest';
import { construct } from '../core/construct/construct';
import { answerLine } from '../core/study/calculator/answerLine';
import { example } from '../formats/testing/examples';
import { groundsOf } from '../formats/grounds/grounds';
import { resolveProblem } from '../formats/problem/resolveProblem';
import { termsOfFile, termsText } from '../formats/study/termsText';
import { reduced, specialised } from './changeField';
import { quotientBy } from './derive';
import { describe, problemOf } from './describe';
import { exportAny } from './exportAny';
import { labelsOf, openAny, studiedOf } from './openAny';
import { isomorphismOf, symmetriesOf } from './symmetries';

async function built(given) {
  const { problem, file } = resolveProblem({ format: 'axial-problem/1', ...given });
  return { saved: { problem: file, construction: await construct(problem) } };
}
const textOf = (opened, format) => [...exportAny(opened, format)].join('');
const productsOf = (opened) => textOf(opened, 'table').replace(/^#.*\n/gm, '');
const answer = (opened, line) => answerLine(studiedOf(opened), line, new Map());
const calculated = (opened, line) => termsText(labelsOf(opened), answer(opened, line).reply.value);

const FOUR_A = {
  generators: [
    [1, 4, 3, 2],
    [3, 2, 1, 4],
  ],
  tau: [
    { axis: 1, image: [1, 4, 3, 2] },
    { axis: 2, image: [3, 2, 1, 4] },
  ],
  shape: [{ pair: [1, 2], type: '4A' }],
};
const generic = await built({ ...FOUR_A, law: { ising: ['1/4', 'bt'] } });
const fourA = await built(FOUR_A);

// 2A, with h = b/2.
const twoA = openAny(`basis: c, h, a
a*a = a; c*c = c; h*h = h/2; a*h = (a + 2h - c)/16; a*c = (a + c - 2h)/8; h*c = (2h + c - a)/16
axes: a, 2h`);
const MATRICES = 'e*e = e; f*f = f; x*x = e + f; e*x = x/2; f*x = x/2\naxes: e, (e + 4f + 2x)/5';

it.each(['gap', 'magma'])('reads back the export of a result for %s, with its basis, law and shape', async (format) => {
  for (const opened of [generic, await built(example('s4-characteristic-5'))]) {
    const back = openAny(textOf(opened, format));
    expect(productsOf(back)).toBe(productsOf(opened));
    expect(describe(back)).toEqual({ ...describe(opened), problem: expect.anything() });
    expect(groundsOf(back.saved).claim).toBe('none');
  }
});

it.each(['gap', 'magma', 'json', 'table'])('reads back the export of a table as %s, with its names', (format) => {
  for (const text of [MATRICES, "field: Q(t)\nα*α = t α; α*v' = v'/(t + 1)", 'field: 7\na*a = a; a*b = 3b']) {
    const opened = openAny(text);
    expect(productsOf(openAny(textOf(opened, format)))).toBe(productsOf(opened));
  }
});

it('finds the law, the group and the shape of a built algebra from its products and axes alone', async () => {
  const opened = await built(example('s4-monster'));
  const { dimension, eigenvalues, law, axes, groupOrder, shape, form } = describe(opened);
  const bare = openAny(textOf(opened, 'table'));
  expect(describe(bare)).toMatchObject({ dimension, axes, groupOrder, shape, form, law: { name: law.name } });
  expect(describe(bare).eigenvalues.toSorted()).toEqual(eigenvalues.toSorted());
  expect((await built(problemOf(bare).problem)).saved.construction.algebra.dimension).toBe(dimension);
});

it('answers in the basis of the table', () => {
  expect(calculated(twoA, 'h^tau1')).toBe('1/2*c');
  const names = labelsOf(twoA);
  const imagesOf = (rows) => rows.map((row) => termsText(names, termsOfFile(row)));
  expect(imagesOf(symmetriesOf(twoA).report.generators[0].matrix)).toEqual(['2*h', '1/2*c', 'a']);
  const plain = openAny('x*x = x; y*y = y; z*z = z; x*y = (x + y - z)/8; x*z = (x + z - y)/8; y*z = (y + z - x)/8');
  expect(imagesOf(isomorphismOf(plain, twoA).map).sort()).toEqual(['2*h', 'a', 'c']);
});

it('compares tables whose axes do not close up', () => {
  const other = openAny('y*y = 4u + 4v; u*u = u; v*v = v; u*y = y/2; v*y = y/2\naxes: u, (u + 4v + y)/5');
  const { map } = isomorphismOf(openAny(MATRICES), other);
  expect(map.map((row) => termsText(labelsOf(other), termsOfFile(row)))).toEqual(['u', 'v', '1/2*y']);
  expect(isomorphismOf(other, twoA).isomorphic).toBe(false);
});

it('moves the vectors outside the subalgebra of the axes', () => {
  const opened = openAny(`${productsOf(twoA)}\nu*u = u`.replace('basis: c', 'basis: u, c'));
  expect(calculated(opened, '(u + c)^tau1')).toBe('u + 2*h');
  expect(productsOf(quotientBy(opened, answer(opened, 'ideal(u)').ideal))).toContain('basis: c, h, a');
});

it('says why a question needs axes that close up', () => {
  const opened = openAny(MATRICES);
  expect(calculated(opened, 'id')).toBe('e + f');
  for (const ask of [() => answer(opened, 'character'), () => problemOf(opened), () => symmetriesOf(opened)])
    expect(ask).toThrow('never close up');
});

it('opens a file of DecompAlgs with no law as a table, and holds one with a law to it', () => {
  const [zero, x] = [
    [0, 0, 0],
    [0, 0, '1/2'],
  ];
  const file = {
    class: 'Axial algebra',
    ring: 'RationalField()',
    multiplication: [[1, 0, 0], zero, x, zero, [0, 1, 0], x, x, x, [1, 1, 0]],
    decompositions: { 1: { axis: [1, 0, 0] }, 2: { axis: ['1/5', '4/5', '2/5'] } },
  };
  const withLaw = (last) => ({
    ...file,
    'fusion law': {
      set: [1, 2, 3],
      evaluation: [1, 0, '1/2'],
      law: [
        [[1], [], [3]],
        [[], [2], [3]],
        [[3], [3], last],
      ],
    },
  });
  for (const given of [file, withLaw([1, 2])])
    expect(describe(openAny(given))).toMatchObject({ law: { name: 'J(1/2)' }, axes: null });
  expect(() => openAny(withLaw([1]))).toThrow('has a part with the eigenvalue 0');
});

suite('another field', () => {
  it('4A over Q(bt) is 4A of the Monster law at 1/32', () => {
    const special = specialised(generic, '1/32');
    expect(special.saved.problem).toMatchObject({ law: 'monster', shape: [{ type: '4A' }] });
    expect(productsOf(special)).toBe(productsOf(fourA));
    expect(groundsOf(special.saved)).toMatchObject({ claim: 'none', parent: { as: 'specialisation' } });
  });

  it('modulo 11 it is what the engine builds there', async () => {
    expect(productsOf(reduced(fourA, 11))).toBe(productsOf(await built({ ...FOUR_A, field: { characteristic: 11 } })));
  });

  it('is refused with the cause', () => {
    expect(() => specialised(generic, '1/4')).toThrow('coincide');
    expect(() => reduced(fourA, 7)).toThrow('coincide');
    expect(() => reduced(fourA, 2)).toThrow('has no meaning there');
    expect(() => reduced(fourA, 9)).toThrow('must be a prime');
    expect(() => specialised(fourA, '1')).toThrow('is over Q');
  });

  it('leaves out the axes of a table that become equal', () => {
    const opened = openAny('field: Q(t)\na*a = a; a*n = n/2\naxes: a, a + t n');
    expect(productsOf(specialised(opened, 't = 0'))).toContain('axes: a\n');
  });
});

it.skipIf(spawnSync('gap', ['--version']).error && !process.env.CI)(
  'reads what GAP prints, and GAP reads a table',
  () => {
    const tables = [twoA, reduced(twoA, 13), reduced(twoA, 65537), openAny(textOf(generic, 'table'))];
    const input = tables.map(
      (opened) => `${textOf(opened, 'gap')}
    Print(Size(axial.group), " ", Length(axial.axes), "@", StructureConstantsTable(axial.basis), "@");`,
    );
    const printed = spawnSync('gap', ['--bare', '-q', '-b'], {
      input: input.join('\n'),
      encoding: 'utf8',
    }).stdout.split('@');
    tables.forEach((opened, k) => {
      const { groupOrder, axes, basis } = describe(opened);
      expect(printed[2 * k].trim()).toBe(`${groupOrder} ${axes}`);
      const withoutAxes = (table) => productsOf(table).replace(/^axes.*/m, '');
      expect(withoutAxes(openAny(`basis: ${basis}\n${printed[2 * k + 1]}`))).toBe(withoutAxes(opened));
    });
  },
);
