// How the algebras of the atlas lie in each other, which of them are isomorphic, and what their symmetries are.

import { isomorphismOf, symmetriesOf } from '../../api/symmetries';
import { addInclusion } from '../../atlas/atlas';
import { mayBeIsomorphic } from '../../atlas/findings';
import type { AtlasEntry, Inclusion } from '../../atlas/record';
import { axisCountOf } from '../../atlas/stored';
import { largestCopy } from '../../core/algebra/analysis/largestCopy';
import { LimitReached, Monitor } from '../../core/construct/monitor';
import type { AtlasDraft } from './draft';

/** Whether the sizes allow the axes of one record to be a proper closed set of those of another. */
const mayLieIn = ({ action: small }: AtlasEntry, { action: large }: AtlasEntry): boolean =>
  axisCountOf(small) < axisCountOf(large) && large.order % small.order === 0;

export async function findInclusions(draft: AtlasDraft, large: AtlasEntry): Promise<void> {
  if (large.status !== 'complete' || large.contains) return;
  const checked = await draft.algebra(large);
  const candidates = draft.where((small) => small.status !== 'collapsed' && mayLieIn(small, large));
  const contains: Inclusion[] = [];
  const inherited = new Map<string, number>();
  for (const small of candidates.sort((x, y) => axisCountOf(y.action) - axisCountOf(x.action))) {
    const { id, dimension: whole } = small;
    if (inherited.get(id) === whole) continue;
    const dimension = largestCopy(draft.problem(small), checked, whole ?? undefined)?.dimension ?? 0;
    if (dimension > (whole ?? Infinity)) throw new Error(`${large.id} holds a larger algebra of the shape of ${id}.`);
    if (dimension <= (inherited.get(id) ?? 0)) continue;
    contains.push({ id, dimension });
    addInclusion(inherited, { id, dimension }, draft.entries);
  }
  draft.amend(large.id, { contains });
}

/**
 * A subalgebra of a primitive algebra obeys the stabiliser rule, and the group of every record is its Miyamoto group,
 * which acts on that subalgebra. So it is a quotient of the largest algebra of its shape.
 */
export function raiseLowerBounds(draft: AtlasDraft): void {
  for (const { id: lowerBoundIn, contains = [] } of draft.where(({ invariants }) => invariants?.primitive))
    for (const { id, dimension } of contains) {
      const { status, lowerBound = 0 } = draft.entries.get(id)!;
      if (status === 'incomplete' && dimension > lowerBound)
        // Its runs so far had no such subalgebra to deform, so they are forgotten.
        draft.amend(id, { lowerBound: dimension, lowerBoundIn, effort: undefined });
    }
}

/** Undefined if the time runs out. */
function withinSeconds<R>(seconds: number, task: (onProgress: () => void) => R): R | undefined {
  const monitor = new Monitor({ seconds });
  try {
    return monitor.guard(() => task(() => monitor.checkLimits()));
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}

/** Compares an algebra with one from each class of those that have been compared before. */
export async function findIsomorphic(draft: AtlasDraft, entry: AtlasEntry, seconds: number): Promise<void> {
  if (entry.status !== 'complete' || entry.isomorphic) return;
  const earlier = draft.where(
    (other) => other.isomorphic?.every((id) => id > other.id) && mayBeIsomorphic(entry, other),
  );
  let members: string[] = [];
  for (const other of earlier) {
    const [first, second] = [{ saved: await draft.result(entry) }, { saved: await draft.result(other) }];
    const found = withinSeconds(seconds, (onProgress) => isomorphismOf(first, second, onProgress));
    if (found?.isomorphic) members = [...members, other.id, ...other.isomorphic!];
    else if (found?.isomorphic !== false) console.log(entry.id, 'may be isomorphic to', other.id);
  }
  members = [...members, entry.id].sort();
  for (const id of members) draft.amend(id, { isomorphic: members.filter((other) => other !== id) });
}

export async function findRecordSymmetries(draft: AtlasDraft, entry: AtlasEntry, seconds: number): Promise<void> {
  if (entry.status !== 'complete' || entry.symmetries || (entry.effort?.symmetries ?? 0) >= seconds) return;
  const saved = await draft.result(entry);
  const found = withinSeconds(seconds, (onProgress) => symmetriesOf({ saved }, onProgress));
  if (!found) return draft.gaveUp(entry, { symmetries: seconds });
  const { groupOrder: order, groupName, axes, complete } = found.report;
  const [isGroupComplete, areAxesComplete] = [complete.automorphisms, complete.axes];
  draft.gaveUp(entry, { symmetries: undefined });
  draft.amend(entry.id, {
    symmetries: { order, name: groupName ?? undefined, isGroupComplete, axes, areAxesComplete },
  });
}
