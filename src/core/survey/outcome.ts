import type { Outline } from '../construct/outline';
import type { Reached } from '../construct/types';

/** What a table shows of one run. Plain data. */
export interface Outcome {
  readonly status: Outline['status'];
  /** 0 for a collapse, and null for an infinite shape or an incomplete run. */
  readonly dimension: number | null;
  readonly m?: number;
  readonly form?: string;
  /** How it is known that an algebra is the largest, or that a shape collapses. Where an older record has none, it is "computed". */
  readonly maximality?: 'proved' | 'computed';
  /** The limit that stopped an incomplete run. */
  readonly limit?: Reached['limit'];
  /** The dimension of the members of an infinite shape's family. */
  readonly familyDimension?: number;
  /** The dimension of an algebra that an incomplete run found and checked. */
  readonly lowerBound?: number;
  readonly seconds?: number;
}

export interface SurveyRow extends Outcome {
  readonly label: string;
}

/** A published answer. Its dimension is null where the question was left open. */
export type Published = Pick<Outcome, 'dimension' | 'm' | 'form'>;

/** A row of the paper's table, beside our result once there is one. */
export interface ComparisonRow {
  readonly group: string;
  readonly axes: string;
  readonly label: string;
  readonly published: Published;
  readonly outcome?: Outcome;
  /** The dimension of a known algebra of this shape. */
  readonly lowerBound?: number;
}

export type Agreement = 'agrees' | 'disagrees' | 'newly settled' | 'incomplete';

export function agreementWith(outcome: Outcome, published: Published): Agreement {
  if (outcome.status === 'incomplete') return 'incomplete';
  if (published.dimension === null) return 'newly settled';
  const sameProperties = (['m', 'form'] as const).every((key) => (published[key] ?? outcome[key]) === outcome[key]);
  return outcome.dimension === published.dimension && (outcome.status === 'collapsed' || sameProperties)
    ? 'agrees'
    : 'disagrees';
}

export function outcomeOf(construction: Outline): Outcome {
  const { status } = construction;
  const maximality = construction.certificate.proof ? 'proved' : 'computed';
  if (status === 'collapsed') return { status, dimension: 0, maximality };
  if (status === 'infinite') return { status, dimension: null, familyDimension: construction.family.algebra.dimension };
  if (status === 'incomplete') {
    const { reached, lowerBound } = construction;
    return {
      status,
      dimension: null,
      limit: reached.limit,
      ...(lowerBound && { lowerBound: lowerBound.algebra.dimension }),
    };
  }
  const { m, form } = construction.analysis;
  return { status, dimension: construction.algebra.dimension, m, form, maximality };
}
