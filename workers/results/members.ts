/** The ordinary algebras that an infinite or an incomplete result holds. */
import { savedLowerBound, savedMember } from '../../src/formats/algebra/members';
import { forPage, wholeOf } from './held';
import type { Result } from './result';

/** With a value of t, the member there; without one, the algebra of the lower bound. */
export async function take({ source, t }: { source: Result; t?: string }): Promise<Result> {
  const whole = await wholeOf(source);
  const saved = t === undefined ? savedLowerBound(whole) : savedMember(whole, t);
  return forPage({ ...saved, seconds: 0, origin: t === undefined ? 'bound' : 'member', takenFrom: source.id });
}
