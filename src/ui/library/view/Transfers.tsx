import { useEffect } from 'react';
import { Button } from '../../design/Button';
import { FilePicker } from '../../design/FilePicker';
import { counted } from '../../../formats/text/phrases';
import { Notice } from '../../design/Notice';
import { TaskRow } from '../../design/TaskRow';
import type { Entry } from '../entry';
import { useImportReport } from '../openAlgebraFile';
import { exportEntries, importFiles, type ImportReport } from '../transfer';
import { useOperation } from '../../state/useOperation';

const MOST_NAMED = 20;

const setReport = (report: ImportReport | undefined) => useImportReport.setState({ report });

function Report({ added, present, refused }: ImportReport) {
  return (
    <Notice tone={refused.length === 0 ? 'good' : added + present > 0 ? 'warning' : 'error'}>
      {counted(added, 'result')} added{present > 0 && `, ${present} already here`}
      {refused.length > 0 && `, ${refused.length} refused`}.
      {refused.length > 0 && (
        <ul>
          {refused.slice(0, MOST_NAMED).map(({ name, failure }, k) => (
            <li key={k}>
              {name}: {failure}
            </li>
          ))}
          {refused.length > MOST_NAMED && <li>And {refused.length - MOST_NAMED} more.</li>}
        </ul>
      )}
    </Notice>
  );
}

/** Export and import of the whole library. */
export function Transfers({ entries }: { entries: readonly Entry[] }) {
  const task = useOperation('transfer');
  const { report } = useImportReport();
  useEffect(() => () => setReport(undefined), []);

  function save(signal: AbortSignal): Promise<void> {
    setReport(undefined);
    return exportEntries(entries, signal);
  }

  const read = (...files: File[]) =>
    task.start(async (signal, onStep) => {
      setReport(undefined);
      onStep(`Checking ${files.length > 1 ? counted(files.length, 'file') : files[0].name}…`);
      setReport(await importFiles(files, signal, (done, total) => onStep(`Checking: ${done} of ${total}…`)));
    });

  return (
    <>
      <TaskRow task={task} doing="Writing the archive…">
        <Button disabled={entries.length === 0} onClick={() => task.start(save)}>
          Export the library
        </Button>
        <FilePicker label="Import a library or an algebra" accept=".zip,.json" multiple onFile={read} />
      </TaskRow>
      {report && <Report {...report} />}
    </>
  );
}
