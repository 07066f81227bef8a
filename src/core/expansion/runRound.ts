import { EigenspaceBuilder } from './buildEigenspaces';
import type { Expansion } from './expand';
import { activateGluings, extendGluings } from './gluing';
import type { Layout } from './partial/layout';
import type { PartialAlgebra } from './partial/partialAlgebra';
import type { Stage } from './progress';
import { factorOutRelations } from './reduce';
import { RelationCloser } from './relations';
import { imposeIdentities } from './blocks/identities';
import { resurrect } from './blocks/resurrection';
import { Round } from './round';

/** Is told of each stage, and whenever an eigenspace has grown. */
export type RoundWatcher = (stage: Stage, round: Round, builders: readonly EigenspaceBuilder[]) => void;

/** The ranks that a round found, so that another prime need sample no more vectors than that. Plain data. */
export interface RoundRecord {
  readonly gains: readonly number[];
  /** The dimension of W at the end, and the codimensions of the H_λ. */
  readonly dimensions: string;
}

/** A round after stage 2. If it found few relations, stage 3 costs more than all the rest, so the caller decides on that. */
export interface SaturatedRound {
  /** What is left of the expanded space. */
  readonly layout: Layout;
  readonly record: RoundRecord;
  reduce(): PartialAlgebra;
}

/** The paper's three stages for one block. Throws `CollapseFound` if the shape collapses. */
export function runRound(expansion: Expansion, watch: RoundWatcher, earlier?: RoundRecord): SaturatedRound {
  const round = new Round(expansion, earlier?.gains);
  const closer = new RelationCloser(round);
  const builders: EigenspaceBuilder[] = round.context.symmetry.orbits.map(
    (_, orbit) => new EigenspaceBuilder(round, orbit, () => watch('eigenspaces', round, builders)),
  );
  const gluings = activateGluings(round);

  watch('expansion', round, builders);
  if (expansion.block[0] > 0) resurrect(round);
  else closer.addEquivariance();
  imposeIdentities(round, round.context.identities);
  extendGluings(round, gluings, () => closer.close());

  // Go round the orbits until none of them finds anything.
  for (let turn = 0, idle = 0; idle < builders.length; turn++) {
    watch('eigenspaces', round, builders);
    const builder = builders[turn % builders.length];
    const before = round.relationCount;
    const mayGrow = builder.grow(gluings);
    builder.intersect();
    if (round.relationCount > before) extendGluings(round, gluings, () => closer.close());
    idle = mayGrow || round.relationCount > before ? 0 : idle + 1;
  }

  const codimensions = builders.map(({ spaces }) => spaces.flat().map((space) => space?.free.length));
  const dimensions = [round.layout.dimension, codimensions].join(' ');
  // The ranks differ modulo this prime, so the round is done again with full sampling.
  if (earlier && earlier.dimensions !== dimensions) return runRound(expansion, watch);
  return {
    layout: round.layout,
    record: { gains: round.sampler.gains, dimensions },
    reduce() {
      watch('reduction', round, builders);
      return factorOutRelations(
        round,
        builders.map(({ spaces }) => spaces),
        gluings.flatMap((gluing) => gluing.finish() ?? []),
      );
    },
  };
}
