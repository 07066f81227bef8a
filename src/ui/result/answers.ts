import type { Outcome } from '../../core/survey/outcome';

/** An answer in a word or two; undefined for a run that found nothing. */
export function shortAnswer({ status, dimension, lowerBound }: Outcome): string | undefined {
  if (status === 'incomplete') return lowerBound ? `dim ≥ ${lowerBound}` : undefined;
  return { complete: `dim ${dimension}`, collapsed: 'collapses', infinite: 'infinite' }[status];
}

/** Whether an answer says more than a run did. */
export function goesBeyond(answer: Outcome, run: Outcome): boolean {
  return (
    run.status === 'incomplete' && (answer.status !== 'incomplete' || (answer.lowerBound ?? 0) > (run.lowerBound ?? 0))
  );
}
