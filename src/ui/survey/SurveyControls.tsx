import { LimitInput } from '../run/LimitInput';
import './survey.css';
import type { ReactNode } from 'react';
import { sheetToCsv, sheetToLatex, type Sheet } from '../../formats/text/sheet';
import { useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { download, fileName } from '../design/download';
import { counted } from '../../formats/text/phrases';
import { Notice } from '../design/Notice';
import { useViewState } from '../state/kept';
import { DEFAULT_SECONDS, planFor } from './plan';
import { startSurvey, stopSurvey, workerCount } from './surveyStore';
import type { SurveyRows } from './useSurveyRows';

interface Props {
  survey: SurveyRows;
  /** "shape" or "row". */
  noun: string;
  children: ReactNode;
}

/** Starts and stops a survey, and shows how far it is. */
export function SurveyControls({ survey, noun, children }: Props) {
  const { source, stabiliserRule, rows = [], running, failure } = survey;
  const megabytes = useSelection((selection) => selection.limits.megabytes);
  const [typed, setTyped] = useViewState('time limit', String(DEFAULT_SECONDS));
  const seconds = Number(typed);
  const isLimit = seconds > 0 && Number.isFinite(seconds);
  const done = rows.filter(({ outcome, failure }) => outcome || failure).length;
  const putOff = rows.filter(({ activity }) => activity === 'put off').length;
  const left = rows.filter(({ outcome }) => !outcome || outcome.status === 'incomplete').length;
  const start = (afresh: boolean) => void startSurvey(planFor(source, stabiliserRule, { seconds, megabytes }, afresh));
  const some = left > 0 && left < rows.length;

  return (
    <div className="stack">
      <div className="row">
        <Button
          kind={running ? 'plain' : 'primary'}
          disabled={!running && (!isLimit || rows.length === 0)}
          onClick={() => (running ? stopSurvey() : start(left === 0))}
        >
          {running
            ? 'Stop'
            : some
              ? `Build the ${counted(left, `${done < rows.length ? 'remaining' : 'incomplete'} ${noun}`)}`
              : `Build all ${noun}s${left ? '' : ' again'}`}
        </Button>
        {!running && some && (
          <Button disabled={!isLimit} onClick={() => start(true)}>
            Build all {noun}s again
          </Button>
        )}
        <LimitInput
          label={`Time limit for each ${noun}`}
          unit="s"
          value={running?.limits.seconds ?? typed}
          disabled={running !== undefined}
          invalid={!isLimit}
          onChange={setTyped}
        />
      </div>
      {failure && <Notice tone="error">The survey stopped. {failure}</Notice>}
      <div className="row">
        <progress className="survey-progress" value={done} max={rows.length} aria-label={`${noun}s done`} />
        <span>
          {done.toLocaleString('en')} of {counted(rows.length, noun)} done
          {running && (
            <span className="soft">
              {putOff > 0 && `, ${putOff.toLocaleString('en')} put off to a longer pass`}, on{' '}
              {counted(workerCount(), 'core')}
            </span>
          )}
        </span>
      </div>
      <span className="visually-hidden" role="status">
        {running ? 'The survey is running.' : `${done} of ${rows.length} done.`}
      </span>
      {children}
    </div>
  );
}

export function TableDownloads({ name, table }: { name: string; table(): Sheet }) {
  return (
    <div className="row">
      <Button onClick={() => download(fileName(name, 'csv'), sheetToCsv(table()), 'text/csv')}>Download CSV</Button>
      <Button onClick={() => download(fileName(name, 'tex'), sheetToLatex(table()), 'text/x-tex')}>
        Download LaTeX
      </Button>
    </div>
  );
}
