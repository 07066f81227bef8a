// What one axis a says about the product u · v, when the products with v are known. The vector v_S is the part of v
// with eigenvalues in the set S.
//
// Lemma. Let T be the eigenvalues of one degree of the grading, and let S be a set such that, for each λ in T, the set
// λ ⋆ S misses λ ⋆ μ for every μ outside S. Then u_λ · v_S is the part of u_λ · v with eigenvalues in λ ⋆ S, and
// u_T · v_S is the sum of these. For the Monster law T is {1, 0, 1/4}, so that u_T is the even part of u, and S is
// {1, 0} or {1/4}. If τ_a fixes u, then u_T is all of u.

import { projectionOnto, separatedSets } from '../../expansion/blocks/resurrection';
import type { ModularLaw } from '../../expansion/context';
import { fuse, membersOf, type EigenvalueSet } from '../../law/fusionLaw';
import { weightedSum } from '../../linear/linearMaps';
import { identityMatrix, isZeroMatrix, zeroMatrix, type Matrix } from '../../linear/matrix';
import { addMultiple, addProduct, multiply } from '../../linear/multiply';
import { getOrCompute } from '../../memo';

/** The sets T and S of the lemma. */
export interface PartRule {
  readonly left: EigenvalueSet;
  readonly right: EigenvalueSet;
}

/**
 * The pairs T, S of the lemma with S minimal, for each degree of the grading, the trivial one first. The set S that holds
 * the eigenvalue 1 is left out: the parts of v add up to v, whose products are known, so one of them says nothing new.
 */
export function partRules(law: ModularLaw): PartRule[] {
  return law.parts.flatMap((left) => separatedSets(law, left).flatMap((right) => (right & 1 ? [] : { left, right })));
}

/** W as the direct sum of the eigenspaces of one axis. */
export class Splitting {
  readonly adjoint: Matrix;
  private readonly sums = new Map<EigenvalueSet, Matrix>();

  constructor(
    readonly axis: number,
    /** Onto each eigenspace. */
    readonly projections: readonly Matrix[],
    private readonly law: ModularLaw,
  ) {
    this.adjoint = weightedSum(law.eigenvalues, projections, law.p);
    projections.forEach((projection, k) => this.sums.set(1 << k, projection));
  }

  /** The same splitting in the basis of these rows, given the inverse matrix. */
  inBasis(rows: Matrix, inverse: Matrix): Splitting {
    const { p } = this.law;
    const others = this.projections.slice(1).map((part) => multiply(multiply(rows, part, p), inverse, p));
    const first = others.reduce((rest, part) => addMultiple(rest, part, p - 1, p), identityMatrix(rows.rows));
    return new Splitting(this.axis, [first, ...others], this.law);
  }

  onto(set: EigenvalueSet): Matrix {
    return getOrCompute(this.sums, set, () => projectionOnto(set, this.projections, this.law.p));
  }

  /** The products u_T · v_S of the lemma, in `count` rows. `times` gives the products with v of each part u_λ. */
  partProducts({ left, right }: PartRule, u: Matrix, count: number, times: (part: Matrix) => Matrix): Matrix {
    const { law, projections } = this;
    const total = zeroMatrix(count, u.columns);
    for (const k of membersOf(left)) {
      const part = multiply(u, projections[k], law.p);
      if (!isZeroMatrix(part)) addProduct(total, times(part), this.onto(fuse(law, 1 << k, right)), law.p);
    }
    return total;
  }
}
