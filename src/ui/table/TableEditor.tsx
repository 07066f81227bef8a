import { useId } from 'react';
import type { TableSource } from '../../../workers/results/tables';
import { openFile } from '../choosing/openFile';
import { Button } from '../design/Button';
import { InputForm, TextBox, TextField } from '../design/fields';
import { FilePicker } from '../design/FilePicker';
import { TaskRow } from '../design/TaskRow';
import { ViewLink } from '../routing/ViewLink';
import { useDraft } from '../state/kept';
import { useOperation } from '../state/useOperation';
import { EXAMPLE_TABLES } from './examples';
import { openTable } from './keptTables';

/** A text box with more than this answers keys too slowly. */
const MOST_EDITED = 200_000;

/** Without a source it starts empty. What is typed is a draft until it opens as a table of its own. */
export function TableEditor({ source }: { source?: TableSource }) {
  const id = useId();
  const [typed, setTyped] = useDraft<string>('text');
  const [typedAxes, setTypedAxes] = useDraft<string>('axes');
  const text = typed ?? source?.text ?? '';
  const axes = typedAxes ?? source?.axes ?? '';
  const task = useOperation('reading');
  const isEdited = text !== source?.text || axes !== (source.axes ?? '');

  function open() {
    if (!text.trim()) return;
    void task.start(async (signal) => {
      const origin = text === source?.text ? source.origin : undefined;
      await openTable({ text, axes: axes.trim() || undefined, origin }, signal);
      if (source) undo();
    });
  }
  function undo() {
    setTyped(undefined);
    setTypedAxes(undefined);
  }

  return (
    <InputForm className="stack table-editor" onSubmit={open}>
      {text.length > MOST_EDITED ? (
        <p>
          The text is too long to edit here.{' '}
          <Button kind="link" onClick={() => setTyped('')}>
            Start again
          </Button>
        </p>
      ) : (
        <TextBox
          className="code-input growing"
          aria-label="Products"
          aria-describedby={id}
          aria-invalid={task.failure !== undefined}
          rows={5}

          placeholder={EXAMPLE_TABLES['2A']}
          value={text}
          onChange={setTyped}
        />
      )}
      <p id={id} className="small soft">
        Lines like these, GAP’s table of structure constants, or Magma’s <code>Algebra&lt; … &gt;</code>. Products
        commute, and those left out are 0. A line <code>field: 7</code> or <code>field: Q(t)</code> names the field.{' '}
        <ViewLink view="manual/tables">More in the manual</ViewLink>
      </p>
      <TaskRow task={task} doing="Reading the table…">
        <TextField
          label="Axes"
          size={32}
          placeholder="those of the text, if left empty"
          value={axes}
          onChange={setTypedAxes}
        />
        <Button type="submit" kind="primary" disabled={!text.trim() || !isEdited}>
          Open the table
        </Button>
        <FilePicker label="Open a file…" onFile={openFile} />
        {source && isEdited && (
          <Button kind="link" onClick={undo}>
            Undo the changes
          </Button>
        )}
      </TaskRow>
      {!source && (
        <p className="row small">
          <span className="soft">Examples</span>
          {Object.entries(EXAMPLE_TABLES).map(([name, example]) => (
            <Button key={name} kind="link" onClick={() => task.start((signal) => openTable({ text: example }, signal))}>
              {name}
            </Button>
          ))}
        </p>
      )}
    </InputForm>
  );
}
