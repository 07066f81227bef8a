import type { VectorText } from '../../../../workers/results/vectorText';
import type { IdempotentsReply } from '../../../core/study/calculator/reply';
import { idempotentsSentences, spectrumText } from '../../../formats/study/sentences';
import { Disclosure } from '../../design/Disclosure';
import { Notice } from '../../design/Notice';
import { usePages } from '../../design/usePages';
import { texText } from '../../notation/notation';
import { ScalarTex } from '../../notation/Tex';
import { FusionTable } from '../../setting/FusionTable';
import { VectorList } from '../parts/Combination';
import type { AnyStudy } from '../study';

const ORBITS_SHOWN = 12;

interface Props {
  study: AnyStudy;
  reply: IdempotentsReply<VectorText> & { readonly name?: string };
}

/** Orbit k, which begins with element `first`. */
function Orbit({ study, reply, k, first }: Props & { k: number; first: number }) {
  const { size, spectrum, law } = reply.orbits[k];
  const length = reply.lengths?.[first];
  const nameOf = (i: number) => (reply.name ? `${texText(reply.name)}[${first + i + 1}]` : `u_{${first + i + 1}}`);
  const title = (
    <>
      {size === 1 ? 'One' : size}
      {length !== undefined && (
        <>
          {' '}
          of length <ScalarTex value={length} />
        </>
      )}
      <span className="soft small eigenvalues">eigenvalues {spectrumText(spectrum).replaceAll('-', '−')}</span>
    </>
  );
  return (
    <Disclosure name={`orbit ${k}`} title={title}>
      <VectorList study={study} name={nameOf} vectors={reply.elements.slice(first, first + size)} />
      {law ? (
        <FusionTable caption="The fusion law" eigenvalues={law.eigenvalues} table={law.table} />
      ) : (
        <p>The eigenspaces over this field do not fill the space, so no law is given.</p>
      )}
    </Disclosure>
  );
}

export function IdempotentList({ study, reply }: Props) {
  const { orbits } = reply;
  const { from, shown, pager } = usePages(orbits, ORBITS_SHOWN);
  const firstOf = (k: number) => orbits.slice(0, k).reduce((sum, { size }) => sum + size, 0);
  return (
    <>
      <Notice tone={reply.isComplete ? 'good' : undefined}>{idempotentsSentences(reply).join(' ')}</Notice>
      {pager}
      <div className="idempotent-orbits">
        {shown.map((_, i) => (
          <Orbit key={from + i} study={study} reply={reply} k={from + i} first={firstOf(from + i)} />
        ))}
      </div>
    </>
  );
}
