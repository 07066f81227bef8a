import { fuse, gradedParts, membersOf, pureSubsets, type EigenvalueSet, type FusionLaw } from '../law/fusionLaw';
import type { Random } from '../linear/random';
import { memoised } from '../memo';
import type { AxisIdentity, Placement } from '../shape/problem';
import type { DenseAlgebra } from './partial/glued';
import type { Symmetry } from './partial/symmetry';

/** Products of W_left and W_right have no component in `excluded`. */
export interface ModularFusionRule {
  readonly left: EigenvalueSet;
  readonly right: EigenvalueSet;
  readonly excluded: EigenvalueSet;
}

/** A fusion law modulo a prime. */
export interface ModularLaw {
  readonly p: number;
  readonly eigenvalues: readonly number[];
  readonly table: readonly (readonly EigenvalueSet[])[];
  readonly characters: readonly (readonly number[])[];
  /** The non-empty parts of the grading, that of the eigenvalue 1 first. */
  readonly parts: readonly EigenvalueSet[];
  readonly pureSubsets: readonly EigenvalueSet[];
  /** With the grading, these rules imply the law. The list is closed under swapping left and right. */
  readonly rules: readonly ModularFusionRule[];
}

/** Everything that stays fixed while the rounds go on. */
export interface RoundContext {
  readonly law: ModularLaw;
  readonly symmetry: Symmetry;
  readonly stabiliserRule: boolean;
  /** The 2-generated algebras of the shape, up to G, without those that lie in another. */
  readonly pairAlgebras: readonly Placement<DenseAlgebra>[];
  /** The identities among the axes that the problem assumes. */
  readonly identities?: readonly AxisIdentity[];
  readonly random: Random;
  /** A space of vectors counts as spanned once so many random elements of it have added nothing (sampling.ts). */
  readonly margin: number;
}

/** For each λ, the maximal pure pairs I, J with λ outside I ⋆ J. They are intersections of rows of the table. */
function maximalRules<T>(law: FusionLaw<T>): ModularFusionRule[] {
  const parts = gradedParts(law);
  const rules = new Map<string, ModularFusionRule>();
  for (const leftPart of parts) {
    for (const rightPart of parts) {
      const reached = fuse(law, leftPart, rightPart);
      // Where nothing is reached, the products are zero: they exclude every eigenvalue.
      const target = parts.find((part) => part & reached) ?? 2 ** law.table.length - 1;
      for (const lambda of membersOf(target)) {
        const avoiding = (other: EigenvalueSet, part: EigenvalueSet): EigenvalueSet =>
          membersOf(part).reduce((set, k) => ((fuse(law, other, 1 << k) >> lambda) & 1 ? set : set | (1 << k)), 0);
        const rights = new Set([rightPart]);
        for (const i of membersOf(leftPart))
          for (const set of [...rights]) rights.add(set & avoiding(1 << i, rightPart));
        for (const right of rights) {
          const left = avoiding(right, leftPart);
          if (left && right) rules.set(`${left} ${right}`, { left, right, excluded: target & ~fuse(law, left, right) });
        }
      }
    }
  }
  return [...rules.values()];
}

/** The part of a law that is the same modulo every prime. */
const combinatoricsOf = memoised((law: FusionLaw<unknown>) => ({
  table: law.table,
  parts: gradedParts(law),
  pureSubsets: pureSubsets(law),
  rules: maximalRules(law),
}));

/** The law modulo p. Undefined if an eigenvalue has no residue, or two have the same. */
export function reduceLaw<T>(
  law: FusionLaw<T>,
  p: number,
  residue: (x: T) => number | undefined,
): ModularLaw | undefined {
  const eigenvalues = law.eigenvalues.map((x) => residue(x) ?? -1);
  const characters = law.grading.characters.map((row) => row.map((x) => residue(x) ?? -1));
  if ([eigenvalues, ...characters].flat().includes(-1) || new Set(eigenvalues).size < eigenvalues.length)
    return undefined;
  return { p, eigenvalues, characters, ...combinatoricsOf(law) };
}

// The chance, as a power of 1/2, that sampling stops before it has spanned a space. The exact check would notice.
const CONFIDENCE_BITS = 20;

export function samplingMargin(p: number): number {
  // A random product u · v lies in a given hyperplane with at most this probability.
  const miss = 1 - (1 - 1 / p) ** 2;
  return Math.ceil(CONFIDENCE_BITS / -Math.log2(miss));
}
