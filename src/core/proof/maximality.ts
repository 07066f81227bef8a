import type { Proof } from './proof';

/** How it is known that an algebra is the largest of its shape, or that a shape collapses. */
export type Maximality = 'proved' | 'computed';

/** Undefined for a result that claims neither. */
export function maximalityOf(result: { status: string; certificate: { proof?: Proof } }): Maximality | undefined {
  if (result.status !== 'complete' && result.status !== 'collapsed') return undefined;
  return result.certificate.proof ? 'proved' : 'computed';
}
