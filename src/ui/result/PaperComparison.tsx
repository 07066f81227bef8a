import type { PaperRow } from '../../../workers/choosing/shapeView';
import { PAPER } from '../../catalog/sources';
import type { Outline } from '../../core/construct/outline';
import { agreementWith, outcomeOf } from '../../core/survey/outcome';
import { Notice } from '../design/Notice';
import { ShapeLabel, Tex } from '../notation/Tex';
import { shortAnswer, goesBeyond } from './answers';
import { FORM_WORDS } from './Properties';
import { SourceLink } from './SourceLink';
import { supportOf } from '../../formats/grounds/grounds';

const VERDICTS = {
  agrees: { tone: 'good', text: 'This result agrees.' },
  'newly settled': { tone: 'good', text: 'This result settles it.' },
  disagrees: { tone: 'warning', text: 'This result differs.' },
  incomplete: { tone: 'note', text: '' },
} as const;

function Published({ dimension, m, form }: PaperRow) {
  if (dimension === null) return 'this shape is open';
  if (dimension === 0) return 'this shape collapses';
  return (
    <>
      the algebra has dimension {dimension}
      {m !== undefined && (
        <>
          , <Tex tex={`m = ${m}`} />
        </>
      )}
      {form && ` and a ${FORM_WORDS[form]} form`}
    </>
  );
}

export function PaperComparison({ paper, construction }: { paper: PaperRow; construction: Outline }) {
  const outcome = outcomeOf(construction);
  const verdict = agreementWith(outcome, paper);
  const { ours } = paper;
  const longer = ours && construction.certificate.stabiliserRule && goesBeyond(ours, outcome) && shortAnswer(ours);
  return (
    <Notice tone={VERDICTS[verdict].tone}>
      {paper.source ? (
        <>
          According to <SourceLink {...paper.source} />,{' '}
        </>
      ) : (
        <>
          In the table of <SourceLink {...PAPER} />, under the label <ShapeLabel label={paper.label} />,{' '}
        </>
      )}
      <Published {...paper} />.{' '}
      {verdict === 'newly settled' && supportOf(outcome) !== 'proved'
        ? 'This result answers it, with no proof yet.'
        : VERDICTS[verdict].text}
      {longer && `A longer run is known to give: ${longer}.`}
      {verdict === 'disagrees' &&
        !construction.certificate.stabiliserRule &&
        ' It was built without the stabiliser rule.'}
    </Notice>
  );
}
