import { fieldOf } from '../../formats/law/field';
import { Button } from '../design/Button';
import { TextField } from '../design/fields';
import { TaskRow } from '../design/TaskRow';
import { useViewState } from '../state/kept';
import { useOperation } from '../state/useOperation';
import { openDerived, OpenDerived } from './parts/OpenDerived';
import { ask, type AnyStudy, type Study } from './study';

/** Specialises an algebra over Q(t), or reduces one over Q. */
export function OtherField({ study }: { study: AnyStudy }) {
  const [text, setText] = useViewState('other field', '');
  const task = useOperation('changing the field');
  const { kind, parameter } = fieldOf(study.table ?? study.result.problem);
  if (kind === 'prime') return null;
  const open = async (signal: AbortSignal) =>
    openDerived(study, await ask(study, 'inField', parameter ? { at: text } : { modulo: text }, signal), signal);
  return (
    <>
      <TaskRow task={task} doing="Checking it…" onSubmit={() => task.start(open)}>
        <TextField
          label={parameter ? `${parameter} =` : 'Prime'}
          placeholder={parameter ? '1/32' : '7'}
          value={text}
          onChange={setText}
        />
        <Button type="submit" disabled={!text.trim()}>
          {parameter ? 'Specialise' : 'Reduce'}
        </Button>
      </TaskRow>
      <p className="small soft">Only the constants carry over. The new algebra is checked afresh.</p>
    </>
  );
}

/** The algebra of a result over another field, or on other axes. */
export function OtherForms({ study }: { study: Study }) {
  return (
    <>
      <OtherField study={study} />
      <OpenDerived study={study} derived={(signal) => ask(study, 'asTable', undefined, signal)}>
        Open its products as a bare table, to choose other axes
      </OpenDerived>
    </>
  );
}
