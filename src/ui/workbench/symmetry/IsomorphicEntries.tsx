import { Fragment } from 'react';
import { withWorker } from '../../../../workers/client';
import { Button } from '../../design/Button';
import { Notice } from '../../design/Notice';
import { Pending } from '../../design/Pending';
import { useAnswer } from '../../design/useAnswer';
import type { Entry } from '../../library/entry';
import { readResult } from '../../library/libraryStore';
import { counted } from '../../../formats/text/phrases';
import { resultLink } from '../../../formats/link/link';
import { useViewState } from '../../state/kept';
import { fullTitle, lookalikes, sortIntoClasses, type ComparisonState } from './comparing';

/** Up to this dimension a comparison takes a fraction of a second, and is made without being asked for. */
const MOST_UNASKED_DIMENSION = 64;

/** For as long as the tab lives. */
const verdicts = new Map<string, ComparisonState>();
const stampOf = ({ id, savedAt }: Entry) => `${id} ${savedAt}`;

/** Points out the stored algebras that are isomorphic. */
export default function IsomorphicEntries({ entries }: { entries: readonly Entry[] }) {
  const [wantsLarge, setWantsLarge] = useViewState('compares large algebras', false);
  const all = lookalikes(entries);
  const sets = all.filter(([{ outcome }]) => wantsLarge || outcome.dimension! <= MOST_UNASKED_DIMENSION);
  const waiting = all.slice(sets.length).flat();
  const answer = useAnswer(sets.length > 0 ? sets.flat().map(stampOf) : undefined, (_, signal, onStep) =>
    withWorker((worker) =>
      sortIntoClasses(sets, async (first, second) => {
        const key = `${stampOf(first)} ${stampOf(second)}`;
        if (!verdicts.has(key)) {
          onStep(`Comparing the algebras of dimension ${first.outcome.dimension}…`);
          const results = await Promise.all([readResult(first.id), readResult(second.id)]);
          verdicts.set(key, (await worker.call('symmetries', 'compare', results, { signal })).isomorphic);
        }
        return verdicts.get(key) as ComparisonState;
      }),
    ),
  );
  if (all.length === 0) return null;
  const { classes = [], undecided = 0 } = answer.value ?? answer.previous ?? {};
  return (
    <section className="stack" aria-label="Isomorphic algebras">
      {classes.map((members) => (
        <Notice key={members[0].id}>
          Isomorphic, of dimension {members[0].outcome.dimension}:{' '}
          {members.map((entry, k) => (
            <Fragment key={entry.id}>
              {k > 0 && ' ≅ '}
              <a href={resultLink(entry.id)}>{fullTitle(entry)}</a>
            </Fragment>
          ))}
        </Notice>
      ))}
      <Pending answer={answer}>Comparing the algebras…</Pending>
      {answer.value && (
        <p className="small soft">
          {undecided > 0
            ? `For ${counted(undecided, 'pair')} of algebras it could not be decided whether they are isomorphic.`
            : `No ${classes.length > 0 ? 'other ' : ''}two${waiting.length > 0 ? ` up to dimension ${MOST_UNASKED_DIMENSION}` : ''} are isomorphic.`}
        </p>
      )}
      {waiting.length > 0 && (
        <div>
          <Button onClick={() => setWantsLarge(true)}>
            Compare the {waiting.length} large algebras that share a dimension
          </Button>
        </div>
      )}
    </section>
  );
}
