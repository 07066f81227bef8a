import type { OnProgress } from '../../algebra/analysis/analysis';
import { InputError } from '../../errors';
import { exactLeftKernel, type Echelon } from '../../exact/echelon';
import { stacked } from '../../exact/exactMatrix';
import { fromVectors, gramOn, writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { Field, Rational } from '../../field/field';
import { orbits } from '../../group/orbits';
import { range } from '../../linear/matrix';
import { lawOf, type IdempotentLaw } from '../elements/decompositions';
import { adjointOf, minusScalar, spectrumOf, type Spectrum } from '../elements/spectrum';
import { identityOf } from '../properties/identity';
import { formOf, type StudiedAlgebra } from '../studiedAlgebra';
import { restrictedTo } from '../subspaces/restriction';
import { stabiliserOf } from '../subspaces/stabiliser';
import { wholeAlgebra } from '../subspaces/subspaces';
import { linearPolynomial, withEquations, type Quadrics, type QuadricTerm } from './quadrics';
import { solveExactly, type ExactSolutions } from './solveExactly';
import { permutationOfRows } from '../../exact/orbitRows';
import { upperTriangle } from '../../law/structure';
import { closedSpan } from '../../algebra/generation/closedSpan';

export interface IdempotentOrbit<T> {
  /** Rows of `elements`. */
  readonly members: readonly number[];
  /** If there is a form. */
  readonly length?: T;
  /** Of the first member, on the subalgebra. */
  readonly spectrum: Spectrum<T>;
  /** If its eigenspaces add up to the subalgebra. */
  readonly law?: IdempotentLaw<T>;
}

export interface Idempotents<T> extends Omit<ExactSolutions<T>, 'points'> {
  /** Of the subalgebra, and the length that was asked for. */
  readonly dimension: number;
  readonly length?: T;
  /** The isolated idempotents that were found in the field, as elements of the algebra, orbit by orbit. */
  readonly elements: ExplicitMatrix<T>;
  readonly orbits: readonly IdempotentOrbit<T>[];
  /** Of the group whose orbits those are: see `stabiliserOf`. Missing if the algebra has no group. */
  readonly groupOrder?: bigint;
}

export interface IdempotentsQuestion<T> {
  /** A subalgebra. By default the whole algebra. */
  readonly space?: Echelon<T>;
  readonly length?: T;
  readonly onProgress?: OnProgress;
  /** To be tried in place of large ones. They cannot change what is proved, only how much. */
  readonly primes?: readonly number[];
}

/** The largest dimensions that are taken. docs/performance.md has the times there. */
const MOST_DIMENSION = { all: 11, ofLength: 14 };
/** For the basis of the solver's quotient ring. */
const MOST_SOLUTIONS = 4500;

/** The products eᵢeⱼ or their like, for i ≤ j, as the terms of the square of Σ xᵢeᵢ. */
function squareTerms<T>(field: Field<T>, n: number, entry: (i: number, j: number) => T): QuadricTerm<T>[] {
  return Array.from(upperTriangle(n)).flatMap((k) => {
    const [i, j] = [k % n, Math.floor(k / n)];
    const coefficient = i === j ? entry(i, j) : field.add(entry(i, j), entry(i, j));
    return field.isZero(coefficient) ? [] : [{ monomial: [i, j], coefficient }];
  });
}

/** x² − x, and perhaps (x, x) − length. With an identity that is linear, as (x, x) = (x², 1) = (x, 1). */
function equationsOf<T>(algebra: StudiedAlgebra<T>, unit?: ExplicitMatrix<T>, length?: T): Quadrics<T> {
  const { field, dimension: n } = algebra.table;
  const products = writeOut(algebra.table.basisProducts(range(0, n), range(0, n)));
  const polynomials = Array.from(range(0, n), (k) => [
    ...squareTerms(field, n, (i, j) => products.entry(i * n + j, k)),
    { monomial: [k], coefficient: field.negate(field.one) },
  ]);
  const system = { unknowns: n, polynomials };
  if (length === undefined) return system;
  const form = formOf(algebra);
  const dual = unit && writeOut(unit.times(form));
  const slopes = dual ? polynomials.map((_, k) => dual.entry(0, k)) : [];
  const terms = [
    ...linearPolynomial(slopes, field.negate(length)),
    ...(dual ? [] : squareTerms(field, n, (i, j) => form.entry(i, j))),
  ].filter(({ coefficient }) => !field.isZero(coefficient));
  return terms.length > 0 ? withEquations(system, [terms]) : system;
}

/** The automorphisms and, for idempotents of any length, x ↦ 1 − x. */
function symmetriesOf<T>(matrices: readonly ExplicitMatrix<T>[], unit?: ExplicitMatrix<T>): ExplicitMatrix<T>[] {
  const linear = matrices.map((g) => fromVectors(g.field, [...g.vectors(), []], g.columns));
  if (!unit) return linear;
  const { field, columns: n } = unit;
  const negated = Array.from(range(0, n), (k) => [[k, field.negate(field.one)] as const]);
  return [...linear, fromVectors(field, [...negated, unit.vector(0)], n)];
}

/** In a Jordan algebra the idempotents form varieties whose general curves are no conics, but small subalgebras hold some. */
function hasCurveThroughAxis<T>(algebra: StudiedAlgebra<T>, length?: T): boolean {
  const { table } = algebra;
  const { field, axes, dimension } = table;
  if (field.characteristic === 2) return false;
  return Array.from(range(0, Math.min(axes.rows, dimension))).some((k) => {
    const axis = axes.pickRows([k]);
    const halves = exactLeftKernel(minusScalar(adjointOf(algebra, axis), field.invert(field.fromInteger(2))));
    if (halves.rows === 0) return false;
    const space = closedSpan(table, writeOut(stacked([axis, halves.pickRows([0])])), 'subalgebra');
    return space.rank < dimension && idempotentsOf(algebra, { space, length }).isFinite === false;
  });
}

function checkDimension(n: number, hasLength: boolean): void {
  const { all, ofLength } = MOST_DIMENSION;
  if (n <= (hasLength ? ofLength : all)) return;
  throw new InputError(
    `Idempotents are found up to dimension ${all}, or up to ${ofLength} for one length, and here it is ${n}. ` +
      'Try a subalgebra, such as a joint 0-space or the fixed space of some automorphisms.',
  );
}

/** Over Q by size. Otherwise any fixed order will do. */
function compareScalars<T>(field: Field<T>, x: T, y: T): number {
  if (field.kind === 'rational') return Math.sign(Number((field.subtract(x, y) as Rational).numerator));
  const [first, second] = [x, y].map((z) => field.format(z));
  return first.length - second.length || Number(first > second) - Number(first < second);
}

/**
 * The isolated idempotents of an algebra or a subalgebra, or those of one length, in orbits that are ordered by length.
 * The length is constant along a curve of idempotents in characteristic 0, so asking for one isolates no more of them.
 */
export function idempotentsOf<T>(algebra: StudiedAlgebra<T>, question: IdempotentsQuestion<T> = {}): Idempotents<T> {
  const { space = wholeAlgebra(algebra), length, onProgress: onStep, primes } = question;
  const { field } = algebra.table;
  const n = space.rank;
  checkDimension(n, length !== undefined);
  if (length !== undefined) formOf(algebra);
  const own = restrictedTo(algebra, space);
  const group = typeof algebra.group === 'string' ? undefined : stabiliserOf(algebra.group, space);
  const matrices = group?.matrices ?? [];
  const identity = n > 0 ? identityOf(own) : undefined;
  const unit = identity && fromVectors(field, [identity.vector], n);
  const solutions = solveExactly(field, equationsOf(own, unit, length), {
    symmetries: symmetriesOf(matrices, length === undefined ? unit : undefined),
    mostSolutions: MOST_SOLUTIONS,
    onStep,
    primes,
  });
  if (!solutions) throw new InputError(`The equations for these idempotents grow too large, in dimension ${n}.`);

  const points = solutions.points.toSorted((u, v) =>
    u.coordinates.reduce((order, x, k) => order || compareScalars(field, v.coordinates[k], x), 0),
  );
  const vectors = points.map(({ coordinates }) => [...coordinates.entries()]);
  const rows = fromVectors(field, vectors, n);
  const permutations = matrices.flatMap((g) => [permutationOfRows(rows, g) ?? []].filter((h) => h.length > 0));
  const found = orbits(rows.rows, permutations).map((members, k, all) => {
    onStep?.('finding their spectra and laws', k / all.length);
    const x = fromVectors(field, [vectors[members[0]]], n);
    const spectrum = spectrumOf(own, x);
    return {
      members: members.toSorted((i, j) => i - j),
      ...(typeof own.form !== 'string' && { length: gramOn(x, own.form).entry(0, 0) }),
      spectrum,
      ...(spectrum.isDiagonal && { law: lawOf(own, x, undefined, spectrum) }),
    };
  });
  found.sort((u, v) => (u.length === undefined ? 0 : compareScalars(field, u.length, v.length!)));
  let count = 0;
  return {
    dimension: n,
    length,
    elements: writeOut(rows.pickRows(found.flatMap(({ members }) => members)).times(space.basis())),
    orbits: found.map((orbit) => ({ ...orbit, members: orbit.members.map(() => count++) })),
    groupOrder: group?.order,
    isComplete: solutions.isComplete,
    isFinite: solutions.isFinite ?? (hasCurveThroughAxis(own, length) ? false : undefined),
    further: solutions.further,
  };
}
