// The subalgebra or the ideal that some elements generate, as a subspace.

import { Echelon, rowSpace, spanOfParts } from '../../exact/echelon';
import { identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { ExplicitMatrix } from '../../exact/explicitMatrix';
import { jointHeight } from '../../exact/height';
import { firstImage, imagesFor } from '../../exact/image';
import type { Rational } from '../../field/field';
import { guesses } from '../../field/guesses';
import { identityMatrix, range, selectRows } from '../../linear/matrix';
import { Random, trialsFor } from '../../linear/random';
import { basisOf, extend, span, type Subspace } from '../../linear/subspace';
import type { ProductTable } from '../table/productTable';

export type ClosedAs = 'subalgebra' | 'ideal';

// The products that are held at once, times the dimension.
const BATCH_ENTRIES = 2 ** 22;

/** The products of each row of one matrix with each row of the other, in parts that fit in memory. */
export function productsInParts<T>(
  table: ProductTable<T>,
  left: ExactMatrix<T>,
  right: ExactMatrix<T>,
): (() => ExactMatrix<T>)[] {
  const size = Math.ceil(BATCH_ENTRIES / table.dimension ** 2);
  const batch = (k: number) => left.pickRows(range(k * size, Math.min(left.rows, (k + 1) * size)));
  return Array.from({ length: Math.ceil(left.rows / size) }, (_, k) => () => table.products(batch(k), right));
}

export function holdsProducts<T>(
  table: ProductTable<T>,
  space: Echelon<T>,
  left: ExactMatrix<T>,
  right: ExactMatrix<T>,
): boolean {
  return productsInParts(table, left, right).every((part) => space.holds(part()));
}

const factorsOf = <T>({ field, dimension }: ProductTable<T>, space: Echelon<T>, kind: ClosedAs) =>
  kind === 'ideal' ? identityOfSize(field, dimension) : space.basis();

export function isClosed<T>(table: ProductTable<T>, space: Echelon<T>, kind: ClosedAs): boolean {
  return space.free.length === 0 || holdsProducts(table, space, space.basis(), factorsOf(table, space, kind));
}

/** Part of what the rows generate in one image, and all of it but for bad luck. So its dimension is never too large. */
export function generatedModulo<T>(
  table: ProductTable<T>,
  rows: ExactMatrix<T>,
  kind: ClosedAs,
  image = firstImage(table.field, jointHeight([table, rows])),
  random = new Random(0),
): Subspace {
  const p = image.prime;
  let space = span(rows.at(image), p);
  for (let idle = 0; idle < trialsFor(p) && space.free.length > 0;) {
    const basis = basisOf(space);
    const sample = random.combinations(basis, p);
    const products = table.at(image).products(sample, kind === 'ideal' ? identityMatrix(table.dimension) : basis);
    const grown = extend(space, products, p);
    [space, idle] = [grown, grown === space ? idle + 1 : 0];
  }
  return space;
}

/** Long products have long fractions, but the reduced basis of their span seldom has. So that basis is lifted. */
function* liftedSpans(table: ProductTable<Rational>, rows: ExactMatrix<Rational>, kind: ClosedAs) {
  const { field } = table;
  function* spans() {
    for (const image of imagesFor(field, jointHeight([table, rows]))) {
      const { pivots, free, tails } = generatedModulo(table, rows, kind, image, new Random(image.prime));
      const order = range(0, pivots.length).sort((i, j) => pivots[i] - pivots[j]);
      const values = selectRows(tails, order).data;
      yield { prime: image.prime, key: free.join(), values, pivots: pivots.toSorted(), free };
    }
  }
  for (const { image, scalars, indices } of guesses(spans())) {
    const { pivots, free } = image;
    yield new Echelon(pivots, free, new ExplicitMatrix(field, pivots.length, free.length, scalars, indices));
  }
}

function* growingSpans<T>(table: ProductTable<T>, rows: ExactMatrix<T>, kind: ClosedAs) {
  const { field, dimension } = table;
  // Most elements generate everything, and one image shows that without the long fractions of their powers.
  const isAll = generatedModulo(table, rows, kind).free.length === 0;
  for (let space = rowSpace(isAll ? identityOfSize(field, dimension) : rows); ;) {
    yield space;
    const basis = space.basis();
    const parts = [() => basis, ...productsInParts(table, basis, factorsOf(table, space, kind))];
    space = spanOfParts(field, dimension, parts, { firstRank: basis.rows }).space;
  }
}

/** The least subalgebra or ideal that holds the rows. No candidate has a greater dimension, so one that is closed is it. */
export function closedSpan<T>(table: ProductTable<T>, rows: ExactMatrix<T>, kind: ClosedAs): Echelon<T> {
  const candidates = table.field.kind === 'rational' ? (liftedSpans as unknown as typeof growingSpans) : growingSpans;
  for (const space of candidates(table, rows, kind))
    if (space.holds(rows) && isClosed(table, space, kind)) return space;
  throw new RangeError('Ran out of primes');
}
