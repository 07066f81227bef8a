/** A name for display. Nothing that is computed depends on it. */
import { unlessRefused } from '../../../errors';
import { isPrime } from '../../../field/modulus';
import { cosetAction } from '../../../group/cosets';
import { commute, permutationOrder } from '../../../group/permutation';
import { PermutationGroup } from '../../../group/permutationGroup';
import { structureName } from '../../../group/structureName';
import { conjugacyClasses, type ConjugacyClass } from './conjugacyClasses';

const MOST_ELEMENTS_LISTED = 3000n;
const MOST_COSETS = 1500n;
const MOST_NORMAL_SUBGROUPS = 80;

/** Each is the only simple group of its order. */
const SIMPLE_GROUPS = new Map<bigint, string>([
  [168n, 'L3(2)'],
  [504n, 'L2(8)'],
  [4080n, 'L2(16)'],
  [5616n, 'L3(3)'],
  [6048n, 'U3(3)'],
  [7800n, 'L2(25)'],
  [7920n, 'M11'],
  [9828n, 'L2(27)'],
  [25920n, 'U4(2)'],
  [95040n, 'M12'],
  [126000n, 'U3(5)'],
  [175560n, 'J1'],
  [443520n, 'M22'],
  [604800n, 'J2'],
  [1451520n, 'Sp6(2)'],
]);

/** The n for which the order is that of A_n. */
function alternatingDegree(order: bigint): number | undefined {
  let [n, size] = [5, 60n];
  while (size < order) size *= BigInt(++n);
  return size === order ? n : undefined;
}

/** The prime p for which the order is that of L2(p). */
function lineOver(order: bigint): number | undefined {
  const p = Math.round(Math.cbrt(2 * Number(order)));
  return p < 1e6 && isPrime(p) && BigInt(p) ** 3n - BigInt(p) === 2n * order ? p : undefined;
}

const hasOrder = (classes: readonly ConjugacyClass[], n: number) => classes.some(({ order }) => order === n);
const isAbelian = ({ generators }: PermutationGroup) => generators.every((g) => generators.every((h) => commute(g, h)));

/** For a group whose only minimal normal subgroup is `socle`, which is not abelian. */
function almostSimpleName(group: PermutationGroup, classes: readonly ConjugacyClass[], socle: PermutationGroup) {
  const index = group.order / socle.order;
  const own = index === 1n ? classes : conjugacyClasses(socle);
  const generates = ({ representative }: ConjugacyClass) => socle.normalClosure([representative]).order === socle.order;
  if (!own.slice(1).every(generates)) return undefined;
  // A8 shares its order with L3(4), which has no element of order 15.
  const isL34 = socle.order === 20160n && !hasOrder(own, 15);
  const [n, p] = [isL34 ? undefined : alternatingDegree(socle.order), lineOver(socle.order)];
  const name = isL34 ? 'L3(4)' : (SIMPLE_GROUPS.get(socle.order) ?? (n ? `A${n}` : p && `L2(${p})`));
  if (!name || index === 1n) return name || undefined;
  if (n === 6)
    return index === 4n ? 'A6.2^2' : hasOrder(classes, 6) ? 'S6' : hasOrder(classes, 10) ? 'PGL(2,9)' : 'M10';
  if (n) return `S${n}`;
  return p ? `PGL(2,${p})` : isPrime(Number(index)) ? `${name}.${index}` : undefined;
}

/** The non-trivial ones, smallest first; not all of them if they are many. The minimal ones are always there. */
function normalSubgroups(group: PermutationGroup, classes: readonly ConjugacyClass[]): PermutationGroup[] {
  const found = new Map<string, PermutationGroup>();
  function add(subgroup: PermutationGroup): void {
    const key = classes.map(({ representative }) => Number(subgroup.contains(representative))).join('');
    if (!found.has(key)) found.set(key, subgroup);
  }
  for (const { representative } of classes.slice(1)) add(group.normalClosure([representative]));
  const principal = [...found.values()];
  for (const first of found.values()) {
    for (const second of principal) if (found.size < MOST_NORMAL_SUBGROUPS) add(join(group, first, second));
  }
  return [...found.values()].sort((first, second) => Number(first.order - second.order));
}

function join({ degree, order }: PermutationGroup, first: PermutationGroup, second: PermutationGroup) {
  return PermutationGroup.spannedBy(degree, [...first.generators, ...second.generators], order);
}

function nameOf(group: PermutationGroup): string | undefined {
  if (group.order <= MOST_ELEMENTS_LISTED) {
    const name = structureName([...group.elements()].map(permutationOrder), isAbelian(group));
    if (!name.startsWith('order')) return name;
  }
  const classes = conjugacyClasses(group);
  const normal = normalSubgroups(group, classes);
  const complementOf = (first: PermutationGroup) =>
    normal.find(
      (other) => first.order * other.order === group.order && join(group, first, other).order === group.order,
    );
  // The largest abelian factor is taken whole, so that it reads C2^2 and not C2xC2.
  for (const first of [...normal.filter(isAbelian).reverse(), ...normal]) {
    const second = complementOf(first);
    const names = second && [first, second].map(nameOf);
    if (names?.every(Boolean)) return names.map((name) => (/[:.]/.test(name!) ? `(${name})` : name)).join('x');
    if (names) return undefined;
  }
  const [least] = normal;
  const isOnlyMinimal = normal.every((other) => least.generators.every((g) => other.contains(g)));
  return isOnlyMinimal && !isAbelian(least) ? almostSimpleName(group, classes, least) : extensionName(group, normal);
}

/** N.Q stands for some group with an abelian normal subgroup N and the quotient Q. */
function extensionName(group: PermutationGroup, normal: readonly PermutationGroup[]): string | undefined {
  const kernel = normal.findLast(isAbelian);
  if (!kernel || kernel.order === group.order || group.order / kernel.order > MOST_COSETS) return undefined;
  const { generators } = cosetAction(group, [kernel.generators]);
  const names = [kernel, PermutationGroup.generatedBy(generators[0].length, generators)].map(nameOf);
  return names.every(Boolean) ? names.map((name) => (/[x:.]/.test(name!) ? `(${name})` : name)).join('.') : undefined;
}

/** Small groups, almost simple groups, and their direct products and extensions, such as "C2xS5" and "C3.S6". Undefined for others. */
export function groupName(group: PermutationGroup): string | undefined {
  return unlessRefused(() => nameOf(group));
}
