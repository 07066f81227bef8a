import { studiedOf } from '../../api/openAny';
import { leftDivide } from '../../core/exact/echelon';
import { identityOfSize } from '../../core/exact/exactMatrix';
import { fromVectors, writeOut } from '../../core/exact/explicitMatrix';
import { Random } from '../../core/linear/random';

/** The table of an algebra as text, in a seeded basis that has no idempotent. The axes are named only if asked for. */
export function disguised(saved, seed: number, namesAxes = false): string {
  const { table } = studiedOf({ saved });
  const { field, dimension: d } = table;
  const random = new Random(seed);
  const entry = (i, j) => field.fromInteger(i === j ? 2 + random.below(3) : 1 + random.below(2));
  const rows = Array.from({ length: d }, (_, i) => [i, i + 1, i + 3].filter((j) => j < d).map((j) => [j, entry(i, j)]));
  const basis = fromVectors(field, rows.reverse(), d);
  const coordinates = writeOut(leftDivide(basis, identityOfSize(field, d)));
  const texts = (vectors) =>
    writeOut(vectors.times(coordinates))
      .vectors()
      .map((vector) => vector.map(([k, x]) => `(${field.format(x)})*x${k + 1}`).join(' + ') || '0');
  const products = texts(table.products(basis, basis)).map(
    (text, k) => `x${(k % d) + 1}*x${Math.floor(k / d) + 1} = ${text}`,
  );
  return [...products, ...(namesAxes ? [`axes: ${texts(table.axes).join(', ')}`] : [])].join('\n');
}
