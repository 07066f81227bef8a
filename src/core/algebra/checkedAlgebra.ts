import type { Problem } from '../shape/problem';
import type { AnyAlgebra } from './algebra';
import type { Analysis } from './analysis/analysis';
import { fromSparse, type ExplicitMatrix } from '../exact/explicitMatrix';

/** An algebra with its problem. */
export interface PosedAlgebra<T> {
  readonly problem: Problem<T>;
  readonly algebra: AnyAlgebra<T>;
}

/** One that has passed `checkAxioms`, with its analysis. */
export interface CheckedAlgebra<T> extends PosedAlgebra<T> {
  readonly analysis: Analysis<T>;
}

export interface NotComputed {
  readonly status: 'not computed';
  readonly reason: string;
}

export type DerivedAlgebra<T> = { readonly status: 'computed'; readonly checked: CheckedAlgebra<T> } | NotComputed;

/** The reason is a sentence, and names a witness where the statement fails. */
export type PropertyVerdict = { readonly status: 'holds' | 'fails'; readonly reason: string } | NotComputed;

export function notComputed(reason: string): NotComputed {
  return { status: 'not computed', reason };
}

export function gramOf<T>({ problem, algebra, analysis }: CheckedAlgebra<T>): ExplicitMatrix<T> | undefined {
  const gram = analysis.frobenius?.gram;
  return gram && fromSparse(problem.law.field, gram.scalars, gram.rows, algebra.dimension);
}
