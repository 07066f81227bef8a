import type { Field, Rational } from '../../field/field';
import { guesses, type ModularValues } from '../../field/guesses';
import { factorsWithMultiplicities, rootFactors } from '../../field/polynomials/factors';
import type { Polynomial } from '../../field/polynomials/polynomial';
import { rootsModulo, withoutRoot } from '../../field/polynomials/roots';
import { valueAt, type RationalFunction } from '../../field/rationalFunctions';
import { divide } from '../../field/scalars';
import { minimalPolynomial } from '../../linear/linearMaps';
import { Random } from '../../linear/random';
import { exactLeftKernel } from '../../exact/echelon';
import { combination, identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { fractionsOf } from '../../field/fractions';
import { imagesFor, shiftFor } from '../../exact/image';
import { overCommonDenominator, rational, rationals } from '../../field/rationals';
import type { FusionLaw } from '../../law/fusionLaw';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { StudiedAlgebra } from '../studiedAlgebra';
import { characteristicPolynomial } from './characteristicPolynomial';

export interface Eigenvalue<T> {
  readonly value: T;
  /** As a root of the characteristic polynomial. */
  readonly multiplicity: number;
  readonly basis: ExplicitMatrix<T>;
}

/** A power of a polynomial, whose coefficients start with the constant term. */
export interface Factor<T> {
  readonly coefficients: readonly T[];
  readonly multiplicity: number;
}

/** Of multiplication by an element. */
export interface Spectrum<T> {
  readonly adjoint: ExplicitMatrix<T>;
  /** All those in the field. */
  readonly eigenvalues: readonly Eigenvalue<T>[];
  /** What is left of the characteristic polynomial, up to a scalar. The factors need not be irreducible. */
  readonly rest: readonly Factor<T>[];
  /** Whether the eigenspaces add up to the algebra. */
  readonly isDiagonal: boolean;
}

// A minimal polynomial is guessed only if it has at most this degree, and so many primes show its coefficients.
const MOST_GUESSED_DEGREE = 32;
const PRIMES_FOR_GUESS = 24;

export const minusScalar = <T>(matrix: ExactMatrix<T>, value: T): ExactMatrix<T> =>
  matrix.minus(combination([value], [identityOfSize(matrix.field, matrix.rows)]));

/** The eigenvectors of the transpose, as columns. They vanish on a vector exactly when it has no part in the eigenspace. */
export const dualEigenspace = <T>({ adjoint }: Spectrum<T>, value: T): ExactMatrix<T> =>
  exactLeftKernel(minusScalar(adjoint, value).transposed()).transposed();

/** The matrix of multiplication by an element. */
export const adjointOf = <T>({ table }: StudiedAlgebra<T>, element: ExactMatrix<T>): ExplicitMatrix<T> =>
  writeOut(table.products(element, identityOfSize(table.field, table.dimension)));

const cleared = (coefficients: readonly Rational[]): Polynomial => overCommonDenominator(coefficients).numerators;

function rationalRoots(coefficients: readonly Rational[]): Rational[] {
  const linear = rootFactors([cleared(coefficients)]).filter(({ length }) => length === 2);
  return linear.map(([constant, slope]) => rational(-constant, slope));
}

/** Over Q, the rational roots of what seems to be the minimal polynomial. */
function guessedRoots<T>(adjoint: ExplicitMatrix<T>): T[] {
  const { field, rows } = adjoint;
  const images: ModularValues[] = [];
  for (const image of imagesFor(field, adjoint.height)) {
    const { prime } = image;
    const { polynomial } = minimalPolynomial(new Random(1).matrix(1, rows, prime), adjoint.at(image), prime);
    if (polynomial.length > MOST_GUESSED_DEGREE + 1) return [];
    if (images.push({ prime, key: `${polynomial.length}`, values: Int32Array.from(polynomial) }) === PRIMES_FOR_GUESS)
      break;
  }
  const [guess] = guesses(images, PRIMES_FOR_GUESS);
  return guess ? (rationalRoots(Array.from(guess.indices, (k) => guess.scalars[k])) as T[]) : [];
}

/** Over Q(t), the eigenvalues that sums of commuting axes and their complements have. */
function likelyRoots<T>(field: Field<T>, law?: FusionLaw<T>): T[] {
  const some = [...(law?.eigenvalues ?? [field.one]), field.zero];
  const all = some.flatMap((x) => some.flatMap((y) => [field.add(x, y), field.subtract(x, y)]));
  return [...new Map(all.map((x) => [field.format(x), x])).values()];
}

/**
 * Over Q(t), a list that holds every root of a factor of the characteristic polynomial of the matrix.
 * Lemma. If DM has entries in Z[t], then so has Dλ for an eigenvalue λ in Q(t), as Z[t] is integrally closed. On the
 * unit circle |Dλ| is at most a row sum of DM, and so are its coefficients. Hence they are the digits of its value at a
 * large power of 2.
 */
function possibleRoots<T>({ field, height }: ExplicitMatrix<T>, coefficients: readonly T[]): T[] {
  const shift = shiftFor(field, height);
  const at = (x: T) => valueAt(x as RationalFunction, rational(1n << BigInt(shift)))!;
  return rationalRoots(coefficients.map(at))
    .map((root) => rationals.multiply(root, at(height.denominator)).numerator)
    .map((value) => divide(field, fractionsOf(field).fromValue(value, shift), height.denominator));
}

/** Divides out x − r for each of these that is a root. */
function withoutRoots<T>(field: Field<T>, coefficients: readonly T[], candidates: readonly T[]): Factor<T>[] {
  const factors: Factor<T>[] = [];
  for (const root of candidates) {
    const [cofactor, multiplicity] = withoutRoot(field, coefficients, root);
    coefficients = cofactor;
    if (multiplicity > 0) factors.push({ coefficients: [field.negate(root), field.one], multiplicity });
  }
  return coefficients.length > 1 ? [...factors, { coefficients, multiplicity: 1 }] : factors;
}

/** Coprime factors of the characteristic polynomial. Each root in the field has one to itself. */
function characteristicFactors<T>(map: ExplicitMatrix<T>, guesses: readonly T[]): Factor<T>[] {
  const { field } = map;
  const coefficients = characteristicPolynomial(map);
  if (field.kind === 'prime')
    return withoutRoots(field, coefficients, rootsModulo(coefficients as number[], field.characteristic) as T[]);
  if (field.kind === 'rational') {
    return factorsWithMultiplicities(cleared(coefficients as Rational[])).map(({ factor, multiplicity }) => ({
      coefficients: factor.map((c) => field.fromInteger(c)),
      multiplicity,
    }));
  }
  return withoutRoots(field, coefficients, guesses).flatMap((factor) =>
    factor.coefficients.length > 2
      ? withoutRoots(field, factor.coefficients, possibleRoots(map, factor.coefficients))
      : [factor],
  );
}

/**
 * Guessed eigenvalues whose exact eigenspaces fill the space are all there are. Otherwise the characteristic polynomial
 * decides. The eigenvalues of the law come first, in its order.
 */
export function spectrumOfMap<T>(adjoint: ExplicitMatrix<T>, law?: FusionLaw<T>): Spectrum<T> {
  const { field, rows: dimension } = adjoint;
  if (dimension === 0) return { adjoint, eigenvalues: [], rest: [], isDiagonal: true };
  const eigenspace = (value: T) => exactLeftKernel(minusScalar(adjoint, value));
  const fill = (spaces: readonly Eigenvalue<T>[]) =>
    spaces.reduce((sum, { basis }) => sum + basis.rows, 0) === dimension;
  const place = ({ value }: Eigenvalue<T>) =>
    [...(law?.eigenvalues ?? [field.one, field.zero]), value].findIndex((other) => field.equals(other, value));
  const inOrder = (spaces: Eigenvalue<T>[]) => spaces.sort((first, second) => place(first) - place(second));

  const guesses =
    field.kind === 'rational' ? guessedRoots(adjoint) : field.kind === 'function' ? likelyRoots(field, law) : [];
  const guessed = guesses.flatMap((value) => {
    const basis = eigenspace(value);
    return basis.rows > 0 ? [{ value, multiplicity: basis.rows, basis }] : [];
  });
  if (fill(guessed)) return { adjoint, eigenvalues: inOrder(guessed), rest: [], isDiagonal: true };

  const factors = characteristicFactors(
    adjoint,
    guessed.map(({ value }) => value),
  );
  const eigenvalues = factors.flatMap(({ coefficients, multiplicity }) => {
    if (coefficients.length > 2) return [];
    const value = field.negate(divide(field, coefficients[0], coefficients[1]));
    const basis = guessed.find((other) => field.equals(other.value, value))?.basis ?? eigenspace(value);
    return [{ value, multiplicity, basis }];
  });
  const rest = factors.filter(({ coefficients }) => coefficients.length > 2);
  return { adjoint, eigenvalues: inOrder(eigenvalues), rest, isDiagonal: fill(eigenvalues) };
}

export function spectrumOf<T>(algebra: StudiedAlgebra<T>, element: ExactMatrix<T>): Spectrum<T> {
  return spectrumOfMap(adjointOf(algebra, element), algebra.law);
}
