import { useState } from 'react';
import type { Terms } from '../../../workers/results/exploring';
import { Button } from '../design/Button';
import { Tex } from '../notation/Tex';
import { Pager } from '../survey/SortedTable';
import type { Study } from './study';
import { termsText, termTexs } from './terms';

const TERMS_SHOWN = 24;
const VECTORS_SHOWN = 8;

export function CopyButton({ label = 'Copy', text }: { label?: string; text(): string }) {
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

/** A vector, after the formula `lead`. Its lines break between terms, and a long one starts folded. */
export function Combination({ study, lead, terms }: { study: Study; lead?: string; terms: Terms }) {
  const [whole, setWhole] = useState(false);
  const { words } = study.algebra;
  return (
    <div className="combination">
      {lead && <Tex tex={`${lead}{}`} />}
      {termTexs(words, whole ? terms : terms.slice(0, TERMS_SHOWN)).map((tex, k) => (
        <Tex key={k} tex={tex} />
      ))}
      {terms.length > TERMS_SHOWN && (
        <Button kind="link" className="small aside" onClick={() => setWhole(!whole)}>
          {whole ? 'Show fewer terms' : `… show all ${terms.length} terms`}
        </Button>
      )}
      {terms.length > 1 && <CopyButton text={() => termsText(words, terms)} />}
    </div>
  );
}

export function VectorList({ study, letter, vectors }: { study: Study; letter: string; vectors: readonly Terms[] }) {
  const [from, setFrom] = useState(0);
  const all = () => vectors.map((terms) => termsText(study.algebra.words, terms)).join('\n');
  return (
    <>
      {vectors.length > 1 && (
        <div className="row">
          <Pager from={from} size={VECTORS_SHOWN} total={vectors.length} onChange={setFrom} />
          <CopyButton label={`Copy all ${vectors.length} vectors`} text={all} />
        </div>
      )}
      {vectors.slice(from, from + VECTORS_SHOWN).map((terms, k) => (
        <Combination key={from + k} study={study} lead={`${letter}_{${from + k + 1}} =`} terms={terms} />
      ))}
    </>
  );
}
