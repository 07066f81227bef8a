import type { Result } from '../../../workers/results/result';
import { useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { turnTo } from '../design/Section';
import { navigate, useRoute } from '../routing/route';
import { ProblemTitle, useSummary } from '../shape/ProblemTitle';
import { useIsSelected, useShapeGraph } from '../shape/shapeStore';
import { cancelRun, startRun, useRun } from './runStore';

function outcomeText({ construction }: Result): string {
  if (construction.status === 'complete') return `Dimension ${construction.algebra.dimension}`;
  return construction.status === 'collapsed' ? 'Collapses' : 'Incomplete';
}

/** Stays at the foot of the window, so that Build and Cancel are always within reach. */
export function RunBar() {
  const onMainPage = useRoute((route) => route.view === '');
  const running = useRun(({ run }) => (run?.status === 'running' ? run.request.problem : undefined));
  const { view, updating } = useShapeGraph();
  const finished = useRun(({ run, result }) => (result && result === run?.result ? run : undefined));
  const result = useIsSelected(finished?.request.problem) ? finished?.result : undefined;
  const selected = view?.problem;
  const problem = running ?? selected;
  const summary = useSummary(running);
  const label = problem === selected ? view?.label : summary?.label;
  if (!running && !onMainPage) return null;

  function build(): void {
    const { stabiliserRule, limits } = useSelection.getState();
    if (selected) void startRun({ problem: selected, stabiliserRule, limits });
  }

  return (
    <aside className="run-bar" aria-label="Build">
      <div>
        <p>
          {running && 'Building '}
          {problem ? <ProblemTitle problem={problem} label={label} /> : <span className="soft">No shape yet</span>}
        </p>
        {result && (
          <Button kind="link" className="to-result" onClick={() => turnTo(document.querySelector('.outcome section'))}>
            {outcomeText(result)}
          </Button>
        )}
        {running && !onMainPage && <Button onClick={() => navigate('')}>Watch</Button>}
        {/* One element in both roles, so that it keeps the focus. The second click of a double click must not cancel. */}
        <Button
          kind={running || result ? 'plain' : 'primary'}
          disabled={!running && (!selected || updating)}
          onClick={(event) => event.detail < 2 && (running ? cancelRun() : build())}
        >
          {running ? 'Cancel' : 'Build'}
        </Button>
      </div>
    </aside>
  );
}
