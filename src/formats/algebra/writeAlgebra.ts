import type { Algebra } from '../../core/algebra/algebra';
import type { Analysis } from '../../core/algebra/properties/analysis';
import { pairIndex, rowCount, type SparseRows } from '../../core/law/structure';
import type { Field } from '../../core/field/field';
import { ALGEBRA_FORMAT, type AlgebraFile, type FileProperties, type FileWord, type Saved } from './algebraFile';
import { collapseSentence, reachedSentence, statementsOf } from './certificate';
import { inChunks } from '../text/chunks';
import { problemFileOf, resolveAction } from '../problem/resolveProblem';
import { fieldOf, resolveSetting } from '../law/resolveSetting';

const fromOne = (axes: readonly number[]): number[] => axes.map((x) => x + 1);

export function propertiesOf({ problem }: Pick<Saved, 'problem'>, analysis: Analysis<unknown>): FileProperties {
  const { field, eigenvalues } = resolveSetting(problem).law;
  const { m, primitive, form, frobenius } = analysis;
  return {
    m,
    primitive,
    form,
    eigenvalues: eigenvalues.map((x) => field.format(x)),
    eigenspaces: analysis.eigenspaces.map(({ axis, dimensions }) => ({ axis: axis + 1, dimensions: [...dimensions] })),
    radical: frobenius?.radical,
    signature: frobenius?.signature,
    quotients: analysis.quotients.map((entry) => ({ ...entry, pair: [entry.pair[0] + 1, entry.pair[1] + 1] })),
  };
}

function basisOf({ words }: Algebra<unknown>): FileWord[] {
  const basis: FileWord[] = [];
  for (const word of words) basis.push(typeof word === 'number' ? word + 1 : [basis[word[0]], basis[word[1]]]);
  return basis;
}

/** Everything but the constants, which come last so that the top of a large file can be read. */
function headOf(saved: Saved): AlgebraFile {
  const { construction } = saved;
  // Read again, so that its keys always come in the same order.
  const problem = problemFileOf(saved.problem);
  const { stabiliserRule, primes, droppedPrimes, glued, usedKnownAlgebras, excluded, derivedAs } =
    construction.certificate;
  const certificate = {
    // Whoever reads these sentences has only the file's word for them.
    ...statementsOf(saved, { fromFile: true }),
    stabiliserRule,
    primes: [...primes],
    droppedPrimes: [...droppedPrimes],
    glued: glued.map(({ axes, dimension }) => ({ axes: fromOne(axes), dimension })),
    usedKnownAlgebras,
    excluded: excluded && [...excluded],
    derivedAs,
  };
  const start = { format: ALGEBRA_FORMAT, status: construction.status } as const;
  if (construction.status === 'incomplete') {
    const { limit, phase, rounds, partialDimension, knownProducts } = construction.reached;
    const reached = {
      reason: reachedSentence(construction.reached),
      limit,
      phase,
      rounds,
      partialDimension,
      knownProducts,
    };
    return { ...start, dimension: null, reached, certificate, problem };
  }
  if (construction.status === 'collapsed') {
    const { axes, subset } = construction.collapse;
    const collapse = {
      reason: collapseSentence(construction.collapse),
      axes: fromOne(axes),
      subset: subset && fromOne(subset),
    };
    const properties = { m: 0, primitive: false, form: 'none' } as const;
    const zero = {
      basis: [],
      axes: Array.from({ length: resolveAction(problem).degree }, () => []),
      products: [],
      action: problem.generators.map(() => []),
    };
    return { ...start, dimension: 0, collapse, properties, certificate, problem, ...zero };
  }
  const { algebra, analysis } = construction;
  const properties = propertiesOf(saved, analysis);
  return { ...start, dimension: algebra.dimension, properties, certificate, problem, basis: basisOf(algebra) };
}

/** Objects and lists of sentences get a line for each member; lists of numbers stay on one. */
function layOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    `${open}\n${lines.map((line) => inner + line).join(',\n')}\n${indent}${close}`;
  const line = JSON.stringify(value);
  if (typeof value !== 'object' || value === null || line.length <= 80) return line;
  if (!Array.isArray(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    return block(
      '{',
      members.map(([key, member]) => `${JSON.stringify(key)}: ${layOut(member, inner)}`),
      '}',
    );
  }
  return typeof value[0] === 'number'
    ? line
    : block(
        '[',
        value.map((member) => JSON.stringify(member)),
        ']',
      );
}

function vectorWriter(field: Field<unknown>, scalars: readonly unknown[], dimension: number) {
  const openings = Array.from({ length: dimension }, (_, k) => `[${k + 1},`);
  const closings = scalars.map((x) => `${JSON.stringify(field.format(x))}]`);
  return ({ starts, columns, values }: SparseRows, row: number): string => {
    const terms = new Array<string>(starts[row + 1] - starts[row]);
    for (let k = starts[row], n = 0; n < terms.length; k++, n++) terms[n] = openings[columns[k]] + closings[values[k]];
    return `[${terms.join()}]`;
  };
}

function* list(lines: Iterable<string>, indent: string): Generator<string> {
  let separator = '[';
  for (const line of lines) {
    yield `${separator}\n${indent}  ${line}`;
    separator = ',';
  }
  yield separator === '[' ? '[]' : `\n${indent}]`;
}

function* pieces(saved: Saved): Generator<string> {
  const { problem, construction } = saved;
  const head = layOut(headOf(saved), '');
  if (construction.status !== 'complete') return yield `${head}\n`;
  const { algebra, analysis } = construction;
  const { dimension, products } = algebra;
  const field = fieldOf(problem);
  const write = vectorWriter(field, algebra.scalars, dimension);
  const rowsOf = (rows: SparseRows, writeRow = write): string[] =>
    Array.from({ length: rowCount(rows) }, (_, row) => writeRow(rows, row));
  function* productLines(): Generator<string> {
    for (let i = 0; i < dimension; i++) {
      for (let j = i; j < dimension; j++) {
        const row = pairIndex(i, j);
        if (products.starts[row + 1] > products.starts[row]) yield `[${i + 1},${j + 1},${write(products, row)}]`;
      }
    }
  }

  yield `${head.slice(0, -'\n}'.length)},\n  "axes": `;
  yield* list(rowsOf(algebra.axes), '  ');
  yield ',\n  "products": ';
  yield* list(productLines(), '  ');
  yield ',\n  "action": ';
  yield* list(
    algebra.action.map((matrix) => [...list(rowsOf(matrix), '    ')].join('')),
    '  ',
  );
  if (analysis.frobenius) {
    const { scalars, rows } = analysis.frobenius.gram;
    yield ',\n  "form": ';
    yield* list(rowsOf(rows, vectorWriter(field, scalars, dimension)), '  ');
  }
  yield '\n}\n';
}

/** The text of the algebra file. The same result always gives the same text. */
export function algebraChunks(saved: Saved): Iterable<string> {
  return inChunks(pieces(saved));
}

export function algebraFileOf(saved: Saved): AlgebraFile {
  return JSON.parse([...algebraChunks(saved)].join('')) as AlgebraFile;
}
