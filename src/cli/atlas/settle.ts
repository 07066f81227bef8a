// Runs the engine on the open records.

import { recordedOutcome, invariantsOf } from '../../atlas/findings';
import type { AtlasEntry, Effort } from '../../atlas/record';
import type { KnownAlgebra } from '../../core/construct/types';
import type { Saved } from '../../formats/algebra/algebraFile';
import { checkedAlgebraOf } from '../../formats/algebra/derived';
import { LARGE_DIMENSION } from '../../formats/compact/forms';
import { countedFromOne } from '../../formats/text/numbering';
import { KnownCollapses } from './collapses';
import type { AtlasDraft } from './draft';
import { subshapeFinder, type SubshapeRecord } from './subshapes';

/** Replaces what a record says by a result. A lower bound that was better stays. */
export function record(draft: AtlasDraft, entry: AtlasEntry, saved: Saved, effort?: Effort): void {
  const { id, label, action, published, lowerBound = 0, lowerBoundIn } = draft.entries.get(entry.id)!;
  const { construction } = saved;
  const finding = recordedOutcome(construction);
  const keepsBound = finding.status === 'incomplete' && lowerBound > 0 && lowerBound >= (finding.lowerBound ?? 0);
  const isDeformed = finding.family?.method === 'deforming' && finding.familyDimension === lowerBound;
  const invariants = construction.status === 'complete' ? invariantsOf(checkedAlgebraOf(saved)) : undefined;
  if (finding.status !== 'incomplete' || finding.lowerBound) draft.keep(entry, saved, effort?.seconds);
  draft.set({
    id,
    label,
    action,
    ...finding,
    ...(keepsBound && { lowerBound, lowerBoundIn }),
    ...(isDeformed && { deformedFrom: lowerBoundIn }),
    invariants,
    effort,
    published,
  });
}

async function algebrasOf(draft: AtlasDraft, inside: readonly SubshapeRecord[]): Promise<KnownAlgebra<unknown>[]> {
  const known: KnownAlgebra<unknown>[] = [];
  for (const entry of new Set(inside.map((one) => one.entry))) {
    if (entry.status !== 'complete' || entry.dimension! >= LARGE_DIMENSION) continue;
    const { problem, algebra } = await draft.algebra(entry);
    known.push({ problem, algebra, stabiliserRule: true });
  }
  return known;
}

/** A closed set of axes generates an algebra of its own shape, so if that collapses, so does the whole, on the same grounds. */
function inheritCollapse(
  draft: AtlasDraft,
  { id, label, action, published }: AtlasEntry,
  { entry, axes }: SubshapeRecord,
): void {
  const collapse = { status: 'collapsed', dimension: 0, maximality: entry.maximality, primes: entry.primes } as const;
  const collapsesOn = countedFromOne(axes).sort((x, y) => x - y);
  draft.set({ id, label, action, ...collapse, collapsesOn, collapsesAs: entry.id, published });
  console.log(id, 'collapses as', entry.id);
}

async function run(
  draft: AtlasDraft,
  entry: AtlasEntry,
  seconds: number,
  known: KnownAlgebra<unknown>[],
): Promise<void> {
  const isOneOfMany = entry.action.choices.length > 2 || !entry.published;
  const [saved, effort] = await draft.build(entry, { limits: { seconds }, isOneOfMany }, known);
  record(draft, entry, saved, effort);
  const { status, dimension, familyDimension, lowerBound, limit } = draft.entries.get(entry.id)!;
  if (status !== 'collapsed' || effort.seconds >= 1)
    console.log(entry.id, status, dimension ?? familyDimension ?? lowerBound ?? '', limit ?? '', `${effort.seconds} s`);
}

/** Gives each of these open records of one action so many seconds, unless a known collapse decides it. */
export async function settle(draft: AtlasDraft, open: readonly AtlasEntry[], seconds: number): Promise<void> {
  const collapses = new KnownCollapses(draft, open[0]);
  let subshapesOf: ReturnType<typeof subshapeFinder> | undefined;
  for (const entry of open) {
    if (collapses.decide(entry)) continue;
    // Most shapes are over in their first short run, sooner than their closed sets are looked up.
    const inside = entry.effort || entry.lowerBound ? (subshapesOf ??= subshapeFinder(draft, entry))(entry) : [];
    const collapsing = inside.find((one) => one.entry.status === 'collapsed');
    const hasHadTime = entry.limit === 'memory' || (entry.effort?.seconds ?? 0) >= 0.95 * seconds;
    if (collapsing && entry.lowerBound)
      throw new Error(`${entry.id} has an algebra, but ${collapsing.entry.id} collapses.`);
    if (collapsing) inheritCollapse(draft, entry, collapsing);
    else if (!hasHadTime) await run(draft, entry, seconds, await algebrasOf(draft, inside));
    collapses.learn(draft.entries.get(entry.id)!);
  }
  collapses.decideAll();
}
