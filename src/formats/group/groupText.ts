import type { Permutation } from '../../core/group/permutation';
import { GroupSource } from './groupSource';
import { readMeatAxe } from './meatAxe';
import { readTranscript } from './transcript';
import { padded, type GroupNames, type TypedGroup } from './values';

export { cycleText } from '../../core/group/permutation';
export { GroupTextError } from './groupSource';

/** Generators in cycles or as lists of images: bare, in a transcript of GAP or Magma, or in a MeatAxe file. */
export function parseGroup(text: string, names?: GroupNames): TypedGroup {
  const source = new GroupSource(text);
  return readMeatAxe(source) ?? readTranscript(source, { names });
}

/** Generators of a subgroup of a group on `degree` points. An empty text, or "1", gives the trivial subgroup. */
export function parseSubgroup(text: string, degree: number): Permutation[] {
  return readTranscript(new GroupSource(text), { degree }).generators.map((g) => padded(g, degree));
}
