/** A law of the user's own as the text in the editor's fields, and the way from one to the other. */
import { InputError, quote } from '../../src/core/errors';
import type { CustomLawFile, TwoGeneratedFile, VectorFile } from '../../src/formats/problem/problemFile';
import { basisNames } from '../../src/formats/problem/structureFile';
import { capitalised } from '../../src/formats/text/phrases';

export interface AlgebraDraft {
  readonly type: string;
  /** Names, such as "a, b, c". */
  readonly basis: string;
  readonly axes: readonly string[];
  /** One to a line, such as "a*b = 1/8 (a + b - c)". */
  readonly products: string;
}

export interface LawDraft {
  readonly name: string;
  readonly eigenvalues: readonly string[];
  /** Each entry is a list such as "1, 0". */
  readonly table: readonly (readonly string[])[];
  readonly grading?: CustomLawFile['grading'];
  readonly algebras: readonly AlgebraDraft[];
}

function vectorText(vector: VectorFile, names: readonly string[]): string {
  if (typeof vector === 'string') return vector;
  const terms = vector.map(([index, scalar]) => {
    const coefficient = /^-?[\d/]+$/.test(scalar) ? scalar.replace(/^(-?)1$/, '$1') : `(${scalar})`;
    return `${coefficient} ${names[index - 1]}`.trim();
  });
  return terms.join(' + ').replace(/\+ - ?/g, '- ') || '0';
}

function algebraDraft(algebra: TwoGeneratedFile): AlgebraDraft {
  const names = basisNames(algebra);
  const nameOf = (factor: number | string) => (typeof factor === 'string' ? factor : names[factor - 1]);
  return {
    type: algebra.type,
    basis: names.join(', '),
    axes: algebra.axes.map((axis) => vectorText(axis, names)),
    products: algebra.products
      .map(([i, j, value]) => `${nameOf(i)}*${nameOf(j)} = ${vectorText(value, names)}`)
      .join('\n'),
  };
}

export function draftOf({ name = '', eigenvalues, table, grading, algebras }: CustomLawFile): LawDraft {
  const cells = table.map((row) => row.map((entry) => entry.join(', ')));
  return { name, eigenvalues, table: cells, grading, algebras: algebras.map(algebraDraft) };
}

const PRODUCT = /^([^\s*·⋅^²=]+)\s*(?:\^\s*2|²|[\s*·⋅]\s*([^\s*·⋅=]+))\s*=\s*(\S.*)$/;

/** Each product with the number of its line. A line may hold several. */
function productsIn({ products }: AlgebraDraft): { text: string; line: number }[] {
  return products.split(/\r\n?|\n/).flatMap((line, k) =>
    line
      .split(';')
      .map((text) => ({ text: text.trim().replace(/,$/, ''), line: k + 1 }))
      .filter(({ text }) => text),
  );
}

const algebraName = ({ type }: AlgebraDraft, k: number) => `algebra ${k + 1}${type.trim() && ` (${type.trim()})`}`;

function algebraOf(draft: AlgebraDraft, k: number): TwoGeneratedFile {
  const { type, basis, axes } = draft;
  const names = basis.split(/[\s,;]+/).filter(Boolean);
  return {
    type: type.trim(),
    dimension: names.length,
    basis: names,
    axes,
    products: productsIn(draft).map(({ text, line }) => {
      const [, first, second = first, value] = PRODUCT.exec(text.replace(/\s+/g, ' ')) ?? [];
      if (!value) {
        const place = `Line ${line} of ${algebraName(draft, k)}`;
        throw new InputError(`${place} has ${quote(text)} where a product such as a*b = 1/8 c belongs.`);
      }
      return [first, second, value];
    }),
  };
}

export function lawOfDraft({ name, eigenvalues, table, grading, algebras }: LawDraft): CustomLawFile {
  const members = (cell: string) =>
    cell
      .replace(/[{}∅]/g, '')
      .split(/[,;]/)
      .map((member) => member.trim())
      .filter(Boolean);
  return {
    ...(name.trim() && { name: name.trim() }),
    eigenvalues,
    table: table.map((row) => row.map(members)),
    ...(grading && { grading }),
    algebras: algebras.map(algebraOf),
  };
}

/** The editor's field for a place in the law's JSON, which is given by its keys and its indices from the outside in. */
function fieldAt({ algebras, eigenvalues }: LawDraft, [key, k, part, n, factor]: (string | number)[]): string {
  if (key === 'eigenvalues') return 'the list of eigenvalues';
  if (key === 'table' && part !== undefined) return `the entry at ${eigenvalues[+k]} ⋆ ${eigenvalues[+part]}`;
  if (key !== 'algebras' || k === undefined) return key === 'algebras' ? 'the list of algebras' : `the ${key}`;
  const algebra = algebraName(algebras[+k], +k);
  if (part === 'products' && n !== undefined) {
    const place = `line ${productsIn(algebras[+k])[+n].line} of ${algebra}`;
    return factor === undefined ? place : `the ${['first factor', 'second factor', 'product'][+factor]} in ${place}`;
  }
  if (part === 'basis' && n !== undefined) return `name ${+n + 1} in the basis of ${algebra}`;
  const fields: Record<string, string> = { products: 'list of products', dimension: 'size of the basis' };
  return `the ${fields[part] ?? part} of ${algebra}`;
}

/** A refusal of the draft's law that names the editor's fields and lines, as the user never saw the JSON. */
export function inEditorsWords(draft: LawDraft, message: string): string {
  const inJson = /^((?:(?:entry \d+|"\w+") of )+)"law"/i.exec(message);
  if (inJson) {
    const steps = inJson[1].split(' of ').slice(0, -1).reverse();
    const path = steps.map((step) => (step[0] === '"' ? step.slice(1, -1) : Number(step.slice(6)) - 1));
    return capitalised(fieldAt(draft, path)) + message.slice(inJson[0].length);
  }
  const [, type, first, second] = /^The algebra (\S+): [Tt]he product of (\w+) and (\w+)/.exec(message) ?? [];
  const algebra = draft.algebras.find((other) => other.type.trim() === type);
  const product =
    algebra &&
    productsIn(algebra).findLast(({ text }) => {
      const [, left, right = left] = PRODUCT.exec(text) ?? [];
      return left === first && right === second;
    });
  return product ? message.replace(':', `, line ${product.line}:`) : message;
}
