// The hypotheses of a result: its field, its law, and what was assumed beyond the axioms.

import { isIdentity, type Permutation } from '../../core/group/permutation';
import { spreadTau } from '../../core/shape/tauMap';
import { fieldText, lawText } from '../law/settingText';
import type { ProblemFile } from '../problem/problemFile';
import { countedFromZero } from '../text/numbering';

export const ASSUMPTIONS = ['majorana', 'stabiliser-rule', 'gluing', 'generic-parameter'] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

/** "covering-group": the Majorana conditions were read on the axes, where they say more than in a covering group. */
export const CAVEATS = ['covering-group'] as const;
export type Caveat = (typeof CAVEATS)[number];

export interface Premises {
  /** Such as "Q", "F11" or "Q(t)". */
  readonly field: string;
  /** Such as "Monster" or "Ising Φ(1/4, t)". */
  readonly law: string;
  readonly assumptions: readonly Assumption[];
  /** Absent if there are none. */
  readonly caveats?: readonly Caveat[];
}

export const PAPER_PREMISES: Premises = { field: 'Q', law: 'Monster', assumptions: ['stabiliser-rule'] };

/** The name of the parameter of Q(t). */
export const parameterOf = ({ field }: Pick<Premises, 'field'>): string | undefined => /^Q\((.+)\)$/.exec(field)?.[1];

export const assumes = ({ assumptions }: Pick<Premises, 'assumptions'>, assumption: Assumption): boolean =>
  assumptions.includes(assumption);

/** Whether the axes have distinct τ, none of them trivial. For a law whose grading has order 2. */
function hasDistinctInvolutions({ generators, tau = [] }: ProblemFile): boolean {
  const moves = generators.map(countedFromZero);
  const spread: Permutation[][] = [];
  for (const of of tau)
    spreadTau(spread, moves, {
      axis: of.axis - 1,
      images: [countedFromZero('images' in of ? of.images[0] : of.image)],
    });
  const involutions = spread.flat();
  return new Set(involutions.filter((g) => !isIdentity(g)).map(String)).size === involutions.length;
}

/** From facts that a list has kept of a problem. */
export function premisesFrom(
  { field, law }: Pick<Premises, 'field' | 'law'>,
  given: { readonly [key in Exclude<Assumption, 'generic-parameter'>]?: boolean },
): Premises {
  const holds = { ...given, 'generic-parameter': parameterOf({ field }) !== undefined };
  return { field, law, assumptions: ASSUMPTIONS.filter((assumption) => holds[assumption]) };
}

export function premisesOf(problem: ProblemFile, stabiliserRule: boolean): Premises {
  const { majorana, assumed = [] } = problem;
  return {
    ...premisesFrom(
      { field: fieldText(problem), law: lawText(problem) },
      { majorana, 'stabiliser-rule': stabiliserRule, gluing: assumed.length > 0 },
    ),
    ...(majorana && !hasDistinctInvolutions(problem) && { caveats: CAVEATS }),
  };
}
