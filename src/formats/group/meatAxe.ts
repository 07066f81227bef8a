// The text files of the MeatAxe, in which the ATLAS of group representations gives its generators.

import type { Permutation } from '../../core/group/permutation';
import type { GroupSource } from './groupSource';
import { CountsFromZero, LiteralReader } from './literals';
import { refuseConstruct } from './unreadable';
import { groupOfValue, type TypedGroup } from './values';

/** Announces some permutations of some points. Neither heading can be the images of a permutation. */
const PERMUTATIONS = /(?:12[ \t]+1[ \t]+(\d+)[ \t]+(\d+)|permutation[ \t]+degree *= *(\d+))[ \t]*(?=\n)/iy;
const MATRIX = /(?:[1-6][ \t]+\d+[ \t]+(\d+)[ \t]+\1[ \t]*\n\s*(?:0|\d\d)|matrix[ \t]+field)/iy;

/** Undefined for any other text. Several files may follow one another. */
export function readMeatAxe(source: GroupSource): TypedGroup | undefined {
  if (source.look(MATRIX)) refuseConstruct(source, 'matrices', source.next, source.next + 1);
  if (!source.look(PERMUTATIONS)) return undefined;
  const literals = new LiteralReader(source, new Set(), 1);
  const generators: Permutation[] = [];
  while (source.peek() !== '') {
    const heading = source.take(PERMUTATIONS) ?? source.expected('the end of this MeatAxe file');
    const [degree, count] = [Number(heading[1] ?? heading[3]), Number(heading[2] ?? 1)];
    source.checkGeneratorCount(generators.length + count, heading.index);
    for (let k = 0; k < count; k++) {
      const points = [];
      while (points.length < degree)
        points.push(literals.point() ?? source.expected(`the rest of permutation ${k + 1} of this MeatAxe file`));
      try {
        generators.push(literals.images(points));
      } catch (error) {
        if (error instanceof CountsFromZero) source.fail('In a MeatAxe file, points are counted from 1', error.at);
        throw error;
      }
    }
  }
  return groupOfValue(generators);
}
