import type { Result } from '../../../workers/results/result';
import { outcomeOf } from '../../core/survey/outcome';
import { readResult, save, useLibrary } from '../library/libraryStore';

/** Gives the library's result with this id the proof of an equal one. The axes that collapse go with their proof. */
export async function keepProof(id: string, { construction: proved }: Result): Promise<void> {
  const entry = useLibrary.getState().entries.get(id);
  const { proof } = proved.certificate;
  if (!proof || !entry || entry.outcome.maximality === 'proved') return;
  const stored = await readResult(id);
  const dimensionOf = (result: Result['construction']) => outcomeOf(result).dimension;
  if (dimensionOf(stored.construction) !== dimensionOf(proved)) return;
  const construction = {
    ...stored.construction,
    ...(proved.status === 'collapsed' && { collapse: proved.collapse }),
    certificate: { ...stored.construction.certificate, proof },
  };
  await save({ ...entry, outcome: { ...entry.outcome, maximality: 'proved' } }, { ...stored, construction });
}
