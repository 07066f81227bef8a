import { outcomeOf, type Agreement } from '../core/survey/outcome';
import type { Saved } from '../formats/algebra/algebraFile';
import { checkedAlgebraOf } from '../formats/algebra/derived';
import { groundsOf } from '../formats/grounds/grounds';
import { findingOf } from '../formats/grounds/wording';
import { listed } from '../formats/text/phrases';
import { invariantsOf, mayBeIsomorphic, recordedFamily } from './findings';
import type { AlgebraInvariants, AtlasEntry, RecordedFamily } from './record';
import { answerText } from './recordText';

export interface RecordCheck {
  readonly agreement: Agreement;
  readonly reason: string;
}

const spacesOf = ({ eigenspaces }: AlgebraInvariants) => eigenspaces.map((one) => JSON.stringify(one)).sort();

/** For each invariant, whether the record and the result agree on it. Their dimensions are equal. */
function comparisons(entry: AtlasEntry, saved: Saved): Record<string, boolean> {
  const outcome = outcomeOf(saved.construction);
  const [found, kept] = [invariantsOf(checkedAlgebraOf(saved)), entry.invariants!];
  const same = (x: unknown, y: unknown) => JSON.stringify(x) === JSON.stringify(y);
  const haveTraces = found.traceOperator && found.traceOperator.prime === kept.traceOperator?.prime;
  return {
    m: outcome.m === entry.m,
    'the form': outcome.form === entry.form && same(found.signature, kept.signature),
    'the eigenspaces': same(spacesOf(found), spacesOf(kept)),
    'the identity': same(found.identity, kept.identity),
    ...(haveTraces && { 'the traces of K': mayBeIsomorphic(entry, { ...outcome, invariants: found }) }),
  };
}

function compareFamilies({ familyWithForm: kept }: AtlasEntry, { form, definiteAt }: RecordedFamily): RecordCheck {
  if (!kept) return { agreement: 'agrees', reason: 'The shape is infinite in both.' };
  const wanted = `a family with a ${kept.definiteAt ? 'positive definite ' : ''}form`;
  return form !== 'none' && (definiteAt || !kept.definiteAt)
    ? { agreement: 'agrees', reason: `The shape is infinite in both, by ${wanted}.` }
    : { agreement: 'incomplete', reason: `The shape is infinite in both, but only the record has ${wanted}.` };
}

/** Compares the result of a record's own problem with the record. Which family a run finds is no invariant. */
export function checkAgainstRecord(entry: AtlasEntry, saved: Saved): RecordCheck {
  const { status, dimension } = outcomeOf(saved.construction);
  const [found, kept] = [findingOf(groundsOf(saved)), answerText(entry)];
  const both = `The run gives: ${found}. The record has: ${kept}.`;
  if (status === 'incomplete')
    return { agreement: 'incomplete', reason: `The run reached its limit. The record has: ${kept}.` };
  if (entry.status === 'incomplete') {
    const keepsBound = (dimension ?? Infinity) >= (entry.lowerBound ?? 0);
    return { agreement: keepsBound ? 'newly settled' : 'disagrees', reason: both };
  }
  if (status !== entry.status || dimension !== entry.dimension) return { agreement: 'disagrees', reason: both };
  if (saved.construction.status === 'infinite')
    return compareFamilies(entry, recordedFamily(saved.construction.family));
  if (status === 'collapsed') return { agreement: 'agrees', reason: 'The shape collapses in both.' };
  const compared = Object.entries(comparisons(entry, saved));
  const differing = compared.filter(([, isSame]) => !isSame).map(([name]) => name);
  return differing.length > 0
    ? { agreement: 'disagrees', reason: `The dimension is the same, but not ${listed(differing)}.` }
    : { agreement: 'agrees', reason: `The dimension, ${listed(compared.map(([name]) => name))} are the same.` };
}

const VERDICTS: Readonly<Record<Agreement, string>> = {
  agrees: 'This result agrees with',
  disagrees: 'This result DIFFERS from',
  'newly settled': 'This result settles',
  incomplete: 'This result neither confirms nor contradicts',
};

/** The words before the name of the record. */
export const verdictOf = ({ agreement }: RecordCheck): string => VERDICTS[agreement];
