import { expressIn } from '../../../linear/linearMaps';
import { range, rowOf, selectRows, stackRows, transpose, zeroMatrix, type Matrix } from '../../../linear/matrix';
import { multiply } from '../../../linear/multiply';
import { Random, trialsFor } from '../../../linear/random';
import { extend, firstIndependentRows, project, zeroSubspace, type Subspace } from '../../../linear/subspace';
import type { Reduction } from './reduction';

function hashOf(numbers: Iterable<number>, seed = 0): number {
  let hash = seed;
  for (const x of numbers) hash = Math.imul(hash ^ (hash >>> 15) ^ x, 0x2c1b3c6d) + 0x297a2d39;
  return hash | 0;
}

/**
 * An algebra with a list of marked vectors, and a basis of the space that they determine: the least one that holds them
 * and is closed under products and the trace operator K. The basis is made by random choices that depend only on the
 * number of marked vectors. So an isomorphism that takes the marked vectors of one algebra to those of another takes
 * basis to basis, and the two have the same `invariant`, a hash of the relations that were met.
 */
export class Marking {
  private constructor(
    readonly reduction: Reduction,
    readonly depth: number,
    readonly basis: Matrix,
    readonly space: Subspace,
    readonly invariant: number,
  ) {}

  /**
   * With no vector marked. Every isomorphism keeps the vector u with κ(u, x) = tr ad(x) for all x, so the basis starts
   * from u. If the algebra has an identity, u is the identity.
   */
  static of(reduction: Reduction): Marking {
    const { dimension: d, prime, metric, traceForms } = reduction;
    const empty = new Marking(reduction, -1, zeroMatrix(0, d), zeroSubspace(d), 0);
    return empty.with(metric ? multiply(transpose(traceForms.traces), metric.inverse, prime) : zeroMatrix(1, d));
  }

  /** Whether the marked vectors determine the whole algebra. */
  get isWhole(): boolean {
    return this.space.free.length === 0;
  }

  /** With one more vector marked. */
  with(vector: Matrix): Marking {
    const { reduction } = this;
    const { prime: p, metric } = reduction;
    const random = new Random(this.depth + 1);
    let { basis, space, invariant } = this;
    function add(vectors: Matrix): boolean {
      const chosen = firstIndependentRows(project(space, vectors, p), p);
      const rows = selectRows(vectors, chosen);
      [basis, space, invariant] = [stackRows([basis, rows]), extend(space, rows, p), hashOf(chosen, invariant)];
      return rows.rows > 0;
    }
    add(vector);
    for (let idle = 0; idle < trialsFor(p) && space.free.length > 0;) {
      const adjoint = reduction.adjoint(random.combinations(basis, p));
      const images = stackRows([adjoint, ...(metric ? [metric.operator] : [])].map((map) => multiply(basis, map, p)));
      idle = add(images) ? 0 : idle + 1;
      // The coordinates of products in the basis tell most pairs of markings apart that no isomorphism matches.
      const sample = random.combinations(images, p, trialsFor(p));
      invariant = hashOf(expressIn(basis, sample, p).coordinates.data, invariant);
    }
    return new Marking(reduction, this.depth + 1, basis, space, invariant);
  }

  /** For each vector, its colour: a number that isomorphisms of marked algebras keep. Also whether it lies in `space`. */
  colour(vectors: Matrix): { colours: number[]; isDetermined: boolean[] } {
    const { basis, reduction } = this;
    const { prime: p, traceForms } = reduction;
    const { coordinates, rest } = expressIn(basis, vectors, p);
    const rows = [...range(0, vectors.rows)];
    const isDetermined = rows.map((i) => rowOf(rest, i).every((x) => x === 0));
    const duals = [traceForms.killing, traceForms.ofProducts].map((form) => multiply(vectors, form, p));
    const pairings = duals.map((dual) => multiply(dual, transpose(basis), p));
    const lengths = (i: number) => {
      const column = transpose(selectRows(vectors, [i]));
      return duals.map((dual) => multiply(selectRows(dual, [i]), column, p).data[0]);
    };
    const colours = rows.map((i) =>
      isDetermined[i]
        ? hashOf(rowOf(coordinates, i), 1)
        : hashOf([...lengths(i), ...pairings.flatMap((pairing) => [...rowOf(pairing, i)])]),
    );
    return { colours, isDetermined };
  }
}

/** A hash of the colours with their multiplicities. */
export const hashOfColours = (colours: readonly number[]): number => hashOf(colours.toSorted((x, y) => x - y));
