import { InputError } from '../errors';
import { centraliser } from '../group/backtrack';
import { StepLimit } from '../group/limits';
import { orbits } from '../group/orbits';
import {
  compareLists,
  compose,
  conjugate,
  identity,
  inverse,
  isIdentity,
  permutationPower,
  type Permutation,
} from '../group/permutation';
import type { PermutationGroup } from '../group/permutationGroup';
import { getOrCompute } from '../memo';
import { fitsOf, inadmissiblePair, originalsOf, type ListedAlgebra, type ShapeRules } from './admissible';
import { checkActionSize, groupOf, miyamotoGroup } from './axes';
import { canonicalAction } from './canonical';
import type { AxisAction, TauMap } from './problem';
import { spreadTau } from './tauMap';

/** The most admissible τ-maps, before they are sorted into classes, and the most classes. */
const MOST_TAU_MAPS = 300_000;
const MOST_TAU_CLASSES = 5000;

/** Up to this many τ-maps are compared by Miyamoto group first, which often spares finding the normaliser. */
const FEW_TAU_MAPS = 16;

export interface TauClass {
  readonly action: AxisAction;
  readonly miyamotoOrder: bigint;
  /** Whether G₀ = G. */
  readonly generates: boolean;
  /** Whether only further algebras make it admissible. */
  readonly isFurther?: boolean;
}

/** An orbit of axes, with every value that τ can take on its first axis. */
interface Orbit {
  readonly axes: readonly number[];
  readonly values: readonly (readonly Permutation[])[];
}

/** The index of a value for each orbit. */
type Selection = readonly number[];

/** The homomorphisms from T* to the centre of a stabiliser. */
function valuesIn(stabiliser: PermutationGroup, orders: readonly number[], effort: StepLimit): Permutation[][] {
  const centre = centraliser(stabiliser, stabiliser.fewGenerators(), effort);
  let values: Permutation[][] = [[]];
  for (const order of orders) {
    effort.spend(Number(centre.order) * centre.degree * 300);
    const images = [...centre.elements()].filter((z) => isIdentity(permutationPower(z, order)));
    effort.spend(values.length * images.length * 10_000);
    values = values.flatMap((value) => images.map((z) => [...value, z]));
  }
  return values;
}

/** All the admissible τ-maps of an action. Admissibility is a condition on two orbits at a time. */
class TauSearch {
  readonly orbits: readonly Orbit[];
  private readonly effort = new StepLimit('list the τ-maps of this action');
  private readonly spread: TauMap[][];
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly group: PermutationGroup,
    private readonly rules: ShapeRules,
  ) {
    this.orbits = orbits(group.degree, group.generators).map((axes) => ({
      axes,
      values: valuesIn(group.stabiliser(axes[0]), rules.law.grading.orders, this.effort),
    }));
    this.spread = this.orbits.map(() => []);
  }

  /** τ on the axes of orbit i, when its first axis has this value. */
  private tauOn(i: number, value: number): TauMap {
    if (this.spread[i][value]) return this.spread[i][value];
    const { axes, values } = this.orbits[i];
    this.effort.spend(50 * axes.length * this.group.degree);
    const tau: Permutation[][] = [];
    spreadTau(tau, this.group.generators, { axis: axes[0], images: values[value] });
    return (this.spread[i][value] = tau);
  }

  tauOf(selection: Selection): TauMap {
    return Object.assign([], ...selection.map((value, i) => this.tauOn(i, value)));
  }

  private compatible(i: number, first: number, j: number, second: number): boolean {
    return getOrCompute(this.verdicts, `${i} ${first} ${j} ${second}`, () => {
      const a = this.orbits[i].axes[0];
      const { orbitLeaders } = this.group.stabiliser(a);
      const tau: TauMap[number][] = [];
      tau[a] = this.orbits[i].values[first];
      return this.orbits[j].axes.every((b) => {
        if (b === a || orbitLeaders[b] !== b) return true;
        this.effort.spend(5000);
        tau[b] = this.tauOn(j, second)[b];
        return fitsOf(this.rules.algebras, tau, [a, b]).length > 0;
      });
    });
  }

  admissible(): Selection[] {
    const found: Selection[] = [];
    const stack: Selection[] = [[]];
    for (let begun = stack.pop(); begun; begun = stack.pop()) {
      const j = begun.length;
      if (j === this.orbits.length) {
        if (found.push(begun) > MOST_TAU_MAPS)
          throw new InputError(
            `This action has more than ${MOST_TAU_MAPS} admissible τ-maps, the limit. Give τ in a problem file.`,
          );
        continue;
      }
      for (let value = this.orbits[j].values.length - 1; value >= 0; value--) {
        this.effort.spend(100 * (j + 1));
        const longer = [...begun, value];
        if (longer.every((earlier, i) => this.compatible(i, earlier, j, value))) stack.push(longer);
      }
    }
    return found;
  }
}

/** How a permutation that normalises the group acts on τ-maps. */
function onSelections(
  group: PermutationGroup,
  list: readonly Orbit[],
  s: Permutation,
): (selection: Selection) => Selection {
  const moves = list.map(({ axes: [a], values }) => {
    const target = list.findIndex(({ axes }) => axes.includes(s[a]));
    const carrier = compose(s, group.transporter(s[a], list[target].axes[0])!);
    const indices = new Map(list[target].values.map((value, k) => [String(value), k]));
    return { target, images: values.map((value) => indices.get(String(value.map((z) => conjugate(z, carrier))))!) };
  });
  return (selection) => {
    const image = selection.slice();
    moves.forEach(({ target, images }, i) => (image[target] = images[selection[i]]));
    return image;
  };
}

/** Ranks τ-maps as they would be written on the renumbered axes. */
function ranking(
  group: PermutationGroup,
  list: readonly Orbit[],
  numbering: Permutation,
): (selection: Selection) => number[] {
  const ranked = list.map(({ axes, values }, i) => {
    const first = axes.reduce((x, y) => (numbering[y] < numbering[x] ? y : x));
    const carrier = compose(group.transporter(axes[0], first)!, numbering);
    const written = values.map((value) => value.flatMap((z) => conjugate(z, carrier)));
    const sorted = identity(values.length).sort((a, b) => compareLists(written[a], written[b]));
    return { i, place: numbering[first], ranks: inverse(sorted) };
  });
  ranked.sort((first, second) => first.place - second.place);
  return (selection) => ranked.map(({ i, ranks }) => ranks[selection[i]]);
}

/** The least τ-map of each orbit of the normaliser. The order of the orbits does not depend on the numbering. */
function upToNormaliser(group: PermutationGroup, list: readonly Orbit[], all: readonly Selection[]): Selection[] {
  const { degree, generators } = group;
  const { numbering, symmetries } = canonicalAction({ degree, generators, tau: identity(degree).map(() => []) });
  const moves = symmetries.map((s) => onSelections(group, list, s));
  const rankOf = ranking(group, list, numbering);
  const sorted = all
    .map((selection) => ({ selection, rank: rankOf(selection) }))
    .sort((a, b) => compareLists(b.rank, a.rank));
  const indices = new Map(sorted.map(({ selection }, k) => [String(selection), k]));
  const onIndices = moves.map((move) => sorted.map(({ selection }) => indices.get(String(move(selection)))!));
  const asGiven = ranking(group, list, identity(degree));
  const least = (a: Selection, b: Selection) => (compareLists(asGiven(b), asGiven(a)) < 0 ? b : a);
  return orbits(sorted.length, onIndices).map((orbit) => orbit.map((k) => sorted[k].selection).reduce(least));
}

function classesFor(
  degree: number,
  generators: readonly Permutation[],
  rules: ShapeRules,
  generatingOnly: boolean,
): TauClass[] {
  checkActionSize({ degree, generators });
  const group = groupOf({ degree, generators });
  const search = new TauSearch(group, rules);
  const describe = (selections: readonly Selection[]) =>
    selections
      .map((selection) => {
        const action = { degree, generators, tau: search.tauOf(selection) };
        const miyamotoOrder = miyamotoGroup(action).order;
        return { action, miyamotoOrder, generates: miyamotoOrder === group.order };
      })
      .filter(({ generates }) => generates || !generatingOnly)
      .sort((first, second) => Number(second.miyamotoOrder - first.miyamotoOrder));
  const all = search.admissible();
  if (all.length <= FEW_TAU_MAPS) {
    const described = describe(all);
    if (new Set(described.map(({ miyamotoOrder }) => miyamotoOrder)).size === described.length) return described;
  }
  const classes = upToNormaliser(group, search.orbits, all);
  if (classes.length > MOST_TAU_CLASSES)
    throw new InputError(
      `This action has ${classes.length} classes of admissible τ-maps, and the limit is ${MOST_TAU_CLASSES}. Give τ in a problem file.`,
    );
  return describe(classes);
}

/**
 * The admissible τ-maps up to the normaliser of the group in Sym(X), the largest Miyamoto groups first. Those that
 * need a further algebra follow all the others.
 */
export function tauMapClasses(
  degree: number,
  generators: readonly Permutation[],
  rules: ShapeRules,
  { generatingOnly = false } = {},
): TauClass[] {
  const algebras = originalsOf(rules.algebras);
  const classes = classesFor(degree, generators, { law: rules.law, algebras }, generatingOnly);
  const fitsAnew = ({ tau }: ListedAlgebra) => tau.length <= degree && fitsOf(algebras, tau, [0, 1]).length === 0;
  if (!rules.algebras.some(fitsAnew)) return classes;
  const further = classesFor(degree, generators, rules, generatingOnly).filter(({ action }) =>
    inadmissiblePair(action, algebras),
  );
  return [...classes, ...further.map((found) => ({ ...found, isFurther: true }))];
}
