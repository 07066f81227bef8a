import type { Result } from '../../../workers/results/result';
import { Notice } from '../design/Notice';
import { Pending } from '../design/Pending';
import { useAnswer } from '../design/useAnswer';
import { ViewLink } from '../routing/ViewLink';
import { atlasWorker } from '../state/workers';
import { viewOf } from './RecordLink';

const TONES = { agrees: 'good', 'newly settled': 'good', disagrees: 'error', incomplete: 'note' } as const;

/** A result that was built from a record, against that record. */
export default function RecordCheck({ id, result }: { id: string; result: Result }) {
  const answer = useAnswer([id, result.id], (_, signal) =>
    atlasWorker.call('atlas', 'checkRebuilt', { id, result }, { signal }),
  );
  if (!answer.value) return <Pending answer={answer}>Comparing it with the atlas…</Pending>;
  const { agreement, verdict, reason } = answer.value;
  return (
    <Notice tone={TONES[agreement]}>
      {verdict} the record <ViewLink view={viewOf({ id })}>{id}</ViewLink> of the atlas. {reason}
    </Notice>
  );
}
