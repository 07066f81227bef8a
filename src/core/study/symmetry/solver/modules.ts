/** Spaces on which the unknowns act by matrices, modulo a prime. */
import { invariantSpan } from '../../../linear/linearMaps';
import { selectColumns, selectRows, type Matrix } from '../../../linear/matrix';
import { addProduct } from '../../../linear/multiply';
import type { Subspace } from '../../../linear/subspace';

/**
 * A space with a vector that stands for 1. At each solution that it is to account for, some functional is non-zero on
 * that vector, and is an eigenvector of each multiplication with the solution's coordinate as its eigenvalue.
 */
export interface CyclicModule {
  readonly one: Matrix;
  /** Multiplication by each unknown. */
  readonly multiplications: readonly Matrix[];
}

/** The maps on a subspace that they keep. A vector's coordinates there are its entries at the pivots. */
export function restrictedMaps({ pivots, free, tails }: Subspace, maps: readonly Matrix[], p: number): Matrix[] {
  return maps.map((map) => {
    const columns = selectColumns(map, pivots);
    return addProduct(selectRows(columns, pivots), tails, selectRows(columns, free), p);
  });
}

/** The submodule that the rows generate, with the rows in its coordinates as `one`. */
export function submodule(rows: Matrix, maps: readonly Matrix[], p: number): CyclicModule {
  const space = invariantSpan(rows, maps, p);
  return { one: selectColumns(rows, space.pivots), multiplications: restrictedMaps(space, maps, p) };
}
