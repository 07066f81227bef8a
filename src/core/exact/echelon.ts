import { RowSpace } from '../field/denseMatrix';
import type { Field, Rational } from '../field/field';
import { guesses } from '../field/guesses';
import { range, selectRows, transpose, type Matrix } from '../linear/matrix';
import { basisOf, complementOf, extend, firstIndependentRows, project, span, zeroSubspace } from '../linear/subspace';
import { basisVectors, combination, ExactMatrix, identityOfSize, sideBySide, stacked } from './exactMatrix';
import { commonHeight } from './height';
import { imagesFor, type Image } from './image';
import { fromDense, fromVectors, writeOut, ExplicitMatrix } from './explicitMatrix';

/** The exact row space of a matrix. */
export class Echelon<T> {
  private knownBasis?: ExplicitMatrix<T>;
  private knownQuotientMap?: ExplicitMatrix<T>;

  /** The reduced basis has a 1 at its own pivot, 0 at the others, and `tails` at the free coordinates. */
  constructor(
    readonly pivots: Int32Array,
    readonly free: Int32Array,
    private readonly tails: ExactMatrix<T>,
  ) {}

  get rank(): number {
    return this.pivots.length;
  }

  /** The map onto the quotient, whose basis is the free coordinates. Its columns span the right kernel. */
  quotientMap(): ExactMatrix<T> {
    const { field } = this.tails;
    const negated = combination([field.negate(field.one)], [this.tails]);
    return stacked([identityOfSize(field, this.free.length), negated]).pickRows(this.positions());
  }

  /** The reduced basis. The coordinates of a vector in it are its entries at the pivots. */
  basis(): ExplicitMatrix<T> {
    const ones = identityOfSize(this.tails.field, this.rank);
    return (this.knownBasis ??= writeOut(sideBySide(this.tails, ones).pickColumns(this.positions())));
  }

  holds(rows: ExactMatrix<T>): boolean {
    return this.free.length === 0 || rows.times((this.knownQuotientMap ??= writeOut(this.quotientMap()))).isZero();
  }

  /** Where each coordinate stands in the list of the free ones followed by the pivots. */
  private positions(): Int32Array {
    const positions = new Int32Array(this.free.length + this.rank);
    [...this.free, ...this.pivots].forEach((j, k) => (positions[j] = k));
    return positions;
  }
}

/** For a matrix [A | B] with B square: B⁻¹A, unless B is singular. */
function leftDivideModulo(matrix: Matrix, p: number): Matrix | undefined {
  const { pivots, tails } = span(matrix, p);
  const size = matrix.rows;
  if (pivots.length < size || pivots.some((j) => j < matrix.columns - size)) return undefined;
  return selectRows(
    tails,
    range(0, size).sort((i, j) => pivots[i] - pivots[j]),
  );
}

function solveByLifting(matrix: ExactMatrix<Rational>): ExplicitMatrix<Rational> {
  const { field, rows } = matrix;
  const width = matrix.columns - rows;
  const [left, right] = [matrix.pickColumns(range(0, width)), matrix.pickColumns(range(width, matrix.columns))];
  function* solutions() {
    for (const image of imagesFor(field, matrix.height)) {
      const solution = leftDivideModulo(matrix.at(image), image.prime);
      if (solution) yield { prime: image.prime, values: solution.data };
    }
  }
  for (const { scalars, indices } of guesses(solutions())) {
    const guess = new ExplicitMatrix(field, rows, width, scalars, indices);
    if (right.times(guess).minus(left).isZero()) return guess;
  }
  throw new RangeError('Ran out of primes');
}

function solveByElimination<T>(matrix: ExplicitMatrix<T>): ExplicitMatrix<T> {
  const { field, rows } = matrix;
  const width = matrix.columns - rows;
  const column = (j: number): T[] => Array.from({ length: rows }, (_, i) => matrix.entry(i, j));
  const space = new RowSpace(field, Array.from(range(width, matrix.columns), column));
  const solutions = Array.from(range(0, width), (j) => space.coordinates(column(j))!);
  const transposed = Array.from(range(0, rows), (i) => solutions.map((solution) => solution[i]));
  return fromDense(field, transposed, width);
}

/** B⁻¹A, for a matrix B that is known to be invertible. */
export function leftDivide<T>(b: ExactMatrix<T>, a: ExactMatrix<T>): ExactMatrix<T> {
  const { field, rows, columns } = a;
  if (rows === 0 || columns === 0) return fromVectors(field, Array<[]>(rows).fill([]), columns);
  const matrix = sideBySide(a, b);
  if (field.kind === 'prime') {
    return new ExactMatrix(field, rows, columns, matrix.height, (image) =>
      leftDivideModulo(matrix.at(image), image.prime)!,
    );
  }
  if (field.kind === 'function') return solveByElimination(writeOut(matrix));
  return solveByLifting(
    matrix as ExactMatrix<unknown> as ExactMatrix<Rational>,
  ) as ExactMatrix<unknown> as ExactMatrix<T>;
}

/** Of a matrix that is known to be invertible. */
export function inverseOf<T>(matrix: ExactMatrix<T>): ExplicitMatrix<T> {
  const inverse = leftDivide(matrix, identityOfSize(matrix.field, matrix.rows));
  return inverse instanceof ExplicitMatrix ? inverse : writeOut(inverse);
}

/** The rows of each part that are independent of those before them in this image, and their span there. */
function chooseRows<T>(parts: readonly (() => ExactMatrix<T>)[], columns: number, image: Image) {
  let space = zeroSubspace(columns);
  const chosen = parts.map((part) => {
    if (space.free.length === 0) return range(0, 0);
    const residues = part().at(image);
    const rows = firstIndependentRows(project(space, residues, image.prime), image.prime);
    space = extend(space, selectRows(residues, rows), image.prime);
    return rows;
  });
  return { chosen, space };
}

export interface SpanOptions {
  /**
   * In a basis of words the fractions stay short if long words are written in terms of short ones. For
   * rows that are vectors that means the last possible pivots, and for functionals the first.
   */
  readonly pivots?: 'first' | 'last';
  /** So many rows of the first part are known to be independent, and are to be chosen. */
  readonly firstRank?: number;
}

/**
 * The span of the rows of all the parts, and which rows of each part make up a basis. Parts are made
 * on demand, as together they may not fit in memory. Rows that are independent in one image are
 * independent; that the others depend on them is then checked exactly.
 */
export function spanOfParts<T>(
  field: Field<T>,
  columns: number,
  parts: readonly (() => ExactMatrix<T>)[],
  { pivots: end = 'last', firstRank = 0 }: SpanOptions = {},
): { space: Echelon<T>; chosen: Int32Array[] } {
  const heights = parts.map((part) => part().height);
  for (const image of imagesFor(field, commonHeight(field, heights))) {
    const { chosen, space: modular } = chooseRows(parts, columns, image);
    if (chosen[0].length < firstRank) continue;
    if (modular.free.length === 0) {
      return {
        space: new Echelon(range(0, columns), modular.free, identityOfSize(field, columns).pickColumns([])),
        chosen,
      };
    }
    const pivots =
      end === 'last' ? modular.pivots.toSorted() : firstIndependentRows(transpose(basisOf(modular)), image.prime);
    const free = complementOf(pivots, columns);
    // Written out, the few chosen rows need not be picked from their large parts again for every prime.
    const keep = parts.length > 1 ? writeOut : (rows: ExactMatrix<T>) => rows;
    const picked = parts.flatMap((part, k) => (chosen[k].length > 0 ? [keep(part().pickRows(chosen[k]))] : []));
    const basis = stacked([basisVectors(field, [], columns), ...picked]);
    const space = new Echelon(pivots, free, leftDivide(basis.pickColumns(pivots), basis.pickColumns(free)));
    const toQuotient = space.quotientMap();
    const isInside = (part: ExactMatrix<T>, k: number) =>
      chosen[k].length === part.rows || part.times(toQuotient).isZero();
    if (field.kind === 'prime' || parts.every((part, k) => isInside(part(), k))) return { space, chosen };
  }
  throw new RangeError('Ran out of primes');
}

export function rowSpace<T>(matrix: ExactMatrix<T>, pivots: SpanOptions['pivots'] = 'last'): Echelon<T> {
  return spanOfParts(matrix.field, matrix.columns, [() => matrix], { pivots }).space;
}

/** A basis of the row vectors x with x · matrix = 0. */
export function exactLeftKernel<T>(matrix: ExactMatrix<T>): ExplicitMatrix<T> {
  return writeOut(rowSpace(matrix.transposed(), 'first').quotientMap().transposed());
}
