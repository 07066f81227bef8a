// A subalgebra may finish when an attempt has already done some rounds. Most often it tells nothing about W that they
// have not found. It is then glued into W as it stands, which is far less work than to do the rounds again.

import { EigenspaceBuilder } from './buildEigenspaces';
import type { RoundContext } from './context';
import { Expansion } from './expand';
import { activateGluings, extendGluings } from './gluing';
import type { Gluing } from './partial/glued';
import type { PartialAlgebra } from './partial/partialAlgebra';
import { Round } from './round';

/** W with further gluings. Undefined if they give a relation: it is then cheaper to begin again, on the smaller W. */
export function gluedLate(
  context: RoundContext,
  algebra: PartialAlgebra,
  added: readonly Omit<Gluing, 'id'>[],
): PartialAlgebra | undefined {
  const firstId = 1 + Math.max(0, ...algebra.gluings.map(({ id }) => id));
  // A new gluing may get the number of one that is finished, so what is noted under those numbers must go.
  const exhausted = new Map([...algebra.exhausted].filter(([source]) => !source.startsWith('gluing')));
  const start = { ...algebra, exhausted, gluings: added.map((gluing, k) => ({ ...gluing, id: firstId + k })) };
  const round = new Round(new Expansion(context, start, algebra.blocks.at(-1)!.block));
  const gluings = activateGluings(round, true);
  extendGluings(round, gluings, () => {});
  const eigenspaces = context.symmetry.orbits.map((_, orbit) => {
    const builder = new EigenspaceBuilder(round, orbit, () => {});
    while (round.relationCount === 0 && builder.grow(gluings)) builder.intersect();
    if (round.relationCount === 0) builder.intersect();
    return builder.spaces;
  });
  if (round.relationCount > 0) return undefined;
  const left = gluings.flatMap((gluing) => gluing.finish() ?? []);
  return { ...algebra, eigenspaces, gluings: [...algebra.gluings, ...left], exhausted: round.exhausted };
}
