import { InputError } from '../errors';
import {
  commute,
  conjugate,
  isIdentity,
  permutationPower,
  samePermutation,
  type Permutation,
} from '../group/permutation';
import { inadmissiblePair, misfitText, type ShapeRules } from './admissible';
import { checkActionSize, groupOf } from './axes';
import type { AxisAction } from './problem';

/** τ on one axis: an image for each generator of T*. */
export interface TauValue {
  readonly axis: number;
  readonly images: readonly Permutation[];
}

const sameImages = (first: readonly Permutation[], second: readonly Permutation[]) =>
  first.every((g, k) => samePermutation(g, second[k]));

/** Carries τ from one axis round its orbit, by τ(x^g) = τ(x)^g. */
export function spreadTau(
  tau: (readonly Permutation[])[],
  generators: readonly Permutation[],
  { axis, images }: TauValue,
): number[] {
  tau[axis] = images;
  const orbit = new Set([axis]);
  for (const x of orbit)
    for (const g of generators) {
      if (orbit.has(g[x])) continue;
      orbit.add(g[x]);
      tau[g[x]] = tau[x].map((image) => conjugate(image, g));
    }
  return [...orbit];
}

function checkValue({ axis, images }: TauValue, orders: readonly number[], action: AxisAction): void {
  const name = `τ of axis ${axis + 1}`;
  if (images.length !== orders.length)
    throw new InputError(
      `${name} has ${images.length} ${images.length === 1 ? 'image' : 'images'}, but the grading of this law needs ${orders.length}.`,
    );
  images.forEach((g, k) => {
    if (g[axis] !== axis)
      throw new InputError(`Axis ${axis + 1} is moved by its own ${orders[k] === 2 ? 'involution' : 'τ-map'}.`);
    if (!isIdentity(permutationPower(g, orders[k])))
      throw new InputError(
        orders[k] === 2
          ? `${name} is not an involution: its square is not the identity.`
          : `The order of ${name} does not divide ${orders[k]}, as the grading of this law demands.`,
      );
    if (!groupOf(action).contains(g)) throw new InputError(`${name} does not lie in the group of the generators.`);
  });
}

/** The τ-map with these values, which must cover every orbit. It is checked to be one, and to be admissible. */
export function expandTau(
  degree: number,
  generators: readonly Permutation[],
  given: readonly TauValue[],
  { law, algebras }: ShapeRules,
): AxisAction {
  checkActionSize({ degree, generators });
  const { orders } = law.grading;
  const tau: (readonly Permutation[])[] = [];
  const action = { degree, generators, tau };
  const source: number[] = [];
  for (const value of given) {
    const { axis, images } = value;
    checkValue(value, orders, action);
    if (tau[axis]) {
      if (sameImages(tau[axis], images)) continue;
      throw new InputError(
        source[axis] === axis
          ? `τ of axis ${axis + 1} is given twice, with different values.`
          : `Axes ${source[axis] + 1} and ${axis + 1} lie in one orbit, but an element that takes one to the other does not conjugate their τ-maps.`,
      );
    }
    for (const x of spreadTau(tau, generators, value)) source[x] = axis;
    const stabiliser = groupOf(action).stabiliser(axis);
    if (!stabiliser.generators.every((g) => images.every((image) => commute(g, image))))
      throw new InputError(`τ of axis ${axis + 1} does not commute with every element that fixes that axis.`);
  }
  for (let x = 0; x < degree; x++) {
    if (orders.length === 0) tau[x] = [];
    if (!tau[x]) throw new InputError(`τ is not given for any axis in the orbit of axis ${x + 1}.`);
  }
  const pair = inadmissiblePair(action, algebras);
  if (pair) throw new InputError(`τ is not admissible: ${misfitText(algebras, tau, pair)}.`);
  return action;
}
