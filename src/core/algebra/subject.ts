import type { Problem } from '../shape/problem';
import type { AnyAlgebra } from './algebra';
import type { Analysis } from './properties/analysis';
import { fromSparse, type Written } from './exact/written';

/** An algebra that has passed `verifyAlgebra`, with its problem and analysis. */
export interface Subject<T> {
  readonly problem: Problem<T>;
  readonly algebra: AnyAlgebra<T>;
  readonly analysis: Analysis<T>;
}

export interface NotComputed {
  readonly status: 'not computed';
  readonly reason: string;
}

export type DerivedAlgebra<T> = { readonly status: 'computed'; readonly subject: Subject<T> } | NotComputed;

/** The reason is a sentence, and names a witness where the statement fails. */
export type Verdict = { readonly status: 'holds' | 'fails'; readonly reason: string } | NotComputed;

export function notComputed(reason: string): NotComputed {
  return { status: 'not computed', reason };
}

export function gramOf<T>({ problem, algebra, analysis }: Subject<T>): Written<T> | undefined {
  const gram = analysis.frobenius?.gram;
  return gram && fromSparse(problem.law.field, gram.scalars, gram.rows, algebra.dimension);
}
