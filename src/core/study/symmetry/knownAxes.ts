import type { Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { groupOf } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import type { AnyAlgebra } from '../../algebra/algebra';
import { withLargerGroup } from '../../algebra/compact/convert';
import { stacked } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { ExactAlgebra } from '../../algebra/exactAlgebra';
import { miyamotoMaps } from '../../algebra/verify/decomposition';
import { orbitsOfRows } from '../../exact/orbitRows';
import { spreadTau } from '../../shape/tauMap';

/**
 * A closed set of axes of an algebra, with a group that permutes them and holds their Miyamoto maps. The given axes
 * and generators come first. Nothing here is checked: `checkAxioms` does that for `algebra` in the end.
 */
export class KnownAxes<T> {
  private constructor(
    private readonly exact: ExactAlgebra<T>,
    readonly vectors: ExplicitMatrix<T>,
    readonly action: AxisAction,
    /** One for each generator. */
    readonly matrices: readonly ExplicitMatrix<T>[],
  ) {}

  static given<T>(exact: ExactAlgebra<T>): KnownAxes<T> {
    return new KnownAxes(exact, exact.table.axes, exact.problem.action, exact.action);
  }

  get group(): PermutationGroup {
    return groupOf(this.action);
  }

  /** In the same basis, with these axes and this group. */
  get algebra(): AnyAlgebra<T> {
    return withLargerGroup(this.exact, this.action, this.vectors, this.matrices);
  }

  /** The permutation must extend to an automorphism. */
  withAutomorphism(g: Permutation): KnownAxes<T> {
    if (this.group.contains(g)) return this;
    const { exact, vectors, action, matrices } = this;
    const matrix = writeOut(exact.table.wordValues(exact.algebra.words, vectors.pickRows(g)));
    return new KnownAxes(exact, vectors, { ...action, generators: [...action.generators, g] }, [...matrices, matrix]);
  }

  /** With one axis more, and all that follows from it. Undefined if that makes too many. */
  withAxis(axis: ExplicitMatrix<T>): KnownAxes<T> | undefined {
    const { exact } = this;
    const { law } = exact.problem;
    const rows = writeOut(stacked([this.vectors, axis]));
    const leaders = [...new Set(this.group.orbitLeaders), this.vectors.rows];
    const maps = leaders.map((x) => miyamotoMaps(law, exact.table, rows.pickRows([x])));
    if (!maps.every((own) => own !== undefined)) return undefined;
    const all = [...this.matrices, ...maps.flat()];
    const closure = orbitsOfRows(rows, all);
    if (!closure) return undefined;

    const { vectors, permutations } = closure;
    const degree = vectors.rows;
    const kept = [...this.matrices.keys()];
    const generators = () => kept.map((k) => permutations[k]);
    for (let k = kept.length; k < all.length; k++)
      if (!PermutationGroup.generatedBy(degree, generators()).contains(permutations[k])) kept.push(k);
    const tau: Permutation[][] = [];
    leaders.forEach((axis, n) => {
      if (!tau[axis])
        spreadTau(tau, generators(), { axis, images: maps[n].map((map) => permutations[all.indexOf(map)]) });
    });
    const action = { degree, generators: generators(), tau };
    const matrices = kept.map((k) => all[k]);
    return new KnownAxes(exact, vectors, action, matrices);
  }
}
