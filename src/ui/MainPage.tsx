import { lazy, useEffect, useRef } from 'react';
import { AxesChooser } from './choosing/AxesChooser';
import { Busy } from './design/Busy';
import { Notice } from './design/Notice';
import { OnDemand } from './design/OnDemand';
import { Section } from './design/Section';
import { Term } from './notation/Term';
import { useResultFailure } from './result/followResult';
import { useRoute } from './routing/route';
import { SettingPanel } from './setting/SettingPanel';
import { RunOptions } from './run/RunOptions';
import { useRun } from './run/runStore';
import { ShapeChooser } from './shape/ShapeChooser';
import { useIsSelected } from './shape/shapeStore';

const LiveRun = lazy(() => import('./run/LiveRun'));
const ResultView = lazy(() => import('./result/ResultView'));

/** The runs and results that the page has already turned to. */
const seen = new WeakSet<object>();

/** Turns to a section when it has something new to show. */
function useTurnTo(news: object | undefined) {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!news || seen.has(news)) return;
    seen.add(news);
    section.current?.scrollIntoView({ block: 'start' });
  }, [news]);
  return section;
}

function Construction() {
  const run = useRun((state) => state.run);
  const section = useTurnTo(run?.request);
  return (
    <Section number={3} title="Construction" ref={section}>
      <RunOptions />
      {run && (
        <OnDemand>
          <LiveRun run={run} />
        </OnDemand>
      )}
    </Section>
  );
}

function NoResult({ started }: { started: boolean }) {
  const wanted = useRoute((route) => route.result);
  const { id, failure } = useResultFailure();
  if (!wanted)
    return <p className="soft">{started ? 'None so far.' : 'Press Build, and the algebra will appear here.'}</p>;
  if (id !== wanted) return <Busy>Reading the library…</Busy>;
  return <Notice>{failure} Press Build to compute the selected problem.</Notice>;
}

function Outcome() {
  const result = useRun((state) => state.result);
  const started = useRun((state) => state.run !== undefined);
  const built = useRun(({ run }) => (result && run?.result === result ? run.request.problem : undefined));
  const selected = useIsSelected(built);
  // The end of a run should not pull the page away from whatever the user is doing.
  const section = useTurnTo(built ? undefined : result?.problem);
  return (
    <div className={started || result ? 'outcome outcome-expected' : 'outcome'}>
      <Section number={4} title="Result" ref={section}>
        {built && !selected && <p className="soft">This is the last result. The selection above has changed since.</p>}
        {result ? (
          <OnDemand>
            <ResultView key={result.id} result={result} />
          </OnDemand>
        ) : (
          <NoResult started={started} />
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
