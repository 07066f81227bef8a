// Subalgebras and quotients as tables of their own. They need no law and no group.

import { InputError } from '../../core/errors';
import type { Echelon } from '../../core/exact/echelon';
import { quotientStructure } from '../../core/study/derived/quotient';
import type { StudiedAlgebra } from '../../core/study/studiedAlgebra';
import { structureOn } from '../../core/study/subspaces/restriction';
import { withDistinctAxes, withIdempotentBasisVectors } from './axesOfTable';
import { checkDimension, fieldFileOf, type BareTable } from './bareTable';

/** An algebra with the names of its basis, and itself as a noun. */
export interface NamedAlgebra {
  readonly algebra: StudiedAlgebra<unknown>;
  readonly names: readonly string[];
  readonly noun: string;
}

function checkRank(dimension: number): void {
  if (dimension === 0) throw new InputError('This algebra is 0, so it has no table.');
  checkDimension(dimension);
}

/** In its reduced echelon basis. A vector of that keeps its name if it has one, and is otherwise s1, s2, …. */
export function subalgebraTable(
  { algebra, names, noun }: NamedAlgebra,
  space: Echelon<unknown>,
  madeBy?: string,
): BareTable {
  checkRank(space.rank);
  const structure = structureOn(algebra, space);
  const weights = space.basis().weights();
  let stem = 's';
  while (names.some((name) => name.replace(/\d+$/, '') === stem)) stem += 's';
  const table = {
    field: fieldFileOf(algebra.table.field),
    names: Array.from(space.pivots, (pivot, k) => (weights[k] === 1 ? names[pivot] : `${stem}${k + 1}`)),
    structure,
    origin: madeBy ? `the subalgebra ${madeBy} of ${noun}` : `a subalgebra of ${noun}`,
  };
  return structure.axes.starts.length > 1 ? table : withIdempotentBasisVectors(table);
}

/** Its basis is the images of some basis vectors, under their names. */
export function quotientTable(
  { algebra: { table }, names, noun }: NamedAlgebra,
  ideal: Echelon<unknown>,
  madeBy?: string,
): BareTable {
  checkRank(ideal.free.length);
  return withDistinctAxes({
    field: fieldFileOf(table.field),
    names: Array.from(ideal.free, (k) => names[k]),
    structure: quotientStructure(table, table.axes, ideal),
    origin: madeBy ? `the quotient by ${madeBy} of ${noun}` : `a quotient of ${noun}`,
  });
}
