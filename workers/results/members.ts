/** The ordinary algebras that an infinite or an incomplete result holds. */
import type { Saved } from '../../src/formats/algebra/algebraFile';
import { savedLowerBound, savedMember } from '../../src/formats/algebra/members';
import type { Result } from './result';
import { resultId } from './resultId';

function taken(saved: Saved, origin: 'member' | 'bound', takenFrom: string) {
  const result: Result = { ...saved, seconds: 0, origin, takenFrom };
  return { result, id: resultId(result) };
}

/** With a value of t, the member there; without one, the algebra of the lower bound. */
export function take({ source, id, t }: { source: Result; id: string; t?: string }) {
  return t === undefined ? taken(savedLowerBound(source), 'bound', id) : taken(savedMember(source, t), 'member', id);
}
