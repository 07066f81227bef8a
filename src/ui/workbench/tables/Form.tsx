import { useMemo } from 'react';
import type { FrobeniusForm } from '../../../core/algebra/properties/analysis';
import type { Rational } from '../../../core/field/field';
import { scalarTex } from '../../notation/notation';
import { Pending } from '../../design/Pending';
import { Term } from '../../notation/Term';
import { Tex } from '../../notation/Tex';
import { Where } from './Basis';
import { VectorList } from '../shared/Combination';
import { MatrixView, type Matrix } from './MatrixView';
import { OpenDerived } from '../shared/OpenDerived';
import { useQuestion, type Study } from '../study';
import { basisTex, termWidth } from '../terms';

/** In pixels. */
const DIGIT_WIDTH = 6.2;
const WIDEST_COLUMN = 250;

function gramMatrix({ algebra: { dimension, words }, field }: Study, { gram }: FrobeniusForm<unknown>): Matrix {
  const { starts, columns, values } = gram.rows;
  // The last of the texts is zero, which a sparse row leaves out.
  const texts = [...gram.scalars.map((scalar) => field.format(scalar)), '0'];
  const dense = new Int32Array(dimension ** 2).fill(texts.length - 1);
  for (let i = 0; i < dimension; i++) {
    for (let k = starts[i]; k < starts[i + 1]; k++) dense[i * dimension + columns[k]] = values[k];
  }
  const tex = (i: number, j: number) => scalarTex(texts[dense[i * dimension + j]]);

  const isOrdered = field.kind === 'rational';
  const sizeOf = ({ numerator, denominator }: Rational) => Math.abs(Number(numerator) / Number(denominator));
  const sizes = gram.scalars.map((scalar) => (isOrdered ? sizeOf(scalar as Rational) : 1));
  const size = (i: number, j: number) => sizes[dense[i * dimension + j]] ?? 0;
  const widest = texts.reduce((most, text) => Math.max(most, termWidth(text)), 0);

  return {
    title: 'Gram matrix',
    columnWidth: Math.min(WIDEST_COLUMN, Math.ceil(widest * DIGIT_WIDTH)),
    legend: isOrdered
      ? 'The stronger a point, the nearer to parallel the two vectors are.'
      : 'A point marks an entry that is not zero.',
    // The square root brings out the small cosines, which are most of them.
    shade: (i, j) => size(i, j) && Math.min(1, Math.sqrt(size(i, j) / Math.sqrt(size(i, i) * size(j, j))) || 1),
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
  const construction = quotient.value?.status === 'computed' ? quotient.value.result.construction : undefined;
  return (
    <>
      <Pending answer={basis}>Finding the radical…</Pending>
      {basis.value && <VectorList study={study} name="r" vectors={basis.value} />}
      <Pending answer={quotient}>Forming and checking the quotient…</Pending>
      {quotient.value && (
        <OpenDerived derived={quotient.value}>
          Open the quotient, of dimension {construction?.status === 'complete' && construction.algebra.dimension}
        </OpenDerived>
      )}
    </>
  );
}

function GramMatrix({ study, form }: { study: Study; form: FrobeniusForm<unknown> }) {
  return <MatrixView study={study} matrix={useMemo(() => gramMatrix(study, form), [study, form])} />;
}

export function Form({ study }: { study: Study }) {
  const form = study.analysis.frobenius;
  if (!form) return <p>This algebra has no Frobenius form that is non-zero on every axis.</p>;
  const { signature, radical } = form;
  return (
    <>
      <GramMatrix study={study} form={form} />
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
