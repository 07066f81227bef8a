import { Echelon, rowSpace } from '../../exact/echelon';
import { identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { fromVectors, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { SparseVector } from '../../exact/sparseVector';
import { complementOf } from '../../linear/subspace';
import type { Idempotents } from '../idempotents/idempotents';
import type { StudiedAlgebra } from '../studiedAlgebra';
import type { SpanReply } from './reply';

/** What an expression stands for. An element is a matrix of one row, and a map is an automorphism. */
export type Operand<T> =
  | { readonly kind: 'scalar'; readonly scalar: T; readonly isDeterminant?: boolean }
  | { readonly kind: 'element'; readonly element: ExplicitMatrix<T> }
  | { readonly kind: 'subspace'; readonly space: Echelon<T>; readonly madeAs: SpanReply['kind'] }
  | { readonly kind: 'map'; readonly matrix: ExactMatrix<T> }
  | { readonly kind: 'list'; readonly elements: ExplicitMatrix<T>; readonly found?: Idempotents<T> };

/** A value as plain data, which can be kept in a variable and sent to another thread. */
export type Calculation<T> =
  | { readonly kind: 'scalar'; readonly value: T }
  | { readonly kind: 'vector'; readonly value: SparseVector<T> }
  | { readonly kind: SpanReply['kind'] | 'map' | 'list'; readonly value: readonly SparseVector<T>[] };

export type Variables<T> = ReadonlyMap<string, Calculation<T>>;

export const NOUNS: Record<Operand<unknown>['kind'], string> = {
  scalar: 'a number',
  element: 'an element',
  subspace: 'a subspace',
  map: 'a map',
  list: 'a list',
};

export function calculationOf<T>(value: Operand<T>): Calculation<T> {
  if (value.kind === 'scalar') return { kind: 'scalar', value: value.scalar };
  if (value.kind === 'element') return { kind: 'vector', value: value.element.vector(0) };
  if (value.kind === 'subspace') return { kind: value.madeAs, value: value.space.basis().vectors() };
  return { kind: value.kind, value: (value.kind === 'map' ? writeOut(value.matrix) : value.elements).vectors() };
}

/** A reduced basis is taken as it is, since reducing it again would lift every entry anew. */
function spanOfReduced<T>(rows: ExplicitMatrix<T>): Echelon<T> {
  const pivots = Int32Array.from(rows.vectors(), (vector) => vector.at(-1)?.[0] ?? 0);
  const isAscending = pivots.every((j, k) => k === 0 || pivots[k - 1] < j);
  if (!isAscending || !rows.pickColumns(pivots).minus(identityOfSize(rows.field, rows.rows)).isZero())
    return rowSpace(rows);
  const free = complementOf(pivots, rows.columns);
  return new Echelon(pivots, free, rows.pickColumns(free));
}

export function valueOf<T>({ table: { field, dimension } }: StudiedAlgebra<T>, kept: Calculation<T>): Operand<T> {
  if (kept.kind === 'scalar') return { kind: 'scalar', scalar: kept.value };
  if (kept.kind === 'vector') return { kind: 'element', element: fromVectors(field, [kept.value], dimension) };
  const rows = fromVectors(field, kept.value, dimension);
  if (kept.kind === 'map') return { kind: 'map', matrix: rows };
  if (kept.kind === 'list') return { kind: 'list', elements: rows };
  return { kind: 'subspace', space: spanOfReduced(rows), madeAs: kept.kind };
}

/** An element, a basis of a subspace, or the members of a list. */
export function rowsOf<T>(value: Operand<T>): ExplicitMatrix<T> | undefined {
  if (value.kind === 'subspace') return value.space.basis();
  return value.kind === 'element' ? value.element : value.kind === 'list' ? value.elements : undefined;
}

export const subspace = <T>(space: Echelon<T>, madeAs: SpanReply['kind'] = 'subspace'): Operand<T> => ({
  kind: 'subspace',
  space,
  madeAs,
});
