import { useEffect, useRef } from 'react';
import { version } from '../../package.json';
import { arxivUrl, PAPER } from '../catalog/sources';
import { FileDrop } from './choosing/FileDrop';
import { useSelection } from './choosing/selection';
import { Button } from './design/Button';
import { Notice } from './design/Notice';
import { OnDemand } from './design/OnDemand';
import { ThemeSwitch } from './design/ThemeSwitch';
import { MainPage } from './MainPage';
import { LibraryBannerIfUsed, views } from './views';
import { useResultOnShow } from './result/resultOnShow';
import { groundsOf } from '../formats/grounds/grounds';
import { headlineOf, subjectText } from '../formats/grounds/wording';
import { fitsInLink } from '../formats/link/link';
import { navigate, useRoute } from './routing/route';
import { TabTitle } from './routing/TabTitle';
import { ViewLink } from './routing/ViewLink';
import { BUILD_BUTTON, RunBar } from './run/RunBar';
import { useRun } from './run/runStore';
import { problemText } from '../formats/problem/problemText';
import { useSummary } from './shape/ProblemTitle';
import { Scope } from './state/Scope';

const MAIN_PAGE = { path: '', title: 'Construct', View: MainPage };

/** These have pages of their own below their paths, and give them their titles. */
const NESTED = /^(manual|atlas|algebra)(?:\/.*)?$/s;

const pageOf = (view: string) => [MAIN_PAGE, ...views].find(({ path }) => path === view.replace(NESTED, '$1'));

function Navigation() {
  const page = pageOf(useRoute((route) => route.view));
  return (
    <nav aria-label="Pages">
      {[MAIN_PAGE, ...views].map(({ path, title }) => (
        <ViewLink key={path} view={path} aria-current={path === page?.path ? 'page' : undefined}>
          {title}
        </ViewLink>
      ))}
    </nav>
  );
}

/** The tab of the main page is named after the run under way, or else the result on show. */
function MainTitle() {
  const running = useRun(({ run }) => (run?.status === 'running' ? run.request.problem : undefined));
  const { result } = useResultOnShow();
  const problem = running ?? result?.problem;
  const label = useSummary(problem)?.label;
  if (!problem) return <TabTitle />;
  if (running) return <TabTitle title={`Building: ${problemText(problem, label)}`} />;
  const grounds = groundsOf(result!);
  return <TabTitle title={`${headlineOf(grounds)}: ${subjectText(grounds, problem, label)}`} />;
}

function Colophon() {
  return (
    <footer className="colophon small soft">
      <p>
        Axial {version}. The method is that of {PAPER.authors},{' '}
        <a href={arxivUrl(PAPER.arxiv)} target="_blank" rel="noreferrer">
          <cite>{PAPER.title}</cite>
        </a>
        , {PAPER.journal} {PAPER.volume} ({PAPER.year}), called “the paper” here. Everything is computed in this
        browser, and nothing is sent anywhere.
      </p>
    </footer>
  );
}

function NoSuchPage() {
  return (
    <>
      <h1>No such page</h1>
      <p>
        <Button kind="link" onClick={() => navigate('')}>
          Go to the main page
        </Button>
      </p>
    </>
  );
}

export function Shell() {
  const { view, linkFailure } = useRoute();
  const page = pageOf(view);
  const View = page?.View ?? NoSuchPage;
  const linked = useSelection(fitsInLink);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(page);

  useEffect(() => {
    if (shown.current === page) return;
    shown.current = page;
    main.current?.focus({ preventScroll: true });
  }, [page]);

  return (
    <div className="shell">
      {view === '' ? <MainTitle /> : !NESTED.test(view) && <TabTitle title={page?.title ?? 'No such page'} />}
      <header className="masthead">
        {view === '' && (
          <Button className="skip" onClick={() => document.getElementById(BUILD_BUTTON)?.focus()}>
            Skip to Build
          </Button>
        )}
        <span className="wordmark">Axial</span>
        <Navigation />
        <ThemeSwitch />
      </header>
      <main ref={main} tabIndex={-1}>
        <div className="stack banners">
          {linkFailure && <Notice tone="error">This link could not be opened. {linkFailure}</Notice>}
          {!linked && (
            <Notice tone="warning">
              This problem is too large for the address to hold. To keep it or to share it, download it as a file.
            </Notice>
          )}
          <FileDrop />
          <OnDemand quiet>
            <LibraryBannerIfUsed />
          </OnDemand>
        </div>
        <OnDemand key={page?.path}>
          <Scope name={page?.path ?? ''}>
            <View />
          </Scope>
        </OnDemand>
      </main>
      <Colophon />
      <OnDemand quiet>
        <RunBar />
      </OnDemand>
    </div>
  );
}
