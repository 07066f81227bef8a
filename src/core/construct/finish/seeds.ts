// Chooses seeds: vectors whose orbits, with the axes, span W. The axes and those orbits are the points. A seed is the sum
// of the products a · y over one orbit of a subgroup H on the pairs of an axis a and an earlier point y. Here H is the
// Miyamoto group of a closed set of axes. The larger it is, the shorter is the seed's orbit, and the more axes there are
// whose Miyamoto maps fix the seed.

import { mostPoints, withOrbit, type Points } from '../../algebra/compact/pointBasis';
import type { RoundContext } from '../../expansion/context';
import { addMod } from '../../field/modulus';
import { compose, conjugate, identity, inverse, type Permutation } from '../../group/permutation';
import { rowRange, selectRows, stackRows, transpose, type Matrix } from '../../linear/matrix';
import { charge } from '../../linear/meter';
import { multiply } from '../../linear/multiply';
import { multiplySparse, SparseBuilder } from '../../linear/sparse';
import { extend, firstIndependentRows, project, projectionMatrix, span, type Subspace } from '../../linear/subspace';
import { getOrCompute } from '../../memo';
import { orbitalsOf } from '../../shape/axes';
import type { AxisAction } from '../../shape/problem';
import { closedSubsetsOf } from '../search/closedSubsets';
import type { GroupModule, GeneratorWord } from './groupModule';
import { FinishGaveUp } from './obstacle';
import type { Splitting } from './splitting';

export interface Seeds {
  readonly points: Points;
  /** The points that are independent of those before them. */
  readonly basis: Int32Array;
  /** How each seed was made. Equal for two primes only if the seeds come from the same vectors over Q. */
  readonly recipe: readonly number[];
}

/** The search for one more seed. The pair of the axis a and the point y has the number y · degree + a. */
class SeedSearch {
  /** For each axis, the permutation of the points that its word gives. */
  private readonly transports: Permutation[];
  /** For each pair, the value at its product of a random functional that vanishes on the points. */
  private readonly values: Int32Array;

  constructor(
    { random }: RoundContext,
    private readonly module: GroupModule,
    private readonly points: Points,
    /** For each orbit of axes, the products of its representative with the points. */
    private readonly products: readonly Matrix[],
    space: Subspace,
  ) {
    const { p, axisWords } = module;
    const degree = axisWords.length;
    this.transports = axisWords.map(({ word }) => this.permutationOf(word));
    this.values = new Int32Array(degree * points.vectors.rows);
    const functional = transpose(multiply(projectionMatrix(space, p), random.matrix(space.free.length, 1, p), p));
    products.forEach((own, orbit) => {
      const axes = [...axisWords.keys()].filter((a) => axisWords[a].orbit === orbit);
      const words = axes.map((a) => axisWords[a].word);
      const { data } = multiply(own, transpose(module.composed(functional, words)), p);
      axes.forEach((a, k) =>
        this.transports[a].forEach((image, y) => (this.values[image * degree + a] = data[y * axes.length + k])),
      );
    });
  }

  /** The first orbit on pairs, from the point `first` on, whose sum is seen to lie outside the span of the points. */
  firstOrbit(axes: readonly number[], first: number): number[] | undefined {
    const { module, values, transports } = this;
    const { p, axisWords } = module;
    const degree = axisWords.length;
    const generators = axes.flatMap((a) =>
      module.tau[axisWords[a].orbit].map((word) => conjugate(this.permutationOf(word), transports[a])),
    );
    const seen = new Uint8Array(values.length);
    const pairs = new Int32Array(values.length);
    for (let start = first * degree; start < values.length; start++) {
      if (seen[start]) continue;
      let [total, count] = [0, 1];
      [seen[start], pairs[0]] = [1, start];
      for (let at = 0; at < count; at++) {
        const y = (pairs[at] / degree) | 0;
        const a = pairs[at] - y * degree;
        total = addMod(total, values[pairs[at]], p);
        for (let k = 0; k < generators.length; k++) {
          const image = generators[k][y] * degree + generators[k][a];
          if (!seen[image]) pairs[count++] = image;
          seen[image] = 1;
        }
      }
      if (total !== 0) return [...pairs.subarray(0, count)];
    }
    charge(0, 2 * generators.length * (values.length - first * degree));
    return undefined;
  }

  sumOver(pairs: readonly number[]): Matrix {
    const { module, products, transports } = this;
    const { p, axisWords } = module;
    const partners = new Map<number, number[]>();
    for (const pair of pairs)
      getOrCompute(partners, pair % axisWords.length, () => []).push(Math.floor(pair / axisWords.length));
    // If t takes the representative to the axis a, then a · y is the image under t of its product with y^(t⁻¹).
    const builder = new SparseBuilder();
    for (const [a, points] of partners) {
      const back = inverse(transports[a]);
      for (const y of points) builder.add(back[y], 1);
      builder.endRow();
    }
    const axes = [...partners.keys()];
    const own = products[axisWords[axes[0]].orbit];
    const words = axes.map((a) => axisWords[a].word);
    const terms = module.moved(multiplySparse(builder.build(own.rows), own, p), words);
    return multiply({ rows: 1, columns: terms.rows, data: new Int32Array(terms.rows).fill(1) }, terms, p);
  }

  private permutationOf(word: GeneratorWord): Permutation {
    return word.reduce((g, k) => compose(g, this.points.generators[k]), identity(this.points.vectors.rows));
  }
}

/** Generators of closed sets, largest first. */
function closedSets(action: AxisAction): (readonly number[])[] {
  const pairs = orbitalsOf(action).list.map(({ pair }) => pair);
  return [
    ...closedSubsetsOf(action).map(({ generators }) => generators),
    ...pairs.filter(([x, y]) => x !== y),
    ...pairs.filter(([x, y]) => x === y),
  ];
}

/** Gives up if no closed set leads further within the limit on points. */
export function chooseSeeds(
  action: AxisAction,
  context: RoundContext,
  module: GroupModule,
  axes: Matrix,
  splittings: readonly Splitting[],
): Seeds {
  const { p } = module;
  let points: Points = { vectors: axes, generators: module.generators };
  let basis = firstIndependentRows(axes, p);
  let space = span(axes, p);
  let products = splittings.map(({ adjoint }) => multiply(axes, adjoint, p));
  // For each set, the points before this one give it nothing new.
  const candidates = new Map(closedSets(action).map((generators) => [generators, 0]));
  const recipe: number[] = [];

  function addSeed(): boolean {
    const search = new SeedSearch(context, module, points, products, space);
    const size = points.vectors.rows;
    for (const [generators, first] of candidates) {
      const pairs = search.firstOrbit(generators, first);
      candidates.set(generators, pairs ? Math.floor(pairs[0] / action.degree) : size);
      if (!pairs) continue;
      const imagesOf = (rows: Matrix, k: number): Matrix => module.imagesOf(rows, k);
      const more = withOrbit(points, search.sumOver(pairs).data, imagesOf, mostPoints(axes.columns));
      if (!more) return false;
      const orbit = rowRange(more.vectors, size, more.vectors.rows);
      const fresh = firstIndependentRows(project(space, orbit, p), p);
      space = extend(space, selectRows(orbit, fresh), p);
      basis = Int32Array.of(...basis, ...fresh.map((row) => size + row));
      points = more;
      if (space.free.length > 0)
        products = products.map((own, k) => stackRows([own, multiply(orbit, splittings[k].adjoint, p)]));
      recipe.push(...generators, pairs[0], fresh.length);
      return true;
    }
    return false;
  }

  // Over a small field the functional may well vanish at a sum that is new, so it is drawn again.
  for (let failures = 0; space.free.length > 0;) {
    if (addSeed()) continue;
    if (++failures >= context.margin) throw new FinishGaveUp({ reason: 'seeds' });
    for (const generators of candidates.keys()) candidates.set(generators, 0);
  }
  return { points, basis, recipe };
}
