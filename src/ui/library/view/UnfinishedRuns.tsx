import { useEffect } from 'react';
import { Button } from '../../design/Button';
import { Disclosure } from '../../design/Disclosure';
import { useAnswer } from '../../design/useAnswer';
import { duration } from '../../../formats/text/phrases';
import { startRun, useRun } from '../../run/runStore';
import { ProblemTitle, useSummary } from '../../shape/ProblemTitle';
import { useSelection } from '../../choosing/selection';
import { readResult } from '../libraryStore';
import { sizeOfSavedRun, discardSavedRun, lookForSavedRuns, readSavedRun, useSavedRuns } from '../runs/savedRuns';

async function describe(id: string) {
  const saved = (await readSavedRun(id))!;
  const facts = { bytes: sizeOfSavedRun(saved), seconds: saved.seconds };
  if (saved.request) return { ...saved.request, ...facts };
  const { problem, construction } = await readResult(id);
  return { problem, stabiliserRule: construction.certificate.stabiliserRule, ...facts };
}

function UnfinishedRun({ id }: { id: string }) {
  const { value: run, busy } = useAnswer(id, describe);
  const label = useSummary(run?.problem)?.label;
  const limits = useSelection((selection) => selection.limits);
  if (busy) return null;
  const facts = [run?.seconds && `after ${duration(run.seconds)}`, run?.bytes && `${Math.ceil(run.bytes / 1e6)} MB`];
  return (
    <li className="row">
      <span>
        {run ? <ProblemTitle problem={run.problem} label={label} /> : 'A run whose result was erased'}{' '}
        <span className="small soft">{facts.filter(Boolean).join(', ')}</span>
      </span>
      {run && (
        <Button
          kind="link"
          onClick={() => startRun({ problem: run.problem, stabiliserRule: run.stabiliserRule, limits })}
        >
          Build on
        </Button>
      )}
      <Button once kind="link" onClick={() => discardSavedRun(id)}>
        Discard its state
      </Button>
    </li>
  );
}

/** The saved states, which may take far more room than the results. */
export function UnfinishedRuns() {
  const underWay = useRun(({ run }) => run?.status === 'running' && run.id);
  const ids = useSavedRuns((saved) => saved.ids).filter((id) => id !== underWay);
  useEffect(() => void lookForSavedRuns(), []);
  if (ids.length === 0) return null;
  return (
    <Disclosure name="unfinished runs" title={`Unfinished runs (${ids.length})`}>
      <ul className="stack plain-list unfinished-runs">
        {ids.map((id) => (
          <UnfinishedRun key={id} id={id} />
        ))}
      </ul>
    </Disclosure>
  );
}
