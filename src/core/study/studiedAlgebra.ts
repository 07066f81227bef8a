import { gramOf, type CheckedAlgebra } from '../algebra/checkedAlgebra';
import { exactAlgebraOf } from '../algebra/exactAlgebra';
import type { ProductTable } from '../algebra/table/productTable';
import { InputError } from '../errors';
import type { ExactMatrix } from '../exact/exactMatrix';
import type { ExplicitMatrix } from '../exact/explicitMatrix';
import type { Permutation } from '../group/permutation';
import type { FusionLaw } from '../law/fusionLaw';
import type { Problem } from '../shape/problem';
import { memoised } from '../memo';

/** A group of automorphisms, as permutations of the axes. It must hold their Miyamoto maps, and be faithful on them. */
export interface GroupOnAlgebra<T> {
  readonly action: Problem<T>['action'];
  /** One for each generator, acting on row vectors. */
  readonly matrices: readonly ExactMatrix<T>[];
  matrixOf(g: Permutation): ExactMatrix<T>;
}

/** All that the calculator needs of a commutative algebra. Where a part is a string, that sentence says why there is none. */
export interface StudiedAlgebra<T> {
  /** With the field. Its axes are a1, a2, …, and there may be none. */
  readonly table: ProductTable<T>;
  /** The user's own names of the basis vectors. They hide the names a1, e1, …. */
  readonly names?: readonly string[];
  /** A law that all the axes obey. */
  readonly law?: FusionLaw<T>;
  /** The Gram matrix of a Frobenius form. */
  readonly form: ExplicitMatrix<T> | string;
  readonly group: GroupOnAlgebra<T> | string;
}

export function formOf<T>({ form }: StudiedAlgebra<T>): ExplicitMatrix<T> {
  if (typeof form === 'string') throw new InputError(form);
  return form;
}

const adapted = memoised((checked: CheckedAlgebra<unknown>): StudiedAlgebra<unknown> => {
  const { table, problem, action: matrices, held } = exactAlgebraOf(checked);
  let form: StudiedAlgebra<unknown>['form'] | undefined;
  return {
    table,
    law: problem.law,
    get form() {
      return (form ??= gramOf(checked) ?? 'Of Frobenius forms the algebra has none that is non-zero on every axis.');
    },
    group: { action: problem.action, matrices, matrixOf: (g) => held.matrixOf(g) },
  };
});

/** The same object gives the same result, so that questions can share their work. */
export function asStudied<T>(algebra: CheckedAlgebra<T> | StudiedAlgebra<T>): StudiedAlgebra<T> {
  return 'table' in algebra ? algebra : (adapted(algebra) as StudiedAlgebra<T>);
}
