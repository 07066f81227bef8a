// The symmetric forms with (xy, z) = (x, yz) on any commutative algebra. That rule gives (xy, ·) from (x, ·), so a form
// is known from its values (g, ·) on generators g of the algebra. For an idempotent, (g, gx) = (g, x) narrows those.

import { associatorsOf, asymmetry, combinationsMeeting } from '../../algebra/analysis/formConditions';
import type { ProductTable } from '../../algebra/table/productTable';
import { exactLeftKernel } from '../../exact/echelon';
import { basisVectors, identityOfSize, stacked } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { range } from '../../linear/matrix';
import type { Generators } from './generators';

/** The most entries in all the Gram matrices that are candidates: some seconds of work. */
const MOST_ENTRIES = 2 ** 21;

/** A basis of the space of these forms. Undefined if it would take too long. */
export function frobeniusForms<T>(
  table: ProductTable<T>,
  { words, basis, coordinates }: Generators<T>,
  onProgress?: (fraction: number) => void,
): readonly ExplicitMatrix<T>[] | undefined {
  const { field, dimension: d } = table;
  const one = identityOfSize(field, d);
  const adjointOf = (k: number) => table.products(basis.pickRows([k]), one);
  const count = words.filter((word) => typeof word === 'number').length;
  const functionals = Array.from(range(0, count), (k) => {
    const isAxis = (words[k] as number) < table.axes.rows;
    return isAxis ? exactLeftKernel(adjointOf(k).minus(one).transposed()) : one;
  });
  const unknowns = functionals.reduce((sum, { rows }) => sum + rows, 0);
  if (unknowns * count * d > MOST_ENTRIES) return undefined;
  const choices = functionals.flatMap((rows, k) =>
    Array.from(range(0, rows.rows), (n) =>
      writeOut(
        basisVectors(field, [k], count)
          .transposed()
          .times(rows.pickRows([n])),
      ),
    ),
  );
  const generators = basis.pickRows(range(0, count)).transposed();
  const onGenerators = combinationsMeeting(choices, (rows) => asymmetry(rows.times(generators)));
  if (onGenerators.length === 0) return [];
  if (onGenerators.length * d * d > MOST_ENTRIES) return undefined;

  // Row c of values[k] is (basis vector k, ·) for candidate c.
  const values: ExplicitMatrix<T>[] = [];
  words.forEach((word, k) => {
    onProgress?.(k / d / 2);
    const rows =
      typeof word === 'number'
        ? stacked(onGenerators.map((candidate) => candidate.pickRows([k])))
        : values[word[0]].times(adjointOf(word[1]).transposed());
    values.push(writeOut(rows));
  });
  let forms: readonly ExplicitMatrix<T>[] = onGenerators.map((_, c) =>
    writeOut(coordinates.times(writeOut(stacked(values.map((rows) => rows.pickRows([c])))))),
  );
  [asymmetry, ...associatorsOf(table, one)].forEach((condition, k, { length }) => {
    onProgress?.((1 + k / length) / 2);
    forms = combinationsMeeting(forms, condition);
  });
  return forms;
}
