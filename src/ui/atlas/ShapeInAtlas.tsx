import { answerText, standingText } from '../../atlas/recordText';
import type { ProblemFile } from '../../formats/problem/problemFile';
import { capitalised } from '../../formats/text/phrases';
import { Pending } from '../design/Pending';
import { ViewLink } from '../routing/ViewLink';
import { atlasWorker, useCall } from '../state/workers';
import { viewOf } from './RecordLink';

/** What the atlas knows of the shape that is being chosen. */
export default function ShapeInAtlas({ problem }: { problem: ProblemFile }) {
  const answer = useCall(atlasWorker, 'shapeInAtlas', 'knownOf', problem);
  if (!answer.value) return <Pending answer={answer}>Looking it up…</Pending>;
  const { entry, remark } = answer.value;
  return (
    <p role="status">
      {entry && (
        <>
          <strong>{capitalised(answerText(entry))}</strong>, in the record{' '}
          <ViewLink view={viewOf(entry)}>{entry.id}</ViewLink>. {standingText(entry)}{' '}
        </>
      )}
      {remark}
    </p>
  );
}
