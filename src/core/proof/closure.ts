// Shows that the span W of the words is a subalgebra, without computing the products that are still missing.
//
// Let W be closed under products with the axes, and let δ(u, v) be uv modulo W. Then δ obeys the fusion law.
// Lemma. Let u be a λ-eigenvector of an axis, and let a set S of eigenvalues be such that λ ⋆ S does not meet λ ⋆ μ for
// any μ outside S. If δ(u, v) = 0, then δ(u, v_S) = 0, where v_S is the sum of the components of v for S.
// So δ vanishes on two layers if the tensors u ⊗ v_S span their tensor product, and a full rank modulo a prime shows that.

import type { Rational } from '../field/field';
import { addMod, fastPrimes, multiplyMod } from '../field/modulus';
import { rationals } from '../field/rationals';
import { fuse, membersOf, type EigenvalueSet, type FusionLaw } from '../law/fusionLaw';
import { identityMatrix, rowOf, zeroMatrix, type Matrix } from '../linear/matrix';
import { multiply } from '../linear/multiply';
import { Random } from '../linear/random';
import { multiplySparse } from '../linear/sparse';
import { extend, zeroSubspace } from '../linear/subspace';
import { getOrCompute } from '../memo';
import type { Deduction } from './deduction';
import { rowsModulo } from './linear/modular';
import { rationalSpan } from './linear/span';
import {
  apply,
  applyShifted,
  linearCombination,
  lastKey,
  remembered,
  unit,
  type LinearMap,
  type RationalVector,
} from './linear/vector';

const BATCH = 256;
// Bounds the memory for one rank.
const MOST_PAIRS = 16_000;

/** For each eigenvalue, the least set S that holds it and for which λ ⋆ S meets no λ ⋆ μ with μ outside S. */
function separatedSets(law: FusionLaw<Rational>, lambda: number): Set<EigenvalueSet> {
  const products = law.table[lambda];
  const grow = (set: EigenvalueSet): EigenvalueSet => {
    const reached = fuse(law, 1 << lambda, set);
    const larger = products.reduce((sum, results, k) => (results & reached ? sum | (1 << k) : sum), set);
    return larger === set ? set : grow(larger);
  };
  return new Set(products.map((_, k) => grow(1 << k)));
}

/** The polynomials in the adjoint of an axis that project onto its eigenspaces. */
function projections({ eigenvalues }: FusionLaw<Rational>, adjoint: LinearMap): LinearMap[] {
  return eigenvalues.map((value, k) =>
    remembered((key) =>
      eigenvalues.toSpliced(k, 1).reduce((v, other) => {
        const { numerator, denominator } = rationals.invert(rationals.subtract(value, other));
        return linearCombination([numerator], [applyShifted(adjoint, other, v)], denominator);
      }, unit(key)),
    ),
  );
}

/** Two spaces, by their rows modulo the prime, with δ(u, v) = 0 for u in the first and v in the second. */
type FactorSpaces = readonly [Matrix, Matrix];
/** [m, n] stands for the products of the first m basis vectors with the first n. */
type LayerPair = readonly [number, number];

const covers = ([m, n]: LayerPair, x: number, y: number): boolean => (x < m && y < n) || (y < m && x < n);

/** Whether the tensors u ⊗ v have full rank on these pairs of basis vectors. Each orbit is sampled until a batch adds nothing. */
function spansPairs(
  orbits: readonly FactorSpaces[][],
  pairs: readonly (readonly [number, number])[],
  p: number,
): boolean {
  const random = new Random(p);
  const [xs, ys] = [0, 1].map((side) => Int32Array.from(pairs, (pair) => pair[side]));
  const sample = (factors: FactorSpaces, tensor: Int32Array): void => {
    const [u, v] = factors.map((rows) => random.combinations(rows, p).data);
    for (let k = 0; k < tensor.length; k++) {
      const term = multiplyMod(u[xs[k]], v[ys[k]], p);
      tensor[k] = xs[k] === ys[k] ? term : addMod(term, multiplyMod(u[ys[k]], v[xs[k]], p), p);
    }
  };
  let space = zeroSubspace(pairs.length);
  for (let open = orbits; open.length > 0;) {
    open = open.filter((orbit) => {
      const before = space;
      if (space.free.length === 0) return false;
      const tensors = zeroMatrix(Math.max(orbit.length, Math.min(BATCH, space.free.length)), pairs.length);
      for (let k = 0; k < tensors.rows; k++) sample(orbit[k % orbit.length], rowOf(tensors, k));
      space = extend(space, tensors, p);
      return space !== before;
    });
  }
  return space.free.length === 0;
}

const sumOf = (keys: readonly number[]): RationalVector => ({ keys, values: keys.map(() => 1n), denominator: 1n });

/** Whether the lemma shows that the words span a subalgebra. False does not show that they fail to. */
export function spansSubalgebra({ words, axes, group }: Deduction, law: FusionLaw<Rational>): boolean {
  const keys = words.basis();
  if (!words.hasAxisProducts()) return false;

  const representatives = axes.filter((x) => group.orbitLeaders[x] === x);
  const projectionsOf = new Map(representatives.map((a) => [a, projections(law, words.adjoint(words.axis(a)))]));
  const spans = new Map<string, RationalVector[]>();
  /** The components v_S of the span of the first `from` basis vectors that lie in the span of the first `to`. */
  function components(a: number, set: EigenvalueSet, from: number, to: number): RationalVector[] {
    const component = (key: number): RationalVector =>
      apply((k) => projectionsOf.get(a)![k](key), sumOf(membersOf(set)));
    const spanning = () => rationalSpan(keys.slice(0, from).map(component)).basis();
    return getOrCompute(spans, `${a} ${set} ${from}`, spanning).filter((v) => lastKey(v) <= keys[to - 1]);
  }

  const images = group.generators.map((g) => keys.map(words.image(g)));
  const [p] = (function* () {
    for (const prime of fastPrimes()) if (images.every((rows) => rowsModulo(rows, keys, prime))) yield prime;
  })();
  const reduced = (rows: readonly RationalVector[]): Matrix =>
    multiplySparse(rowsModulo(rows, keys, p)!, identityMatrix(keys.length), p);
  const actions = images.map(reduced);

  /** The two spaces for axis a, and their images at the other axes of the orbit. */
  function orbitOf(a: number, factors: readonly RationalVector[][]): FactorSpaces[] {
    const [u, v] = factors.map((rows) => reduced(rows.map((row) => ({ ...row, denominator: 1n }))));
    const orbit = new Map<number, FactorSpaces>([[a, [u, v]]]);
    for (const [x, [left, right]] of orbit) {
      group.generators.forEach((g, k) => {
        if (!orbit.has(g[x])) orbit.set(g[x], [multiply(left, actions[k], p), multiply(right, actions[k], p)]);
      });
    }
    return [...orbit.values()];
  }

  /** The sizes of the spans of the layers. The group keeps each of them. */
  const sizes = [...new Set(words.ends.map((end) => keys.filter((key) => key < end).length))];
  const layerPairs = sizes.flatMap((m) => sizes.filter((n) => m <= n).map((n): LayerPair => [m, n]));
  const known = layerPairs.filter(([m, n]) => words.knowsProduct(sumOf(keys.slice(0, m)), sumOf(keys.slice(0, n))));
  const isKnown = (x: number, y: number): boolean => known.some((layers) => covers(layers, x, y));

  /** Whether δ vanishes on a pair of layers. */
  function follows([m, n]: LayerPair): boolean {
    const pairs = [...Array(n).keys()].flatMap((y) =>
      [...Array(Math.min(m, y + 1)).keys()].filter((x) => !isKnown(x, y)).map((x) => [x, y] as const),
    );
    if (pairs.length === 0) return true;
    if (pairs.length > MOST_PAIRS) return false;
    const orbits = sizes
      .filter((size) => size <= n)
      .flatMap((size) => {
        // Here u is among the first `size` basis vectors, so v may be among the first `from`, and v_S among the first `to`.
        const from = sizes.findLast((other) => isKnown(size - 1, other - 1)) ?? 0;
        const to = size <= m ? n : m;
        if (from >= to) return [];
        return representatives.flatMap((a) =>
          law.table.flatMap((_, lambda) =>
            [...separatedSets(law, lambda)].map((set) =>
              orbitOf(a, [components(a, 1 << lambda, keys.length, size), components(a, set, from, to)]),
            ),
          ),
        );
      });
    return spansPairs(orbits, pairs, p);
  }

  // A pair of layers that does not follow alone may do so as part of a later one.
  for (const layers of layerPairs) if (follows(layers)) known.push(layers);
  return isKnown(keys.length - 1, keys.length - 1);
}
