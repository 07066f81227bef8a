import { useEffect, useEffectEvent } from 'react';
import { useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { turnTo } from '../design/Section';
import { verdictText } from '../result/verdict';
import { navigate, useRoute } from '../routing/route';
import { ProblemTitle, useSummary } from '../shape/ProblemTitle';
import { useIsSelected, useShapeGraph } from '../shape/shapeStore';
import { useInvalidLimits } from './RunOptions';
import { cancelRun, startRun, useRun } from './runStore';

export const BUILD_BUTTON = 'build-button';

/** Stays at the foot of the window, so that Build and Cancel are always within reach. */
export function RunBar() {
  const onMainPage = useRoute((route) => route.view === '');
  const running = useRun(({ run }) => (run?.status === 'running' ? run.request.problem : undefined));
  const { view, updating } = useShapeGraph();
  const finished = useRun(({ run, result }) => (result && result === run?.result ? run : undefined));
  const sameRule = useSelection(({ stabiliserRule }) => stabiliserRule === finished?.request.stabiliserRule);
  const result = useIsSelected(finished?.request.problem) && sameRule ? finished?.result : undefined;
  const invalid = useInvalidLimits(({ seconds, megabytes }) => (seconds ? 'time' : megabytes ? 'memory' : undefined));
  const selected = view?.problem;
  const problem = running ?? selected;
  const summary = useSummary(running);
  const label = problem === selected ? view?.label : summary?.label;
  const canBuild = onMainPage && !running && selected && !updating && !invalid;

  function build(): void {
    const { stabiliserRule, limits } = useSelection.getState();
    if (canBuild) void startRun({ problem: selected, stabiliserRule, limits });
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey) && !(event.target instanceof HTMLAnchorElement))
      build();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!running && !onMainPage) return null;
  return (
    <aside className="run-bar" aria-label="Build">
      <div>
        <p>
          {running && 'Building '}
          {problem ? <ProblemTitle problem={problem} label={label} /> : <span className="soft">No shape yet</span>}
        </p>
        {invalid && !running && <strong className="run-bar-fault">Mend the {invalid} limit</strong>}
        {result && !invalid && (
          <Button kind="link" className="to-result" onClick={() => turnTo(document.querySelector('.outcome section'))}>
            {verdictText(result)}
          </Button>
        )}
        {running && !onMainPage && <Button onClick={() => navigate('')}>Watch</Button>}
        {!running && <kbd className="small soft">{/Mac/.test(navigator.platform) ? '⌘' : 'Ctrl'}+Enter</kbd>}
        {/* One element in both roles, so that it keeps the focus. The second click of a double click must not cancel. */}
        <Button
          kind={running || result ? 'plain' : 'primary'}
          id={BUILD_BUTTON}
          disabled={!running && !canBuild}
          aria-keyshortcuts={running ? undefined : 'Control+Enter Meta+Enter'}
          onClick={(event) => event.detail < 2 && (running ? cancelRun() : build())}
        >
          {running ? 'Cancel' : 'Build'}
        </Button>
      </div>
    </aside>
  );
}
