import { addMod, multiplyMod } from '../../../field/modulus';
import { compareLists } from '../../../group/permutation';
import { weightedSum } from '../../../linear/linearMaps';
import {
  columnRange,
  placeColumns,
  range,
  rowRange,
  selectRows,
  stackRows,
  transpose,
  unitVectors,
  zeroMatrix,
  type Indices,
  type Matrix,
} from '../../../linear/matrix';
import { addMultiple, multiply } from '../../../linear/multiply';
import { trialsFor, type Random } from '../../../linear/random';
import {
  combinations,
  complementOf,
  extend,
  inFirstCoordinates,
  project,
  projectionMatrix,
  zeroSubspace,
  type Subspace,
} from '../../../linear/subspace';
import { isolatedPart } from './isolatedPart';
import type { CyclicModule } from './modules';
import { degreeOfEquations, type Equations, type Monomial, type PolynomialSystem } from './polynomialSystem';

/** A space that maps onto the polynomials modulo the equations. */
export interface QuotientRing extends CyclicModule {
  /** False if it stands for the isolated solutions alone, as there seems to be a curve of others. */
  readonly isWhole: boolean;
  /** Whether the leading terms of some consequence of the equations cancelled. */
  readonly degreeFell: boolean;
}

const ascending = (monomial: Monomial): Monomial => monomial.toSorted((x, y) => x - y);

// The monomials of one degree that are reduced together may be so many times the limit on the basis.
const BORDER_FACTOR = 3;
const SAMPLES_AT_ONCE = 128;

/** The polynomials up to some degree, modulo the equations, as a basis of monomials in degree-reverse-lexicographic order. */
class Truncation {
  basis: Monomial[] = [[]];
  /** The top degree. */
  degree = 0;
  /** Each has a row for the basis monomials below the top degree. */
  multiplications: Matrix[];
  /** The products of an unknown and a basis monomial of the top degree. They are the coordinates after the basis. */
  border: Monomial[] = [];
  private places: Int32Array[] = [];
  /** The coordinate of each monomial of the basis and of the border. */
  private coordinates = new Map<string, number>();
  private readonly normalForms = new Map<string, Matrix>();

  constructor(private readonly system: PolynomialSystem) {
    this.multiplications = Array.from({ length: system.unknowns }, () => zeroMatrix(0, 1));
    this.findBorder();
  }

  private get width(): number {
    return this.basis.length + this.border.length;
  }

  private findBorder(): void {
    const top = this.basis.filter(({ length }) => length === this.degree);
    const products = this.multiplications.map((_, x) => top.map((monomial) => ascending([...monomial, x])));
    this.border = [...new Map(products.flat().map((monomial) => [monomial.join(), monomial])).values()].sort(
      compareLists,
    );
    this.coordinates = new Map([...this.basis, ...this.border].map((monomial, k) => [monomial.join(), k]));
    this.places = products.map((row) => Int32Array.from(row, (monomial) => this.coordinates.get(monomial.join())!));
  }

  /** The rows times a linear form, which has these weights and acts below the top degree as `lower`. */
  private times(rows: Matrix, weights: Indices, lower: Matrix): Matrix {
    const { prime: p } = this.system;
    const result = stackRows([multiply(columnRange(rows, 0, lower.rows), lower, p)], this.width);
    this.places.forEach((places, x) => {
      for (let i = 0; i < rows.rows && weights[x] !== 0; i++) {
        for (let k = 0; k < places.length; k++) {
          const [at, value] = [i * result.columns + places[k], rows.data[i * rows.columns + lower.rows + k]];
          result.data[at] = addMod(result.data[at], multiplyMod(weights[x], value, p), p);
        }
      }
    });
    return result;
  }

  /** For an ascending monomial of at most one degree more than the top. */
  private vectorOf(monomial: Monomial): Matrix {
    const place = this.coordinates.get(monomial.join());
    if (place !== undefined) return unitVectors([place], place + 1);
    const known = this.normalForms.get(monomial.join());
    if (known) return known;
    const [x, ...others] = monomial;
    const rest = stackRows([this.vectorOf(others)], this.basis.length);
    const vector = this.times(rest, unitVectors([x], this.system.unknowns).data, this.multiplications[x]);
    if (monomial.length > this.degree) return vector;
    this.normalForms.set(monomial.join(), columnRange(vector, 0, this.basis.length));
    return this.normalForms.get(monomial.join())!;
  }

  /** The relations of the next degree: the equations of that degree, and λ(μb) = μ(λb) for linear forms λ and μ. */
  relations(equations: readonly Equations[], random: Random): Subspace {
    const { prime: p, unknowns } = this.system;
    let space = zeroSubspace(this.width);
    for (const { monomials, coefficients } of equations) {
      const vectors = monomials.map((monomial) => this.vectorOf(ascending(monomial)));
      space = extend(space, multiply(transpose(coefficients), stackRows(vectors, this.width), p), p);
    }
    const [from, to] = [1, 0].map((k) => this.basis.filter(({ length }) => length < this.degree - k).length);
    for (let idle = 0; idle < trialsFor(p) && from < to && unknowns > 1;) {
      const forms = [0, 1].map(() => random.matrix(1, unknowns, p).data);
      const maps = forms.map((weights) => weightedSum(weights, this.multiplications, p));
      const [first, second] = [0, 1].map((k) => this.times(rowRange(maps[1 - k], from, to), forms[k], maps[k]));
      const larger = extend(space, addMultiple(first, second, p - 1, p), p);
      idle = larger === space ? idle + 1 : 0;
      space = larger;
    }
    return space;
  }

  /** Goes up a degree, to the quotient by the relations. Whether the leading terms of some of them had cancelled. */
  grow(relations: Subspace, random: Random): boolean {
    const { prime: p } = this.system;
    const size = this.basis.length;
    const fallen = inFirstCoordinates(relations, size);
    // The fallen relations are divided out afterwards, along with their multiples.
    const order = range(0, relations.pivots.length).filter((i) => relations.pivots[i] >= size);
    const pivots = order.map((i) => relations.pivots[i]);
    const free = complementOf(pivots, this.width);
    const tails = selectRows(relations.tails, order);
    const onBorder = {
      pivots,
      free,
      tails:
        fallen.pivots.length === 0
          ? tails
          : placeColumns(
              zeroMatrix(order.length, free.length),
              relations.free.map((j) => free.indexOf(j)),
              tails,
            ),
    };
    this.multiplications = this.multiplications.map((lower, x) =>
      stackRows([lower, projectionMatrix(onBorder, p, this.places[x])], free.length),
    );
    this.basis = Array.from(free, (j) => this.basis[j] ?? this.border[j - size]);
    this.degree++;
    if (fallen.pivots.length > 0) this.divideBy(inFirstCoordinates(fallen, free.length), random);
    this.findBorder();
    return fallen.pivots.length > 0;
  }

  /** Divides by these polynomials and by their multiples, as far as the top degree. */
  private divideBy(ideal: Subspace, random: Random): void {
    const { prime: p, unknowns } = this.system;
    const below = this.basis.filter(({ length }) => length < this.degree).length;
    for (let idle = 0; idle < trialsFor(p) && unknowns > 0;) {
      const lower = inFirstCoordinates(ideal, below);
      const { length } = lower.pivots;
      const samples = combinations(lower, random.matrix(Math.min(length, SAMPLES_AT_ONCE), length, p), p);
      const form = weightedSum(random.matrix(1, unknowns, p).data, this.multiplications, p);
      const larger = extend(ideal, multiply(samples, form, p), p);
      [ideal, idle] = [larger, larger === ideal ? idle + 1 : 0];
    }
    const kept = ideal.free.filter((j) => j < below);
    this.multiplications = this.multiplications.map((matrix) => project(ideal, selectRows(matrix, kept), p));
    this.basis = Array.from(ideal.free, (j) => this.basis[j]);
    this.normalForms.clear();
  }
}

/**
 * Finds a Gröbner basis degree by degree, as Mourrain's normal forms do, with linear algebra only. Every relation used
 * is a consequence of the equations, so an unlucky sample can make the ring too large, but never loses a solution.
 * It cannot close when the solutions form a curve. It then gives undefined, as it does beyond `mostDimension`, unless
 * the isolated solutions of quadratic equations are asked for.
 */
export function quotientRing(
  system: PolynomialSystem,
  mostDimension: number,
  random: Random,
  wantsIsolated = false,
): QuotientRing | undefined {
  const { unknowns, prime, equations } = system;
  const topDegree = Math.max(1, ...equations.map(degreeOfEquations));
  // Macaulay's bound, with room for equations that have solutions at infinity.
  const mostDegree = (topDegree - 1) * unknowns + topDegree + 2;
  const truncation = new Truncation(system);
  let degreeFell = false;
  while (truncation.degree < mostDegree) {
    const { basis, border, multiplications, degree } = truncation;
    if (basis.length > mostDimension || border.length > BORDER_FACTOR * mostDimension) break;
    const current = equations.filter((block) => Math.max(1, degreeOfEquations(block)) === degree + 1);
    const relations = truncation.relations(current, random);
    if (relations.pivots.length === 0 && border.length === 0 && degree >= topDegree)
      return { one: unitVectors([0], basis.length), multiplications, isWhole: true, degreeFell };
    degreeFell = truncation.grow(relations, random) || degreeFell;
    if (truncation.basis[0]?.length !== 0)
      return { one: zeroMatrix(1, 0), multiplications: [], isWhole: true, degreeFell };
  }
  if (!wantsIsolated || truncation.degree <= unknowns) return undefined;
  const { basis, multiplications } = truncation;
  const part = isolatedPart(basis.slice(0, multiplications[0].rows), multiplications, prime, random);
  return { ...part, isWhole: false, degreeFell };
}
