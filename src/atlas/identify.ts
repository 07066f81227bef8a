// Which algebras of the atlas a given one is isomorphic to. The atlas keeps no constants, so candidates are built again.

import type { OnProgress } from '../core/algebra/analysis/analysis';
import type { CheckedAlgebra } from '../core/algebra/checkedAlgebra';
import type { ProductTable } from '../core/algebra/table/productTable';
import { construct } from '../core/construct/construct';
import { findIsomorphism, findIsomorphismToTable } from '../core/study/symmetry/isomorphism';
import { LARGE_DIMENSION } from '../formats/compact/forms';
import type { ProblemFile } from '../formats/problem/problemFile';
import { resolveProblem } from '../formats/problem/resolveProblem';
import { counted, listed } from '../formats/text/phrases';
import type { Atlas } from './atlas';
import { mayBeIsomorphic, traceInvariantOf } from './findings';
import { lookUp } from './lookUp';
import type { AtlasEntry } from './record';
import { problemOfRecord } from './stored';

export interface Unidentified {
  readonly table: ProductTable<unknown>;
  /** If it is an axial algebra of some shape. */
  readonly axial?: { readonly checked: CheckedAlgebra<unknown>; readonly problem: ProblemFile };
}

/** What `axial identify --json` writes. */
export interface Identification {
  readonly format: 'axial-identification/1';
  readonly dimension: number;
  /** False is proved, of the algebras of the complete records. Null where a comparison was left undecided. */
  readonly isInAtlas: boolean | null;
  /** The records whose algebras are proved isomorphic to it. */
  readonly matches: readonly string[];
  /** Those for which no isomorphism was found, and none was ruled out. */
  readonly undecided: readonly string[];
  /** The record of the shape that its own axes have. */
  readonly shape?: string;
  readonly reason: string;
}

/** The cheapest record of each class of isomorphic ones. */
function representatives(entries: readonly AtlasEntry[]): AtlasEntry[] {
  const cost = ({ effort }: AtlasEntry) => effort?.multiplyAdds ?? Number.MAX_VALUE;
  return entries
    .toSorted((x, y) => cost(x) - cost(y))
    .filter((entry, k, all) => all.slice(0, k).every(({ id }) => !entry.isomorphic?.includes(id)));
}

async function isIsomorphic(
  entry: AtlasEntry,
  { table, axial }: Unidentified,
  onProgress?: OnProgress,
): Promise<boolean | null> {
  const { problem } = resolveProblem(problemOfRecord(entry));
  const built = await construct(problem, {
    compactFrom: LARGE_DIMENSION,
    onProgress: onProgress && (() => onProgress(`building ${entry.id}`, 0)),
  });
  if (built.status !== 'complete' || built.algebra.dimension !== entry.dimension) return null;
  const own = { problem, algebra: built.algebra, analysis: built.analysis };
  const found = axial
    ? findIsomorphism(own, axial.checked, onProgress)
    : findIsomorphismToTable(own, table, onProgress);
  return found.isomorphic;
}

function absenceText(dimension: number, alike: number, searched: number): string {
  if (alike === 0) return `No algebra there has dimension ${dimension}.`;
  const how = searched === 0 ? 'an invariant tells' : 'an invariant or a complete search tells';
  return `It has ${counted(alike, 'algebra')} of dimension ${dimension}, and ${how} this one from ${alike > 1 ? 'each' : 'that'}.`;
}

export async function identifyIn(
  atlas: Atlas,
  subject: Unidentified,
  onProgress?: OnProgress,
): Promise<Identification> {
  const { table, axial } = subject;
  const { dimension } = table;
  const nothing = {
    format: 'axial-identification/1',
    dimension,
    isInAtlas: false,
    matches: [],
    undecided: [],
  } as const;
  if (table.field.kind !== 'rational')
    return { ...nothing, reason: 'It is not in the atlas, whose algebras are all over Q.' };

  const shape = atlas.get((axial && lookUp(atlas.actions, axial.problem)?.id) ?? '')?.id;
  const alike = atlas.entries.filter((entry) => entry.status === 'complete' && entry.dimension === dimension);
  onProgress?.('comparing invariants', 0);
  const invariants = { traceOperator: alike.length > 0 ? traceInvariantOf(table) : undefined };
  const candidates = alike.filter((entry) => mayBeIsomorphic(entry, { dimension, invariants }));
  const [matches, undecided]: string[][] = [[], []];
  for (const entry of representatives(candidates)) {
    const isomorphic = await isIsomorphic(entry, subject, onProgress);
    if (isomorphic !== false) (isomorphic ? matches : undecided).push(entry.id, ...(entry.isomorphic ?? []));
  }

  const inOrder = (ids: string[]) => alike.map(({ id }) => id).filter((id) => ids.includes(id));
  const found = { ...nothing, matches: inOrder(matches), undecided: inOrder(undecided), ...(shape && { shape }) };
  if (matches.length > 0)
    return {
      ...found,
      isInAtlas: true,
      reason: 'It is in the atlas. An isomorphism was found, and was checked exactly.',
    };
  if (undecided.length > 0) {
    const advice = axial ? '' : ' Naming its axes may help.';
    const reason = `It may be in the atlas: no isomorphism with ${listed(found.undecided)} was found, and none was ruled out.${advice}`;
    return { ...found, isInAtlas: null, reason };
  }
  const scope = 'Members of families, quotients and lower bounds are not compared.';
  return {
    ...found,
    reason: `It is not in the atlas. ${absenceText(dimension, alike.length, candidates.length)} ${scope}`,
  };
}
