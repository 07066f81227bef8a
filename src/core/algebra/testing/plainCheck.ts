import { InputError } from '../../errors';
import { Axis } from '../../law/axis';
import { axisVectors, denseRow, multiplyIn, pairIndex } from '../../law/structure';
import {
  addScaled,
  combine,
  equalVectors,
  denseLeftKernel,
  RowSpace,
  unitVector,
  zeroVector,
} from '../../field/denseMatrix';

// The slow twin of this folder: the definitions, on every axis and every pair of basis vectors, in fractions.

function denseOf({ law: { field } }, algebra) {
  const d = algebra.dimension;
  const basis = Array.from({ length: d }, (_, k) => unitVector(field, d, k));
  return { field, d, basis, axes: axisVectors(field, algebra), times: (u, v) => multiplyIn(field, algebra, u, v) };
}

/** The dimensions of the spans of the products of at most 1, 2, … of the vectors, up to the last that grows. */
export function plainGrowth(problem, algebra, vectors) {
  const { field, times } = denseOf(problem, algebra);
  const space = new RowSpace(field);
  const byLength = [[], vectors.filter((v) => space.add(v))];
  const dimensions = [space.dimension];
  for (let n = 2; n <= 2 * (dimensions.indexOf(space.dimension) + 1); n++) {
    byLength[n] = [];
    for (let i = 1; i < n; i++) {
      for (const u of byLength[i])
        byLength[n].push(...byLength[n - i].map((v) => times(u, v)).filter((w) => space.add(w)));
    }
    dimensions.push(space.dimension);
  }
  return dimensions.slice(0, dimensions.indexOf(space.dimension) + 1);
}

/** The graph of a homomorphism is a subalgebra of the direct sum that is no larger than the source. */
function extendsToHomomorphism(problem, algebra, { algebra: source, points }) {
  const { field, axes, times } = denseOf(problem, algebra);
  const split = source.dimension;
  const graph = new RowSpace(
    field,
    axisVectors(field, source).map((axis, x) => [...axis, ...axes[points[x]]]),
  );
  for (let j = 0; j < graph.dimension && graph.dimension <= split; j++) {
    for (const u of graph.basis.slice(0, j + 1)) {
      const v = graph.basis[j];
      graph.add([
        ...multiplyIn(field, source, u.slice(0, split), v.slice(0, split)),
        ...times(u.slice(split), v.slice(split)),
      ]);
    }
  }
  return graph.dimension === split;
}

export function plainlyHolds(problem, algebra) {
  const { field, d, basis, axes, times } = denseOf(problem, algebra);
  const same = (u, v) => equalVectors(field, u, v);
  if (axes.some((u, x) => axes.slice(0, x).some((v) => same(u, v)))) return false;
  const valueOf = (word) => (typeof word === 'number' ? axes[word] : times(basis[word[0]], basis[word[1]]));
  if (!algebra.words.every((word, k) => same(valueOf(word), basis[k]))) return false;
  const isAutomorphism = (g, k) => {
    const rows = basis.map((_, i) => denseRow(field, algebra, algebra.action[k], i));
    const image = (v) => combine(field, v, rows, d);
    return (
      axes.every((axis, x) => same(image(axis), axes[g[x]])) &&
      basis.every((u, i) => basis.every((v, j) => j < i || same(image(times(u, v)), times(rows[i], rows[j]))))
    );
  };
  if (!problem.action.generators.every(isAutomorphism)) return false;
  try {
    for (const [x, vector] of axes.entries()) {
      const axis = new Axis(problem.law, algebra, vector, 'It');
      axis.checkFusion();
      if (!problem.action.tau[x].every((g, k) => axes.every((b, y) => same(axis.tau(k, b), axes[g[y]])))) return false;
    }
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  return [...problem.shape, ...problem.assumed].every((placement) =>
    extendsToHomomorphism(problem, algebra, placement),
  );
}

export function plainEigenspaces(problem, algebra, x) {
  const { field, basis, axes, times } = denseOf(problem, algebra);
  return problem.law.eigenvalues.map((value) =>
    denseLeftKernel(
      field,
      basis.map((v) => addScaled(field, times(axes[x], v), field.negate(value), v)),
    ),
  );
}

export function plainObservedLaw(problem, algebra, chosenAxes) {
  const { field, times } = denseOf(problem, algebra);
  const table = problem.law.table.map((row) => row.map(() => 0));
  for (const x of chosenAxes) {
    const labelled = plainEigenspaces(problem, algebra, x).flatMap((space, label) => space.map((v) => ({ v, label })));
    const space = new RowSpace(
      field,
      labelled.map(({ v }) => v),
    );
    labelled.forEach((left, i) => {
      for (const right of labelled.slice(i)) {
        space.coordinates(times(left.v, right.v)).forEach((c, k) => {
          if (!field.isZero(c))
            table[right.label][left.label] = table[left.label][right.label] |= 1 << labelled[k].label;
        });
      }
    });
  }
  return table;
}

/** A basis of all symmetric forms that associate, each as the list of its entries in order of pairIndex. */
export function plainForms(problem, algebra) {
  const { field, d, basis, times } = denseOf(problem, algebra);
  const equations = new RowSpace(field);
  for (let n = 0; n < d ** 3; n++) {
    const [i, j, k] = [n % d, Math.floor(n / d) % d, Math.floor(n / d ** 2)];
    const equation = zeroVector(field, pairIndex(0, d));
    times(basis[i], basis[j]).forEach((c, l) => (equation[pairIndex(l, k)] = field.add(equation[pairIndex(l, k)], c)));
    times(basis[j], basis[k]).forEach(
      (c, l) => (equation[pairIndex(i, l)] = field.subtract(equation[pairIndex(i, l)], c)),
    );
    equations.add(equation);
  }
  return denseLeftKernel(
    field,
    Array.from({ length: pairIndex(0, d) }, (_, unknown) => equations.basis.map((row) => row[unknown])),
  );
}
