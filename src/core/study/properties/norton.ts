import { pairIndex, upperTriangle } from '../../law/structure';
import type { Rational } from '../../field/field';
import { range, zeroMatrix } from '../../linear/matrix';
import { Random } from '../../linear/random';
import { rationals } from '../../field/rationals';
import { isCompact, type Algebra, type AnyAlgebra } from '../../algebra/algebra';
import { ExactMatrix, identityOfSize } from '../../exact/exactMatrix';
import { widened } from '../../exact/height';
import { approximate, diagonalise, signatureOf, toNumber } from '../../exact/signature';
import type { ProductTable } from '../../algebra/table/productTable';
import { fromDense, gramOn, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import { gramOf, notComputed, type CheckedAlgebra, type PropertyVerdict } from '../../algebra/checkedAlgebra';

/** The proof works with a matrix of dimension · (dimension − 1) / 2 rows. */
const MAX_NORTON_DIMENSION = 64;

// The search for a witness makes as many tries as fit in so many steps, each of dimension³.
const SEARCH_STEPS = 4e7;
const MOST_TRIES = 300;
// Relative to the largest entry, what is below this is taken for rounding.
const NEGLIGIBLE = 1e-9;

/** The witness is written for the calculator. */
export type NortonVerdict = PropertyVerdict & { readonly witness?: { readonly x: string; readonly y: string } };

function floatProduct(a: Float64Array, b: Float64Array, d: number): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i += d) {
    for (let k = 0; k < d; k++) {
      const factor = a[i + k];
      if (factor !== 0) for (let j = 0; j < d; j++) result[i + j] += factor * b[k * d + j];
    }
  }
  return result;
}

function floatAdjoint(
  { dimension: d, products }: Algebra<Rational>,
  scalars: readonly number[],
  x: Float64Array,
): Float64Array {
  const { starts, columns, values } = products;
  const adjoint = new Float64Array(d * d);
  x.forEach((factor, i) => {
    for (let j = 0; j < d && factor !== 0; j++) {
      const row = pairIndex(i, j);
      for (let k = starts[row]; k < starts[row + 1]; k++) adjoint[j * d + columns[k]] += factor * scalars[values[k]];
    }
  });
  return adjoint;
}

function exactRows(vectors: readonly Float64Array[]): ExplicitMatrix<Rational> {
  const rows = vectors.map((v) => Array.from(v, (c) => rationals.fromInteger(c)));
  return fromDense(rationals, rows);
}

/** The adjoints of x and of x², in floating point, for a vector with whole coordinates. */
type Adjoints = (x: Float64Array) => [Float64Array, Float64Array];

/** Constants that are written down are much quicker to use than exact products. */
function adjointsIn(algebra: AnyAlgebra<Rational>, table: ProductTable<Rational>): Adjoints {
  const d = algebra.dimension;
  if (isCompact(algebra)) {
    const adjointOf = (u: ExactMatrix<Rational>): Float64Array =>
      approximate(writeOut(table.products(u, identityOfSize(rationals, d))));
    return (x) => {
      const u = exactRows([x]);
      return [adjointOf(u), adjointOf(writeOut(table.products(u, u)))];
    };
  }
  const scalars = algebra.scalars.map(toNumber);
  return (x) => {
    const adjoint = floatAdjoint(algebra, scalars, x);
    return [adjoint, floatAdjoint(algebra, scalars, floatProduct(x, adjoint, d))];
  };
}

/** For fixed x, (xx, yy) − (xy, xy) is a quadratic form in y. These are directions in which it looks negative. */
function negativeDirections(adjointsOf: Adjoints, gram: Float64Array, x: Float64Array) {
  const d = x.length;
  const [adjoint, ofSquare] = adjointsOf(x);
  const twice = floatProduct(adjoint, adjoint, d);
  const difference = ofSquare.map((entry, k) => entry - twice[k]);
  const form = floatProduct(difference, gram, d);
  const largest = form.reduce((max, entry) => Math.max(max, Math.abs(entry)), 0);
  const { rows, signs } = diagonalise(form, d, NEGLIGIBLE * largest);
  return rows.filter((_, k) => signs[k] < 0);
}

function breaksInequality(
  table: ProductTable<Rational>,
  gram: ExactMatrix<Rational>,
  x: Float64Array,
  y: Float64Array,
): boolean {
  const both = exactRows([x, y]);
  const products = writeOut(table.products(both, both));
  const inner = gramOn(products, gram);
  return rationals.subtract(inner.entry(0, 3), inner.entry(1, 1)).numerator < 0n;
}

/** Floating point suggests a pair with whole coordinates; only an exact computation accepts it. */
function findWitness(checked: CheckedAlgebra<Rational>, gram: ExplicitMatrix<Rational>) {
  const { algebra, table } = exactAlgebraOf(checked);
  const d = algebra.dimension;
  const [adjointsOf, floatGram, random] = [adjointsIn(algebra, table), approximate(gram), new Random(1)];
  const tries = Math.min(MOST_TRIES, Math.ceil(SEARCH_STEPS / d ** 3));
  for (let attempt = 0; attempt < tries; attempt++) {
    const x = new Float64Array(d);
    // Short vectors first, as they make the better witnesses.
    for (let terms = Math.ceil(((attempt + 1) / tries) ** 2 * 2 * d); terms > 0; terms--)
      x[random.below(d)] += 2 * random.below(2) - 1;
    const [direction] = negativeDirections(adjointsOf, floatGram, x);
    if (!direction) continue;
    const largest = Math.max(...direction.map(Math.abs));
    for (let size = 1; size < 2 ** 40; size *= size < 16 ? 2 : 16) {
      const y = direction.map((c) => Math.round((size * c) / largest));
      if (breaksInequality(table, gram, x, y)) return { x: asText(x), y: asText(y) };
    }
  }
  return undefined;
}

function asText(vector: Float64Array): string {
  const terms = [...vector].flatMap((c, k) =>
    c === 0 ? [] : [`${c < 0 ? '-' : '+'} ${Math.abs(c) === 1 ? '' : `${Math.abs(c)} `}e${k + 1}`],
  );
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
}

/** The form on Λ²A whose value on x ∧ y is (xx, yy) − (xy, xy). */
function exteriorForm<T>(table: ProductTable<T>, gram: ExactMatrix<T>): ExactMatrix<T> {
  const basis = range(0, table.dimension);
  const products = table.basisProducts(basis, basis).pickRows(upperTriangle(table.dimension));
  const inner = writeOut(products.times(gram)).times(products.transposed());
  const pairs = Array.from(basis).flatMap((j) => Array.from(basis.subarray(0, j), (i) => [i, j]));
  const size = pairs.length;
  return new ExactMatrix(table.field, size, size, widened(inner.height, 2 * size), (image) => {
    const { data, columns } = inner.at(image);
    const form = zeroMatrix(size, size);
    pairs.forEach(([i, j], row) => {
      for (let l = 1, at = row * size; l < table.dimension; l++) {
        for (let k = 0; k < l; k++) {
          const value =
            data[pairIndex(i, k) * columns + pairIndex(j, l)] - data[pairIndex(j, k) * columns + pairIndex(i, l)];
          form.data[at++] = value < 0 ? value + image.prime : value;
        }
      }
    });
    return form;
  });
}

/**
 * Whether (xy, xy) ≤ (xx, yy) for all real x and y. A semi-definite form on Λ²A proves it, and a pair
 * x, y refutes it. That form can be indefinite on other vectors than the x ∧ y, which decides nothing.
 */
export function nortonInequality<T>(checked: CheckedAlgebra<T>): NortonVerdict {
  if (checked.problem.law.field.kind !== 'rational')
    return notComputed('An inequality needs an ordered field, such as Q.');
  const overQ = checked as CheckedAlgebra<unknown> as CheckedAlgebra<Rational>;
  const gram = gramOf(overQ);
  if (!gram) return notComputed('The algebra has no Frobenius form that is non-zero on every axis.');
  const witness = findWitness(overQ, gram);
  if (witness)
    return { status: 'fails', reason: `(xy, xy) > (xx, yy) for x = ${witness.x} and y = ${witness.y}.`, witness };
  if (gram.rows > MAX_NORTON_DIMENSION) {
    return notComputed(
      `A short search found no counterexample. A proof is tried only up to dimension ${MAX_NORTON_DIMENSION}.`,
    );
  }
  const form = exteriorForm(exactAlgebraOf(overQ).table, gram);
  if (signatureOf(form).negative === 0) {
    return {
      status: 'holds',
      reason: 'The form (xx, yy) − (xy, xy) on the exterior square is positive semi-definite.',
    };
  }
  return notComputed('The form on the exterior square is not semi-definite, but a search found no counterexample.');
}
