// The slow twin of this folder, for a small algebra over a small prime field: every vector is tried.
import { InputError } from '../../../errors';
import { combine, equalVectors, RowSpace, unitVector } from '../../../field/denseMatrix';
import { Axis } from '../../../law/axis';
import { axisVectors, multiplyIn } from '../../../law/structure';

function idempotentsOf({ problem, algebra }) {
  const { field } = problem.law;
  const p = field.characteristic;
  const found = [];
  for (let n = 1; n < p ** algebra.dimension; n++) {
    const v = Array.from({ length: algebra.dimension }, (_, k) => Math.floor(n / p ** k) % p);
    if (equalVectors(field, multiplyIn(field, algebra, v, v), v)) found.push(v);
  }
  return found;
}

/** Every primitive idempotent that obeys the law. */
export function plainAxes(checked) {
  return idempotentsOf(checked).filter((v) => {
    try {
      const axis = new Axis(checked.problem.law, checked.algebra, v, 'It');
      axis.checkFusion();
      return axis.isPrimitive;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** Whether these rows are the matrix of an isomorphism. Any field will do. */
export function isIsomorphism(first, second, rows) {
  const { field } = first.problem.law;
  const d = first.algebra.dimension;
  const basis = rows.map((_, k) => unitVector(field, d, k));
  const keeps = (i, j) =>
    equalVectors(
      field,
      combine(field, multiplyIn(field, first.algebra, basis[i], basis[j]), rows, d),
      multiplyIn(field, second.algebra, rows[i], rows[j]),
    );
  return rows.every((_, i) => rows.every((_, j) => j < i || keeps(i, j))) && new RowSpace(field, rows).dimension === d;
}

/** The number of automorphisms. Each is determined by the idempotents to which it takes the axes in the basis. */
export function plainGroupOrder(checked) {
  const { problem, algebra } = checked;
  const { field } = problem.law;
  const idempotents = idempotentsOf(checked);
  const axes = axisVectors(field, algebra);
  const rankOf = (v) =>
    new RowSpace(
      field,
      algebra.words.map((_, k) => multiplyIn(field, algebra, v, unitVector(field, v.length, k))),
    ).dimension;
  const ranks = new Map([...idempotents, ...axes].map((v) => [v, rankOf(v)]));
  function count(rows) {
    const word = algebra.words[rows.length];
    if (word === undefined) return Number(isIsomorphism(checked, checked, rows));
    if (typeof word !== 'number') return count([...rows, multiplyIn(field, algebra, rows[word[0]], rows[word[1]])]);
    const images = idempotents.filter((v) => ranks.get(v) === ranks.get(axes[word]) && !rows.includes(v));
    return images.reduce((sum, v) => sum + count([...rows, v]), 0);
  }
  return count([]);
}

export function denseRows({ problem: { law }, algebra }, vectors) {
  return vectors.map((terms) =>
    terms.reduce((row, [k, x]) => row.with(k, x), Array(algebra.dimension).fill(law.field.zero)),
  );
}
