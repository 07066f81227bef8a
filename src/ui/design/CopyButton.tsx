import { useState, type ReactNode } from 'react';
import { Button } from './Button';

export function CopyButton({ text, children }: { text: string; children: ReactNode }) {
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser does not allow it. Select the text and copy it by hand.');
    }
  }
  return (
    <span className="row small">
      <Button onClick={copy} onBlur={() => setOutcome('')}>
        {children}
      </Button>
      <span role="status">{outcome}</span>
    </span>
  );
}
