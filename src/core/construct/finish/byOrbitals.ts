// Deduces many products at once, by linear systems on orbitals, where deduce.ts can complete no further adjoint.
// Let V be a submodule whose products with all of W are known, and V′ the submodule that V and the parts v_S of
// splitting.ts generate. Put Q = W/V and Q′ = V′/V. One step finds the products with V′.
//
// Lemma. Let U be the module of the tensors Q · Q′ in the symmetric square of Q, modulo the images under G of all the
// tensors u_T ⊗ v_S. If U is zero, then in every algebra A of the shape, the products of W with V′ lie in the image of W.
// For the product, taken modulo that image, is a map on Q · Q′ that vanishes on those tensors.
//
// It is not enough that one product with values in W fits the known ones: A might have an irreducible summand that W
// lacks. So U is shown to be zero at each subgroup of a covering (covering.ts). For a subgroup K with character λ, the
// known tensors must separate the forms on which K acts by λ. The dimension of that space of forms comes from the traces,
// so the test is that a matrix reaches a given rank. Bad luck in the random choices can only make the finish give up.

import type { RoundContext } from '../../expansion/context';
import { isZeroMatrix } from '../../linear/matrix';
import { addMultiple } from '../../linear/multiply';
import { preimage, zeroSubspace } from '../../linear/subspace';
import type { AxisAction } from '../../shape/problem';
import { correctionsOf } from './corrections';
import { KnownTensors } from './knownTensors';
import { tableWith, type PartialTable } from './partialTable';
import { QuotientModule } from './quotientModule';
import { solveSystem } from './solve';
import type { Splitting } from './splitting';
import { systemsFor } from './chooseSystems';

// The rows of a system, their transpose, and an echelon form that is copied as it grows.
const BYTES_PER_SQUARE_UNKNOWN = 20;

/** Takes steps until all products are known. `requireBytes` throws if a step would pass the memory limit. */
export function completeByOrbitals(
  action: AxisAction,
  context: RoundContext,
  partial: PartialTable,
  splittings: readonly Splitting[],
  requireBytes: (bytes: number) => void,
): PartialTable {
  const { p } = context.law;
  let whole: QuotientModule | undefined;
  while (partial.known.free.length > 0) {
    const { table } = partial;
    whole ??= new QuotientModule(table, zeroSubspace(table.dimension));
    const quotient = new QuotientModule(table, partial.known);
    const tensors = new KnownTensors(context, table, whole, quotient, splittings);
    const known = preimage(partial.known, tensors.reached, p);
    const rest = new QuotientModule(table, known);
    // The small systems show at little cost how many tensors are needed, or that a product is open.
    const systems = systemsFor(action, context.symmetry, [quotient, rest], p).sort((x, y) => x.unknowns - y.unknowns);
    requireBytes(BYTES_PER_SQUARE_UNKNOWN * systems.at(-1)!.unknowns ** 2);
    const solved = systems.map((system) => [system, solveSystem(context, tensors, system)] as const);
    const corrections = correctionsOf([whole, quotient, rest], solved, p);
    const unchanged = corrections.map(isZeroMatrix);
    const rows = corrections.map((own, orbit) => addMultiple(own, partial.rows[orbit], 1, p));
    partial = tableWith(table, rows, known, (orbit) => unchanged[orbit]);
  }
  return partial;
}
