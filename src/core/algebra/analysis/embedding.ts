import { pairTypes, type TypeOfPair } from './pairTypes';
import type { PermutationGroup } from '../../group/permutationGroup';
import { closeAxes, groupOf } from '../../shape/axes';
import type { AxisAction, Problem } from '../../shape/problem';

/** A few axes whose closure is everything. Each adds as many as it can, so that a search fails early. */
function generatingAxes({ degree, tau }: AxisAction): number[] {
  const chosen: number[] = [];
  for (let reached = 0; reached < degree;) {
    const sizes = tau.map((_, x) => closeAxes(tau, [...chosen, x]).length);
    reached = Math.max(...sizes);
    chosen.push(sizes.indexOf(reached));
  }
  return chosen;
}

function sameType<T>(first: TypeOfPair<T>, second: TypeOfPair<T>): boolean {
  return first.algebra.type === second.algebra.type && (first.algebra.symmetric || first.reversed === second.reversed);
}

/**
 * The ways to lay the axes of `small` on a closed set of axes of `large`, keeping the τ-map and the shape: one for each
 * orbit of the group of `large`. Axis x goes to points[x]. Both must have the same law and list of algebras.
 */
export function* embeddings<T>(small: Problem<T>, large: Problem<T>): Generator<number[]> {
  if (small.action.degree > large.action.degree) return;
  const [smallTau, largeTau] = [small.action.tau, large.action.tau];
  const [smallType, largeType] = [pairTypes(small), pairTypes(large)];
  const base = generatingAxes(small.action);
  const closures = base.map((_, k) => closeAxes(smallTau, base.slice(0, k + 1)));

  /** Every axis of a closure is conjugate to one of the base, so only those need to be compared. */
  function extend(images: readonly number[]): number[] | undefined {
    const own = closures[images.length - 1];
    const closure = closeAxes(largeTau, images);
    if (new Set(images).size < images.length || closure.length !== own.length) return undefined;
    const points: number[] = [];
    own.forEach((x, k) => (points[x] = closure[k]));
    const agree = (x: number, y: number) =>
      smallTau[x].every((g, k) => largeTau[points[x]][k][points[y]] === points[g[y]]) &&
      (x === y || sameType(smallType(x, y), largeType(points[x], points[y])));
    return images.every((_, k) => own.every((y) => agree(base[k], y))) ? points : undefined;
  }

  function* search(images: readonly number[], stabiliser: PermutationGroup): Generator<number[]> {
    for (const image of new Set(stabiliser.orbitLeaders)) {
      const points = extend([...images, image]);
      if (!points) continue;
      if (images.length + 1 === base.length) yield points;
      else yield* search([...images, image], stabiliser.stabiliser(image));
    }
  }

  yield* search([], groupOf(large.action));
}

/** The first few embeddings, with different sets of axes if `distinctSets`. */
export function someEmbeddings<T>(
  small: Problem<T>,
  large: Problem<T>,
  most: number,
  distinctSets = false,
): number[][] {
  const found = new Map<string, number[]>();
  let tried = 0;
  for (const points of embeddings(small, large)) {
    found.set(String(distinctSets ? points.toSorted((x, y) => x - y) : points), points);
    // A very symmetric shape lies on one set in a great many ways.
    if (found.size === most || ++tried > 100 * most) break;
  }
  return [...found.values()];
}
