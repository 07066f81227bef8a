// A result's sheet is the lines that were typed. They are a draft; their answers are worked out again after a reload.
import { create } from 'zustand';
import { isAbort, messageOf, untilAborted } from '../../../../workers/client';
import type { Evaluation, Worked } from '../../../../workers/results/calculating';
import { drafts, useDraft } from '../../state/kept';
import { ask, type AnyStudy } from '../study';

export interface Line {
  /** The time at which it was typed, made unique. */
  readonly id: number;
  readonly text: string;
  /** An element is split into its parts for this axis. */
  readonly axis?: number;
  /** The variable that it defines. */
  readonly name?: string;
  /** Whether it took so long that after a reload it is worked out only on request. */
  readonly isSlow?: boolean;
}

interface Work {
  readonly sheet: string;
  readonly line: Line;
  /** It gives nothing if it is cancelled. */
  readonly done: Promise<Evaluation | undefined>;
  readonly cancel: () => void;
  readonly step?: string;
  readonly answer?: Evaluation;
}

const SLOW_MILLISECONDS = 5000;
const NO_LINES: readonly Line[] = [];

/** By the id of the line. It is outside the view, so that a line goes on, and can be cancelled, after a trip elsewhere. */
export const useWork = create<Readonly<Record<number, Work | undefined>>>(() => ({}));

export const sheetOf = (study: AnyStudy) => `/sheet of ${study.id}`;
/** The earliest first. */
export const useLines = (study: AnyStudy) => useDraft(sheetOf(study), NO_LINES);
export const isWorked = (answer: Evaluation | undefined): answer is Worked => !!answer && !('mistake' in answer);
export const nameDefinedBy = (text: string) => /^\s*([\p{L}_][\p{L}\p{N}_]*)\s*:?=/u.exec(text)?.[1];

const linesOf = (study: AnyStudy) => drafts.get<readonly Line[]>(sheetOf(study)) ?? NO_LINES;
const inOrder = (lines: readonly Line[]) => lines.toSorted((a, b) => a.id - b.id);
const plain = (text: string) => text.normalize('NFKC').replace(/[_{}]/g, '').toLowerCase();

/** The variables as they were when the line was typed. It waits only for those that it may use. */
async function variablesFor(study: AnyStudy, line: Line) {
  const underWay = Object.values(useWork.getState()).flatMap((work) =>
    work?.sheet === sheetOf(study) && !work.answer ? work.line : [],
  );
  const earlier = inOrder([...linesOf(study), ...underWay]).filter(({ id, name }) => name && id < line.id);
  const variables = new Map<string, NonNullable<Worked['value']>>();
  for (const [name, definition] of new Map(earlier.map((other) => [other.name!, other]))) {
    const isUsed = plain(line.text.replace(/^.*?=/, '')).includes(plain(name));
    const answer = isUsed ? await workOut(study, definition) : useWork.getState()[definition.id]?.answer;
    if (isWorked(answer) && answer.value) variables.set(nameIn(answer) ?? name, answer.value);
  }
  return variables;
}

const nameIn = ({ reply }: Worked) => ('name' in reply ? reply.name : undefined);

/** Each line is worked out once in a tab, and beside any other that is under way. */
export function workOut(study: AnyStudy, line: Line): Work['done'] {
  const known = useWork.getState()[line.id];
  if (known) return known.done;
  const stopping = new AbortController();
  const { signal } = stopping;
  const show = (change: Partial<Work>) => useWork.setState({ [line.id]: { ...work, ...change } });
  const done = untilAborted(variablesFor(study, line), signal)
    .then((variables) => ask(study, 'evaluate', { ...line, variables }, signal, (step) => show({ step })))
    .catch((error) => (isAbort(error) ? undefined : { mistake: messageOf(error) }))
    .then((answer) => {
      if (answer) show({ answer });
      else useWork.setState({ [line.id]: undefined });
      return answer;
    });
  const work: Work = { sheet: sheetOf(study), line, done, cancel: () => stopping.abort() };
  show({});
  return done;
}

/** The line goes on the sheet once it has an answer, and not if it has a mistake. */
export async function addLine(study: AnyStudy, text: string, axis: number | undefined): Work['done'] {
  const line = { id: Date.now() + Math.random(), text, axis, name: nameDefinedBy(text) };
  const answer = await workOut(study, line);
  if (!isWorked(answer)) return answer;
  const isSlow = Date.now() - line.id > SLOW_MILLISECONDS || undefined;
  // A question that is asked again moves to the top. A definition stays, for the lines that used it.
  const others = linesOf(study).filter((other) => other.name || other.text !== text);
  drafts.set(sheetOf(study), inOrder([...others, { ...line, name: nameIn(answer), isSlow }]));
  return answer;
}
