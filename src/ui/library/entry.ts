import type { Heading } from '../../api/heading';
import { degreeOf, type Result } from '../../../workers/results/result';
import { computedId, settingKey } from '../../../workers/results/resultId';
import { outcomeOf, type Outcome } from '../../core/survey/outcome';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { fieldText, lawText } from '../../formats/law/settingText';
import { groundsOf, groundsOfOutcome, type Grounds } from '../../formats/grounds/grounds';
import { premisesFrom } from '../../formats/grounds/premises';

/** What the library lists of a result. The constants are stored apart, and read when they are needed. */
export interface Entry {
  readonly id: string;
  readonly heading: Heading;
  readonly law: string;
  readonly field: string;
  /** Equal for equal fields and laws. */
  readonly setting: string;
  readonly degree: number;
  readonly outcome: Outcome;
  /** A closed set of axes on which the shape collapses already. The first release kept none. */
  readonly collapsesOn?: readonly number[];
  readonly origin: 'computed' | NonNullable<Result['origin']>;
  /** For a file, the id that a run of its problem has. */
  readonly runId?: string;
  /** For a member of a family, the value of t. */
  readonly memberAt?: string;
  readonly stabiliserRule: boolean;
  /** Whether the user glued in an algebra. */
  readonly assumes: boolean;
  /** Whether the Majorana conditions were assumed. */
  readonly majorana?: boolean;
  readonly caveats?: Grounds['caveats'];
  /** From a file that records no run, and so claims no algebra to be the largest. */
  readonly isUnrecorded?: boolean;
  readonly savedAt: number;
  readonly deletedAt?: number;
}

/** Stands in until a worker has found the orbits and the label. */
function roughHeading({ name = '', shape = [] }: ProblemFile, degree: number): Heading {
  return { name, axes: String(degree), label: shape.map(({ type }) => type).join('') };
}

export function entryOf(result: Result, heading?: Heading): Entry {
  const { problem, construction, seconds } = result;
  const { stabiliserRule, derivedAs, memberAt, primes } = construction.certificate;
  const { caveats } = groundsOf(result);
  const degree = degreeOf(problem);
  return {
    id: result.id,
    heading: heading ?? roughHeading(problem, degree),
    law: lawText(problem),
    field: fieldText(problem),
    setting: settingKey(problem),
    degree,
    outcome: { ...outcomeOf(construction), seconds },
    ...(construction.status === 'collapsed' && { collapsesOn: construction.collapse.subset }),
    origin: derivedAs ?? result.origin ?? 'computed',
    ...(result.origin === 'file' && !derivedAs && { runId: computedId(problem, stabiliserRule) }),
    ...(memberAt !== undefined && { memberAt }),
    stabiliserRule,
    assumes: Boolean(problem.assumed?.length),
    ...(problem.majorana && { majorana: true }),
    ...(caveats && { caveats }),
    ...(primes.length === 0 && { isUnrecorded: true }),
    savedAt: Date.now(),
  };
}

export function groundsOfEntry(entry: Entry): Grounds {
  const { outcome, origin, memberAt, majorana, stabiliserRule, assumes, caveats, isUnrecorded } = entry;
  const premises = premisesFrom(entry, { majorana, 'stabiliser-rule': stabiliserRule, gluing: assumes });
  const parent = origin === 'computed' || origin === 'file' ? undefined : { as: origin, at: memberAt };
  return groundsOfOutcome(outcome, { ...premises, caveats }, { isFromFile: origin === 'file', isUnrecorded, parent });
}

export type Entries = ReadonlyMap<string, Entry>;

/** The run that found what a file says. An algebra of the same dimension as the largest of its shape is that algebra. */
export function repeatedRun({ runId, outcome }: Entry, entries: Entries): Entry | undefined {
  const run = runId === undefined ? undefined : entries.get(runId);
  const figures = ['status', 'dimension', 'familyDimension', 'lowerBound'] as const;
  return run && !run.deletedAt && figures.every((key) => run.outcome[key] === outcome[key]) ? run : undefined;
}

/** The best answer to each problem, by the id of its run. A file counts if its proof or its family was checked. */
export function answersIn(entries: Entries): Entries {
  const live = [...entries.values()].filter(({ deletedAt }) => !deletedAt);
  const answers = new Map(live.map((entry) => [entry.id, entry]));
  for (const file of live) {
    const { runId, outcome } = file;
    if (!runId || (outcome.status !== 'infinite' && outcome.maximality !== 'proved')) continue;
    if ((answers.get(runId)?.outcome.status ?? 'incomplete') === 'incomplete') answers.set(runId, file);
  }
  return answers;
}

/** A run that reached its limit never takes the place of one that finished, even if deleted, nor of a better lower bound. */
export function supersedes({ outcome }: Entry, old: Entry | undefined): boolean {
  // A proof may have taken far longer than the run.
  if (old?.outcome.maximality === 'proved' && !old.deletedAt) return outcome.maximality === 'proved';
  if (!old || outcome.status !== 'incomplete') return true;
  const keepsBound = old.deletedAt !== undefined || (outcome.lowerBound ?? 0) >= (old.outcome.lowerBound ?? 0);
  return old.outcome.status === 'incomplete' && keepsBound;
}

/** Checking a file proves the axioms, but not that its algebra is the largest of its shape. So only runs may feed. */
export function mayBeGluedIn(entry: Entry): boolean {
  return (
    entry.origin === 'computed' &&
    entry.outcome.status === 'complete' &&
    !entry.assumes &&
    !entry.majorana &&
    !entry.deletedAt
  );
}
