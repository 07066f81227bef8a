import type { Echelon } from '../../exact/echelon';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { jointHeight } from '../../exact/height';
import { imagesFor, type Image } from '../../exact/image';
import { compose, identity, inverse, type Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { range, selectRows, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { Random, trialsFor } from '../../linear/random';
import { basisOf, span } from '../../linear/subspace';
import { groupOf } from '../../shape/axes';
import type { GroupOnAlgebra } from '../studiedAlgebra';

/** The images of the subspace that are listed, times the entries of each. */
const MOST_ENTRIES = 2 ** 23;

/** By Schreier's lemma, on as much of the orbit as may be listed. */
function stabiliserModulo<T>({ action, matrices }: GroupOnAlgebra<T>, basis: Matrix, image: Image): PermutationGroup {
  const { prime: p } = image;
  const sample = new Random(1).matrix(basis.columns, trialsFor(p, 60), p);
  function keyOf(rows: Matrix): string {
    const space = span(rows, p);
    const order = range(0, rows.rows).sort((i, j) => space.pivots[i] - space.pivots[j]);
    return multiply(selectRows(basisOf(space), order), sample, p).data.join();
  }
  const orbit = new Map([[keyOf(basis), { rows: basis, by: identity(action.degree) as Permutation }]]);
  const most = MOST_ENTRIES / (basis.data.length + action.degree);
  const elements: Permutation[] = [];
  let isWhole = true;
  for (const { rows, by } of orbit.values()) {
    action.generators.forEach((g, k) => {
      const moved = { rows: multiply(rows, matrices[k].at(image), p), by: compose(by, g) };
      const key = keyOf(moved.rows);
      if (orbit.has(key)) elements.push(compose(moved.by, inverse(orbit.get(key)!.by)));
      else if (orbit.size < most) orbit.set(key, moved);
      else isWhole = false;
    });
  }
  const order = isWhole ? groupOf(action).order / BigInt(orbit.size) : undefined;
  return PermutationGroup.spannedBy(action.degree, elements, order);
}

/**
 * The elements of the group that keep a subspace, with the matrices of their generators in its coordinates. If the
 * subspace has very many images, it may be only a subgroup of them.
 */
export function stabiliserOf<T>(
  group: GroupOnAlgebra<T>,
  space: Echelon<T>,
): { order: bigint; matrices: ExplicitMatrix<T>[] } {
  const order = groupOf(group.action).order;
  if (space.free.length === 0) return { order, matrices: group.matrices.map(writeOut) };
  if (space.rank === 0) return { order, matrices: [] };
  const basis = space.basis();
  for (const image of imagesFor(basis.field, jointHeight([basis, ...group.matrices]))) {
    const stabiliser = stabiliserModulo(group, basis.at(image), image);
    const images = stabiliser.fewGenerators().map((g) => writeOut(basis.times(group.matrixOf(g))));
    if (images.every((rows) => space.holds(rows)))
      return { order: stabiliser.order, matrices: images.map((rows) => writeOut(rows.pickColumns(space.pivots))) };
  }
  return { order: 1n, matrices: [] };
}
