import { useState } from 'react';
import { termsOfText, type VectorText } from '../../../../workers/results/vectorText';
import type { Terms } from '../../../core/study/calculator/reply';
import { termsText } from '../../../formats/study/termsText';
import { Button } from '../../design/Button';
import { CopyButton } from '../../design/CopyButton';
import { usePages } from '../../design/usePages';
import { Tex } from '../../notation/Tex';
import type { AnyStudy } from '../study';
import { termTexs } from '../terms';

const TERMS_SHOWN = 24;
const VECTORS_SHOWN = 8;

/** A vector, after the formula `lead`. Its lines break between terms, and a long one starts folded. */
export function Combination({ study, lead, terms }: { study: AnyStudy; lead?: string; terms: Terms }) {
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
      {terms.length > 1 && <CopyButton kind="link" text={() => termsText(words, terms)} />}
    </div>
  );
}

interface ListProps {
  study: AnyStudy;
  /** A letter to be numbered, or the TeX of each vector's name. */
  name: string | ((k: number) => string);
  vectors: readonly VectorText[];
}

export function VectorList({ study, name, vectors }: ListProps) {
  const nameOf = typeof name === 'string' ? (k: number) => `${name}_{${k + 1}}` : name;
  const { from, shown, pager } = usePages(vectors, VECTORS_SHOWN);
  const all = () => vectors.map((text) => termsText(study.algebra.words, termsOfText(text))).join('\n');
  return (
    <>
      {vectors.length > 1 && (
        <div className="row">
          {pager}
          <CopyButton kind="link" text={all}>{`Copy all ${vectors.length} vectors`}</CopyButton>
        </div>
      )}
      {shown.map((text, k) => (
        <Combination key={from + k} study={study} lead={`${nameOf(from + k)} =`} terms={termsOfText(text)} />
      ))}
    </>
  );
}
