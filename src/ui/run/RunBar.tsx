import { useSelection } from '../choosing/selection';
import { useTyping } from '../choosing/typing';
import { Button } from '../design/Button';
import { turnTo } from '../design/Section';
import { useWindowEvent } from '../design/useWindowEvent';
import { showResult } from '../result/resultOnShow';
import { groundsOf } from '../../formats/grounds/grounds';
import { headlineOf } from '../../formats/grounds/wording';
import { navigate, useRoute } from '../routing/route';
import { ProblemTitle, useSummary } from '../shape/ProblemTitle';
import { useShapeGraph } from '../shape/shapeStore';
import { useIsSelected } from '../shape/useIsSelected';
import { useIsWaiting, whenPosed } from '../shape/whenPosed';
import { useInvalidLimits } from './RunControls';
import { cancelRun, startRun, useRun } from './runStore';

export const BUILD_BUTTON = 'build-button';

function build(): void {
  whenPosed((problem) => {
    const { stabiliserRule, limits, form } = useSelection.getState();
    void startRun({ problem, stabiliserRule, limits, form });
  });
}

/** In a form of its own, such as the calculator, Ctrl+Enter submits that form. */
function useShortcut(action: () => void): void {
  useWindowEvent('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    const target = event.target instanceof Element ? event.target : undefined;
    if (target?.closest('a')) return;
    event.preventDefault();
    const form = target?.closest('form');
    if (form) form.requestSubmit();
    else action();
  });
}

/** Stays at the foot of the window, so that Build and Cancel are always within reach. */
export function RunBar() {
  const onMainPage = useRoute((route) => route.view === '');
  const request = useRun(({ run }) => run?.request);
  const running = useRun(({ run }) => run?.status === 'running');
  const unseen = useRun(({ run }) => run?.isUnseen ?? false);
  // On another view, the bar stays to tell of the end of the run.
  const isNews = unseen && !onMainPage;
  const found = useRun(({ run }) => run?.result);
  const { source, view, failure, cancelled } = useShapeGraph();
  const isTyping = useTyping((fields) => Object.values(fields).includes('pending'));
  const isWaiting = useIsWaiting();
  const sameRule = useSelection(({ stabiliserRule }) => stabiliserRule === request?.stabiliserRule);
  const result = (useIsSelected(found && request?.problem) && sameRule) || unseen ? found : undefined;
  const invalid = useInvalidLimits(({ seconds, megabytes }) => (seconds ? 'time' : megabytes ? 'memory' : undefined));
  const ofRun = running || isNews ? request?.problem : undefined;
  const problem = ofRun ?? view?.problem;
  const label = useSummary(ofRun)?.label ?? (problem === view?.problem ? view?.label : undefined);
  const canBuild = onMainPage && !running && !invalid;
  useShortcut(() => canBuild && build());

  if (!running && !unseen && !onMainPage) return null;
  return (
    <aside className="run-bar" aria-label="Build">
      <div>
        <p>
          {running ? 'Building ' : isNews && 'Finished: '}
          {isWaiting ? (
            <span className="soft">Waiting for the axes and the shape…</span>
          ) : problem ? (
            <ProblemTitle problem={problem} label={label} />
          ) : (
            <span className="soft">No shape yet</span>
          )}
        </p>
        {invalid && !running && <strong className="run-bar-fault">Mend the {invalid} limit</strong>}
        {result && !invalid && (
          <Button
            kind="link"
            className="to-result"
            onClick={() => (unseen ? showResult(result) : turnTo(document.querySelector('.outcome section')))}
          >
            {unseen && onMainPage && 'Last run: '}
            {headlineOf(groundsOf(result))}
          </Button>
        )}
        {running && !onMainPage && <Button onClick={() => navigate('')}>Watch</Button>}
        {canBuild && <kbd className="small soft">{/Mac/.test(navigator.platform) ? '⌘' : 'Ctrl'}+Enter</kbd>}
        {/* One element in all its roles, so that it keeps the focus. */}
        <Button
          once
          kind={running || (result && !unseen) || isNews ? 'plain' : 'primary'}
          id={BUILD_BUTTON}
          disabled={!running && !isNews && !(canBuild && (isTyping || (source && !failure && !cancelled)))}
          aria-keyshortcuts={canBuild ? 'Control+Enter Meta+Enter' : undefined}
          onClick={running ? cancelRun : isNews ? () => useRun.setState({ run: undefined }) : build}
        >
          {running ? 'Cancel' : isNews ? 'Dismiss' : 'Build'}
        </Button>
      </div>
    </aside>
  );
}
