// Slow twins, written from the definitions in section 3 of the paper.
import {
  commute,
  conjugate,
  identity,
  inverse,
  isIdentity,
  permutationPower,
  type Permutation,
} from '../../group/permutation';
import { allElements, allPermutations, normaliser } from '../../group/testing/bruteForce';
import type { ListedAlgebra, ShapeRules } from '../admissible';
import type { AxisAction, TauMap } from '../problem';

export function renumbered({ degree, generators, tau }: AxisAction, by: Permutation): AxisAction {
  return {
    degree,
    generators: generators.map((g) => conjugate(g, by)),
    tau: inverse(by).map((x) => tau[x].map((g) => conjugate(g, by))),
  };
}

const product = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>((tuples, list) => tuples.flatMap((tuple) => list.map((item) => [...tuple, item])), [[]]);

/** A bijection from the algebra's axes to a^D ∪ b^D that respects τ, found by trying them all. */
function embedding(algebra: ListedAlgebra, tau: TauMap, a: number, b: number): number[] | undefined {
  const d = allElements(tau.length, [...tau[a], ...tau[b]]);
  const others = [...new Set(d.flatMap((g) => [g[a], g[b]]))].filter((x) => x !== a && x !== b);
  if (others.length + 2 !== algebra.tau.length) return undefined;
  return allPermutations(others.length)
    .map((order) => [a, b, ...order.map((k) => others[k])])
    .find((points) =>
      points.every((x, i) => algebra.tau[i].every((g, k) => points.every((y, j) => tau[x][k][y] === points[g[j]]))),
    );
}

const pairsOf = (degree: number) => identity(degree).flatMap((b) => identity(b).map((a) => [a, b]));

export function allTauMaps(
  degree: number,
  generators: readonly Permutation[],
  { law, algebras }: ShapeRules,
): TauMap[] {
  const elements = allElements(degree, generators);
  const firsts = identity(degree).filter((x) => elements.every((g) => g[x] >= x));
  const values = firsts.map((x) => {
    const stabiliser = elements.filter((g) => g[x] === x);
    const centre = stabiliser.filter((z) => stabiliser.every((g) => commute(g, z)));
    return product(law.grading.orders.map((order) => centre.filter((z) => isIdentity(permutationPower(z, order)))));
  });
  return product(values)
    .map((chosen) => {
      const tau: Permutation[][] = [];
      firsts.forEach((x, k) => elements.forEach((g) => (tau[g[x]] ??= chosen[k].map((z) => conjugate(z, g)))));
      return tau;
    })
    .filter((tau) =>
      pairsOf(degree).every(([a, b]) => algebras.some((one) => embedding(one, tau, a, b) ?? embedding(one, tau, b, a))),
    );
}

/** The least of the images of τ under these permutations, as text. */
export const leastTau = (action: AxisAction, symmetries: readonly Permutation[]) =>
  symmetries.map((s) => String(renumbered(action, s).tau)).sort()[0];

export const tauStabiliser = (action: AxisAction) =>
  normaliser(action.degree, action.generators).filter((s) => String(renumbered(action, s).tau) === String(action.tau));

/** Each shape is a table with the type of every ordered pair; "~" marks an algebra laid the other way round. */
export function allShapes({ degree, generators, tau }: AxisAction, algebras: readonly ListedAlgebra[]): string[][] {
  const elements = allElements(degree, generators);
  let tables = [Array<string>(degree * degree).fill('')];
  for (const [a, b] of pairsOf(degree)) {
    const layings = algebras.flatMap((algebra) =>
      [embedding(algebra, tau, a, b), embedding(algebra, tau, b, a)].flatMap((points) =>
        points ? [{ algebra, points }] : [],
      ),
    );
    const longer = tables.flatMap((table) =>
      layings.flatMap(({ algebra, points }) => {
        const filled = [...table];
        const isConsistent = product([identity(points.length), identity(points.length)]).every(([i, j]) => {
          const inner = algebra.pairs[i][j];
          const name = inner && `${inner.type}${inner.reversed ? '~' : ''}`;
          return !name || elements.every((g) => (filled[g[points[i]] * degree + g[points[j]]] ||= name) === name);
        });
        return isConsistent ? [filled] : [];
      }),
    );
    tables = [...new Map(longer.map((table) => [String(table), table])).values()];
  }
  return tables;
}

export const leastTable = (table: readonly string[], symmetries: readonly Permutation[]) =>
  symmetries.map((s) => String(s.flatMap((a) => s.map((b) => table[a * s.length + b])))).sort()[0];
