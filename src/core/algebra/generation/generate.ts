import { inverseOf, rowSpace, type Echelon } from '../../exact/echelon';
import { ExactMatrix, identityOfSize, stacked } from '../../exact/exactMatrix';
import { shareScalars, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { jointHeight } from '../../exact/height';
import { imagesFor } from '../../exact/image';
import type { Permutation } from '../../group/permutation';
import { upperTriangle } from '../../law/structure';
import { range, type Matrix } from '../../linear/matrix';
import type { Algebra, Word } from '../algebra';
import type { ProductTable } from '../table/productTable';
import { holdsProducts } from './closedSpan';
import { pairsByLength, shortestProducts, type WordLevel } from './greedyBasis';
import { groupedBy } from '../../memo';

/** A basis of shortest products for the subalgebra that some axes generate. */
export interface Generated<T> {
  readonly words: readonly Word[];
  readonly basis: ExplicitMatrix<T>;
  readonly space: Echelon<T>;
}

// So many entries of products are made at once. It decides the order of the words, which go into files.
const ENTRIES_TOGETHER = 2 ** 20;

/** The known rows, followed by some products of two of them. */
function withProducts<T>(
  table: ProductTable<T>,
  known: ExplicitMatrix<T>,
  pairs: readonly Exclude<Word, number>[],
): ExplicitMatrix<T> {
  const groups = [...groupedBy(pairs, ([i]) => i).values()];
  const values = groups.map((own) =>
    table.products(known.pickRows([own[0][0]]), known.pickRows(own.map(([, j]) => j))),
  );
  const grouped = groups.flat();
  return writeOut(stacked([known, stacked(values).pickRows(pairs.map((pair) => grouped.indexOf(pair)))]));
}

/** The values of the words, if those of length at most n span all products of n axes, for each n. That is proved. */
function provedBasis<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  words: readonly Word[],
  levels: readonly WordLevel[],
): Generated<T> | undefined {
  let basis = writeOut(axes.pickRows(words.slice(0, levels[0].to) as number[]));
  let space = rowSpace(basis);
  if (!space.holds(axes)) return undefined;
  for (const [length, pairs] of pairsByLength(levels)) {
    for (const level of levels.slice(1)) {
      if (level.from !== basis.rows || level.length > length) continue;
      basis = withProducts(table, basis, words.slice(level.from, level.to) as Exclude<Word, number>[]);
      space = rowSpace(basis);
    }
    const rowsOf = ({ from, to }: WordLevel) => basis.pickRows(range(from, to));
    if (!pairs.every(({ short, long }) => holdsProducts(table, space, rowsOf(short), rowsOf(long)))) return undefined;
  }
  return { words, basis, space };
}

/**
 * The words are chosen modulo a prime, and so are independent. They are exact at every length, so the longest has the
 * least length m for which the subalgebra is m-closed.
 */
export function generate<T>(table: ProductTable<T>, axes: ExactMatrix<T>): Generated<T> {
  const together = Math.ceil(ENTRIES_TOGETHER / table.dimension ** 2);
  for (const image of imagesFor(table.field, jointHeight([table, axes]))) {
    const times = (u: Matrix, v: Matrix) => table.at(image).products(u, v);
    const { words, levels } = shortestProducts(axes.at(image), times, image.prime, undefined, together);
    const generated = provedBasis(table, axes, words, levels);
    if (generated) return generated;
  }
  throw new RangeError('Ran out of primes');
}

/** The map that gives the coordinates, in the basis, of a vector of the subalgebra. */
export function coordinateMap<T>({ basis, space }: Generated<T>): ExplicitMatrix<T> {
  const onPivots = identityOfSize(basis.field, basis.columns).pickColumns(space.pivots);
  return writeOut(onPivots.times(inverseOf(basis.pickColumns(space.pivots))));
}

/**
 * The subalgebra that the axes generate, in its basis of words. Each generator of the group is a permutation of the
 * axes, which is taken to extend to an automorphism, or else a matrix.
 */
export function asAlgebra<T>(
  table: ProductTable<T>,
  axes: ExactMatrix<T>,
  generators: readonly (Permutation | ExactMatrix<T>)[],
  generated = generate(table, axes),
): Algebra<T> {
  const { words, basis } = generated;
  const products = table.products(basis, basis).pickRows(upperTriangle(words.length));
  const images = generators.map((g) =>
    g instanceof ExactMatrix ? basis.times(g) : table.wordValues(words, axes.pickRows(g)),
  );
  const coordinates = coordinateMap(generated);
  const { scalars, rows } = shareScalars([products, axes, ...images].map((vectors) => vectors.times(coordinates)));
  return { dimension: words.length, scalars, products: rows[0], axes: rows[1], action: rows.slice(2), words };
}
