import { Choices } from '../../design/Choices';
import { scalarTex } from '../../notation/notation';
import { Pending } from '../../design/Pending';
import { Term } from '../../notation/Term';
import { Tex } from '../../notation/Tex';
import { FusionTable } from '../../setting/FusionTable';
import { useViewState } from '../../state/kept';
import { AxisSelect } from '../parts/AxisSelect';
import { Combination, VectorList } from '../parts/Combination';
import { useQuestion, type Study } from '../study';

export function EigenspaceBases({ study }: { study: Study }) {
  const [axis, setAxis] = useViewState('axis of the eigenspaces', 0);
  const [chosen, setChosen] = useViewState('eigenspace', 0);
  const spaces = useQuestion(study, 'eigenspaces', axis);
  const basis = spaces.value?.[chosen].basis;
  return (
    <>
      <AxisSelect label="Axis" degree={study.degree} value={axis} onChange={(x) => setAxis(x!)} />
      <Pending answer={spaces}>Finding the eigenspaces…</Pending>
      {spaces.value && (
        <Choices
          legend="Eigenvalue"
          value={chosen}
          onChange={setChosen}
          options={spaces.value.map(({ eigenvalue, basis }, value) => ({
            value,
            name: `${eigenvalue}, dimension ${basis.length}`,
            label: (
              <>
                <Tex tex={scalarTex(eigenvalue)} /> <span className="small">(dim {basis.length})</span>
              </>
            ),
          }))}
        />
      )}
      {basis?.length === 0 && <p>This eigenspace is zero.</p>}
      {basis && <VectorList key={`${axis} ${chosen}`} study={study} name="v" vectors={basis} />}
    </>
  );
}

export function ObeyedLaw({ study }: { study: Study }) {
  const answer = useQuestion(study, 'law');
  if (!answer.value) return <Pending answer={answer}>Multiplying eigenvectors…</Pending>;
  const { eigenvalues, given, obeyed } = answer.value;
  const isSame = JSON.stringify(given) === JSON.stringify(obeyed);
  return (
    <>
      <p>
        This is the least <Term of="fusionLaw">fusion law</Term> that all the axes obey.{' '}
        {isSame
          ? 'It is the law that was asked for: every eigenvalue that may occur in a product does.'
          : 'It is stricter than the law that was asked for: the eigenvalues that are struck out never occur.'}
      </p>
      <FusionTable
        caption="The law that the algebra obeys"
        eigenvalues={eigenvalues}
        table={given}
        occurring={obeyed}
      />
    </>
  );
}

export function IdentityElement({ study }: { study: Study }) {
  const answer = useQuestion(study, 'identity');
  if (!answer.value) return <Pending answer={answer}>Solving for the identity…</Pending>;
  const { vector, length } = answer.value;
  if (!vector) return <p>This algebra has no identity.</p>;
  return (
    <>
      <Combination study={study} lead="\mathbf{1} =" terms={vector} />
      {length && (
        <p>
          Its length is <Tex tex={`(\\mathbf{1}, \\mathbf{1}) = \\displaystyle ${scalarTex(length)}`} />.
        </p>
      )}
    </>
  );
}
