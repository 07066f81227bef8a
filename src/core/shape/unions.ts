import { InputError } from '../errors';
import { orbitOfElements } from '../group/cosets';
import type { InvolutionClass } from '../group/involutions';
import { checkAxisCount, MOST_AXES } from '../group/limits';
import type { OrbitAction } from '../group/orbits';
import {
  compareLists,
  compose,
  conjugate,
  cycleText,
  permutationOrder,
  directSum,
  type Permutation,
} from '../group/permutation';
import { PermutationGroup } from '../group/permutationGroup';
import { getOrCompute, memoisedBy } from '../memo';
import { inadmissiblePair, misfitText, type ShapeRules } from './admissible';
import { groupOf } from './axes';
import { canonicalAction } from './canonical';
import type { AxisAction } from './problem';
import { spreadTau } from './tauMap';

/** The most classes for which every union is listed. */
export const MOST_CLASSES_TO_UNITE = 12;

/** A longer permutation is cut short in a message. */
const MOST_SHOWN = 40;

export type Union = {
  readonly classes: readonly number[];
  /** The sizes of the classes, such as "3+6". */
  readonly axes: string;
  /** Whether these involutions generate the group. */
  readonly generates: boolean;
} & (
  | { readonly status: 'admissible' }
  | { readonly status: 'isomorphic'; readonly to: number }
  | { readonly status: 'refused'; readonly reason: string }
);

function shown(g: Permutation): string {
  const text = cycleText(g);
  return text.length <= MOST_SHOWN ? text : `${text.slice(0, text.lastIndexOf('(', MOST_SHOWN))}…`;
}

/** A group acting by conjugation on its involutions, each of which is its own τ. */
class Conjugation {
  private readonly listed: OrbitAction<Permutation>[] = [];
  private readonly blocks = new Map<string, Permutation>();

  constructor(
    private readonly group: PermutationGroup,
    private readonly classes: readonly InvolutionClass[],
    private readonly rules: ShapeRules,
  ) {
    const { orders } = rules.law.grading;
    if (orders.length !== 1 || orders[0] !== 2)
      throw new InputError('Involutions can stand for axes only under a law graded by Z2. Choose an action on cosets.');
  }

  private members(k: number) {
    return (this.listed[k] ??= orbitOfElements(this.group, this.classes[k].representative, conjugate));
  }

  /** The representative of one class, acting on another. */
  private block(by: number, on: number): Permutation {
    const { elements, indexOf } = this.members(on);
    const { representative } = this.classes[by];
    return getOrCompute(this.blocks, `${by} ${on}`, () => elements.map((s) => indexOf(conjugate(s, representative))!));
  }

  /** The first class that differs from this one by a central factor. It acts, and is acted on, in the same way. */
  firstModuloCentre(k: number): number {
    const { representative, size } = this.classes[k];
    if (size > MOST_AXES) return k;
    const central = this.classes.filter((other) => other.size === 1n);
    const multiples = central.map((z) => compose(representative, z.representative));
    const isCongruent = (j: number) =>
      j === k || size === 1n || multiples.some((s) => this.members(j).indexOf(s) !== undefined);
    return this.classes.findIndex((other, j) => other.size === size && isCongruent(j));
  }

  size(chosen: readonly number[]): bigint {
    return chosen.reduce((sum, k) => sum + this.classes[k].size, 0n);
  }

  action(chosen: readonly number[]): AxisAction {
    const generators = this.group.generators.map((_, j) => directSum(chosen.map((k) => this.members(k).generators[j])));
    const tau: Permutation[][] = [];
    for (const by of chosen)
      spreadTau(tau, generators, { axis: tau.length, images: [directSum(chosen.map((on) => this.block(by, on)))] });
    return { degree: tau.length, generators, tau };
  }

  /** The one behind each axis. */
  involutions(chosen: readonly number[]): Permutation[] {
    return chosen.flatMap((k) => this.members(k).elements);
  }

  /** Why the union is not admissible, if it is not. */
  objection(chosen: readonly number[], action = this.action(chosen)): string | undefined {
    const pair = inadmissiblePair(action, this.rules.algebras);
    if (!pair) return undefined;
    const involutions = this.involutions(chosen);
    const [s, t] = pair.map((x) => involutions[x]);
    const name = `the axes of ${shown(s)} and ${shown(t)}, whose product has order ${permutationOrder(compose(s, t))},`;
    return `Not admissible: ${misfitText(this.rules.algebras, action.tau, pair, name)}.`;
  }
}

/** The action on a union of classes of involutions. It is faithful for the group modulo the kernel. */
export function unionAction(
  group: PermutationGroup,
  classes: readonly InvolutionClass[],
  chosen: readonly number[],
  rules: ShapeRules,
): { action: AxisAction; kernelOrder: bigint; involutions: Permutation[] } {
  if (chosen.length === 0) throw new InputError('Choose at least one class of involutions.');
  const unknown = chosen.find((k, place) => !classes[k] || chosen.indexOf(k) !== place);
  if (unknown !== undefined)
    throw new InputError(
      classes[unknown]
        ? `Class ${unknown + 1} is chosen twice.`
        : `There is no class ${unknown + 1}: the number of classes of involutions is ${classes.length}.`,
    );
  const conjugation = new Conjugation(group, classes, rules);
  checkAxisCount(conjugation.size(chosen));
  const action = conjugation.action(chosen);
  const objection = conjugation.objection(chosen, action);
  if (objection) throw new InputError(objection);
  return { action, kernelOrder: group.order / groupOf(action).order, involutions: conjugation.involutions(chosen) };
}

/** Every union of classes, fewest axes first. Of those with isomorphic actions and τ, the first stands for the rest. */
export function classUnions(group: PermutationGroup, classes: readonly InvolutionClass[], rules: ShapeRules): Union[] {
  if (classes.length > MOST_CLASSES_TO_UNITE)
    throw new InputError(
      `This group has ${classes.length} classes of involutions, and their unions are listed only for up to ${MOST_CLASSES_TO_UNITE}. Choose the classes yourself.`,
    );
  const conjugation = new Conjugation(group, classes, rules);
  const closures = classes.map(({ representative }) => group.normalClosure([representative]));
  /** The subgroup that some classes generate. Most classes lie in that of the earlier ones already. */
  const spanOf = memoisedBy(String, (chosen: readonly number[]): PermutationGroup => {
    const last = closures[chosen.at(-1)!];
    if (chosen.length === 1 || last.order === group.order) return last;
    const earlier = spanOf(chosen.slice(0, -1));
    if (earlier.contains(classes[chosen.at(-1)!].representative)) return earlier;
    return PermutationGroup.spannedBy(group.degree, [...earlier.generators, ...last.generators], group.order);
  });
  const moduloCentre = classes.map((_, k) => conjugation.firstModuloCentre(k));
  const kindOf = (chosen: readonly number[]) => String(chosen.map((k) => moduloCentre[k]).sort((a, b) => a - b));
  const objectionTo = memoisedBy(String, (part: readonly number[]) => conjugation.objection(part));
  const isRefused = memoisedBy(
    kindOf,
    (part) => conjugation.size(part) <= MOST_AXES && objectionTo(part) !== undefined,
  );
  const keyOf = memoisedBy(kindOf, (chosen) => canonicalAction(conjugation.action(chosen)).key);

  function objection(chosen: readonly number[]): string | undefined {
    const parts = [
      ...chosen.map((k) => [k]),
      ...chosen.flatMap((k, place) => chosen.slice(0, place).map((j) => [j, k])),
    ];
    const part = parts.find(isRefused);
    if (part) return objectionTo(part);
    const size = conjugation.size(chosen);
    return size > MOST_AXES ? `Too large: it has ${size} axes, and the limit is ${MOST_AXES}.` : undefined;
  }

  const subsets = classes
    .reduce<number[][]>((found, _, k) => [...found, ...found.map((subset) => [...subset, k])], [[]])
    .slice(1)
    .sort((a, b) => Number(conjugation.size(a) - conjugation.size(b)) || compareLists(a, b));
  const unions: Union[] = [];
  for (const chosen of subsets) {
    const axes = chosen.map((k) => classes[k].size).join('+');
    const common = { classes: chosen, axes, generates: spanOf(chosen).order === group.order };
    const reason = objection(chosen);
    if (reason) {
      unions.push({ ...common, status: 'refused', reason });
      continue;
    }
    const to = unions.findIndex(
      (other) =>
        other.status === 'admissible' &&
        other.axes === axes &&
        other.generates === common.generates &&
        (kindOf(other.classes) === kindOf(chosen) || keyOf(other.classes) === keyOf(chosen)),
    );
    unions.push(to < 0 ? { ...common, status: 'admissible' } : { ...common, status: 'isomorphic', to });
  }
  return unions;
}
