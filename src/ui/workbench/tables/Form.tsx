import { useMemo } from 'react';
import type { GramView } from '../../../../workers/results/gramView';
import { pairIndex } from '../../../core/law/structure';
import { scalarTex } from '../../notation/notation';
import { Pending } from '../../design/Pending';
import { Term } from '../../notation/Term';
import { Tex } from '../../notation/Tex';
import { Where } from './Basis';
import { VectorList } from '../parts/Combination';
import { MatrixView, type ShownMatrix } from './MatrixView';
import { OpenDerived } from '../parts/OpenDerived';
import { useQuestion, type AnyStudy, type Study } from '../study';
import { basisTex } from '../terms';

/** In pixels. */
const DIGIT_WIDTH = 6.2;
const WIDEST_COLUMN = 250;

function gramMatrix({ algebra: { words } }: AnyStudy, { rows, shades, isOrdered, widest }: GramView): ShownMatrix {
  const tex = (i: number, j: number) => scalarTex(rows[Math.max(i, j)].split('\n', Math.min(i, j) + 1).at(-1)!);
  return {
    title: 'Gram matrix',
    columnWidth: Math.min(WIDEST_COLUMN, Math.ceil(widest * DIGIT_WIDTH)),
    legend: isOrdered
      ? 'The stronger a point, the nearer to parallel the two vectors are.'
      : 'A point marks an entry that is not zero.',
    shade: (i, j) => shades[pairIndex(i, j)],
    cell: (i, j) => <Tex tex={tex(i, j)} />,
    detail: (i, j) => (
      <>
        <div className="combination">
          <Tex tex={`(${basisTex(words, i)}, ${basisTex(words, j)}) = \\displaystyle ${tex(i, j)}`} />
        </div>
        <Where words={words} vectors={[i, j]} />
      </>
    ),
  };
}

function Radical({ study }: { study: Study }) {
  const basis = useQuestion(study, 'radical');
  const quotient = useQuestion(study, 'quotient');
  const construction = quotient.value?.status === 'computed' ? quotient.value.result?.construction : undefined;
  return (
    <>
      <Pending answer={basis}>Finding the radical…</Pending>
      {basis.value && <VectorList study={study} name="r" vectors={basis.value} />}
      <Pending answer={quotient}>Forming and checking the quotient…</Pending>
      {quotient.value && (
        <OpenDerived study={study} derived={quotient.value}>
          Open the quotient, of dimension {construction?.status === 'complete' && construction.algebra.dimension}
        </OpenDerived>
      )}
    </>
  );
}

export function GramMatrix({ study }: { study: AnyStudy }) {
  const answer = useQuestion(study, 'gram');
  const matrix = useMemo(() => answer.value && gramMatrix(study, answer.value), [study, answer.value]);
  return matrix ? <MatrixView study={study} matrix={matrix} /> : <Pending answer={answer}>Reading the form…</Pending>;
}

export function Form({ study }: { study: Study }) {
  const form = study.analysis.frobenius;
  if (!form) return <p>This algebra has no Frobenius form that is non-zero on every axis.</p>;
  const { signature, radical } = form;
  return (
    <>
      <GramMatrix study={study} />
      <p>
        {signature
          ? `The signature is ${signature.positive} positive, ${signature.negative} negative and ${signature.zero} zero.`
          : 'The field has no order, so the form has no signature.'}{' '}
        The <Term of="radical">radical</Term>{' '}
        {radical === 0 ? 'is zero.' : `has dimension ${radical}, with this basis:`}
      </p>
      {radical > 0 && <Radical study={study} />}
    </>
  );
}
