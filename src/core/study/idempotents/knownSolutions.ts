import type { OnProgress } from '../../algebra/analysis/analysis';
import type { ExplicitMatrix } from '../../exact/explicitMatrix';
import type { Field, Rational } from '../../field/field';
import { overCommonDenominator, rationals } from '../../field/rationals';
import { reconstructEach } from '../../field/reconstruction';
import { orbits } from '../../group/orbits';
import { joinColumns, matrixOf, rowOf, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { rowFinder } from '../symmetry/modular/reduction';
import type { Solutions } from '../symmetry/solver/solve';
import { withConsequences } from './consequences';
import { bitsOf, boundInOrbit, heightBound, rationalWithin } from './heightBound';
import { multiplicityAt } from './multiplicity';
import { deflated, PadicPoint } from './padic';
import { overIntegers, valuesAt, type Quadrics, type Specialisation } from './quadrics';

export interface ExactPoint<T> {
  readonly coordinates: readonly T[];
  /** In characteristic 0, a lower bound if it is above MOST_MULTIPLICITY. */
  readonly multiplicity: number;
}

/** An orbit of solutions in F_p, over which there may be solutions in the field that are not known. */
export interface OpenOrbit {
  readonly residues: readonly number[];
  readonly size: number;
  /** If they are simple: the p-adic solution, and the bits that it has at most if it is rational. */
  readonly lift?: { readonly point: PadicPoint; readonly bound: number };
}

const MOST_MULTIPLICITY = 40;
const MOST_DEFLATIONS = 4;
const LEAST_DIGITS = 16;

/** At most what an affine map adds to the height of a point: the bits of the norm of its matrix over the integers. */
function growthOf<T>({ scalars, rows }: ExplicitMatrix<T>, { valueOf }: Specialisation<T>): number {
  const values = [rationals.one, ...scalars.flatMap((x) => valueOf(x) ?? [])];
  return Math.log2(rows) + Math.max(...overCommonDenominator(values).numerators.map(bitsOf));
}

/** The isolated solutions in the field that have been lifted so far, each checked exactly. */
export class KnownSolutions<T> {
  private readonly field: Field<T>;
  private readonly known = new Map<string, ExactPoint<T>>();
  private readonly bound: number;
  private readonly growth: number;
  /** The p-adic precision at which a fraction is expected to show. */
  digits: number;
  /** Whether a rational solution at this value of t could not be traced to one over Q(t). */
  hasUntraced = false;

  constructor(
    public system: Quadrics<T>,
    /** The same, as `overIntegers` gives it. */
    public integral: Quadrics<bigint>,
    readonly specialisation: Specialisation<T>,
    private readonly symmetries: readonly ExplicitMatrix<T>[],
  ) {
    this.field = specialisation.field;
    this.bound = heightBound(integral);
    this.growth = Math.max(0, ...symmetries.map((map) => growthOf(map, specialisation)));
    const bits = integral.polynomials.flat().map(({ coefficient }) => bitsOf(coefficient));
    this.digits = this.field.kind === 'prime' ? 1 : Math.max(LEAST_DIGITS, Math.ceil(Math.max(...bits) / 2));
  }

  get all(): ExactPoint<T>[] {
    return [...this.known.values()];
  }

  /** Whether there are now more equations, for the same solutions. */
  addConsequences(): boolean {
    const larger = withConsequences(this.field, this.system);
    const integral = larger && overIntegers(larger, this.specialisation);
    if (integral) [this.system, this.integral] = [larger, integral];
    return integral !== undefined;
  }

  private residuesOf(scalars: readonly T[], p: number): number[] | undefined {
    const residues = scalars.map(this.specialisation.valueOf).map((value) => value && rationals.residue(value, p));
    return residues.every((x) => x !== undefined) ? residues : undefined;
  }

  /** Whether these are the coordinates of a solution. It is kept if `multiplicityOf` proves it to be isolated. */
  private accept(coordinates: readonly (T | undefined)[], multiplicityOf: (point: readonly T[]) => number | undefined) {
    const { field, system, known } = this;
    if (!coordinates.every((x) => x !== undefined)) return false;
    const key = coordinates.map((x) => field.format(x)).join();
    if (known.has(key)) return true;
    if (!valuesAt(field, system, coordinates).every((value) => field.isZero(value))) return false;
    const multiplicity = multiplicityOf(coordinates);
    if (multiplicity) known.set(key, { coordinates, multiplicity });
    return true;
  }

  /** As `accept`, for fractions that must have these residues. */
  private acceptFractions(
    fractions: readonly Rational[] | undefined,
    residues: readonly number[],
    p: number,
    multiplicityOf: (point: readonly T[]) => number | undefined,
  ): boolean {
    if (!fractions?.every((x, k) => rationals.residue(x, p) === residues[k])) return false;
    if (this.accept(fractions.map(this.specialisation.scalarWith), multiplicityOf)) return true;
    const polynomials = this.integral.polynomials.map((terms) =>
      terms.map((term) => ({ ...term, coefficient: rationals.fromInteger(term.coefficient) })),
    );
    this.hasUntraced ||= valuesAt(rationals, { ...this.integral, polynomials }, fractions).every(rationals.isZero);
    return false;
  }

  /**
   * Looks for a solution in the field over solution k modulo p. If that is simple and none is found, it gives the
   * p-adic solution, or "none" if there is not even that.
   */
  private lift({ points, multiplicities, isFinite }: Solutions, k: number, p: number): PadicPoint | 'none' | undefined {
    const { field } = this;
    const residues = [...rowOf(points, k)];
    const simple = PadicPoint.over(this.integral, residues, p);
    const multiplicityOf = (coordinates: readonly T[]) => {
      if (simple) return 1;
      if (isFinite && field.kind === 'prime') return multiplicities[k];
      const most = Math.min(multiplicities[k], MOST_MULTIPLICITY);
      // A curve through the point would show modulo p too, and the multiplicity is no higher than it is there.
      if (isFinite) return multiplicityAt(field, this.system, coordinates, most - 1);
      const found = multiplicityAt(field, this.system, coordinates, most);
      return found <= most ? found : undefined;
    };
    if (field.kind === 'prime') return void this.accept(residues.map(field.fromInteger), multiplicityOf);

    const accepts = (numbers: readonly bigint[], modulus: bigint) =>
      this.acceptFractions(reconstructEach(numbers.slice(0, residues.length), modulus), residues, p, multiplicityOf);
    if (accepts(residues.map(BigInt), BigInt(p))) return undefined;
    let [point, larger] = [simple, { system: this.integral, residues }];
    for (let count = 0; !point && count < MOST_DEFLATIONS; count++) {
      larger = deflated(larger.system, larger.residues, p);
      point = PadicPoint.over(larger.system, larger.residues, p);
    }
    for (let digits = 2; point && digits < 2 * this.digits; digits *= 2) {
      if (!point.refine(digits)) return simple && 'none';
      if (accepts(point.coordinates, point.modulus)) return undefined;
    }
    return simple;
  }

  /** Under those of the symmetries that are defined modulo p and permute the points. */
  private orbitsOf(points: Matrix, p: number): number[][] {
    const affine = joinColumns([points, { rows: points.rows, columns: 1, data: new Int32Array(points.rows).fill(1) }]);
    const permutations = this.symmetries.flatMap(({ scalars, indices, rows, columns }) => {
      const residues = this.residuesOf(scalars, p);
      const g =
        residues && rowFinder(points)(multiply(affine, { rows, columns, data: indices.map((s) => residues[s]) }, p));
      return g && !g.includes(-1) && new Set(g).size === g.length ? [g] : [];
    });
    return orbits(points.rows, permutations);
  }

  /** For each solution modulo p, whether the known ones over it fall short of its multiplicity. */
  private areOpen({ points, multiplicities }: Solutions, p: number): boolean[] {
    const [missing, find] = [[...multiplicities], rowFinder(points)];
    for (const { coordinates, multiplicity } of this.known.values()) {
      const residues = this.residuesOf(coordinates, p);
      const [place] = residues ? find(matrixOf([residues], points.columns)) : [-1];
      if (place >= 0) missing[place] -= multiplicity;
    }
    return missing.map((count) => count > 0);
  }

  /** Lifts what it can of the solutions modulo p, and gives the rest. */
  liftAll(solutions: Solutions, p: number, onStep?: OnProgress): OpenOrbit[] {
    const before = this.areOpen(solutions, p);
    const attempts = this.orbitsOf(solutions.points, p).map((orbit, k, all) => {
      onStep?.('lifting the solutions', k / all.length);
      const [first, ...others] = orbit.filter((i) => before[i]);
      const { size } = this.known;
      const lift = first === undefined ? undefined : this.lift(solutions, first, p);
      if (this.known.size > size || others.length + 1 < orbit.length) others.forEach((i) => this.lift(solutions, i, p));
      return { orbit, first, lift };
    });
    const after = this.areOpen(solutions, p);
    return attempts.flatMap(({ orbit, first, lift: point }) => {
      if (point === 'none' || !orbit.some((i) => after[i])) return [];
      const lift = point && { point, bound: boundInOrbit(this.bound, orbit.length, this.growth) };
      return [{ residues: [...rowOf(solutions.points, first)], size: orbit.length, lift }];
    });
  }

  /** True proves that no solution in the field lies over the orbit, which must be simple. Otherwise one may be added. */
  isIrrational({ residues, lift }: OpenOrbit): boolean {
    const { point, bound } = lift!;
    const fractions = rationalWithin(point, bound);
    if (fractions && this.acceptFractions(fractions, residues, point.prime, () => 1)) {
      const bits = Math.max(...fractions.map((x) => bitsOf(x.numerator) + bitsOf(x.denominator)));
      this.digits = Math.max(this.digits, Math.ceil((2 * bits) / Math.log2(point.prime)));
    }
    return !fractions;
  }
}
