import { callOnce } from '../../../workers/client';
import type { Atlas } from '../../atlas/atlas';
import type { Identification } from '../../atlas/identify';
import { answerText } from '../../atlas/recordText';
import { Button } from '../design/Button';
import { TextBox } from '../design/fields';
import { FilePicker } from '../design/FilePicker';
import { Notice } from '../design/Notice';
import { TaskRow } from '../design/TaskRow';
import { useDraft, useViewState } from '../state/kept';
import { useOperation } from '../state/useOperation';
import { RecordLink } from './RecordLink';

const EXAMPLE = 'a*a = a; b*b = b; c*c = c\na*b = (a + b - c)/8\n…\naxes: a, b';

function Verdict({ atlas, found, name }: { atlas: Atlas; found: Identification; name: string }) {
  const { isInAtlas, reason, matches, dimension } = found;
  const shape = found.shape && !matches.includes(found.shape) ? atlas.get(found.shape) : undefined;
  return (
    <Notice tone={isInAtlas ? 'good' : isInAtlas === null ? 'warning' : 'note'}>
      {name} has dimension {dimension}. {reason}
      {matches.length > 0 && (
        <ul>
          {matches.map((id) => (
            <li key={id}>
              <RecordLink entry={atlas.get(id)!} />
            </li>
          ))}
        </ul>
      )}
      {shape && (
        <p>
          Its axes have the shape of the record <RecordLink entry={shape} />: {answerText(shape)}.
        </p>
      )}
    </Notice>
  );
}

export function Identify({ atlas }: { atlas: Atlas }) {
  const [text, setText] = useDraft('algebra to identify', '');
  const [last, setLast] = useViewState<{ name: string; found: Identification }>('identified');
  const work = useOperation('identifying');

  const identify = (source: Blob, name: string) =>
    work.start(async (signal, onEvent) => {
      setLast(undefined);
      setLast({ name, found: await callOnce('atlas', 'identify', source, { signal, onEvent }) });
    });

  return (
    <>
      <label className="field">
        Paste its multiplication table, in any basis: as below, from GAP or from Magma.
        <TextBox
          className="code-input atlas-table"
          rows={6}
          placeholder={EXAMPLE}
          value={text}
          onChange={(typed) => {
            setText(typed);
            setLast(undefined);
          }}
        />
      </label>
      <TaskRow task={work}>
        <Button
          kind="primary"
          disabled={!text.trim() || work.busy}
          onClick={() => identify(new Blob([text]), 'The algebra')}
        >
          Identify
        </Button>
        <FilePicker label="Identify a file…" onFile={(file) => (work.cancel(), identify(file, file.name))} />
      </TaskRow>
      {last && <Verdict atlas={atlas} {...last} />}
    </>
  );
}
