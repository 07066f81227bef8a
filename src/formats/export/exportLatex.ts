import { isCompact } from '../../core/algebra/algebra';
import { sparseRowOf, type SparseVector } from '../../core/exact/sparseVector';
import { wordTex } from '../../core/algebra/words';
import { membersOf } from '../../core/law/fusionLaw';
import { pairIndex, rowCount, type Structure } from '../../core/law/structure';
import { GREEK_NAMES } from '../../core/field/expression';
import type { Field } from '../../core/field/field';
import { latexText } from '../text/sheet';
import { nameTex } from '../study/nameTex';
import type { Exported } from './exported';

/** Some hundreds of pages. */
const MAX_LATEX_TERMS = 50_000;
// TeX cannot break a page inside a row of a table, so a long sum is given several rows.
const TERMS_IN_A_ROW = 60;

export function fitsInLatex(algebra: Exported['algebra']): algebra is Structure<unknown> {
  return !isCompact(algebra) && algebra.products.values.length <= MAX_LATEX_TERMS;
}

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{array,longtable}
\renewcommand{\arraystretch}{1.4}
\setlength{\normallineskip}{4pt}
\begin{document}
`;
const WIDE_COLUMN = String.raw`>{\raggedright\arraybackslash}p{0.8\textwidth}`;

function scalarTex(field: Field<unknown>, x: unknown): string {
  const [top, bottom] = field
    .format(x)
    .replace(/\^(\d+)/g, '^{$1}')
    .replace(/[a-z]+/g, (name) => (GREEK_NAMES.includes(name) ? `\\${name} ` : name))
    .replace(/[*()]/g, '')
    .split('/');
  if (!bottom) return top;
  return /^-[^+-]*$/.test(top) ? `-\\frac{${top.slice(1)}}{${bottom}}` : `\\frac{${top}}{${bottom}}`;
}

const basisTex = ({ names }: Exported['basis'], k: number): string => (names ? nameTex(names[k]) : `e_{${k + 1}}`);

/** Among the user's names, a1 might be taken. */
const axisTex = ({ names }: Exported['basis'], x: number): string =>
  names ? `\\mathrm{axis}\\ ${x + 1}` : `a_{${x + 1}}`;

function termsOf({ field, basis }: Exported, vector: SparseVector<unknown>): string[] {
  return vector.map(([k, x], n) => {
    const tex = scalarTex(field, x);
    const isSum = /.[+-]/.test(tex) && !tex.includes('\\frac');
    const factor = isSum ? `(${tex})` : tex.replace(/^(-?)1$/, '$1');
    return `${n > 0 && !factor.startsWith('-') ? '+' : ''}${factor}${basisTex(basis, k)}`;
  });
}

/** The rows for one label, with its pieces run together. */
function longRows(label: string, pieces: readonly string[], join: (pieces: string[]) => string): string[][] {
  const rows: string[][] = [];
  for (let k = 0; k < pieces.length; k += TERMS_IN_A_ROW)
    rows.push([k === 0 ? `$${label}$` : '', join(pieces.slice(k, k + TERMS_IN_A_ROW))]);
  return rows;
}

function table(title: string, columns: string, head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\\n`;
  return (
    `\n\\subsection*{${title}}\n\\begin{longtable}[l]{${columns}}\n` +
    `\\hline\n${line(head)}\\hline\n\\endhead\n\\hline\n\\endfoot\n${rows.map(line).join('')}\\end{longtable}\n`
  );
}

function* lawTables({ law, eigenspaces = [], shape, basis }: Exported): Generator<string> {
  if (!law) return;
  const { field, eigenvalues } = law;
  const values = eigenvalues.map((x) => `$${scalarTex(field, x)}$`);
  const columns = `l${'c'.repeat(values.length)}`;
  const fusion = law.table.map((row, i) => [
    values[i],
    ...row.map((set) =>
      membersOf(set)
        .map((k) => values[k])
        .join(', '),
    ),
  ]);
  yield table('Fusion law', columns, ['$\\star$', ...values], fusion);
  const dimensions = eigenspaces.map(({ axis, dimensions }) => [
    `$${axisTex(basis, axis)}$`,
    ...dimensions.map(String),
  ]);
  yield table('Dimensions of eigenspaces', columns, ['Axis', ...values], dimensions);
  if (!shape) return;
  const pairs = shape.map(({ algebra, points: [a, b] }) => [
    `$${axisTex(basis, a)}$, $${axisTex(basis, b)}$`,
    latexText(algebra.type),
  ]);
  yield table('Shape', 'll', ['A pair in each orbit', 'Type'], pairs);
}

function* constantTables(exported: Exported): Generator<string> {
  const { field, algebra, basis, form: gram } = exported;
  const { words } = basis;
  const { scalars, axes } = algebra;
  const sum = (label: string, vector: SparseVector<unknown>) =>
    longRows(label, termsOf(exported, vector), (terms) => `$${terms.join('')}$`);
  const indices = [...(words ?? basis.names).keys()];
  const vectors = indices.map((k) => `$e_{${k + 1}} = ${words ? wordTex(words, k) : basisTex(basis, k)}$`).join(',\n');
  yield `\n\\subsection*{Basis}\n{\\raggedright\n${vectors}.\\par}\n`;
  const otherAxes = Array.from({ length: rowCount(axes) }).flatMap((_, x) =>
    words?.includes(x) ? [] : sum(axisTex(basis, x), sparseRowOf(scalars, axes, x)),
  );
  if (otherAxes.length > 0)
    yield table(words ? 'Other axes' : 'Axes', `l${WIDE_COLUMN}`, ['Axis', 'In the basis'], otherAxes);

  if (!fitsInLatex(algebra))
    return yield `\nThe products and the form are left out: there are more than ${MAX_LATEX_TERMS} structure constants.\n`;
  const products = indices.flatMap((i) =>
    indices
      .slice(i)
      .flatMap((j) =>
        sum(
          [i, j].map((k) => basisTex(basis, k)).join(words ? '' : '\\cdot '),
          sparseRowOf(scalars, algebra.products, pairIndex(i, j)),
        ),
      ),
  );
  yield table('Products', `l${WIDE_COLUMN}`, ['Product', 'Value, where it is not zero'], products);
  if (!gram) return;
  const values = indices.flatMap((i) => {
    const row = new Map(sparseRowOf(gram.scalars, gram.rows, i));
    const entries = indices.slice(0, i + 1).map((j) => `$${scalarTex(field, row.get(j) ?? field.zero)}$`);
    return longRows(basisTex(basis, i), entries, (cells) => cells.join(', '));
  });
  yield table('Frobenius form', `l${WIDE_COLUMN}`, ['$e_i$', `$(e_i, e_1), \\dots, (e_i, e_i)$`], values);
}

/** A whole document, whose tables can be copied into another. */
export function* latexDocument(exported: Exported): Generator<string> {
  yield `${PREAMBLE}\\section*{${latexText(exported.title)}}\n${latexText(exported.trust)}\n`;
  for (const [heading, sentences] of exported.statements) {
    yield `\n\\paragraph{${heading}.}\n${sentences.map(latexText).join('\n')}\n`;
  }
  yield* lawTables(exported);
  yield* constantTables(exported);
  yield '\\end{document}\n';
}
