// One linear system of the finish by orbitals: a known tensor is an equation, and an orbital is an unknown.

import type { RoundContext } from '../../expansion/context';
import { columnRange, joinColumns, rowOf, selectRows, stackRows, transpose, type Matrix } from '../../linear/matrix';
import { extend, firstIndependentRows, project, span, zeroSubspace } from '../../linear/subspace';
import type { KnownTensors, TensorEquations } from './knownTensors';
import { FinishGaveUp } from './obstacle';
import { orbitalValues, OrbitalSampler, type SignedOrbit } from './orbitalForms';
import type { FormSystem } from './systems';

/** Each orbital, with its coefficient in each of the forms that a system seeks. */
export type OrbitalCoefficients = (readonly [SignedOrbit, Int32Array])[];

const SPARE_EQUATIONS = 16;

/** The rank of the equations. If it is full, orbitals that have it, with a row of values for each. */
interface RankReached {
  readonly rank: number;
  readonly full?: { readonly orbitals: SignedOrbit[]; readonly values: Matrix };
}

/** Draws orbitals until they reach full rank, or the equations turn out to be too few. */
function drawOrbitals(
  { law, margin, random }: RoundContext,
  known: KnownTensors,
  system: FormSystem,
  equations: TensorEquations,
): RankReached {
  const { p } = law;
  // A few arbitrary tensors come first. A form that only they can tell from zero is one that the equations leave open.
  const arbitrary = known.arbitrary(margin);
  const [left, right] = [stackRows([arbitrary.left, equations.left]), stackRows([arbitrary.right, equations.right])];
  const sampler = new OrbitalSampler(system.group, known.quotient, random);
  const [orbitals, rows] = [[] as SignedOrbit[], [] as Matrix[]];
  for (let space = zeroSubspace(left.rows); orbitals.length < system.unknowns;) {
    const drawn = sampler.draw(system.unknowns - orbitals.length);
    const values = orbitalValues(drawn, left, right, p);
    const fresh = firstIndependentRows(project(space, values, p), p);
    sampler.keep(fresh);
    orbitals.push(...Array.from(fresh, (k) => drawn[k]));
    rows.push(selectRows(values, fresh));
    space = extend(space, rows.at(-1)!, p);
    const rank = space.pivots.filter((j) => j >= margin).length;
    const isSettled = fresh.length === 0 || orbitals.length === system.unknowns;
    if (drawn.length === 0 || (rank < orbitals.length && isSettled)) return { rank };
  }
  return { rank: orbitals.length, full: { orbitals, values: columnRange(stackRows(rows), margin, left.rows) } };
}

/** The sought forms in terms of orbitals. Gives up unless the equations have full rank on the space of forms. */
export function solveSystem(context: RoundContext, known: KnownTensors, system: FormSystem): OrbitalCoefficients {
  const { law, margin, symmetry } = context;
  const { unknowns, sought } = system;
  if (unknowns === 0) return [];
  // Some equations may come from only a few of the axes, so each further try has more to spare.
  for (let [spare, best] = [SPARE_EQUATIONS + margin, -1]; ; spare += unknowns / 4 + symmetry.degree) {
    const equations = known.draw(Math.ceil(unknowns + spare), sought);
    const { rank, full } = drawOrbitals(context, known, system, equations);
    if (full) {
      if (sought.length === 0) return [];
      const { pivots, tails } = span(joinColumns([equations.errors, transpose(full.values)]), law.p);
      if (pivots.length > unknowns) throw new FinishGaveUp({ reason: 'relations' });
      return Array.from(pivots, (j, row) => [full.orbitals[j - sought.length], rowOf(tails, row)]);
    }
    if (rank <= best) throw new FinishGaveUp({ reason: 'open' });
    best = rank;
    known.useMoreBatches(sought);
  }
}
