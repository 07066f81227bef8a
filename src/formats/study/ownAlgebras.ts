/** Algebras that a study leads to, as results that can be stored and opened. */
import { withOwnShape } from '../../core/study/derived/shapeOfAxes';
import type { Echelon } from '../../core/exact/echelon';
import { exactAlgebraOf } from '../../core/algebra/exactAlgebra';
import {
  notComputed,
  type DerivedAlgebra,
  type NotComputed,
  type CheckedAlgebra,
} from '../../core/algebra/checkedAlgebra';
import type { Symmetries } from '../../core/study/symmetry/symmetries';
import { InputError, orCaught } from '../../core/errors';
import type { Saved } from '../algebra/algebraFile';
import { savedOnOwnAxes, type DerivedAs } from '../algebra/derived';
import { resolveSetting } from '../law/resolveSetting';
import { quotientByIdeal } from '../../core/study/derived/quotient';
import { nameOfAction } from '../problem/shapeLabel';

export type OwnAlgebra = { readonly status: 'computed'; readonly saved: Saved } | NotComputed;

function own(source: Saved, derived: DerivedAlgebra<unknown>, derivedAs: DerivedAs, madeBy?: string): OwnAlgebra {
  if (derived.status !== 'computed') return derived;
  const saved = orCaught(InputError, () => savedOnOwnAxes(source, derived.checked, derivedAs, madeBy));
  if (saved instanceof InputError) return notComputed(`Its axes do not make a problem file. ${saved.message}`);
  return { status: 'computed', saved };
}

/** The same algebra on all the axes that were found, with their shape and the larger group. */
export function enlargementOf(source: Saved, { enlarged, groupName, groupOrder }: Symmetries<unknown>): OwnAlgebra {
  const result = own(source, withOwnShape(enlarged, resolveSetting(source.problem).algebras), 'enlargement');
  if (result.status !== 'computed') return result;
  const name = nameOfAction(enlarged.problem.action, groupName, groupOrder);
  return { ...result, saved: { ...result.saved, problem: { ...result.saved.problem, name } } };
}

export function quotientOf(
  source: Saved,
  checked: CheckedAlgebra<unknown>,
  ideal: Echelon<unknown>,
  line?: string,
): OwnAlgebra {
  const { algebras } = resolveSetting(source.problem);
  return own(source, quotientByIdeal(exactAlgebraOf(checked), ideal, algebras), 'quotient', line?.trim());
}
