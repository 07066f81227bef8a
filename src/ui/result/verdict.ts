import type { Result } from '../../../workers/results/result';

/** A result in a word or two. */
export function verdictText({ construction }: Result): string {
  if (construction.status === 'complete') return `Dimension ${construction.algebra.dimension}`;
  return construction.status === 'collapsed' ? 'Collapses' : 'Incomplete';
}
