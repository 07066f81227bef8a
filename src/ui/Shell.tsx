import { useEffect, useRef, type MouseEvent } from 'react';
import { FileDrop } from './choosing/FileDrop';
import { useSelection } from './choosing/selection';
import { Button } from './design/Button';
import { Notice } from './design/Notice';
import { OnDemand } from './design/OnDemand';
import { ThemeSwitch } from './design/ThemeSwitch';
import { MainPage } from './MainPage';
import { Banner, views } from './views';
import { fitsInLink, writeLink } from './routing/link';
import { navigate, useRoute } from './routing/route';
import { RunBar } from './run/RunBar';

const MAIN_PAGE = { path: '', title: 'Construct', View: MainPage };

function Navigation() {
  const view = useRoute((route) => route.view);
  const selection = useSelection();
  const follow = (event: MouseEvent, path: string) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(path);
  };
  return (
    <nav aria-label="Pages">
      {[MAIN_PAGE, ...views].map(({ path, title }) => (
        <a
          key={path}
          href={writeLink(path, selection)}
          aria-current={path === view ? 'page' : undefined}
          onClick={(event) => follow(event, path)}
        >
          {title}
        </a>
      ))}
    </nav>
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
  const page = [MAIN_PAGE, ...views].find(({ path }) => path === view);
  const View = page?.View ?? NoSuchPage;
  const linked = useSelection(fitsInLink);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(view);

  useEffect(() => {
    document.title = view && page ? `${page.title} · Axial` : 'Axial: construct axial algebras';
    if (shown.current === view) return;
    shown.current = view;
    main.current?.focus({ preventScroll: true });
  }, [view, page]);

  return (
    <div className="shell">
      <header className="masthead">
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
            <Banner />
          </OnDemand>
        </div>
        <OnDemand key={view}>
          <View />
        </OnDemand>
      </main>
      <footer className="colophon small soft">
        <p>
          The method is that of J. McInroy and S. Shpectorov,{' '}
          <cite>An expansion algorithm for constructing axial algebras</cite>, J. Algebra 550 (2020), called “the paper”
          here. Everything is computed in this browser, and nothing is sent anywhere.
        </p>
      </footer>
      <OnDemand quiet>
        <RunBar />
      </OnDemand>
    </div>
  );
}
