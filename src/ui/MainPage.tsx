import { lazy, useEffect, useRef } from 'react';
import { posedProblem } from '../../workers/results/result';
import { AxesChooser } from './choosing/AxesChooser';
import { useSelection } from './choosing/selection';
import { Busy } from './design/Busy';
import { Notice } from './design/Notice';
import { OnDemand } from './design/OnDemand';
import { Section } from './design/Section';
import { Term } from './notation/Term';
import { useResultOnShow } from './result/resultOnShow';
import { isReturning } from './routing/place';
import { useRoute } from './routing/route';
import { SettingPanel } from './setting/SettingPanel';
import { RunControls } from './run/RunControls';
import { useRun } from './run/runStore';
import { ShapeChooser } from './shape/ShapeChooser';
import { useIsSelected } from './shape/useIsSelected';
import { Scope } from './state/Scope';

const LiveRun = lazy(() => import('./run/LiveRun'));
const ResultView = lazy(() => import('./result/ResultView'));

/** The run and the result that the page last turned to. */
const lastSeen = new Map<string, string | number>();

/** Turns to a section when it has something new to show, unless the page is going back to where it was left. */
function useTurnTo(kind: string, news: string | number | undefined, isQuiet = false) {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (news === undefined || lastSeen.get(kind) === news) return;
    lastSeen.set(kind, news);
    if (!isQuiet && !isReturning()) section.current?.scrollIntoView({ block: 'start' });
  }, [kind, news, isQuiet]);
  return section;
}

function Construction() {
  const run = useRun((state) => state.run);
  const section = useTurnTo('run', run?.startedAt);
  return (
    <Section number={3} title="Construction" ref={section}>
      <RunControls />
      {run && (
        <OnDemand>
          <LiveRun run={run} />
        </OnDemand>
      )}
    </Section>
  );
}

function NoResult({ failure }: { failure?: string }) {
  const wanted = useRoute((route) => route.result);
  const run = useRun((state) => state.run);
  if (!wanted && !run) return <p className="soft">Press Build, and the algebra will appear here.</p>;
  if (!wanted || (wanted === run?.id && !run.result)) return <p className="soft">None so far.</p>;
  if (!failure) return <Busy>Reading the library…</Busy>;
  return <Notice>{failure} Press Build to compute the selected problem.</Notice>;
}

function Outcome() {
  const { result, failure } = useResultOnShow();
  const started = useRun(({ run }) => run !== undefined);
  const built = useRun(({ run }) => (run?.id === result?.id ? run?.result : undefined));
  const stabiliserRule = useSelection((selection) => selection.stabiliserRule);
  const isSelected = useIsSelected(result && posedProblem(result));
  // The end of a run should not pull the page away from whatever the user is doing, unless a record was to be rebuilt.
  const rebuiltAt = useRun(({ run }) => (built && run?.startedFrom?.record ? run.endedAt : undefined));
  const section = useTurnTo('result', rebuiltAt ?? result?.id, built !== undefined && rebuiltAt === undefined);
  return (
    <div className={started || result ? 'outcome outcome-expected' : 'outcome'}>
      <Section number={4} title="Result" ref={section}>
        {result && (isSelected === false || stabiliserRule !== result.construction.certificate.stabiliserRule) && (
          <p className="soft">This is the last result. The selection above has changed since.</p>
        )}
        {built?.construction.status === 'incomplete' && result?.construction.status !== 'incomplete' && (
          <p className="soft">This run reached its limit. An earlier one gave this result.</p>
        )}
        {result ? (
          <Scope name={result.id} key={result.id}>
            <OnDemand>
              <ResultView result={result} />
            </OnDemand>
          </Scope>
        ) : (
          <NoResult failure={failure} />
        )}
      </Section>
    </div>
  );
}

export function MainPage() {
  return (
    <>
      <div className="opening">
        <h1>Construct an axial algebra</h1>
        <p>
          Choose a group, its <Term of="axis">axes</Term> and a <Term of="shape">shape</Term>, and this page builds the
          largest <Term of="axialAlgebra">axial algebra</Term> that has them, with exact constants.
        </p>
      </div>
      <Section number={1} title="Axes">
        <AxesChooser />
        <OnDemand quiet>
          <SettingPanel />
        </OnDemand>
      </Section>
      <Section number={2} title="Shape">
        <ShapeChooser />
      </Section>
      <Construction />
      <Outcome />
    </>
  );
}
