import { useEffect } from 'react';
import { withWorker, type CoreWorker } from '../../../../workers/client';
import type { Result } from '../../../../workers/results/result';
import type { IsomorphismFound } from '../../../../workers/results/symmetries';
import { isomorphismVerdict } from '../../../formats/study/sentences';
import { Button } from '../../design/Button';
import { Disclosure } from '../../design/Disclosure';
import { download } from '../../design/download';
import { FilePicker } from '../../design/FilePicker';
import { Notice } from '../../design/Notice';
import { TaskRow } from '../../design/TaskRow';
import { liveEntries, loadLibrary, readResult, useLibrary } from '../../library/libraryStore';
import { useTabMemory } from '../../state/kept';
import { useOperation } from '../../state/useOperation';
import { fieldText } from '../../../formats/law/settingText';
import { VectorList } from '../parts/Combination';
import { studyOf, type Study } from '../study';
import { basisTex } from '../terms';
import { fullTitle } from './comparing';

interface Comparison {
  readonly title: string;
  readonly other: Result;
  readonly report: IsomorphismFound;
}

function Outcome({ study, comparison: { title, other, report } }: { study: Study; comparison: Comparison }) {
  return (
    <>
      <Notice tone={report.isomorphic ? 'good' : report.isomorphic === null ? 'warning' : undefined}>
        <strong>{isomorphismVerdict(report)}</strong> The first is this one, and the second is {title}. {report.reason}
      </Notice>
      {report.isomorphic && (
        <Disclosure title="The map, into the basis of the second">
          <VectorList
            study={studyOf(other)!}
            name={(k) => `\\varphi(${basisTex(study.algebra.words, k)})`}
            vectors={report.map}
          />
          <div>
            <Button onClick={() => download('isomorphism.json', report.file)}>Save the matrix</Button>
          </div>
        </Disclosure>
      )}
    </>
  );
}

export default function Isomorphism({ study }: { study: Study }) {
  const { result, algebra } = study;
  const { entries, loaded } = useLibrary();
  const task = useOperation('comparing');
  const [comparison, setComparison] = useTabMemory<Comparison>('comparison');
  useEffect(() => void loadLibrary(), []);
  const partners = liveEntries(entries).filter(
    ({ id, outcome, field }) =>
      id !== result.id && outcome.dimension === algebra.dimension && field === fieldText(result.problem),
  );

  function compare(title: string, fetch: (worker: CoreWorker, signal: AbortSignal) => Promise<Result>) {
    task.cancel();
    setComparison(undefined);
    void task.start((signal, onEvent) =>
      withWorker(async (worker) => {
        const other = await fetch(worker, signal);
        const report = await worker.call('symmetries', 'compare', [result, other], { signal, onEvent });
        setComparison({ title, other, report });
      }),
    );
  }
  const compareWithFile = (file: File) =>
    compare(file.name, async (worker, signal) => (await worker.call('keeping', 'openResult', file, { signal })).result);

  return (
    <>
      <p>
        Is this the same algebra as another, perhaps on other axes?{' '}
        {loaded &&
          partners.length === 0 &&
          `The library holds no other of dimension ${algebra.dimension} over this field.`}
      </p>
      {partners.length > 0 && (
        <ul className="plain-list" aria-label="Stored algebras of the same dimension">
          {partners.map((entry) => (
            <li key={entry.id}>
              <Button kind="link" onClick={() => compare(fullTitle(entry), () => readResult(entry.id))}>
                Compare with {fullTitle(entry)}
              </Button>
            </li>
          ))}
        </ul>
      )}
      <TaskRow task={task} doing="Reading the other algebra…">
        <FilePicker label="Compare with a file…" accept=".json,application/json" onFile={compareWithFile} />
      </TaskRow>
      {comparison && <Outcome study={study} comparison={comparison} />}
    </>
  );
}
