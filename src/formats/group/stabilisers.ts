// Subgroups as text, for actions on their cosets.

import { InputError, within } from '../../core/errors';
import { cosetAction, type CosetAction } from '../../core/group/cosets';
import { checkAxisCount } from '../../core/group/limits';
import { cycleText } from '../../core/group/permutation';
import type { PermutationGroup } from '../../core/group/permutationGroup';
import { subgroupClasses } from '../../core/group/subgroups';
import { parseSubgroup } from './groupText';

/** One of a class of conjugate subgroups. */
export interface ListedSubgroup {
  /** In cycles. */
  readonly generators: string;
  readonly order: number;
  readonly index: number;
  readonly name: string;
  readonly normal: boolean;
}

/** Up to conjugacy, fewest cosets first. */
export function listSubgroups(group: PermutationGroup): ListedSubgroup[] {
  return subgroupClasses(group)
    .map(({ generators, order, index, name, normal }) => ({
      generators: generators.map(cycleText).join(', ') || '()',
      order: Number(order),
      index: Number(index),
      name,
      normal,
    }))
    .sort((h, k) => h.index - k.index);
}

/** Each text has the generators of one stabiliser. */
export function actionOnCosets(group: PermutationGroup, texts: readonly string[]): CosetAction {
  if (!Array.isArray(texts) || Array.from(texts).some((text) => typeof text !== 'string'))
    throw new InputError('Give the cosets as a list, with the generators of each subgroup in one text.');
  checkAxisCount(texts.length);
  const subgroups = texts.map((text, k) => within(`In subgroup ${k + 1}`, () => parseSubgroup(text, group.degree)));
  return cosetAction(group, subgroups);
}
