import { prove } from '../../api/prove';
import { recordedOutcome } from '../../atlas/findings';
import type { AtlasEntry } from '../../atlas/record';
import { KnownCollapses } from './collapses';
import { withEffort, type AtlasDraft } from './draft';

const MEGABYTES = 3000;

const needsProof = ({ maximality, effort }: AtlasEntry, seconds: number): boolean =>
  maximality === 'computed' && (effort?.proof ?? 0) < seconds;

/** Gives so many seconds to the proof of each of these records of one action. One proof serves all that collapse on its set. */
export async function proveRecords(draft: AtlasDraft, entries: readonly AtlasEntry[], seconds: number): Promise<void> {
  for (const { id, collapsesAs } of entries)
    if (collapsesAs) draft.amend(id, { maximality: draft.entries.get(collapsesAs)!.maximality });
  if (!entries.some((entry) => needsProof(entry, seconds))) return;
  const collapses = new KnownCollapses(draft, entries[0]);
  const unproved = new Set<AtlasEntry | undefined>();
  for (const entry of entries) {
    const witness = collapses.witnessAgainst(entry);
    if (!needsProof(entry, seconds) || entry.collapsesAs || witness?.maximality === 'proved') continue;
    if (witness && unproved.has(witness)) {
      draft.gaveUp(entry, { proof: seconds });
      continue;
    }
    const [saved, effort] = await withEffort(() => draft.result(entry));
    const { construction } = prove(saved, { seconds, megabytes: MEGABYTES });
    if (construction.certificate.proof) {
      const { proof: _, ...spent } = entry.effort ?? effort;
      draft.amend(entry.id, { ...recordedOutcome(construction), effort: spent });
      collapses.learn(draft.entries.get(entry.id)!);
    } else {
      console.log(entry.id, 'has no proof yet');
      draft.amend(entry.id, { effort: { ...(entry.effort ?? effort), proof: seconds } });
      unproved.add(witness);
    }
  }
  collapses.decideAll();
}
