import { InputError } from '../../../errors';
import { areConjugate, centraliser } from '../../../group/backtrack';
import { StepLimit } from '../../../group/limits';
import { cycles, identity, permutationOrder, permutationPower, type Permutation } from '../../../group/permutation';
import { fixedRandom, type PermutationGroup } from '../../../group/permutationGroup';

const MOST_CLASSES = 500;

export interface ConjugacyClass {
  readonly representative: Permutation;
  readonly order: number;
  readonly size: bigint;
}

/**
 * All the classes, by order of element and then by size. Each new element is drawn from the centraliser of the last,
 * which meets small classes as often as large ones (Jerrum). The search ends when the sizes add up to the order.
 */
export function conjugacyClasses(group: PermutationGroup): ConjugacyClass[] {
  const effort = new StepLimit('find the conjugacy classes of this group');
  const random = fixedRandom();
  const found: (ConjugacyClass & { cycleType: string; centraliser: PermutationGroup })[] = [];
  let missing = group.order;

  function classOf(g: Permutation): (typeof found)[number] {
    effort.spend(50 * group.degree);
    const cycleType = cycles(g)
      .map((cycle) => `${group.orbitLeaders[cycle[0]]}:${cycle.length}`)
      .sort()
      .join();
    const old = found.find(
      (other) =>
        other.cycleType === cycleType && areConjugate(group, g, other.representative, other.centraliser, effort),
    );
    if (old) return old;
    if (found.length === MOST_CLASSES) throw new InputError(`The group has more than ${MOST_CLASSES} classes.`);
    const own = centraliser(group, [g], effort);
    const [order, size] = [permutationOrder(g), group.order / own.order];
    const fresh = { representative: g, order, size, cycleType, centraliser: own };
    found.push(fresh);
    missing -= size;
    for (let k = 2; k < order && missing > 0n; k++) classOf(permutationPower(g, k));
    return fresh;
  }

  for (let last = classOf(identity(group.degree)); missing > 0n;)
    last = classOf(last.centraliser.randomElement(random));
  return found
    .map(({ representative, order, size }) => ({ representative, order, size }))
    .sort((first, second) => first.order - second.order || Number(first.size - second.size));
}
