import { orbits } from '../../group/orbits';
import { isIdentity, type Permutation } from '../../group/permutation';
import type { Problem } from '../../shape/problem';
import type { AnyAlgebra } from '../../algebra/algebra';
import type { OnProgress } from '../../algebra/analysis/analysis';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import type { CheckedAlgebra } from '../../algebra/checkedAlgebra';
import type { SparseVector } from '../../exact/sparseVector';
import { checkAxioms } from '../../algebra/verify/verify';
import { groupName } from './group/groupName';
import { inSteps } from './steps';
import { SymmetrySearch, type Completeness } from './symmetrySearch';

/** A Jordan axis has a trivial Miyamoto map, and a twin has that of a given axis. */
export type AxisKind = 'given' | 'jordan' | 'twin' | 'other';

/** An orbit of the given group on the axes that are known. */
export interface AxisOrbit {
  readonly axes: readonly number[];
  readonly kind: AxisKind;
  /** For twins, a given axis with the same Miyamoto map as the first of them. */
  readonly twinOf?: number;
  /** One for each eigenvalue of the law. */
  readonly dimensions: readonly number[];
}

/** All of it is checked exactly. The given axes and generators come first. */
export interface Symmetries<T> {
  readonly axes: readonly SparseVector<T>[];
  readonly orbits: readonly AxisOrbit[];
  readonly generators: readonly { readonly permutation: Permutation; readonly matrix: readonly SparseVector<T>[] }[];
  readonly groupOrder: bigint;
  readonly groupName?: string;
  readonly givenOrder: bigint;
  readonly complete: Completeness;
  /** The same algebra in the same basis, on all these axes and with this group. Its problem has no shape yet. */
  readonly enlarged: { readonly problem: Problem<T>; readonly algebra: AnyAlgebra<T> };
}

/** The axes and automorphisms that can be found, and which of the lists are proved to be complete. */
export function findSymmetries<T>(checked: CheckedAlgebra<T>, onProgress?: OnProgress): Symmetries<T> {
  return inSteps(onProgress, (onStep) => {
    const search = new SymmetrySearch(checked, (step) => onStep(`looking for ${step}`, 0));
    const complete = search.run();
    const { known } = search;
    const { action, group } = known;
    const given = checked.problem.action;
    const isNew = action !== given;
    const { problem, algebra } = isNew
      ? { problem: { law: checked.problem.law, action, shape: [], assumed: [] }, algebra: known.algebra }
      : checked;
    if (isNew) checkAxioms(problem, algebra, (step, share) => onStep(`checking ${step}`, share));

    onStep('describing the group', 0);
    const exact = exactAlgebraOf({ problem, algebra });
    const miyamotoKeys = action.tau.map((maps) => maps.join(';'));
    function describe(axes: number[]): AxisOrbit {
      const [x] = axes;
      const dimensions = exact.eigenspaces(group.orbitLeaders[x])!.map(({ dimension }) => dimension);
      const twinOf = miyamotoKeys.indexOf(miyamotoKeys[x]);
      const orbit = { axes: axes.toSorted((a, b) => a - b), dimensions };
      if (x < given.degree) return { ...orbit, kind: 'given' };
      if (action.tau[x].every(isIdentity)) return { ...orbit, kind: 'jordan' };
      return twinOf < given.degree ? { ...orbit, kind: 'twin', twinOf } : { ...orbit, kind: 'other' };
    }
    return {
      axes: known.vectors.vectors(),
      orbits: orbits(action.degree, action.generators.slice(0, given.generators.length)).map(describe),
      generators: action.generators.map((permutation, k) => ({ permutation, matrix: known.matrices[k].vectors() })),
      groupOrder: group.order,
      groupName: groupName(group),
      givenOrder: exactAlgebraOf(checked).group.order,
      complete,
      enlarged: { problem, algebra },
    };
  });
}
