import type { ReactNode } from 'react';
import { Busy } from './Busy';
import { Button } from './Button';
import { Notice } from './Notice';
import type { AnswerState } from './useAnswer';

/** What stands in for an answer that is on its way, has failed or was cancelled. */
export function Pending({ answer, children = 'Starting…' }: { answer: AnswerState<unknown>; children?: ReactNode }) {
  if (answer.busy) return <Busy onCancel={answer.cancel}>{answer.step ?? children}</Busy>;
  if (answer.failure) return <Notice tone="error">{answer.failure}</Notice>;
  if (!answer.cancelled) return null;
  return (
    <Notice>
      Cancelled.{' '}
      <Button kind="link" onClick={answer.retry}>
        Try again
      </Button>
    </Notice>
  );
}
