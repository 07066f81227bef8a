// The conditions 2Aa, 2Ab, 3A, 4A and 5A of Majorana theory, as linear relations among the products of two axes.

import { compose, permutationPower } from '../group/permutation';
import { axesByInvolution, closeAxes, orbitalsOf } from './axes';
import type { AxisIdentity, Problem } from './problem';

type Terms = AxisIdentity['terms'];

/**
 * Besides its axes, each of these algebras has one basis vector: a_ρ, u_ρ, v_ρ or w_ρ, where ρ = τ_a τ_b. A multiple of it
 * has these coefficients of ab, of a and b, and of each other axis. A pair whose ρ is the k-th power gives the same
 * vector times signs[k].
 */
const EXTRA_VECTORS: Readonly<Record<string, { coefficients: readonly number[]; signs: Record<number, number> }>> = {
  '2A': { coefficients: [-8, 1, 0], signs: { 1: 1 } },
  '3A': { coefficients: [-32, 2, 1], signs: { 1: 1, 2: 1 } },
  '4A': { coefficients: [-64, 3, 1], signs: { 1: 1, 3: 1 } },
  '5A': { coefficients: [128, -3, 1], signs: { 1: 1, 2: -1, 3: -1, 4: 1 } },
};

/** The conditions for a shape of the Monster law. With their images under the group, these identities are all of them. */
export function majoranaIdentities<T>({ action, shape }: Problem<T>): AxisIdentity[] {
  const { degree, tau } = action;
  const { ofPair } = orbitalsOf(action);
  const types = new Map<number, string>();
  for (const { algebra, points } of shape) {
    const [a, b] = points;
    types.set(ofPair[a * degree + b], algebra.type).set(ofPair[b * degree + a], algebra.type);
  }
  const axesWith = axesByInvolution(tau);

  function extraVector(type: string, a: number, b: number, sign: number): Terms {
    const [ofProduct, ofPair, ofOthers] = EXTRA_VECTORS[type].coefficients.map((c) => sign * c);
    const axes = closeAxes(tau, [a, b]).map((x, k) => [k < 2 ? ofPair : ofOthers, x, x] as const);
    return [[ofProduct, a, b], ...axes];
  }

  const identities: AxisIdentity[] = [];
  for (const { algebra, points } of shape) {
    const { type } = algebra;
    if (!(type in EXTRA_VECTORS)) continue;
    const [a, b] = points;
    const rho = compose(tau[a][0], tau[b][0]);
    const own = extraVector(type, a, b, 1);
    if (type === '2A')
      for (const c of axesWith(rho))
        if (c !== a && c !== b) identities.push({ name: '2Aa', terms: [...own, [-1, c, c]] });

    const name = type === '2A' ? '2Ab' : type;
    for (const [k, sign] of Object.entries(EXTRA_VECTORS[type].signs)) {
      const target = permutationPower(rho, Number(k));
      for (let c = 0; c < degree; c++) {
        for (const d of axesWith(compose(tau[c][0], target))) {
          if (d <= c || types.get(ofPair[c * degree + d]) !== type || (a === c && b === d)) continue;
          identities.push({ name, terms: [...own, ...extraVector(type, c, d, -sign)] });
        }
      }
    }
  }
  return identities;
}
