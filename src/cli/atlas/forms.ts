// Families with a Frobenius form, for the infinite shapes.

import { recordedFamily } from '../../atlas/findings';
import type { AtlasEntry } from '../../atlas/record';
import type { Family } from '../../core/family/family';
import type { AtlasDraft } from './draft';

/** `family` is what a search for one with a form gave, in so many seconds. */
export function recordForm(
  draft: AtlasDraft,
  entry: AtlasEntry,
  family: Family | undefined,
  seconds: number | undefined,
): void {
  const { familyWithForm: earlier, effort } = draft.entries.get(entry.id)!;
  if (seconds && seconds > (effort?.form ?? 0)) draft.gaveUp(entry, { form: seconds });
  if (!family || family.analysis.form === 'none' || (earlier?.definiteAt && !family.definiteAt)) return;
  draft.amend(entry.id, { familyWithForm: { dimension: family.algebra.dimension, ...recordedFamily(family) } });
}

export async function seekForm(draft: AtlasDraft, entry: AtlasEntry, seconds: number): Promise<void> {
  if (entry.status !== 'infinite' || entry.familyWithForm || (entry.effort?.form ?? 0) >= 0.95 * seconds) return;
  const [{ construction: found }, effort] = await draft.build(entry, { form: true, limits: { seconds } });
  recordForm(draft, entry, found.status === 'infinite' ? found.family : undefined, effort.seconds);
  const { familyWithForm = 'no form' } = draft.entries.get(entry.id)!;
  console.log(entry.id, JSON.stringify(familyWithForm), `${effort.seconds} s`);
}
