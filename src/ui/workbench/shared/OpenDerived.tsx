import type { ReactNode } from 'react';
import type { Result } from '../../../../workers/results/result';
import type { Derived } from '../../../../workers/results/studySteps';
import { Button } from '../../design/Button';
import { keep } from '../../library/keep';
import { showDerived } from '../../result/resultOnShow';

export function NotComputedNote({ reason }: { reason: string }) {
  return (
    <p>
      <em>Not computed.</em> {reason}
    </p>
  );
}

/** Makes an algebra that was taken from the result on show the next on show, and keeps it in the library. */
export function openDerived(derived: Result): void {
  void keep(showDerived(derived));
}

export function OpenDerived({ derived, children }: { derived: Derived; children: ReactNode }) {
  if (derived.status !== 'computed') return <NotComputedNote reason={derived.reason} />;
  return (
    <div>
      <Button onClick={() => openDerived(derived.result)}>{children}</Button>
    </div>
  );
}
