import type { ReactNode } from 'react';
import type { Derived } from '../../../../workers/results/derived';
import { posedProblem } from '../../../../workers/results/result';
import { Button } from '../../design/Button';
import { TaskRow } from '../../design/TaskRow';
import { keep } from '../../library/keep';
import { showResult } from '../../result/resultOnShow';
import { useOperation } from '../../state/useOperation';
import { openTable } from '../../table/keptTables';
import type { AnyStudy } from '../study';

export function NotComputedNote({ reason }: { reason: string }) {
  return (
    <p>
      <em>Not computed.</em> {reason}
    </p>
  );
}

/** Turns to an algebra that was taken from this one, and keeps it with the way back. */
export async function openDerived(study: AnyStudy, derived: Derived, signal: AbortSignal): Promise<void> {
  if (derived.status !== 'computed') throw new Error(derived.reason);
  const { source, result } = derived;
  if (source) return openTable(source, signal, study.table ? { table: study.id } : { result: study.id });
  const taken = study.result
    ? { ...result, takenFrom: study.id, firstProblem: study.result.firstProblem ?? posedProblem(study.result) }
    : result;
  showResult(taken);
  void keep(taken);
}

interface Props {
  study: AnyStudy;
  /** The algebra, or the way to get it once it is wanted. */
  derived: Derived | ((signal: AbortSignal) => Promise<Derived>);
  children: ReactNode;
}

export function OpenDerived({ study, derived, children }: Props) {
  const task = useOperation();
  if ('reason' in derived) return <NotComputedNote reason={derived.reason} />;
  const open = async (signal: AbortSignal) =>
    openDerived(study, 'status' in derived ? derived : await derived(signal), signal);
  return (
    <TaskRow task={task} doing="Making its table…">
      <Button onClick={() => task.start(open)}>{children}</Button>
    </TaskRow>
  );
}
