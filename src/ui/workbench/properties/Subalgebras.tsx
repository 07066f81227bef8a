import { Button } from '../../design/Button';
import { counted } from '../../../formats/text/phrases';
import { InputForm, TextField } from '../../design/fields';
import { typeTex } from '../../notation/notation';
import { Notice } from '../../design/Notice';
import { Pending } from '../../design/Pending';
import { Term } from '../../notation/Term';
import { ShapeLabel, Tex } from '../../notation/Tex';
import { useViewState } from '../../state/kept';
import { OpenDerived } from '../parts/OpenDerived';
import { useQuestion, type Study } from '../study';
import { readAxes } from '../../../formats/text/numbering';

const MOST_TYPES_SHOWN = 40;

export function Subalgebras({ study }: { study: Study }) {
  const [text, setText] = useViewState('generating axes', '');
  const [chosen, setChosen] = useViewState<number[] | string>('subalgebra');
  const answer = useQuestion(study, 'subalgebra', Array.isArray(chosen) ? chosen.map((axis) => axis - 1) : null);
  const found = answer.value;

  return (
    <>
      <InputForm className="row" onSubmit={() => setChosen(readAxes(text, study.degree))}>
        <TextField
          label="Generating axes"
          size={20}
          placeholder="1, 2, 5 or 1-6"
          maxLength={5000}
          aria-invalid={typeof chosen === 'string'}
          value={text}
          onChange={setText}
        />
        <Button type="submit">Generate</Button>
      </InputForm>
      {typeof chosen === 'string' && <Notice tone="error">{chosen}</Notice>}
      <Pending answer={answer}>Generating the subalgebra…</Pending>
      {found && (
        <>
          <p role="status">
            They generate {found.whole ? 'the whole algebra' : 'a subalgebra'}, of dimension {found.dimension}, with{' '}
            <Term of="closure">m</Term> = {found.m}. Their Miyamoto group takes them to{' '}
            {counted(found.axes.length, 'axis', 'axes')} ({found.axes.map((x) => x + 1).join(', ')})
            {found.heading.axes.includes('+') && `, in orbits of ${found.heading.axes}`}.{' '}
            {found.heading.label === 'forced' ? (
              'Its shape is forced.'
            ) : (
              <>
                Its shape is <ShapeLabel label={found.heading.label} />.
              </>
            )}
          </p>
          <ul className="plain-list words" aria-label="The type of a pair from each orbit">
            {found.types.slice(0, MOST_TYPES_SHOWN).map(({ pair: [a, b], type }) => (
              <li key={`${a} ${b}`}>
                <Tex tex={`a_{${a + 1}}, a_{${b + 1}}\\colon\\ ${typeTex(type)}`} />
              </li>
            ))}
            {found.types.length > MOST_TYPES_SHOWN && <li>and {found.types.length - MOST_TYPES_SHOWN} more</li>}
          </ul>
          <OpenDerived study={study} derived={found.own}>
            Open it as an algebra of its own
          </OpenDerived>
        </>
      )}
    </>
  );
}
