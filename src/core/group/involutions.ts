import { InputError } from '../errors';
import { areConjugate, centraliser } from './backtrack';
import { orbitOfElements } from './cosets';
import { StepLimit, MOST_AXES } from './limits';
import { compose, conjugate, identity, isIdentity, permutationOrder, type Permutation } from './permutation';
import type { PermutationGroup } from './permutationGroup';

const MOST_INVOLUTION_CLASSES = 255;

export interface InvolutionClass {
  readonly representative: Permutation;
  readonly size: bigint;
}

/**
 * Involutions of the coset H·t, at least one from each orbit of H by conjugation, leaving out those that fix a
 * `moved` point. H is the stabiliser of some points, on which t has order at most 2.
 */
function* involutionsOfCoset(
  h: PermutationGroup,
  t: Permutation,
  moved: ReadonlySet<number>,
  effort: StepLimit,
): Generator<Permutation> {
  effort.spend(h.degree * 20 * (1 + h.chain.length) ** 2);
  if (h.order === 1n) {
    if (!isIdentity(t)) yield t;
    return;
  }
  const [level] = h.chain;
  const p = level.point;
  const below = h.stabiliser(p);
  // An involution that fixes a point of this orbit is conjugate to one that fixes p.
  const movedWithP = new Set([...moved, ...level.orbit]);
  for (const y of level.orbit) {
    const q = t[y];
    if (below.orbitLeaders[q] !== q) continue;
    const g = compose(level.to(y), t);
    if (q === p) {
      if (!moved.has(p)) yield* involutionsOfCoset(below, g, moved, effort);
      continue;
    }
    const back = below.transporter(q, g.indexOf(p));
    if (back) yield* involutionsOfCoset(below.stabiliser(q), compose(back, g), movedWithP, effort);
  }
}

/** Puts (1,2) before (1,3), and that before (2,3). */
function inReadingOrder(s: Permutation, t: Permutation): number {
  const x = s.findIndex((image, y) => image !== t[y]);
  if (x < 0) return 0;
  return s[x] === x ? 1 : t[x] === x ? -1 : s[x] - t[x];
}

/** The least conjugate of s. Axes are numbered from the representative, so that must not depend on the search. */
function firstOfClass(group: PermutationGroup, s: Permutation): Permutation {
  return orbitOfElements(group, s, conjugate).elements.reduce((t, u) => (inReadingOrder(u, t) < 0 ? u : t));
}

/** All the classes, smallest first. The search is exhaustive, and never lists the group. */
export function involutionClasses(group: PermutationGroup): InvolutionClass[] {
  const effort = new StepLimit('find the classes of involutions of this group');
  const fixedBy = (g: Permutation) => g.filter((image, x) => image === x);
  const found: { representative: Permutation; signature: string; centraliser: PermutationGroup }[] = [];
  for (const s of involutionsOfCoset(group, identity(group.degree), new Set(), effort)) {
    const signature = Int32Array.from(fixedBy(s), (x) => group.orbitLeaders[x])
      .sort()
      .join();
    const alike = found.filter((other) => other.signature === signature);
    // In a dihedral group of twice odd order, all involutions are conjugate.
    if (alike.some(({ representative: t }) => permutationOrder(compose(s, t)) % 2 === 1)) continue;
    if (alike.some(({ representative: t, centraliser: c }) => c !== group && areConjugate(group, s, t, c, effort)))
      continue;
    if (found.length === MOST_INVOLUTION_CLASSES)
      throw new InputError(`This group has more than ${MOST_INVOLUTION_CLASSES} classes of involutions, the limit.`);
    found.push({ representative: s, signature, centraliser: centraliser(group, [s], effort) });
  }
  const classes = found.map(({ representative: s, centraliser }) => {
    const size = group.order / centraliser.order;
    return { representative: size <= MOST_AXES ? firstOfClass(group, s) : s, size };
  });
  const fewerMoved = (s: Permutation, t: Permutation) => fixedBy(t).length - fixedBy(s).length || inReadingOrder(s, t);
  return classes.sort((a, b) => Number(a.size - b.size) || fewerMoved(a.representative, b.representative));
}
