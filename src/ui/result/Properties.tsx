import type { ProblemSummary } from '../../../workers/choosing/shapeView';
import type { FormKind } from '../../core/algebra/analysis/analysis';
import type { AnalysisOutline } from '../../core/construct/outline';
import { Facts, type Fact } from '../design/Facts';
import { Term } from '../notation/Term';
import { Tex } from '../notation/Tex';
import { NO_FORM } from '../../formats/grounds/wording';
import { DimensionTable } from './DimensionTable';

export const FORM_WORDS: Readonly<Record<FormKind, string>> = {
  pos: 'positive definite',
  semi: 'positive semi-definite',
  indefinite: 'indefinite',
  exists: 'exists',
  none: NO_FORM,
};

export function Properties({ analysis, further = [] }: { analysis: AnalysisOutline; further?: readonly Fact[] }) {
  const { m, primitive, form, frobenius } = analysis;
  const radical = frobenius?.radical ? `, with a radical of dimension ${frobenius.radical}` : '';
  const facts: Fact[] = [
    [
      <Term of="closure">
        <i>m</i>-closed
      </Term>,
      <Tex tex={`m = ${m}`} />,
    ],
    [<Term of="frobeniusForm">Frobenius form</Term>, FORM_WORDS[form] + radical],
    [<Term of="primitive">Primitive</Term>, primitive ? 'yes' : 'no'],
  ];
  return <Facts className="properties" facts={[...facts, ...further]} />;
}

export function Eigenspaces({ analysis, summary }: { analysis: AnalysisOutline; summary: ProblemSummary }) {
  const rows = analysis.eigenspaces.map(({ axis, dimensions }, orbit) => [
    <>
      axis {axis + 1} <span className="soft small">(orbit of {summary.orbitSizes[orbit]})</span>
    </>,
    ...dimensions,
  ]);
  return (
    <DimensionTable
      caption="Dimensions of the eigenspaces"
      hideCaption
      head={['Eigenspace']}
      eigenvalues={summary.eigenvalues}
      rows={rows}
    />
  );
}
