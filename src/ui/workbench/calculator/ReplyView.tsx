import type { ComponentProps } from 'react';
import type { VectorText } from '../../../../workers/results/vectorText';
import type { EigenspacesReply, Reply, SpanReply, SpectrumReply } from '../../../core/study/calculator/reply';
import { eigenspacesSentence, mapSentence, spanSentence, spectrumSentence } from '../../../formats/study/sentences';
import { factorText } from '../../../formats/study/termsText';
import { Disclosure } from '../../design/Disclosure';
import { scalarTex } from '../../notation/notation';
import { Tex } from '../../notation/Tex';
import { DimensionTable } from '../../result/DimensionTable';
import { FusionTable } from '../../setting/FusionTable';
import { Combination, VectorList } from '../parts/Combination';
import type { AnyStudy } from '../study';
import { CharacterTable } from './Character';
import { Determinant } from './Determinant';
import { IdempotentList } from './Idempotents';

function Spectrum({ reply }: { reply: SpectrumReply }) {
  const { eigenvalues, rest } = reply;
  const areEqual = eigenvalues.every(({ multiplicity, dimension }) => multiplicity === dimension);
  const rows = [
    ['Multiplicity', ...eigenvalues.map(({ multiplicity }) => multiplicity)],
    ...(areEqual ? [] : [['Dimension of the eigenspace', ...eigenvalues.map(({ dimension }) => dimension)]]),
  ];
  return (
    <>
      {eigenvalues.length > 0 && (
        <DimensionTable
          caption="The spectrum"
          hideCaption
          head={['Eigenvalue']}
          eigenvalues={eigenvalues.map(({ value }) => value)}
          rows={rows}
        />
      )}
      <p>{spectrumSentence(reply)}</p>
      {rest.length > 0 && (
        <div className="polynomial small" role="group" aria-label="The other factors" tabIndex={0}>
          <samp>{rest.map(factorText).join(' * ')}</samp>
        </div>
      )}
    </>
  );
}

function Eigenspaces({ study, reply }: { study: AnyStudy; reply: EigenspacesReply<VectorText> }) {
  return (
    <>
      <p>{eigenspacesSentence(reply)}</p>
      {reply.spaces.map(({ eigenvalues, basis }) => {
        const title = (
          <>
            For <Tex tex={eigenvalues.map(scalarTex).join(',\\ ')} spoken={eigenvalues.join(', ')} />: dimension{' '}
            {basis.length}
          </>
        );
        return (
          <Disclosure key={eigenvalues.join()} title={title}>
            <VectorList study={study} name="v" vectors={basis} />
          </Disclosure>
        );
      })}
    </>
  );
}

function Span({ study, reply }: { study: AnyStudy; reply: SpanReply<VectorText> }) {
  return (
    <>
      <p>{spanSentence(reply)}</p>
      {reply.codimension > 0 && reply.basis.length > 0 && (
        <Disclosure title="A basis">
          <VectorList study={study} name="v" vectors={reply.basis} />
        </Disclosure>
      )}
    </>
  );
}

function Answer({ study, reply }: { study: AnyStudy; reply: Reply<VectorText> }) {
  if (reply.kind === 'vector') return <Combination study={study} lead="=" terms={reply.value} />;
  if (reply.kind === 'scalar' && !reply.factored) {
    return (
      <div className="combination">
        <Tex tex={`= \\displaystyle ${scalarTex(reply.value)}`} />
      </div>
    );
  }
  return (
    <div className="stack">
      {reply.kind === 'spectrum' && <Spectrum reply={reply} />}
      {reply.kind === 'eigenspaces' && <Eigenspaces study={study} reply={reply} />}
      {'basis' in reply && <Span study={study} reply={reply} />}
      {reply.kind === 'scalar' && <Determinant reply={reply} />}
      {reply.kind === 'idempotents' && <IdempotentList study={study} reply={reply} />}
      {reply.kind === 'list' && <VectorList study={study} name="u" vectors={reply.elements} />}
      {reply.kind === 'map' && (
        <>
          <p>{mapSentence(reply)}</p>
          <Disclosure title="The images of the basis vectors">
            <VectorList study={study} name="v" vectors={reply.matrix} />
          </Disclosure>
        </>
      )}
      {reply.kind === 'character' && <CharacterTable reply={reply} />}
      {reply.kind === 'law' && (
        <>
          <FusionTable caption="Its fusion law" eigenvalues={reply.eigenvalues} table={reply.table} />
          <p>Its eigenspaces have the dimensions {reply.dimensions.join(', ')}.</p>
        </>
      )}
    </div>
  );
}

export function ReplyView(props: ComponentProps<typeof Answer>) {
  return (
    <>
      <Answer {...props} />
      {props.reply.notes?.map((note) => (
        <p key={note} className="soft small">
          Note: {note}
        </p>
      ))}
    </>
  );
}
