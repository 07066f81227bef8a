import type { Questions } from '../../../workers/results/exploring';
import { degreeOf, type Result } from '../../../workers/results/result';
import type { AlgebraOutline } from '../../core/construct/outline';
import { useAnswer, type AnswerState } from '../design/useAnswer';
import { withFreeWorker } from './freeWorker';
import type { Subject } from '../../../workers/results/held';
import type { BareTable } from '../../formats/table/bareTable';
import { getOrCompute } from '../../core/memo';

interface OnWorkbench {
  /** Tells the worker which algebra is meant. */
  readonly key: number;
  /** Of the result or the table, as in the address. */
  readonly id: string;
  readonly degree: number;
}

/** A finished algebra on the workbench. */
export interface Study extends OnWorkbench, AlgebraOutline {
  /** The latest that holds this algebra. Its certificate may have gained a proof. */
  readonly result: Result;
  readonly table?: undefined;
}

/** A bare table on the workbench. The names of its basis vectors stand in for words. */
export interface TableStudy extends OnWorkbench {
  readonly algebra: { readonly dimension: number; readonly words: readonly string[] };
  readonly table: BareTable;
  readonly result?: undefined;
}

export type AnyStudy = Study | TableStudy;

const studies = new WeakMap<Study['algebra'], Study>();
let keys = 0;

/** The same object for as long as the algebra is the same, so that its panels stay as they are. */
export function studyOf(result: Result): Study | undefined {
  if (result.construction.status !== 'complete') return undefined;
  const { algebra, analysis } = result.construction;
  const make = () => ({ key: keys++, id: result.id, result, algebra, analysis, degree: degreeOf(result.problem) });
  return Object.assign(getOrCompute(studies, algebra, make), { result });
}

const tableStudies = new WeakMap<BareTable, TableStudy>();

/** The number of axes is known only once the table has been described. */
export function studyOfTable(id: string, table: BareTable, degree = 0): TableStudy {
  const algebra = { dimension: table.names.length, words: table.names };
  if (!tableStudies.has(table)) tableStudies.set(table, { key: keys++, id, table, algebra, degree });
  return Object.assign(tableStudies.get(table)!, { degree });
}

export const subjectOf = ({ result, table }: AnyStudy): Subject => (table ? { table } : { result });

type ArgumentOf<Q extends keyof Questions> = Parameters<Questions[Q]>[1];

export async function ask<Q extends keyof Questions>(
  study: AnyStudy,
  question: Q,
  argument: ArgumentOf<Q>,
  signal: AbortSignal,
  onEvent?: (step: string) => void,
): Promise<ReturnType<Questions[Q]>> {
  return withFreeWorker(signal, async (worker) => {
    const send = (subject?: Subject) =>
      worker.call('exploring', 'answerQuestion', { key: study.key, subject, question, argument }, { signal, onEvent });
    const answer = (await send()) ?? (await send(subjectOf(study)));
    return answer!.value as ReturnType<Questions[Q]>;
  });
}

/** With `null` for its argument, the question is not asked. */
export function useQuestion<Q extends keyof Questions>(
  study: AnyStudy,
  question: Q,
  argument?: ArgumentOf<Q> | null,
): AnswerState<ReturnType<Questions[Q]>> {
  const input = argument === null ? undefined : [study.key, question, argument];
  return useAnswer(input, (_, signal) => ask(study, question, argument as ArgumentOf<Q>, signal));
}
