// Reads our own exports for GAP and Magma back. Both hold the same lists, after different words.

import { InputError } from '../../core/errors';
import { MOST_AXES } from '../../core/group/limits';
import { MAX_EIGENVALUES } from '../../core/law/makeLaw';
import type { FileVector } from '../algebra/algebraFile';
import { magmaPermutationOf } from '../peer/magmaJson';
import type { PeerAlgebra } from '../peer/packages';
import { JsonValue } from '../text/jsonValue';
import { MAX_TABLE_DIMENSION } from './bareTable';
import { checkNames } from './heading';
import { Script } from './script';
import { scalarsOf } from './scriptScalars';

const DIALECTS = {
  GAP: {
    start: /^\s*axial\s*:=\s*rec\(/im,
    field: 'axial.field :=',
    parameter: 'FunctionField(Rationals, [',
    names: 'axial.names :=',
    eigenvalues: 'axial.eigenvalues := List(',
    fusion: 'axial.fusion :=',
    generators: 'axial.generators := List(',
    scalars: 'axial.scalars := List(',
    dimension: 'EmptySCTable(',
    products: 'axial.setProducts(',
    axes: 'axial.axes := List(axial.matrix(',
    matrices: 'axial.matrices := List(',
    form: 'axial.form := axial.matrix(',
  },
  Magma: {
    start: /^\s*axial\s*:=\s*function\(/im,
    field: 'F :=',
    parameter: 'AssignNames(~F, [',
    names: 'names :=',
    eigenvalues: 'eigenvalues :=',
    fusion: 'fusion :=',
    generators: 'g : g in',
    scalars: 'axialScalars :=',
    dimension: 'Algebra<F,',
    products: 'cat:= axialProducts(',
    axes: 'Rows(axialMatrix(',
    matrices: ': rows in',
    form: 'form := axialMatrix(',
  },
};

/** Matches the words with any spaces between them. */
const wordsPattern = (words: string): RegExp =>
  new RegExp(
    words
      .match(/\w+|\S/g)!
      .map((word) => word.replace(/\W/, '\\$&'))
      .join('\\s*'),
    'gi',
  );

/** Undefined if the text is no export of ours. */
export function readExport(text: string): PeerAlgebra | undefined {
  const found = Object.entries(DIALECTS).find(([, { start }]) => start.test(text));
  if (!found) return undefined;
  const [system, dialect] = found;
  const script = new Script(text);
  type Part = Exclude<keyof typeof dialect, 'start'>;

  /** Moves to just after the words that lead to this part. */
  const has = (part: Part): boolean => ((script.at = 0), script.take(wordsPattern(dialect[part])) !== null);
  function need(part: Part): void {
    if (!has(part)) throw new InputError(`This export for ${system} lacks its ${part}. Was it cut short?`);
  }
  const valueOf = (part: Part) => (need(part), script.value());
  /** There may be millions of numbers, which JSON reads quickest. */
  function numbers(): JsonValue {
    const start = script.next;
    script.expect('[');
    script.skipTo('');
    script.expect(']');
    try {
      return new JsonValue(JSON.parse(script.text.slice(start, script.at)), `the list in line ${script.lineOf(start)}`);
    } catch {
      throw script.fault('Expected lists of whole numbers.', start);
    }
  }
  const numbersOf = (part: Part) => (need(part), numbers());
  const unquoted = ({ text = '' }) => text.replaceAll('"', '');

  const dimension = script.number(valueOf('dimension'), 'the dimension', MAX_TABLE_DIMENSION);
  const listed = script.list(valueOf('scalars'), 'a list of scalars');
  const eigenvalues = has('eigenvalues') ? script.list(script.value(), 'a list of eigenvalues') : [];
  const indeterminates = has('parameter') ? [unquoted(script.value())] : [];
  const { fieldFile, field, scalarOf } = scalarsOf(script, [...listed, ...eigenvalues], {
    ring: valueOf('field'),
    indeterminates,
  });
  const [scalars, values] = [listed, eigenvalues].map((list) => list.map((value) => field.format(scalarOf(value))));

  function vectorOf(json: JsonValue): FileVector {
    const list =
      Array.isArray(json.value) && json.value.length % 2 === 0 ? json.value : json.expect('a list of even length');
    const isNumber = (n: number, most: number) => Number.isInteger(n) && n >= 1 && n <= most;
    return Array.from({ length: list.length / 2 }, (_, n) =>
      isNumber(list[2 * n], dimension) && isNumber(list[2 * n + 1], scalars.length)
        ? [list[2 * n], scalars[list[2 * n + 1] - 1]]
        : json.fail('refers to a basis vector or a scalar that is not there'),
    );
  }
  const rowsOf = (json: JsonValue, count = dimension) => json.tuple(count, `a list of ${count} vectors`).map(vectorOf);

  const products = new Array<FileVector>(dimension ** 2);
  script.at = 0;
  for (let i = 0; i < dimension; i++) {
    if (!script.take(wordsPattern(`${dialect.products} ${i + 1},`)))
      throw new InputError(`This export for ${system} lacks the products of basis vector ${i + 1}.`);
    rowsOf(numbers(), dimension - i).forEach(
      (terms, n) => (products[i * dimension + i + n] = products[(i + n) * dimension + i] = terms),
    );
  }
  const axes = numbersOf('axes').list(MOST_AXES).map(vectorOf);
  const table = {
    source: system,
    field: fieldFile,
    dimension,
    products,
    axes: new Map(axes.entries()),
    generators: [],
  };
  if (has('names')) {
    const names = script.list(script.value(), `${dimension} names`, dimension).map(unquoted);
    return { ...table, names: checkNames(names) };
  }

  const square = (json: JsonValue) =>
    json.tuple(Math.min(values.length, MAX_EIGENVALUES), `a list of ${values.length}`);
  const fusion = square(numbersOf('fusion')).map((row) =>
    square(row).map((set) => set.list().map((k) => values[k.integer(1, values.length) - 1])),
  );
  const permutations = numbersOf('generators')
    .list()
    .map((g) => magmaPermutationOf(g, axes.length));
  const matrices = numbersOf('matrices').tuple(permutations.length, 'one matrix for each generator');
  return {
    ...table,
    keepsBasis: true,
    law: { eigenvalues: values, table: fusion },
    generators: permutations.map((onAxes, k) => ({ onAxes, matrix: rowsOf(matrices[k]) })),
    form: has('form') ? rowsOf(numbers()) : undefined,
  };
}
