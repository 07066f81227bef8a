import { callOnce } from '../../../workers/client';
import type { Result } from '../../../workers/results/result';
import { Busy } from '../design/Busy';
import { Button } from '../design/Button';
import { download, fileName } from '../design/download';
import { TaskRow } from '../design/TaskRow';
import { useAnswer } from '../design/useAnswer';
import { useOperation } from '../state/useOperation';
import { Term } from '../notation/Term';

/** No smaller algebra has a file that is worth making compact, so no worker is asked. */
const SMALL_DIMENSION = 80;

export function DownloadJson({ result, name }: { result: Result; name: string }) {
  const { construction } = result;
  const isComplete = construction.status === 'complete';
  const isLarge = isComplete && construction.algebra.dimension > SMALL_DIMENSION;
  const task = useOperation();
  // A result may gain a proof while it is on show, and its file must then hold it.
  const answer = useAnswer(isLarge ? { proved: Boolean(construction.certificate.proof) } : undefined, (_, signal) =>
    callOnce('writing', 'compactOffer', result, { signal }),
  );
  const offer = answer.value;

  async function saveInFull(signal: AbortSignal): Promise<void> {
    download(fileName(name, 'json'), await callOnce('writing', 'algebraFile', result, { signal }));
  }
  const onClick = () => task.busy || task.start(saveInFull);

  if (answer.busy) return <Busy>Preparing the file…</Busy>;
  return (
    <TaskRow task={task} className="downloads" doing="Writing…" failed="The file could not be written.">
      {offer ? (
        <>
          <Button kind="primary" onClick={() => download(fileName(`${name} compact`, 'json'), offer.blob)}>
            Download JSON, {offer.size}
          </Button>
          <span className="small">
            <Term of="compactFile">Compact</Term>;{' '}
            {offer.fullSize ? (
              <Button kind="link" onClick={onClick}>
                or in full, about {offer.fullSize}
              </Button>
            ) : (
              'the whole table is too large'
            )}
          </span>
        </>
      ) : (
        <Button kind={isComplete ? 'primary' : 'plain'} onClick={onClick}>
          Download JSON
        </Button>
      )}
    </TaskRow>
  );
}
