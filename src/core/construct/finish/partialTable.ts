import { OrbitTable } from '../../algebra/compact/orbitTable';
import type { Matrix } from '../../linear/matrix';
import type { Subspace } from '../../linear/subspace';

/** A commutative product on W that the group preserves. It is the true one if a factor lies in the submodule `known`. */
export interface PartialTable {
  readonly table: OrbitTable;
  /** For each orbit, the products of its first point with its factors. The stabiliser spreads them to its adjoint. */
  readonly rows: readonly Matrix[];
  readonly known: Subspace;
}

/** The table with these rows. It takes from `old` the adjoints of the orbits for which `isSame` holds. */
export function tableWith(
  old: OrbitTable,
  rows: readonly Matrix[],
  known: Subspace,
  isSame: (orbit: number) => boolean,
): PartialTable {
  const adjoints = rows.map((own, orbit) => (isSame(orbit) ? old.adjoint(orbit) : old.spread(orbit, own)));
  return { table: new OrbitTable(old.frame, old.vectors, byOrbit(adjoints), old.prime), rows, known };
}

// A closure made inside `tableWith` would keep the old table in memory.
const byOrbit = (adjoints: readonly Matrix[]) => (orbit: number) => adjoints[orbit];
