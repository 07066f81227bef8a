// Finished algebras that come from outside the search: the user's assumptions, and earlier results.

import { orbits } from '../group/orbits';
import { inverse, restrict } from '../group/permutation';
import type { Problem } from '../shape/problem';
import { lawKey, type SubalgebraCache } from './search/cache';
import type { ClosedSubset } from './search/closedSubsets';
import { assumesNoMore, configurationOf, standardForm, type Configuration } from './search/configuration';
import type { GivenAlgebra } from './reducedProblem';
import type { KnownAlgebra } from './types';
import { isCompact } from '../algebra/algebra';

export function assumedAlgebras<T>({ assumed, action }: Problem<T>): GivenAlgebra<T>[] {
  return assumed.map(({ algebra, points }) => {
    const miyamoto = points.flatMap((x) => action.tau[x].map((g) => restrict(g, points)));
    return { algebra, points, representatives: orbits(points.length, miyamoto).map(([axis]) => axis) };
  });
}

/**
 * Where earlier results can be glued in: on the largest closed sets of axes that have their shape. A result that assumed
 * more than this problem does (a larger group, the stabiliser rule, an algebra of the user's) may be too small, and is left out.
 * So is one without its whole table.
 */
export function placeKnownAlgebras<T>(
  problem: Problem<T>,
  whole: Configuration,
  known: readonly KnownAlgebra<T>[],
  stabiliserRule: boolean,
  cache: SubalgebraCache,
): { subset: ClosedSubset; given: GivenAlgebra<T> }[] {
  const usable = known.filter(
    (result) =>
      result.problem.assumed.length === 0 &&
      !result.problem.majorana &&
      (stabiliserRule || !result.stabiliserRule) &&
      lawKey(result.problem.law) === lawKey(problem.law),
  );
  if (usable.length === 0) return [];
  const subsets = cache.subsetsOf(whole.action);
  const forms = usable
    .filter((result) => subsets.some(({ axes }) => axes.length === result.problem.action.degree))
    .flatMap(({ problem: its, algebra }) =>
      isCompact(algebra) ? [] : { algebra, ...standardForm(configurationOf(its, cache)) },
    );
  const placed: { subset: ClosedSubset; given: GivenAlgebra<T> }[] = [];
  for (const subset of subsets) {
    if (
      !forms.some(({ order }) => order.length === subset.axes.length) ||
      placed.some((other) => subset.liesIn(other.subset))
    )
      continue;
    const { entry, points, representatives } = cache.subshapeOf(whole, subset);
    const form = forms.find(
      ({ key, configuration }) => key === entry.key && assumesNoMore(configuration, entry.configuration),
    );
    if (!form) continue;
    const given = {
      algebra: form.algebra,
      points: inverse(form.order).map((k) => points[k]),
      representatives: representatives.map((k) => form.order[k]),
    };
    placed.push({ subset, given });
  }
  return placed;
}
