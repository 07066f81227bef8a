// Linear conditions on Gram matrices, and the choice of one form among those that meet them.

import type { Field } from '../../field/field';
import { range } from '../../linear/matrix';
import { exactLeftKernel, rowSpace } from '../../exact/echelon';
import { combination, identityOfSize, stacked, whichAreZero, type ExactMatrix } from '../../exact/exactMatrix';
import { fromDense, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { ProductTable } from '../table/productTable';

/** A linear condition on a matrix: it holds when the result is zero. */
export type Condition<T> = (matrix: ExactMatrix<T>) => ExactMatrix<T>;

// Bounds the memory for the adjoints in one condition.
const ADJOINTS_AT_ONCE = 16;

const flat = <T>(matrix: ExactMatrix<T>): ExactMatrix<T> => matrix.reshaped(1, matrix.rows * matrix.columns);
export const asymmetry = <T>(matrix: ExactMatrix<T>): ExactMatrix<T> => matrix.minus(matrix.transposed());

/** One linear combination of the matrices for each row of coefficients. */
function combinations<T>(coefficients: ExactMatrix<T>, matrices: readonly ExactMatrix<T>[]): ExplicitMatrix<T>[] {
  const { rows, columns } = matrices[0];
  const sums = coefficients.times(stacked(matrices.map(flat)));
  return Array.from(range(0, coefficients.rows), (k) => writeOut(sums.pickRows([k]).reshaped(rows, columns)));
}

/** A basis of the combinations of the matrices that meet the condition. */
export function combinationsMeeting<T>(
  matrices: readonly ExplicitMatrix<T>[],
  condition: Condition<T>,
): readonly ExplicitMatrix<T>[] {
  const defects = matrices.map(condition);
  if (whichAreZero(defects).every(Boolean)) return matrices;
  return combinations(exactLeftKernel(stacked(defects.map(flat))), matrices);
}

/** That (xy, z) = (x, yz) for each of these rows y, for a symmetric form. */
export function associatorsOf<T>(table: ProductTable<T>, middles: ExactMatrix<T>): Condition<T>[] {
  const { field, dimension: d } = table;
  const basis = identityOfSize(field, d);
  const conditions: Condition<T>[] = [];
  for (let from = 0; from < middles.rows; from += ADJOINTS_AT_ONCE) {
    const count = Math.min(ADJOINTS_AT_ONCE, middles.rows - from);
    conditions.push((gram) => {
      const values = table.products(middles.pickRows(range(from, from + count)), basis).times(gram);
      const ofMiddle = (k: number): ExactMatrix<T> => values.pickRows(range(0, d).map((i) => i * count + k));
      return stacked(Array.from(range(0, count), (k) => asymmetry(ofMiddle(k))));
    });
  }
  return conditions;
}

/** The row of all (a, a). */
export function axisLengths<T>({ axes }: ProductTable<T>, gram: ExactMatrix<T>): ExplicitMatrix<T> {
  const diagonal = range(0, axes.rows).map((x) => x * (axes.rows + 1));
  return writeOut(flat(axes.times(gram).times(axes.transposed())).pickColumns(diagonal));
}

/** Coefficients, all 1 if that will do, for which the sum of the reduced rows has no zero entry. */
function nowhereZero<T>(field: Field<T>, rows: ExplicitMatrix<T>, onStep: () => void): T[] | undefined {
  const terms = writeOut(rows.transposed()).vectors();
  if (terms.some((column) => column.length === 0)) return undefined;
  // Each column rules out at most one value of its last coefficient, so only a small field can force a step back.
  const choices = Math.min(terms.length + 1, (field.characteristic || Infinity) - 1);
  function search(chosen: readonly T[]): T[] | undefined {
    onStep();
    const valueOf = (column: (typeof terms)[number]): T =>
      column.reduce((sum, [k, x]) => field.add(sum, field.multiply(chosen[k], x)), field.zero);
    if (terms.some((column) => column.at(-1)![0] === chosen.length - 1 && field.isZero(valueOf(column))))
      return undefined;
    if (chosen.length === rows.rows) return [...chosen];
    for (let value = 1; value <= choices; value++) {
      const found = search([...chosen, field.fromInteger(value)]);
      if (found) return found;
    }
    return undefined;
  }
  return search([]);
}

/** A combination of the forms that is 1 on every axis if there is one, and otherwise non-zero on every axis. */
export function scaleOnAxes<T>(
  table: ProductTable<T>,
  forms: readonly ExplicitMatrix<T>[],
  onStep: () => void,
): ExplicitMatrix<T> | undefined {
  if (forms.length === 0) return undefined;
  const { field } = table;
  const rows = forms.map((gram) => axisLengths(table, gram));
  if (forms.length === 1) {
    // The usual case, in which only the scale is open.
    if (rows[0].indices.includes(0)) return undefined;
    const length = rows[0].entry(0, 0);
    return field.equals(length, field.one) ? forms[0] : writeOut(combination([field.invert(length)], forms));
  }
  const lengths = stacked(rows);
  const reduced = rowSpace(lengths, 'first').basis();
  const coefficients = nowhereZero(field, reduced, onStep);
  if (!coefficients) return undefined;
  const wanted = fromDense(field, [coefficients]).times(reduced);
  const relations = exactLeftKernel(stacked([lengths, wanted]));
  const row = range(0, relations.rows).find((k) => !field.isZero(relations.entry(k, forms.length)))!;
  const factor = field.negate(field.invert(relations.entry(row, forms.length)));
  const mixture = forms.map((_, k) => field.multiply(factor, relations.entry(row, k)));
  return writeOut(combination(mixture, forms));
}
