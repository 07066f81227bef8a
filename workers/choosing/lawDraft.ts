/** A law of the user's own as the text in the editor's fields, and the way from one to the other. */
import { InputError, quote } from '../../src/core/errors';
import type { CustomLawFile, TwoGeneratedFile, VectorFile } from '../../src/formats/problem/problemFile';
import { basisNames } from '../../src/formats/problem/structureFile';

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

function algebraOf({ type, basis, axes, products }: AlgebraDraft): TwoGeneratedFile {
  const names = basis.split(/[\s,;]+/).filter(Boolean);
  const lines = products.split(/[\r\n;]+/).map((line) => line.trim().replace(/,$/, ''));
  return {
    type: type.trim(),
    dimension: names.length,
    basis: names,
    axes,
    products: lines.filter(Boolean).map((line) => {
      const [, first, second = first, value] = PRODUCT.exec(line.replace(/\s+/g, ' ')) ?? [];
      if (!value)
        throw new InputError(`The algebra ${type} has ${quote(line)} where a product such as a*b = 1/8 c belongs.`);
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
