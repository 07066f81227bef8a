import { pairRepresentatives } from '../../group/orbits';
import { identity, restrict } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { placeAxes } from '../../shape/axes';
import type { Problem } from '../../shape/problem';
import { pairTypes } from '../../algebra/analysis/pairTypes';

/** The problem on a closed set of axes, whose axis i is axes[i]. Its group is the Miyamoto group of that set. */
export function problemOn<T>(problem: Problem<T>, axes: readonly number[]): Problem<T> {
  const degree = axes.length;
  const tau = axes.map((x) => problem.action.tau[x].map((g) => restrict(g, axes)));
  const few = PermutationGroup.spannedBy(degree, tau.flat()).fewGenerators();
  const generators = few.length > 0 ? few : [identity(degree)];
  const typeOf = pairTypes(problem);
  const shape = pairRepresentatives(degree, generators).map(([x, y]) => {
    const { algebra, reversed } = typeOf(axes[x], axes[y]);
    const [a, b] = reversed && !algebra.symmetric ? [y, x] : [x, y];
    return { algebra, points: placeAxes(algebra, tau, a, b)! };
  });
  return { law: problem.law, action: { degree, generators, tau }, shape, assumed: [] };
}
