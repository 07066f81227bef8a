import type { ComponentProps } from 'react';
import { useOperation } from '../state/useOperation';
import { Busy } from './Busy';
import { InputForm } from './fields';
import { Notice } from './Notice';

interface Props extends Omit<ComponentProps<'div'>, 'onSubmit'> {
  task: ReturnType<typeof useOperation>;
  /** Shown until the work reports a step of its own. */
  doing?: string;
  /** What stands before the cause of a failure. */
  failed?: string;
  /** Makes the row a form. */
  onSubmit?(): void;
}

/** The controls that start some work, with its progress and Cancel beside them and its failure below. */
export function TaskRow({ task, doing = 'Starting…', failed, onSubmit, children, ...rest }: Props) {
  const row = (
    <div className="row" {...rest}>
      {children}
      {task.busy && <Busy onCancel={task.cancel}>{task.step ?? doing}</Busy>}
    </div>
  );
  return (
    <>
      {onSubmit ? <InputForm onSubmit={onSubmit}>{row}</InputForm> : row}
      {task.failure && (
        <Notice tone="error">
          {failed} {task.failure}
        </Notice>
      )}
    </>
  );
}
