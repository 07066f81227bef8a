import { unlessRefused } from '../../errors';
import { involutionClasses } from '../../group/involutions';
import { identity, type Permutation } from '../../group/permutation';
import { equalMatrices } from '../../linear/linearMaps';
import { selectRows, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { miyamotoGroup } from '../../shape/axes';
import { commonHeight, scalarHeight } from '../../exact/height';
import { imagesFor, residuesOf } from '../../exact/image';
import type { ExplicitMatrix } from '../../exact/explicitMatrix';
import { asMonster } from '../properties/majorana';
import { exactAlgebraOf, type ExactAlgebra } from '../../algebra/exactAlgebra';
import { gramOf, type CheckedAlgebra } from '../../algebra/checkedAlgebra';
import { KnownAxes } from './knownAxes';
import { liftIdempotent } from './liftIdempotent';
import { axesWithInvolution, MOST_UNKNOWNS, type AxisSearchLaw } from './modular/axisSearch';
import { Backtrack } from './modular/backtrack';
import { Reduction, rowFinder } from './modular/reduction';
import { getOrCompute } from '../../memo';

/** What has been proved about the axes and automorphisms that are known. */
export interface Completeness {
  /** Every axis with no odd part is known. */
  readonly jordanAxes: boolean;
  /** Every axis whose Miyamoto involution lies in the known group is known, so every twin is. */
  readonly twins: boolean;
  /** Every automorphism that permutes the known axes is known. */
  readonly permutations: boolean;
  /** Every automorphism is known. */
  readonly automorphisms: boolean;
  /** The first two for the axes of length 1 alone, if more is proved of them than of the axes of any length. */
  readonly ofLengthOne?: { readonly jordanAxes: boolean; readonly twins: boolean };
}

/**
 * How a search ended. With "unlucky", another prime may do better: over this one a solution does not lift, or an
 * eigenvalue is missing.
 */
type SearchResult = 'complete' | 'complete for length 1' | 'grew' | 'unlucky' | 'undecided';

export const PRIMES_TRIED = 4;

/** Adds axes and automorphisms until no search finds more. What it adds is still to be checked exactly. */
export class SymmetrySearch<T> {
  known: KnownAxes<T>;
  private readonly exact: ExactAlgebra<T>;
  private readonly gram?: ExplicitMatrix<T>;
  /** The primes that the present search may try after this one. */
  private triesLeft = 0;
  private readonly reductions: Reduction[] = [];
  private readonly automorphismsModulo = new Map<Reduction, ReturnType<Backtrack['automorphisms']> | undefined>();

  constructor(
    private readonly checked: CheckedAlgebra<T>,
    private readonly onStep: (step: string) => void,
  ) {
    this.exact = exactAlgebraOf(checked);
    this.known = KnownAxes.given(this.exact);
    this.gram = checked.analysis.frobenius?.normalised ? gramOf(checked) : undefined;
  }

  /** With `provesGroup` false, the search for all automorphisms is left out. */
  run(provesGroup = true): Completeness {
    for (;;) {
      this.onStep('permutations of the axes');
      const permutations = this.attempt((reduction) => this.addPermutations(reduction));
      this.onStep('Jordan axes');
      const jordanAxes = this.attempt((reduction) => this.addJordanAxes(reduction));
      if (jordanAxes === 'grew') continue;
      this.onStep('twins, and axes of other involutions');
      const twins = this.addAxesOfInvolutions();
      if (twins === 'grew') continue;
      this.onStep('all automorphisms');
      const automorphisms = provesGroup ? this.attempt((reduction) => this.boundGroup(reduction)) : 'undecided';
      if (automorphisms === 'grew') continue;
      return {
        jordanAxes: jordanAxes === 'complete',
        twins: twins === 'complete',
        permutations: permutations === 'complete' || automorphisms === 'complete',
        automorphisms: automorphisms === 'complete',
        ...([jordanAxes, twins].includes('complete for length 1') && {
          ofLengthOne: { jordanAxes: jordanAxes !== 'undecided', twins: twins !== 'undecided' },
        }),
      };
    }
  }

  /** Images in which the known axes and the eigenvalues are defined and stay distinct, and none becomes 1/2. */
  private *goodReductions(): Generator<Reduction> {
    const { table, problem } = this.exact;
    const { field, eigenvalues } = problem.law;
    const { vectors } = this.known;
    const gaps = eigenvalues
      .flatMap((x) => [field.subtract(field.add(x, x), field.one), ...eigenvalues.map((y) => field.subtract(x, y))])
      .filter((gap) => !field.isZero(gap));
    const scalars = [...eigenvalues, ...gaps.map((gap) => field.invert(gap))].map((x) => scalarHeight(field, x));
    const heights = [table.height, vectors.height, ...(this.gram ? [this.gram.height] : []), ...scalars];
    for (const image of imagesFor(field, commonHeight(field, heights))) {
      if (new Set(rowFinder(vectors.at(image))(vectors.at(image))).size < vectors.rows) continue;
      const cached = this.reductions.find((reduction) => reduction.image === image);
      yield cached ?? this.reductions[this.reductions.push(new Reduction(table, image)) - 1];
    }
  }

  private attempt(search: (reduction: Reduction) => SearchResult): SearchResult {
    this.triesLeft = PRIMES_TRIED;
    for (const reduction of this.goodReductions()) {
      this.triesLeft--;
      const result = search(reduction);
      if (result !== 'unlucky') return result;
      if (this.triesLeft === 0) break;
    }
    return 'undecided';
  }

  private matrixOf(reduction: Reduction, g: Permutation): Matrix {
    return reduction.mapOf(this.exact.algebra.words, this.known.vectors.at(reduction.image), g);
  }

  /** Such an automorphism takes words to words, so it is defined modulo the prime, and the search cannot miss it. */
  private addPermutations(reduction: Reduction): SearchResult {
    const axes = this.known.vectors.at(reduction.image);
    const search = Backtrack.from(reduction, axes);
    if (!search) return 'undecided';
    for (const map of search.automorphisms().generators)
      this.known = this.known.withAutomorphism(rowFinder(axes)(multiply(axes, map, reduction.prime)));
    return search.gaveUp ? 'undecided' : 'complete';
  }

  private addAxis(reduction: Reduction, candidates: readonly Matrix[]): SearchResult {
    for (const residues of candidates) {
      const axis = liftIdempotent(this.exact.table, reduction, residues);
      if (!axis) continue;
      const larger = this.known.withAxis(axis);
      this.known = larger ?? this.known;
      return larger ? 'grew' : 'undecided';
    }
    return candidates.length > 0 ? 'unlucky' : 'complete';
  }

  /** Asking for length 1 adds many equations. Unless every axis has that length, it is the last resort. */
  private addAxesWith(reduction: Reduction, t: Permutation, fixing: readonly Permutation[] = []): SearchResult {
    const { gram } = this;
    if (!gram || obeysNortonSakuma(this.checked)) return this.solveForAxes(reduction, t, fixing, gram);
    const ofAnyLength = this.solveForAxes(reduction, t, fixing);
    if (ofAnyLength === 'complete' || ofAnyLength === 'grew') return ofAnyLength;
    const result = this.solveForAxes(reduction, t, fixing, gram);
    if (result !== 'complete') return result;
    return ofAnyLength === 'unlucky' && this.triesLeft > 0 ? 'unlucky' : 'complete for length 1';
  }

  /** With a form, for the axes of length 1 alone. */
  private solveForAxes(
    reduction: Reduction,
    t: Permutation,
    fixing: readonly Permutation[],
    gram?: ExplicitMatrix<T>,
  ): SearchResult {
    const { field, eigenvalues, table, grading } = this.exact.problem.law;
    if (field.kind === 'function' || grading.orders.join() !== '2') return 'undecided';
    const { image } = reduction;
    const law: AxisSearchLaw = {
      eigenvalues: [...residuesOf(field, eigenvalues, image)],
      isOdd: grading.degrees.map(([degree]) => degree === 1),
      table,
      gram: gram?.at(image),
    };
    const find = rowFinder(this.known.vectors.at(image));
    const [involution, ...others] = [t, ...fixing].map((g) => this.matrixOf(reduction, g));
    const found = axesWithInvolution(reduction, law, involution, others, (vector) => find(vector)[0] >= 0);
    if (!found) return 'undecided';
    const result = this.addAxis(reduction, found.axes);
    // Without the eigenvalue 1/2 an axis is a simple solution of b² = b, so no other is congruent to it.
    const areSimple = eigenvalues.every((x) => !field.equals(field.add(x, x), field.one));
    const isProved = field.kind === 'prime' || (found.noneAtInfinity && areSimple);
    return result === 'complete' && !isProved ? 'undecided' : result;
  }

  /**
   * For primitive axes of the Monster law over Q, the Norton-Sakuma theorem says that a Jordan axis generates 2A or 2B
   * with every other, and so the Miyamoto group fixes it. Otherwise only a search of the whole algebra is complete.
   */
  private addJordanAxes(reduction: Reduction): SearchResult {
    if (hasNoFurtherJordanAxis(this.checked)) return 'complete';
    const { action } = this.known;
    const one = identity(action.degree);
    const amongFixed = this.addAxesWith(reduction, one, miyamotoGroup(action).fewGenerators());
    if (amongFixed === 'grew' || obeysNortonSakuma(this.checked)) return amongFixed;
    return reduction.dimension <= MOST_UNKNOWNS ? this.addAxesWith(reduction, one) : 'undecided';
  }

  private addAxesOfInvolutions(): SearchResult {
    const classes = unlessRefused(() => involutionClasses(this.known.group));
    let overall: SearchResult = classes ? 'complete' : 'undecided';
    for (const { representative } of classes ?? []) {
      const result = this.attempt((reduction) => this.addAxesWith(reduction, representative));
      if (result === 'grew') return result;
      if (result !== 'complete' && overall !== 'undecided') overall = result;
    }
    return overall;
  }

  /** The automorphisms embed in those modulo the prime. If one of those is not known, it leads to a new axis. */
  private boundGroup(reduction: Reduction): SearchResult {
    if (this.exact.table.field.kind === 'function') return 'undecided';
    const found = getOrCompute(this.automorphismsModulo, reduction, () => {
      const search = Backtrack.from(reduction);
      const group = search?.automorphisms();
      return search?.gaveUp ? undefined : group;
    });
    if (!found) return reduction.metric ? 'unlucky' : 'undecided';
    const { vectors, group } = this.known;
    const axes = vectors.at(reduction.image);
    const images = found.generators.map((map) => multiply(axes, map, reduction.prime));
    const permutations = images.map(rowFinder(axes));
    const newAxes = permutations.flatMap((g, k) => (g.includes(-1) ? [selectRows(images[k], [g.indexOf(-1)])] : []));
    if (newAxes.length > 0) return this.addAxis(reduction, newAxes);
    const isKnown = (g: Permutation, k: number) =>
      group.contains(g) && equalMatrices(this.matrixOf(reduction, g), found.generators[k]);
    return permutations.every(isKnown) && found.order === group.order ? 'complete' : 'undecided';
  }
}

/**
 * If the even eigenvalues are 1 and 0, and 0 ⋆ 0 holds only 0, then a Jordan axis b spans a direct summand. Some given
 * axis has b as its part there, and so is b if it is primitive.
 */
function hasNoFurtherJordanAxis<T>({ problem: { law }, analysis }: CheckedAlgebra<T>): boolean {
  const { field, eigenvalues, table, grading } = law;
  const [, zero, ...others] = [...eigenvalues.keys()].filter((i) => grading.degrees[i].join() === '0');
  if (!analysis.primitive || grading.orders.join() !== '2' || zero === undefined || others.length > 0) return false;
  return field.isZero(eigenvalues[zero]) && (table[zero][zero] & ~(1 << zero)) === 0;
}

/** Whether any two primitive axes generate a Norton-Sakuma algebra. Then all have the same length as some given one. */
export function obeysNortonSakuma<T>({ problem, analysis }: CheckedAlgebra<T>): boolean {
  return problem.law.field.kind === 'rational' && analysis.primitive && asMonster(problem) !== undefined;
}
