import { InputError } from '../errors';
import type { Field } from '../field/field';
import { fieldName } from '../field/scalars';
import { gradedParts, membersOf, type EigenvalueSet, type FusionLaw } from './fusionLaw';
import { checkGrading, finestGrading, gradingGroupName, gradingOver, type AbstractGrading } from './grading';

export const MAX_EIGENVALUES = 16;
/** A part with n eigenvalues has 2^n pure subsets. */
const MAX_PART = 8;

export interface LawDefinition<T> {
  readonly eigenvalues: readonly T[];
  /** How messages spell the eigenvalues. */
  readonly names: readonly string[];
  readonly table: readonly (readonly EigenvalueSet[])[];
  /** The finest one if absent. */
  readonly grading?: AbstractGrading;
}

export function checkEigenvalues<T>(field: Field<T>, eigenvalues: readonly T[], names: readonly string[]): void {
  eigenvalues.forEach((x, i) => {
    const first = eigenvalues.findIndex((y) => field.equals(x, y));
    if (first === i) return;
    const cause = field.characteristic > 0 ? `: both are ${field.format(x)} modulo ${field.characteristic}` : '';
    throw new InputError(`The eigenvalues ${names[first]} and ${names[i]} coincide in ${fieldName(field)}${cause}.`);
  });
  if (eigenvalues.length === 0 || !field.equals(eigenvalues[0], field.one)) {
    throw new InputError('The first eigenvalue must be 1, that of the axis itself.');
  }
}

function coarseningNotes<T>(field: Field<T>, wanted: AbstractGrading, used: AbstractGrading): string[] {
  if (wanted.orders.join() === used.orders.join()) return [];
  const reason = wanted.orders.includes(0)
    ? 'a τ-map needs a finite group'
    : `${fieldName(field)} lacks roots of unity for it`;
  return [
    `The law is graded by ${gradingGroupName(wanted.orders)}, but ${reason}, ` +
      `so the grading is coarsened to ${gradingGroupName(used.orders)}.`,
  ];
}

/** Checks a law, and grades it as finely as the field allows. */
export function makeLaw<T>(field: Field<T>, definition: LawDefinition<T>): { law: FusionLaw<T>; notes: string[] } {
  const { eigenvalues, names, table } = definition;
  checkEigenvalues(field, eigenvalues, names);
  table.forEach((row, i) => {
    const j = row.findIndex((set, j) => set !== table[j][i]);
    if (j < 0) return;
    throw new InputError(
      `The table is not symmetric: ${names[i]} ⋆ ${names[j]} differs from ${names[j]} ⋆ ${names[i]}.`,
    );
  });
  if (!(table[0][0] & 1)) throw new InputError('1 ⋆ 1 must contain 1, because an axis is its own square.');
  if (definition.grading) checkGrading(definition.grading, table, names);

  const wanted = definition.grading ?? finestGrading(table);
  const law = { field, eigenvalues, table, grading: gradingOver(field, wanted) };
  const largest = Math.max(...gradedParts(law).map((part) => membersOf(part).length));
  if (largest > MAX_PART) {
    throw new InputError(`One part of the grading has ${largest} eigenvalues, and the limit is ${MAX_PART}.`);
  }
  return { law, notes: coarseningNotes(field, wanted, law.grading) };
}
