import type { Result } from '../../../../workers/results/result';
import { Button } from '../../design/Button';
import { TaskRow } from '../../design/TaskRow';
import { Term } from '../../notation/Term';
import { useOpenMember } from './useOpenMember';

export function LowerBoundView({ result, dimension }: { result: Result; dimension: number }) {
  const { task, take } = useOpenMember(result);
  return (
    <TaskRow task={task} doing="Checking it…">
      <p>
        It did find an algebra of this shape, which gives a <Term of="lowerBound">lower bound</Term>: the dimension is{' '}
        <strong>at least {dimension}</strong>.{' '}
        <Button kind="link" disabled={task.busy} onClick={() => take()}>
          Open that algebra
        </Button>
      </p>
    </TaskRow>
  );
}
