/** Automorphisms as matrices that act on row vectors. */
import type { OnProgress } from '../../algebra/analysis/analysis';
import { InputError } from '../../errors';
import { leftDivide } from '../../exact/echelon';
import { combination, identityOfSize, stacked, type ExactMatrix } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import { firstImage } from '../../exact/image';
import { setOf } from '../../law/fusionLaw';
import { finestGrading, gradingGroupName, gradingOver } from '../../law/grading';
import { equalMatrices } from '../../linear/linearMaps';
import { multiply } from '../../linear/multiply';
import { Random } from '../../linear/random';
import type { StudiedAlgebra } from '../studiedAlgebra';
import { lawOf, type IdempotentLaw } from './decompositions';

export interface MiyamotoMap<T> {
  readonly matrix: ExplicitMatrix<T>;
  /** The scalar by which it acts on each eigenspace of the idempotent. */
  readonly scalars: readonly { readonly eigenvalue: T; readonly scalar: T }[];
}

/** A set of eigenvalues is a mask of bits. */
const MOST_GRADED_EIGENVALUES = 30;

/**
 * The scalars of the Miyamoto map of an idempotent: those that the law of the axes gives, if they make an automorphism
 * other than the identity, and otherwise those of the finest grading of its own law.
 */
function characterFor<T>(
  { table: { field }, law }: StudiedAlgebra<T>,
  values: readonly T[],
  rules: IdempotentLaw<T>['rules'],
  negated?: readonly T[],
): readonly T[] {
  const isAutomorphism = (c: readonly T[]) =>
    rules.every((row, i) => row.every((set, j) => set.every((k) => field.equals(field.multiply(c[i], c[j]), c[k]))));
  const placeIn = (list: readonly T[], x: T) => list.findIndex((y) => field.equals(x, y));
  if (negated) {
    if (negated.some((x) => placeIn(values, x) < 0))
      throw new InputError(`Its eigenvalues are ${values.map((x) => field.format(x)).join(', ')}.`);
    const signs = values.map((x) => (placeIn(negated, x) < 0 ? field.one : field.negate(field.one)));
    if (isAutomorphism(signs)) return signs;
    throw new InputError('Its law has no grading in which just these eigenvalues are odd.');
  }
  if (law?.grading.characters.length === 1 && values.every((x) => placeIn(law.eigenvalues, x) >= 0)) {
    const given = values.map((x) => law.grading.characters[0][placeIn(law.eigenvalues, x)]);
    if (isAutomorphism(given) && given.some((c) => !field.equals(c, field.one))) return given;
  }
  if (values.length > MOST_GRADED_EIGENVALUES)
    throw new InputError(`It has more than ${MOST_GRADED_EIGENVALUES} eigenvalues. Name those that are to be odd.`);
  const { orders, characters } = gradingOver(field, finestGrading(rules.map((row) => row.map(setOf))));
  if (characters.length === 1) return characters[0];
  throw new InputError(
    characters.length === 0
      ? 'Its law has no grading over this field, so it has no Miyamoto map.'
      : `Its law is graded by ${gradingGroupName(orders)}, so it has several Miyamoto maps. Name the eigenvalues that are to be odd, as in tau(x, 1/32).`,
  );
}

/** The Miyamoto map of an idempotent whose law is graded, or the one that negates just these eigenspaces. */
export function miyamotoMapOf<T>(
  algebra: StudiedAlgebra<T>,
  idempotent: ExplicitMatrix<T>,
  negated?: readonly T[],
  onProgress?: OnProgress,
): MiyamotoMap<T> {
  const { spectrum, rules } = lawOf(algebra, idempotent, onProgress);
  const values = spectrum.eigenvalues.map(({ value }) => value);
  const character = characterFor(algebra, values, rules, negated);
  const bases = spectrum.eigenvalues.map(({ basis }) => basis);
  return {
    matrix: writeOut(
      leftDivide(stacked(bases), stacked(bases.map((basis, i) => combination([character[i]], [basis])))),
    ),
    scalars: values.map((eigenvalue, i) => ({ eigenvalue, scalar: character[i] })),
  };
}

/** By repeated squaring. `onSquare` sees each square, and may refuse it as too large. */
export function powerOf<T>(
  map: ExplicitMatrix<T>,
  exponent: number,
  onSquare?: (square: ExactMatrix<T>) => void,
): ExplicitMatrix<T> {
  if (exponent <= 1) return exponent === 1 ? map : writeOut(identityOfSize(map.field, map.rows));
  const half = powerOf(map, exponent >> 1, onSquare);
  const square = half.times(half);
  onSquare?.(square);
  return writeOut(exponent % 2 === 1 ? square.times(map) : square);
}

export const MOST_ORDER = 1000;

/** Undefined proves that the order is infinite or above MOST_ORDER. */
export function orderOf<T>(map: ExplicitMatrix<T>): number | undefined {
  const { field, rows } = map;
  const image = firstImage(field, map.height);
  // A power that moves some vectors modulo a prime is not the identity, so few are worked out exactly.
  const sample = new Random(1).matrix(Math.min(rows, 8), rows, image.prime);
  for (let order = 1, moved = sample; order <= MOST_ORDER; order++) {
    moved = multiply(moved, map.at(image), image.prime);
    if (equalMatrices(moved, sample) && powerOf(map, order).minus(identityOfSize(field, rows)).isZero()) return order;
  }
  return undefined;
}
