// The linear systems for one step of the finish by orbitals, and how many unknowns each has.
// The unknown is a symmetric form on the tensors Q · Q′ in the symmetric square of Q = W/V, where Q′ = V′/V.

import { isOdd, withSign, type Symmetry } from '../../expansion/partial/symmetry';
import { invertMod, multiplyMod } from '../../field/modulus';
import { compose } from '../../group/permutation';
import { withClassSums, type GroupWithClassSums, type Covering, type SignedGroup } from './covering';
import { basisOfE } from './groupModule';
import type { QuotientModule } from './quotientModule';

/**
 * The form (u, v) ↦ Σ weight · (the value of uv at the point). The forms with the same `orbit` add up to the value of uv
 * at that orbit's first point.
 */
export interface CoordinateForm {
  readonly orbit: number;
  readonly terms: readonly (readonly [point: number, weight: number])[];
}

export interface FormSystem {
  /** The subgroup K, as it permutes the points, and its character. */
  readonly group: SignedGroup;
  /** The dimension of the space of forms on which it acts by its character. */
  readonly unknowns: number;
  /** The forms to solve for. With none, the system serves only to show that the products are forced. */
  readonly sought: readonly CoordinateForm[];
}

/** Twice the character of Q · Q′ at g, from those of Q and Q/Q′ at g and g². */
function tensorCharacter(at: readonly number[], atSquare: readonly number[]): bigint {
  const [whole, rest] = at.map((trace, k) => BigInt(trace) ** 2n + BigInt(atSquare[k]));
  return whole - rest;
}

/** One system for each character of the grading subgroup E. This works for every field and group that the rounds allow. */
export function byGrades(symmetry: Symmetry, quotients: readonly QuotientModule[], p: number): FormSystem[] {
  const [{ frame }] = quotients;
  const elements = symmetry.abelian.map((e) => frame.extended(e));
  const dimensions = quotients.map(({ dimension }) => dimension);
  const doubled = elements.map((e, k) =>
    Number(
      tensorCharacter(k === 0 ? dimensions : quotients.map((quotient) => quotient.traceOfInvolution(e)), dimensions),
    ),
  );
  const weight = invertMod(elements.length % p, p);
  return elements.map((_, grade) => ({
    group: { generators: basisOfE(symmetry).map((k) => elements[k]), signs: grade },
    unknowns: doubled.reduce((total, x, k) => total + (isOdd(grade, k) ? -x : x), 0) / (2 * elements.length),
    sought: frame.representatives.map((z, orbit) => ({
      orbit,
      terms: elements.map((e, k) => [e[z], withSign(weight, grade, k, p)] as const),
    })),
  }));
}

/**
 * One system for the stabiliser of each orbit's first point, and one for each group of the covering. The prime must not
 * divide |G|. It must exceed dim Q · Q′, since the traces give each number of unknowns only modulo the prime.
 */
export function byCovering(
  { classes, groups }: Covering,
  quotients: readonly QuotientModule[],
  p: number,
): FormSystem[] {
  const [{ frame }] = quotients;
  const doubled = classes.representatives.map((representative) => {
    const g = frame.extended(representative);
    const [at, atSquare] = [g, compose(g, g)].map((h) => quotients.map((quotient) => quotient.trace(h)));
    return tensorCharacter(at, atSquare);
  });
  const systemOf = (group: GroupWithClassSums, sought: CoordinateForm[]): FormSystem => {
    const { generators, signs, order, classSums } = group;
    const total = Number(classSums.reduce((sum, count, k) => sum + BigInt(count) * doubled[k], 0n) % BigInt(p));
    return {
      group: { generators: generators.map((g) => frame.extended(g)), signs },
      unknowns: multiplyMod((total + p) % p, invertMod((2 * order) % p, p), p),
      sought,
    };
  };
  const stabilisers = frame.representatives.map((z, orbit) => {
    const generators = frame.group.stabiliser(z).fewGenerators();
    const onAxes = generators.map((g) => g.slice(0, frame.axisCount));
    return systemOf(withClassSums(classes, { generators: onAxes, signs: 0, listing: classes.list(onAxes)! }), [
      { orbit, terms: [[z, 1]] },
    ]);
  });
  return [...stabilisers, ...groups.map((group) => systemOf(group, []))];
}
