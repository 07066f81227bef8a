import { group } from 'd3';
import type { Entry } from '../../library/entry';
import { remarksOf, titleOf } from '../../library/view/entryText';

export type ComparisonState = boolean | null;

export interface IsomorphismClasses {
  /** Only those with two or more members. */
  readonly classes: readonly (readonly Entry[])[];
  /** The pairs that could not be decided. */
  readonly undecided: number;
}

export function fullTitle(entry: Entry): string {
  return entry.origin === 'computed' && entry.stabiliserRule
    ? titleOf(entry)
    : `${titleOf(entry)} (${remarksOf(entry)})`;
}

/** The sets of two or more algebras with one field and one dimension, smallest dimension first. */
export function lookalikes(entries: readonly Entry[]): Entry[][] {
  const complete = entries.filter(({ outcome }) => outcome.status === 'complete').reverse();
  return [...group(complete, ({ outcome, field }) => `${outcome.dimension} ${field}`).values()]
    .filter((set) => set.length > 1)
    .sort(([a], [b]) => a.outcome.dimension! - b.outcome.dimension!);
}

/** Compares each algebra with one from each class so far. */
export async function sortIntoClasses(
  sets: readonly (readonly Entry[])[],
  compare: (first: Entry, second: Entry) => Promise<ComparisonState>,
): Promise<IsomorphismClasses> {
  const found: Entry[][] = [];
  let undecided = 0;
  for (const set of sets) {
    const classes: Entry[][] = [];
    for (const entry of set) {
      let home: Entry[] | undefined;
      for (const candidate of classes) {
        const verdict = await compare(candidate[0], entry);
        if (verdict === null) undecided++;
        if (!verdict) continue;
        home = candidate;
        break;
      }
      if (home) home.push(entry);
      else classes.push([entry]);
    }
    found.push(...classes.filter(({ length }) => length > 1));
  }
  return { classes: found, undecided };
}
