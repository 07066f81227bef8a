import { useState } from 'react';
import { Button } from '../../design/Button';

/** Stands beside a formula. The text may be long, so it is made only when it is wanted. */
export function CopyLink({ label = 'Copy', text }: { label?: string; text(): string }) {
  const [outcome, setOutcome] = useState('');
  async function copy() {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser did not allow it.');
    }
  }
  return (
    <span className="small aside">
      <Button kind="link" onClick={copy} onBlur={() => setOutcome('')}>
        {label}
      </Button>{' '}
      <span className="soft" aria-live="polite">
        {outcome}
      </span>
    </span>
  );
}
