import type { ReactNode } from 'react';
import type { Derived } from '../../../workers/results/exploring';
import { Button } from '../design/Button';
import { keep } from '../library/keep';
import { showResult } from '../run/runStore';

export function NotComputed({ reason }: { reason: string }) {
  return (
    <p>
      <em>Not computed.</em> {reason}
    </p>
  );
}

/** Makes a quotient or a subalgebra the result on show, and keeps it in the library. */
export function OpenDerived({ derived, children }: { derived: Derived; children: ReactNode }) {
  if (derived.status !== 'computed') return <NotComputed reason={derived.reason} />;
  const open = () => {
    void keep(derived.result);
    showResult(derived.result);
  };
  return (
    <div>
      <Button onClick={open}>{children}</Button>
    </div>
  );
}
