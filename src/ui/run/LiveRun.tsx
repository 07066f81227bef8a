import { useEffect, useState } from 'react';
import { duration } from '../../formats/text/phrases';
import { Button } from '../design/Button';
import { Notice } from '../design/Notice';
import { discardSavedRun, useIsSaved } from '../library/runs/savedRuns';
import { ProblemTitle, useSummary } from '../shape/ProblemTitle';
import { EigenspaceTable } from './EigenspaceTable';
import { Phases } from './Phases';
import { RunChart } from './RunChart';
import type { ShownRun } from './runStore';

function Elapsed({ run }: { run: ShownRun }) {
  const [now, setNow] = useState(run.startedAt);
  useEffect(() => {
    if (run.endedAt !== undefined) return;
    const timer = setInterval(() => setNow(performance.now()), 200);
    return () => clearInterval(timer);
  }, [run.endedAt]);
  return duration(Math.max(0, (run.endedAt ?? now) - run.startedAt) / 1000);
}

const STATUS = {
  running: 'running for',
  finished: 'ended after',
  cancelled: 'cancelled after',
  failed: 'failed after',
};

function SavedState({ id }: { id?: string }) {
  if (!useIsSaved(id)) return null;
  return (
    <>
      Build goes on from its last saved state.{' '}
      <Button kind="link" onClick={() => discardSavedRun(id!)}>
        Discard that state
      </Button>
    </>
  );
}

export default function LiveRun({ run }: { run: ShownRun }) {
  const summary = useSummary(run.request.problem);
  const { samples, eigenspaces } = run.trace;
  const reached = run.result?.construction.status === 'incomplete' ? run.result.construction.reached : undefined;
  return (
    <>
      <p className="run-title">
        <ProblemTitle problem={run.request.problem} label={summary?.label} />
        <span className="soft">
          : {STATUS[run.status]} <Elapsed run={run} />
          {run.resumed && ', going on from where it had stopped'}
        </span>
      </p>
      {run.status === 'cancelled' && (
        <Notice>
          Cancelled. The figures below show how far the run got. <SavedState id={run.id} />
        </Notice>
      )}
      {run.status === 'failed' && (
        <Notice tone="error">
          {run.failure} <SavedState id={run.id} />
        </Notice>
      )}
      <Phases run={run} reached={reached} />
      {samples.length > 0 && (
        <div className="side-by-side">
          <RunChart samples={samples} reached={reached} />
          {eigenspaces && summary && !reached && (
            <EigenspaceTable
              eigenvalues={summary.eigenvalues}
              {...eigenspaces}
              isOld={eigenspaces.at.round < samples.at(-1)!.round}
            />
          )}
        </div>
      )}
    </>
  );
}
