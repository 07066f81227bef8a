import { useEffect, useState } from 'react';
import { messageOf } from '../../../workers/client';
import { Button } from '../design/Button';
import { counted } from '../../formats/text/phrases';
import { Notice } from '../design/Notice';
import { useWindowEvent } from '../design/useWindowEvent';
import { useRoute } from '../routing/route';
import { ViewLink } from '../routing/ViewLink';
import { startRun } from '../run/runStore';
import { useDraft } from '../state/kept';
import { showSurvey } from '../survey/openSurvey';
import { viewOfSurvey, type SurveyRequest } from '../survey/plan';
import { startSurvey, stopSurvey, useSurvey } from '../survey/surveyStore';
import { useThrottled } from '../state/useThrottled';
import type { UnfinishedWork } from './database';
import { forgetWork, interruptedWork, useInterrupted } from './runs/unfinishedWork';
import { saveUnsaved, useLibrary } from './libraryStore';
import { useIsPersistent } from './persistence';
import { discardSavedRun, useSavedRuns } from './runs/savedRuns';
import { exportEntries } from './transfer';

function surveyName({ source }: SurveyRequest): string {
  return source.kind === 'paper' ? 'the paper’s table' : `all shapes of ${source.problem.name?.trim() || 'an action'}`;
}

function goOn(work: UnfinishedWork): void {
  if (work.kind === 'run') return void startRun(work.request);
  void startSurvey(work.plan);
  void showSurvey(work.plan);
}

function discard(work: UnfinishedWork): void {
  void forgetWork(work.id);
  if (work.kind === 'run' && work.resultId) void discardSavedRun(work.resultId);
}

function Interrupted() {
  const interrupted = useInterrupted();
  useEffect(() => void interruptedWork(), []);
  useWindowEvent('focus', interruptedWork);

  /** Another tab may have taken the work since this one last looked. */
  async function take(work: UnfinishedWork, act: (work: UnfinishedWork) => void) {
    if ((await interruptedWork()).some(({ id }) => id === work.id)) act(work);
  }

  return interrupted.map((work) => (
    <Notice key={work.id}>
      <span className="row">
        {work.kind === 'run'
          ? `A run on ${work.request.problem.name?.trim() || 'your axes'} was interrupted.`
          : `The survey of ${surveyName(work.plan)} was interrupted. Its finished results are kept.`}
        <Button once onClick={() => take(work, goOn)}>
          Go on
        </Button>
        <Button once kind="link" onClick={() => take(work, discard)}>
          Discard
        </Button>
      </span>
    </Notice>
  ));
}

function UnstoredRuns() {
  const reason = useSavedRuns(({ refused }) => Object.values(refused).find(Boolean));
  return reason && <Notice tone="warning">{reason} The state of a run is held in this tab only.</Notice>;
}

/** Once it has been dismissed, only the library says so. */
function NotPersistent() {
  const isRefused = useIsPersistent() === false;
  const inLibrary = useRoute((route) => route.view === 'library');
  const [isDismissed, setDismissed] = useDraft('/told of eviction', false);
  if (!isRefused || (isDismissed && !inLibrary)) return null;
  return (
    <p className="small soft">
      This browser will not promise to keep your results: it may clear them when it is short of space, or after a time
      without a visit. {inLibrary ? 'Export the library' : <ViewLink view="library">Export the library</ViewLink>} for a
      copy of your own.{' '}
      {!inLibrary && (
        <Button kind="link" onClick={() => setDismissed(true)}>
          Do not say this again
        </Button>
      )}
    </p>
  );
}

function Unsaved() {
  const { unsaved, entries, storageFailure } = useThrottled(useLibrary);
  const hasSavedRuns = useSavedRuns(({ ids }) => ids.length > 0);
  const [failure, setFailure] = useState<string>();
  if (unsaved.size === 0) return null;
  const save = () =>
    exportEntries([...unsaved.keys()].map((id) => entries.get(id)!)).catch((error) => setFailure(messageOf(error)));
  return (
    <Notice tone="warning">
      {storageFailure} {counted(unsaved.size, 'result is', 'results are')} held in this tab only, and would be lost with
      it. {hasSavedRuns && 'Discarding unfinished runs in the library makes room. '}
      {failure}
      <span className="row">
        <Button onClick={save}>Download what is not stored</Button>
        <Button kind="link" onClick={saveUnsaved}>
          Try to store again
        </Button>
      </span>
    </Notice>
  );
}

function SurveyUnderWay() {
  const { plan, activity, total } = useThrottled(useSurvey);
  const view = useRoute((route) => route.view);
  if (!plan || view === viewOfSurvey(plan.source)) return null;
  return (
    <p className="row small">
      Building {surveyName(plan)}: {total - activity.size} of {total} done.
      <Button kind="link" onClick={() => showSurvey(plan)}>
        Back to the survey
      </Button>
      <Button kind="link" onClick={stopSurvey}>
        Stop the survey
      </Button>
    </p>
  );
}

export default function Banner() {
  return (
    <>
      <Unsaved />
      <UnstoredRuns />
      <NotPersistent />
      <Interrupted />
      <SurveyUnderWay />
    </>
  );
}
