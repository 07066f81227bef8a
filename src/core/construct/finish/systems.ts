// The linear systems for one step of the finish by orbitals, and how many unknowns each has.
// The unknown is a symmetric form on the tensors Q · Q′ in the symmetric square of Q = W/V, where Q′ = V′/V.

import { isOdd, withSign, type Symmetry } from '../../expansion/partial/symmetry';
import { invertMod, multiplyMod } from '../../field/modulus';
import { compose } from '../../group/permutation';
import { withClassSums, type CountedGroup, type Covering, type SignedGroup } from './covering';
import { basisOfE } from './module';
import type { Quotient } from './quotient';

/** The form (u, v) ↦ Σ weight · (the value of uv at the point). It is a summand of that for the first point of an orbit. */
export interface Target {
  readonly orbit: number;
  readonly terms: readonly (readonly [point: number, weight: number])[];
}

export interface System {
  /** It permutes the points. */
  readonly group: SignedGroup;
  /** The dimension of the space of forms on which it acts by its character. */
  readonly unknowns: number;
  /** The forms to solve for. With none, the system serves only to show that the products are forced. */
  readonly targets: readonly Target[];
}

/** Twice the character of Q · Q′ at g, from those of Q and Q/Q′ at g and g². */
function tensorCharacter(at: readonly number[], atSquare: readonly number[]): bigint {
  const [whole, rest] = at.map((trace, k) => BigInt(trace) ** 2n + BigInt(atSquare[k]));
  return whole - rest;
}

/** One for each character of the grading subgroup E. That needs no more of the field or the group than the rounds do. */
export function byGrades(symmetry: Symmetry, quotients: readonly Quotient[], p: number): System[] {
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
    targets: frame.representatives.map((z, orbit) => ({
      orbit,
      terms: elements.map((e, k) => [e[z], withSign(weight, grade, k, p)] as const),
    })),
  }));
}

/**
 * The stabiliser of each orbit's first point, and then the covering. The prime must not divide |G|. It must
 * pass dim Q · Q′, since the traces give each number of unknowns only modulo the prime.
 */
export function byCovering({ classes, groups }: Covering, quotients: readonly Quotient[], p: number): System[] {
  const [{ frame }] = quotients;
  const doubled = classes.representatives.map((representative) => {
    const g = frame.extended(representative);
    const [at, atSquare] = [g, compose(g, g)].map((h) => quotients.map((quotient) => quotient.trace(h)));
    return tensorCharacter(at, atSquare);
  });
  const systemOf = ({ generators, signs, order, counts }: CountedGroup, targets: Target[]): System => {
    const total = Number(counts.reduce((sum, count, k) => sum + BigInt(count) * doubled[k], 0n) % BigInt(p));
    return {
      group: { generators: generators.map((g) => frame.extended(g)), signs },
      unknowns: multiplyMod((total + p) % p, invertMod((2 * order) % p, p), p),
      targets,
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
