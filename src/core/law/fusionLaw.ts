import type { Field } from '../field/field';

/** A set of eigenvalues, as a bit mask over their indices. */
export type EigenvalueSet = number;

/** A grading by T = Z_orders[0] × Z_orders[1] × …, coarse enough for the field to hold its roots of unity. */
export interface Grading<T> {
  readonly orders: readonly number[];
  /** The element of T for each eigenvalue. */
  readonly degrees: readonly (readonly number[])[];
  /** characters[k][i] is the scalar by which τ_a(χ_k) acts on eigenvalue i; the χ_k generate T*. */
  readonly characters: readonly (readonly T[])[];
}

export interface FusionLaw<T> {
  readonly field: Field<T>;
  /** Distinct; the first is 1. */
  readonly eigenvalues: readonly T[];
  /** table[i][j] is eigenvalue i ⋆ eigenvalue j. */
  readonly table: readonly (readonly EigenvalueSet[])[];
  readonly grading: Grading<T>;
}

export interface FusionRule {
  readonly left: EigenvalueSet;
  readonly right: EigenvalueSet;
  readonly result: EigenvalueSet;
}

export function membersOf(set: EigenvalueSet): number[] {
  const members: number[] = [];
  for (let i = 0; set >> i !== 0; i++) if ((set >> i) & 1) members.push(i);
  return members;
}

export function setOf(members: readonly number[]): EigenvalueSet {
  return members.reduce((set, i) => set | (1 << i), 0);
}

/** I ⋆ J */
export function fuse<T>(law: Pick<FusionLaw<T>, 'table'>, left: EigenvalueSet, right: EigenvalueSet): EigenvalueSet {
  let result = 0;
  for (const i of membersOf(left)) for (const j of membersOf(right)) result |= law.table[i][j];
  return result;
}

function partOfDegree<T>(law: FusionLaw<T>, degree: readonly number[]): EigenvalueSet {
  return setOf(law.grading.degrees.flatMap((other, i) => (other.every((d, k) => d === degree[k]) ? [i] : [])));
}

/** The non-empty parts F_t of the grading, that of the eigenvalue 1 first. */
export function gradedParts<T>(law: FusionLaw<T>): EigenvalueSet[] {
  return [...new Set(law.grading.degrees.map((degree) => partOfDegree(law, degree)))];
}

/** The non-empty subsets of the parts: part by part, smallest first. */
export function pureSubsets<T>(law: FusionLaw<T>): EigenvalueSet[] {
  return gradedParts(law).flatMap((part) => {
    const subsets: EigenvalueSet[] = [];
    for (let subset = part; subset !== 0; subset = (subset - 1) & part) subsets.push(subset);
    return subsets.sort((a, b) => membersOf(a).length - membersOf(b).length || a - b);
  });
}

/** The rules on pure subsets that say more than the grading, and whose factors cannot be enlarged. Each is listed once. */
export function usefulRules<T>(law: FusionLaw<T>): FusionRule[] {
  const { orders, degrees } = law.grading;
  const subsets = pureSubsets(law);
  const degreeOf = (set: EigenvalueSet) => degrees[membersOf(set)[0]];
  const canGrow = (set: EigenvalueSet, other: EigenvalueSet, result: EigenvalueSet) =>
    membersOf(partOfDegree(law, degreeOf(set)) & ~set).some((i) => (fuse(law, 1 << i, other) & ~result) === 0);

  return subsets.flatMap((left, index) =>
    subsets.slice(index).flatMap((right) => {
      const result = fuse(law, left, right);
      if (canGrow(left, right, result) || canGrow(right, left, result)) return [];
      const degree = orders.map((order, k) => (degreeOf(left)[k] + degreeOf(right)[k]) % order);
      return result === partOfDegree(law, degree) ? [] : [{ left, right, result }];
    }),
  );
}
