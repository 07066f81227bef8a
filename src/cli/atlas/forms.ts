// Families with a Frobenius form, for the infinite shapes.

import { recordedFamily } from '../../atlas/findings';
import type { AtlasEntry } from '../../atlas/record';
import { construct } from '../../core/construct/construct';
import type { Family } from '../../core/family/family';
import type { Draft } from './draft';
import { withEffort } from './settle';

/** `family` is what a search for one with a form gave, in so many seconds. */
export function recordForm(
  draft: Draft,
  entry: AtlasEntry,
  family: Family | undefined,
  seconds: number | undefined,
): void {
  const { familyWithForm: earlier, effort } = draft.entries.get(entry.id)!;
  if (seconds && seconds > (effort?.form ?? 0)) draft.gaveUp(entry, { form: seconds });
  if (!family || family.analysis.form === 'none' || (earlier?.definiteAt && !family.definiteAt)) return;
  draft.amend(entry.id, { familyWithForm: { dimension: family.algebra.dimension, ...recordedFamily(family) } });
}

export async function seekForm(draft: Draft, entry: AtlasEntry, seconds: number): Promise<void> {
  if (entry.status !== 'infinite' || entry.familyWithForm || (entry.effort?.form ?? 0) >= 0.95 * seconds) return;
  const options = { form: true, limits: { seconds }, containing: await draft.containerOf(entry) };
  const [found, effort] = await withEffort(() => construct(draft.problem(entry), options));
  recordForm(draft, entry, found.status === 'infinite' ? found.family : undefined, effort.seconds);
  console.log(
    entry.id,
    JSON.stringify(draft.entries.get(entry.id)!.familyWithForm ?? 'no form'),
    `${effort.seconds} s`,
  );
}
