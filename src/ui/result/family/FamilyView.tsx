import type { ProblemSummary } from '../../../../workers/choosing/shapeView';
import type { Result } from '../../../../workers/results/result';
import { wordTex } from '../../../core/algebra/words';
import type { FamilyOutline } from '../../../core/construct/outline';
import { FAMILY_FIELD } from '../../../core/family/family';
import { definiteSentence, traceText, unfoundFormSentence } from '../../../formats/grounds/familySentences';
import { Button } from '../../design/Button';
import type { Fact } from '../../design/Facts';
import { TextField } from '../../design/fields';
import { TaskRow } from '../../design/TaskRow';
import { scalarTex } from '../../notation/notation';
import { Term } from '../../notation/Term';
import { Tex } from '../../notation/Tex';
import { ViewLink } from '../../routing/ViewLink';
import { useViewState } from '../../state/kept';
import { Eigenspaces, Properties } from '../Properties';
import { useOpenMember } from './useOpenMember';

function TraceFormula({ family }: { family: FamilyOutline }) {
  const { algebra, trace } = family;
  const adjoints = trace.factors.map((k) => `\\operatorname{ad}_{${wordTex(algebra.words, k)}}`).join(' ');
  const value = FAMILY_FIELD.format(trace.value);
  return (
    <div className="family-trace" role="group" aria-label="The trace that varies" tabIndex={0}>
      <Tex
        tex={`\\displaystyle\\operatorname{tr}(${adjoints}) = ${scalarTex(value)}`}
        spoken={`${traceText(family)} = ${value}`}
      />
    </div>
  );
}

function MemberChooser({ result }: { result: Result }) {
  const [t, setT] = useViewState('member', '1');
  const { task, take } = useOpenMember(result);
  return (
    <>
      <TaskRow task={task} doing="Checking it…" onSubmit={() => take(t)}>
        <label>
          The member at <i>t</i> = <TextField size={10} maxLength={100} value={t} onChange={setT} />
        </label>
        <Button type="submit" kind="primary" disabled={task.busy}>
          Open the member
        </Button>
        <Button disabled={task.busy} onClick={() => take('t')}>
          Open the general member
        </Button>
      </TaskRow>
      <p className="small soft">
        Any rational number, such as 1/2. A member opens as an ordinary algebra, with the workbench and the exports.
      </p>
    </>
  );
}

export function FamilyView({
  result,
  family,
  summary,
}: {
  result: Result;
  family: FamilyOutline;
  summary?: ProblemSummary;
}) {
  const { algebra, analysis, origin } = family;
  const parameters: Fact | undefined = origin && [
    <Term of="freeParameters">Free parameters</Term>,
    <>
      {origin.parameters} <span className="small soft">(computed, and no invariant)</span>
    </>,
  ];
  const onForm = definiteSentence(family) ?? unfoundFormSentence(family);
  return (
    <>
      <p>
        The largest algebra of this shape has infinite dimension. The proof is a <Term of="family">family</Term> of
        algebras of dimension <strong>{algebra.dimension}</strong>, with a parameter <i>t</i>, on which this{' '}
        <Term of="trace">trace</Term> varies:
      </p>
      <TraceFormula family={family} />
      <p>
        On the quotients of one algebra of finite dimension it could take only finitely many values.
        {!analysis.primitive &&
          ' This family is not primitive, so it says nothing about the primitive algebras of the shape.'}{' '}
        <ViewLink view="manual/families">More in the manual</ViewLink>.
      </p>
      <h4>
        The <Term of="generalMember">general member</Term>
      </h4>
      <div className="side-by-side">
        <Properties analysis={analysis} further={parameters && [parameters]} />
        {summary && <Eigenspaces analysis={analysis} summary={summary} />}
      </div>
      {onForm && <p>{onForm}</p>}
      {analysis.primitive && analysis.form === 'none' && (
        <p className="small soft">
          The manual has{' '}
          <ViewLink view="manual/no-form">a page on primitive algebras without a Frobenius form</ViewLink>.
        </p>
      )}
      <MemberChooser result={result} />
    </>
  );
}
