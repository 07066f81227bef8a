import type { Result } from '../../../workers/results/result';
import type { Reached } from '../../core/construct/types';
import { useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { useIsSaved } from '../library/runs/savedRuns';
import { deviceMegabytes, startRun, useRun } from '../run/runStore';

/** Gives a run that reached its limit more of what it lacked. */
export function GoOn({ result, limit }: { result: Result; limit: Reached['limit'] }) {
  const chosen = useSelection((selection) => selection.limits);
  const running = useRun(({ run }) => run?.status === 'running');
  const isSaved = useIsSaved(result.id);
  const megabytes = 2 * (chosen.megabytes ?? deviceMegabytes());
  const limits = limit === 'memory' ? { ...chosen, megabytes } : chosen;
  const time = limits.seconds ? `for up to ${limits.seconds.toLocaleString('en')} s` : 'with no time limit';

  function goOn(): void {
    useSelection.setState({ limits });
    const { stabiliserRule } = result.construction.certificate;
    void startRun({ problem: result.problem, stabiliserRule, limits, form: useSelection.getState().form });
  }

  return (
    <div className="row">
      <Button disabled={running} onClick={goOn}>
        {isSaved ? 'Go on' : 'Build again'} {limit === 'memory' ? `with ${megabytes.toLocaleString('en')} MB` : time}
      </Button>
      <span className="small soft">
        {isSaved ? 'It goes on from its last finished round, and so does Build.' : 'No state of this run is kept.'} The
        limits are set under Construction.
      </span>
    </div>
  );
}
