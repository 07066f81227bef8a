// The algebras that a calculation leads to, each open for questions of its own.

import type { NotComputed } from '../core/algebra/checkedAlgebra';
import { InputError } from '../core/errors';
import type { Echelon } from '../core/exact/echelon';
import { quotientByRadical } from '../core/study/derived/radical';
import { subalgebraOf } from '../core/study/derived/subalgebra';
import { derivedProblem, savedQuotient, savedSubalgebra } from '../formats/algebra/derived';
import { descriptionOf } from '../formats/grounds/parent';
import { resolveProblem, type ProblemFile } from '../formats/problem/resolveProblem';
import { quotientOf } from '../formats/study/ownAlgebras';
import { basisText } from '../formats/study/termsText';
import { nounOfTable } from '../formats/table/bareTable';
import { quotientTable, subalgebraTable, type NamedAlgebra } from '../formats/table/derivedTables';
import { axialOf, labelsOf, studiedOf, type Opened } from './openAny';
import type { CopyOfShape } from '../core/algebra/analysis/largestCopy';
import { lowerBound } from '../core/survey/lowerBound';
import { describeLaw } from '../formats/law/lawDescription';

function named(opened: Opened): NamedAlgebra {
  const labels = labelsOf(opened);
  return {
    algebra: studiedOf(opened),
    names: labels.map((_, k) => basisText(labels, k)),
    noun: opened.table ? nounOfTable(opened.table) : descriptionOf(opened.saved),
  };
}

/** As a bare table, whose axes are those that lie in it. `madeBy` is the line that gave the subspace. */
export function openSubalgebra(opened: Opened, space: Echelon<unknown>, madeBy?: string): Opened {
  return { table: subalgebraTable(named(opened), space, madeBy) };
}

/** An algebra that was taken from another, or the reason why there is none. */
export type TakenAlgebra = (Opened & { readonly status: 'computed' }) | NotComputed;

export function orRefusal(derived: TakenAlgebra): Opened {
  if (derived.status !== 'computed') throw new InputError(derived.reason);
  return derived;
}

/** That of a table is a table, and that of a result is a result. */
export function quotientBy(opened: Opened, ideal: Echelon<unknown>, madeBy?: string): TakenAlgebra {
  if (opened.table) return { status: 'computed', table: quotientTable(named(opened), ideal, madeBy) };
  return quotientOf(opened.saved, axialOf(opened).checked, ideal, madeBy);
}

/** The quotient by the radical of the form. It keeps the problem of the algebra. */
export function withoutRadical(opened: Opened): TakenAlgebra {
  const { saved, checked } = axialOf(opened);
  const quotient = quotientByRadical(checked);
  return quotient.status === 'computed'
    ? { status: 'computed', saved: savedQuotient(saved, quotient.checked) }
    : quotient;
}

/** What some axes generate: its figures, its problem, and `own`, the subalgebra as a result. */
export function generatedByAxes(opened: Opened, axes: readonly number[]) {
  const { saved, checked } = axialOf(opened);
  const { problem, algebra, ...found } = subalgebraOf(checked, axes);
  const own: TakenAlgebra =
    algebra.status === 'computed'
      ? { status: 'computed', saved: savedSubalgebra(saved, algebra.checked, axes) }
      : algebra;
  return { ...found, problem: derivedProblem(saved, problem, 'subalgebra'), own };
}

/** A subalgebra of the problem's shape, whose dimension is a proved lower bound for the problem's algebra. */
export function lowerBoundFrom(opened: Opened, file: ProblemFile): CopyOfShape | undefined {
  const { saved, checked } = axialOf(opened);
  const [own, other] = [saved.problem, file].map(({ field = 'Q', law = 'monster' }) => JSON.stringify([field, law]));
  if (own !== other) {
    const { name, field } = describeLaw(saved.problem);
    throw new InputError(`The problem must have the law and the field of the algebra: ${name} over ${field}.`);
  }
  return lowerBound(resolveProblem(file).problem, checked);
}
