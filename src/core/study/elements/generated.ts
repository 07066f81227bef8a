import type { Rational } from '../../field/field';
import { guesses } from '../../field/guesses';
import { range, selectRows } from '../../linear/matrix';
import { Random } from '../../linear/random';
import { Echelon, rowSpace } from '../../exact/echelon';
import { identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { jointHeight } from '../../exact/height';
import { firstImage, imagesFor } from '../../exact/image';
import type { ProductTable } from '../../algebra/table/productTable';
import { ExplicitMatrix } from '../../exact/explicitMatrix';
import { generate, generatedModulo } from '../../algebra/generation';

// The products that are held at once, times the dimension.
const BATCH_ENTRIES = 2 ** 22;

/** The rows in batches, each small enough to be multiplied by a whole basis. */
export function batchesOf<T>(rows: ExactMatrix<T>): ExactMatrix<T>[] {
  const size = Math.ceil(BATCH_ENTRIES / rows.columns ** 2);
  const starts = range(0, Math.ceil(rows.rows / size)).map((k) => k * size);
  return Array.from(starts, (from) => rows.pickRows(range(from, Math.min(rows.rows, from + size))));
}

export function isSubalgebra<T>({ table }: { readonly table: ProductTable<T> }, space: Echelon<T>): boolean {
  if (space.free.length === 0) return true;
  return batchesOf(space.basis()).every((batch) => space.holds(table.products(batch, space.basis())));
}

/**
 * Long products have long fractions, but the reduced basis of their span seldom has. So that basis is lifted. Its span
 * is checked to be a subalgebra that holds the elements, and it is the least, as it has that dimension modulo a prime.
 */
function subalgebraByLifting(table: ProductTable<Rational>, elements: ExplicitMatrix<Rational>): Echelon<Rational> {
  const { field } = table;
  function* spans() {
    for (const image of imagesFor(field, jointHeight([table, elements]))) {
      const { pivots, free, tails } = generatedModulo(table.at(image), elements.at(image), new Random(image.prime));
      const order = range(0, pivots.length).sort((i, j) => pivots[i] - pivots[j]);
      const values = selectRows(tails, order).data;
      yield { prime: image.prime, key: free.join(), values, pivots: pivots.toSorted(), free };
    }
  }
  for (const { image, scalars, indices } of guesses(spans())) {
    const { pivots, free } = image;
    const space = new Echelon(pivots, free, new ExplicitMatrix(field, pivots.length, free.length, scalars, indices));
    if (space.holds(elements) && isSubalgebra({ table }, space)) return space;
  }
  throw new RangeError('Ran out of primes');
}

/** The least subalgebra that holds the rows. */
export function subalgebraGeneratedBy<T>(table: ProductTable<T>, elements: ExplicitMatrix<T>): Echelon<T> {
  const { field, dimension } = table;
  if (field.kind !== 'rational') {
    // Most elements generate everything, and one image shows that without the long fractions of their powers.
    const image = firstImage(field, jointHeight([table, elements]));
    const { free } = generatedModulo(table.at(image), elements.at(image), new Random(1));
    return free.length === 0 ? rowSpace(identityOfSize(field, dimension)) : generate(table, elements).space;
  }
  const [overQ, rows] = [table, elements] as unknown as Parameters<typeof subalgebraByLifting>;
  return subalgebraByLifting(overQ, rows) as unknown as Echelon<T>;
}
