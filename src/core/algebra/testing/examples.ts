import { resolveProblem, tauEntries } from '../../../formats/problem/resolveProblem';
import { resolveSetting } from '../../../formats/law/resolveSetting';
import { denseRow, makeStructure, rowCount, ScalarTable } from '../../law/structure';
import { unitVector, zeroVector } from '../../field/denseMatrix';
import { ProductTable } from '../table/productTable';
import { checkAxioms } from '../verify/verify';
import { check } from '../check';
import { orFailure } from '../../errors';
import { asAlgebra } from '../generation/generate';

/** The structure in a basis of words, with the action that its axes dictate. */
export function withWords(problem, structure) {
  const table = ProductTable.of(problem.law.field, structure);
  return asAlgebra(table, table.axes, problem.action.generators);
}

export function checked({ problem, algebra, file }) {
  return { ...check(problem, algebra), file };
}

/** The message of the first axiom that fails, if one does. */
export function failureOf(problem, algebra) {
  return orFailure(() => checkAxioms(problem, algebra)).message;
}

export function saved({ file, algebra, analysis }, certificate = {}) {
  const run = { stabiliserRule: true, primes: [101, 103], droppedPrimes: [], glued: [], usedKnownAlgebras: false };
  return {
    problem: file,
    construction: { status: 'complete', algebra, analysis, certificate: { ...run, ...certificate } },
  };
}

/** The Matsuo algebra of S_n from the textbook, in which the eigenvalue `eta` is the odd one of the law. */
export function matsuo(n, eta, setting = { law: { jordan: eta } }) {
  const pairs = [];
  for (let j = 1; j < n; j++) for (let i = 0; i < j; i++) pairs.push([i, j]);
  const onPairs = (f) => pairs.map((pair) => pairs.findIndex((other) => pair.every((x) => other.includes(f(x)))) + 1);
  const swap = ([i, j]) => onPairs((x) => (x === i ? j : x === j ? i : x));
  const { problem, file } = resolveProblem({
    format: 'axial-problem/1',
    ...setting,
    generators: [swap([0, 1]), onPairs((x) => (x + 1) % n)],
    tau: [{ axis: 1, image: swap(pairs[0]) }],
    shape: [{ pair: [1, 2], type: '3C' }, ...(n > 3 ? [{ pair: [1, 6], type: '2B' }] : [])],
  });
  const { field } = problem.law;
  const half = field.parse(`(${eta})/2`);
  function product(a, b) {
    const c = swap(pairs[a])[b] - 1;
    if (a === b) return unitVector(field, pairs.length, a);
    const zero = zeroVector(field, pairs.length);
    return c === b ? zero : zero.with(a, half).with(b, half).with(c, field.negate(half));
  }
  const axes = pairs.map((_, a) => unitVector(field, pairs.length, a));
  return { problem, file, algebra: withWords(problem, makeStructure(field, pairs.length, product, axes)) };
}

/** An algebra of the list of 2-generated ones, with its Miyamoto group. */
export function twoGenerated(type, setting = {}) {
  const listed = resolveSetting(setting).algebras.find((algebra) => algebra.type === type);
  const generators = [0, 1].flatMap((x) => listed.tau[x]);
  const action = { degree: listed.tau.length, generators, tau: listed.tau };
  const { problem, file } = resolveProblem({
    format: 'axial-problem/1',
    ...setting,
    generators: generators.map((g) => g.map((x) => x + 1)),
    tau: tauEntries(action),
    shape: [{ pair: [1, 2], type }],
  });
  return { problem, file, algebra: withWords(problem, listed) };
}

/** Axes in an algebra that is given by rows of text, with no shape to meet. Each τ is trivial. */
export function freeStanding(law, products, axes, generators = [axes.map((_, x) => x)]) {
  const parse = (row) => row.split(' ').map((text) => law.field.parse(text));
  const dimension = parse(axes[0]).length;
  const product = (i, j) => (products[`${i}${j}`] ? parse(products[`${i}${j}`]) : zeroVector(law.field, dimension));
  const tau = axes.map(() => law.grading.orders.map(() => axes.map((_, x) => x)));
  const problem = { law, action: { degree: axes.length, generators, tau }, shape: [], assumed: [] };
  return { problem, algebra: withWords(problem, makeStructure(law.field, dimension, product, axes.map(parse))) };
}

/** The algebra with `change` added to one entry of its products, its axes, or the matrix of a generator. */
export function mutated(field, algebra, part, row, column, change) {
  const rows = typeof part === 'number' ? algebra.action[part] : algebra[part];
  const table = new ScalarTable(field, algebra.scalars);
  const vectors = Array.from({ length: rowCount(rows) }, (_, r) => denseRow(field, algebra, rows, r));
  vectors[row][column] = field.add(vectors[row][column], change);
  const changed = table.rows(vectors);
  const replacement = typeof part === 'number' ? { action: algebra.action.with(part, changed) } : { [part]: changed };
  return { ...algebra, scalars: table.scalars, ...replacement };
}
