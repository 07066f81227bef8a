// An outline is a result without its structure constants, which is enough to describe it. A whole result serves as one.

import type { Algebra } from '../algebra/algebra';
import type { Analysis, FrobeniusForm } from '../algebra/analysis/analysis';
import type { Family } from '../family/family';
import type { Certificate, Collapse, Reached } from './types';

export interface AnalysisOutline extends Omit<Analysis<unknown>, 'frobenius'> {
  readonly frobenius?: Omit<FrobeniusForm<unknown>, 'gram'>;
}

export interface AlgebraOutline {
  readonly algebra: Pick<Algebra<unknown>, 'dimension' | 'words'>;
  readonly analysis: AnalysisOutline;
}

export type FamilyOutline = Omit<Family, keyof AlgebraOutline> & AlgebraOutline;

export type Outline = { readonly certificate: Certificate } & (
  | ({ readonly status: 'complete' } & AlgebraOutline)
  | { readonly status: 'collapsed'; readonly collapse: Collapse }
  | { readonly status: 'infinite'; readonly family: FamilyOutline }
  | { readonly status: 'incomplete'; readonly reached: Reached; readonly lowerBound?: AlgebraOutline }
);

/** Why a result stays "computed". */
export interface Unproved {
  readonly reason: string;
  readonly limit?: Reached['limit'];
}

export function unprovedAt(limit: Reached['limit']): Unproved {
  return { reason: `The search for a proof reached its ${limit} limit.`, limit };
}
