import type { FormKind } from '../core/algebra/properties/analysis';
import type { Construction } from '../core/construct/types';
import { collapseSentence, reachedSentence } from '../formats/algebra/certificate';

const FORMS: Record<FormKind, string> = {
  pos: 'a positive definite form',
  semi: 'a positive semi-definite form',
  indefinite: 'an indefinite form',
  exists: 'a Frobenius form',
  none: 'no Frobenius form',
};

/** Why there is no algebra, if there is none. */
export function reasonOf(construction: Construction<unknown>): string | undefined {
  if (construction.status === 'collapsed') return collapseSentence(construction.collapse);
  return construction.status === 'incomplete' ? reachedSentence(construction.reached) : undefined;
}

export function summarise(construction: Construction<unknown>): string {
  if (construction.status !== 'complete') return reasonOf(construction)!;
  const { m, form, primitive } = construction.analysis;
  return `Dimension ${construction.algebra.dimension}, ${m}-closed, ${primitive ? '' : 'not '}primitive, with ${FORMS[form]}.`;
}
