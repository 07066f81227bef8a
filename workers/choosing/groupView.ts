/** What the page shows of the group of an action. */
import { ACTIONS } from '../../src/catalog/actions';
import { readGeneratedGroup, readGroup } from '../../src/catalog/readGroup';
import { involutionClasses } from '../../src/core/group/involutions';
import { orbits } from '../../src/core/group/orbits';
import type { Permutation } from '../../src/core/group/permutation';
import type { AxisAction } from '../../src/core/shape/problem';
import { describeAxis, pairedGroup, textOf, type GivenGroup } from '../../src/formats/group/pairedGroup';
import { parseSubgroup } from '../../src/formats/group/groupText';
import { remember } from '../remember';
import { load } from './shapes';
import type { ShapeRecipe } from '../../src/formats/link/selection';
import type { GraphSource } from './shapeView';

export interface ViewedGroup {
  readonly source: GraphSource;
  /** Present if the user typed the group. */
  readonly typed?: { readonly text: string; readonly recipe: ShapeRecipe };
}

/** A list of 2,000 axes has no room for more of each permutation. */
const LONGEST_IN_LIST = 60;

/** Absent if the axes are the points. */
function givenGroup({ source: { axes }, typed }: ViewedGroup, action: AxisAction): GivenGroup | undefined {
  const onFirstAxes = (involutions: readonly Permutation[]) =>
    Object.fromEntries(orbits(action.degree, action.generators).map(([first], k) => [first, involutions[k]]));
  if ('id' in axes) {
    const entry = ACTIONS.find(({ id }) => id === axes.id)!;
    const { degree, generators } = readGroup(entry.generators.join(', '));
    return { generators, involutions: onFirstAxes(parseSubgroup(entry.involutions.join(', '), degree)) };
  }
  if (!typed || typed.recipe.kind === 'given') return undefined;
  const { group, generators } = readGeneratedGroup(typed.text);
  if (typed.recipe.kind === 'cosets') return { generators };
  const classes = involutionClasses(group);
  return { generators, involutions: onFirstAxes(typed.recipe.classes.map((k) => classes[k]?.representative)) };
}

const pairedOf = remember((input: ViewedGroup) => {
  const { action } = load(input.source);
  return pairedGroup(action, givenGroup(input, action));
}, 1);

const shortened = (text: string) => (text.length > LONGEST_IN_LIST ? `${text.slice(0, LONGEST_IN_LIST)}…` : text);

export function viewGroup(input: ViewedGroup) {
  const { action, image, both, isPaired, onPoints, axisOrbits, firstTaus, carried } = pairedOf(input);
  const tau: string[] = [];
  axisOrbits.forEach((orbit, k) => orbit.forEach((x) => (tau[x] = shortened(textOf(carried(firstTaus[k], x))))));
  return {
    order: image.order,
    /** The number of points in which elements are written, if those are not the axes. */
    points: isPaired ? both.degree - action.degree : undefined,
    kernelOrder: both.order / image.order,
    generators: action.generators.map((g, k) => ({
      onAxes: textOf([g]),
      onPoints: isPaired ? textOf([onPoints(both.generators[k])]) : undefined,
    })),
    tau,
  };
}

export type GroupView = ReturnType<typeof viewGroup>;

export const viewAxis = ({ axis, ...input }: ViewedGroup & { axis: number }) => ({
  axis,
  ...describeAxis(pairedOf(input), axis),
});
