import { comparisonText } from '../../formats/table/comparison';
import { Notice } from '../design/Notice';
import { ViewLink } from '../routing/ViewLink';
import { studyOf } from '../workbench/study';
import './result.css';
import { lazy } from 'react';
import type { Result } from '../../../workers/results/result';
import type { ProblemSummary } from '../../../workers/choosing/shapeView';
import { groundsOf, type Grounds } from '../../formats/grounds/grounds';
import {
  provisoOf,
  derivationText,
  fileStemOf,
  headlineOf,
  sharesProblem,
  subjectText,
} from '../../formats/grounds/wording';
import { capitalised } from '../../formats/text/phrases';
import { collapseSentence, reachedSentence } from '../../formats/grounds/statements';
import { Disclosure } from '../design/Disclosure';
import { OnDemand } from '../design/OnDemand';
import { Term } from '../notation/Term';
import { ProofStatus } from '../proof/ProofStatus';
import { resultLink } from '../../formats/link/link';
import { useRun } from '../run/runStore';
import { ProblemTitle, useSummary } from '../shape/ProblemTitle';
import { CertificateView } from './CertificateView';
import { Citation } from './Citation';
import { DownloadJson } from './DownloadJson';
import { FamilyView } from './family/FamilyView';
import { LowerBoundView } from './family/LowerBoundView';
import { GoOn } from './GoOn';
import { Eigenspaces, Properties } from './Properties';
import { PaperComparison } from './PaperComparison';

const RecordCheck = lazy(() => import('../atlas/RecordCheck'));
const Workbench = lazy(() => import('../workbench/Workbench'));

function Headline({ grounds }: { grounds: Grounds }) {
  const { status, dimension } = grounds;
  const proviso = provisoOf(grounds);
  return (
    <hgroup>
      <h3>
        {status === 'complete' && `Dimension ${dimension}`}
        {status === 'collapsed' && (
          <>
            The shape <Term of="collapse">collapses</Term>
          </>
        )}
        {(status === 'infinite' || status === 'incomplete') && <Term of={status}>{headlineOf(grounds)}</Term>}
      </h3>
      {proviso && <p>{proviso}</p>}
    </hgroup>
  );
}

function Subject({ grounds, problem, label }: { grounds: Grounds; problem: Result['problem']; label?: string }) {
  const { parent } = grounds;
  if (parent && !sharesProblem(parent)) return subjectText(grounds, problem, label);
  return (
    <>
      {parent && capitalised(derivationText(parent, ''))}
      <ProblemTitle problem={problem} label={label} />
    </>
  );
}

const SOURCES: Partial<Record<string, string>> = { member: 'family', bound: 'run' };

function Findings({ result, summary }: { result: Result; summary?: ProblemSummary }) {
  const { construction } = result;
  if (construction.status === 'collapsed') return <p>{collapseSentence(construction.collapse, groundsOf(result))}</p>;
  if (construction.status === 'infinite')
    return <FamilyView result={result} family={construction.family} summary={summary} />;
  if (construction.status === 'incomplete') {
    return (
      <>
        <p>{reachedSentence(construction.reached)}</p>
        {construction.lowerBound && (
          <LowerBoundView result={result} dimension={construction.lowerBound.algebra.dimension} />
        )}
        <GoOn result={result} limit={construction.reached.limit} />
      </>
    );
  }
  return (
    <div className="side-by-side">
      <Properties analysis={construction.analysis} />
      {summary && <Eigenspaces analysis={construction.analysis} summary={summary} />}
    </div>
  );
}

export default function ResultView({ result }: { result: Result }) {
  const summary = useSummary(result.problem);
  const { record, table } = useRun(({ run }) => (run?.result?.id === result.id ? run.startedFrom : undefined)) ?? {};
  const { construction } = result;
  const grounds = groundsOf(result);
  const study = studyOf(result);
  // A family is a proof wherever it comes from, but the paper's rows assume the stabiliser rule.
  const comparable =
    construction.status === 'infinite' ? construction.family.obeysStabiliserRule : !result.origin && !grounds.parent;
  return (
    <>
      <div className="result-heading">
        <div role="status">
          <Headline grounds={grounds} />
          <p>
            <Subject grounds={grounds} problem={result.problem} label={summary?.label} />
          </p>
          {result.takenFrom && (
            <a href={resultLink(result.takenFrom)}>
              Back to the {SOURCES[result.origin!] ?? 'algebra it was taken from'}
            </a>
          )}
        </div>
        <DownloadJson result={result} name={fileStemOf(grounds, result.problem, summary?.label)} />
      </div>
      {record && (
        <OnDemand quiet>
          <RecordCheck id={record} result={result} />
        </OnDemand>
      )}
      {table && (
        <Notice>
          {comparisonText(grounds, table.dimension)}{' '}
          <ViewLink view={`algebra/${table.id}`}>Back to your table</ViewLink>
        </Notice>
      )}
      <ProofStatus result={result} />
      <Findings result={result} summary={summary} />
      {comparable && summary?.paper && <PaperComparison paper={summary.paper} construction={result.construction} />}
      <CertificateView result={result} />
      {summary && (
        <Disclosure title="Cite this result">
          <Citation result={result} label={summary.label} />
        </Disclosure>
      )}
      <OnDemand>{study && <Workbench study={study} />}</OnDemand>
    </>
  );
}
