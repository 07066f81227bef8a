// From the affine space of lawful tables to a line in it, or its one point. Some constants are pinned to multiples of t,
// so that it is the same line modulo almost every prime.

import type { Word } from '../../algebra/algebra';
import type { ModularLaw } from '../../expansion/context';
import { multiplyIn } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import type { Permutation } from '../../group/permutation';
import { columnRange, matrixOf, range, selectRows, stackRows, type Matrix } from '../../linear/matrix';
import { addMultiple, addProduct, multiply, scale } from '../../linear/multiply';
import { Random } from '../../linear/random';
import { invertMatrix } from '../../linear/subspace';
import type { Placement } from '../../shape/problem';
import { inBasis, movedWords, tracesDiffer } from './denseTable';
import { EquivariantTables } from './equivariantTables';
import { shortestWords, type Frame } from './frame';
import { lawfulChanges } from './lawfulTables';
import { TableSpace, type Pin } from './tableSpace';

/** What a table must meet beside the frame, modulo the frame's prime. */
export interface Demands {
  readonly law: ModularLaw;
  /** The algebras of the shape, and any that are assumed. */
  readonly placements: readonly Placement<DenseAlgebra>[];
}

/** The tables base + t · slope, in a basis of words. */
export interface Line {
  readonly words: readonly Word[];
  readonly base: DenseAlgebra;
  /** Absent if no trace was seen to vary. */
  readonly slope?: Matrix;
  /** The constants that are 0 in the base. They are as many as the affine space has dimensions. */
  readonly pins: readonly Pin[];
}

// Each pin is t times a whole number up to this. With several, the line is as a general one in the space.
const LARGEST_SLOPE = 8;

/** Each word keeps its value, so the axes generate every table that is left. */
function keepWords(space: TableSpace): boolean {
  const { words, vectors } = space.frame.basis;
  const triples = words.flatMap((word, k) =>
    typeof word === 'number' || typeof words[word[0]] === 'number' ? [] : [[...word, k]],
  );
  const [u, v, w] = [0, 1, 2].map((side) =>
    selectRows(
      vectors,
      triples.map((triple) => triple[side]),
    ),
  );
  return triples.length === 0 || space.require(u, v, w);
}

function keepPlacement(space: TableSpace, { algebra, points }: Placement<DenseAlgebra>, random: Random): boolean {
  const { frame } = space;
  const { p } = frame;
  const { words, vectors } = shortestWords(algebra, p);
  const map = multiply(invertMatrix(vectors, p)!, movedWords(frame, words, points, p), p);
  for (let before = Infinity; space.parameters < before;) {
    before = space.parameters;
    const [x, y] = [0, 1].map(() => random.matrix(1, words.length, p));
    const [u, v, w] = [x, y, multiplyIn(algebra, x, y, p)].map((vector) => multiply(vector, map, p));
    if (!space.require(u, v, w)) return false;
  }
  return true;
}

/**
 * A line of algebras on the frame, or undefined if no table meets the demands. `model` is the line modulo another
 * prime; then the answer is the same line, or undefined.
 */
export function lineOn(frame: Frame, { law, placements }: Demands, model?: Line): Line | undefined {
  const { p, basis } = frame;
  if (model && JSON.stringify(model.words) !== JSON.stringify(basis.words)) return undefined;
  const random = new Random(p);
  const tables = new EquivariantTables(frame, random);
  const changes = lawfulChanges(frame, tables, law, random);
  if (!changes) return undefined;
  const space = new TableSpace(frame, tables, changes, random);
  if (!keepWords(space) || !placements.every((placement) => keepPlacement(space, placement, random))) return undefined;
  const { parameters } = space;
  const pins = model?.pins ?? space.firstPins();
  if (pins?.length !== parameters) return undefined;
  const values = space.valuesOf(pins);
  const solver = invertMatrix(columnRange(values, 1, parameters + 1), p);
  if (!solver) return undefined;

  const coordinates = invertMatrix(basis.vectors, p)!;
  const change = (constant: number, onPins: Matrix): Matrix =>
    space.changeAt(stackRows([matrixOf([[constant]], 1), multiply(solver, onPins, p)]));
  const base = inBasis(frame, basis.vectors, coordinates, p);
  addProduct(base.products, change(1, scale(columnRange(values, 0, 1), p - 1, p)), coordinates, p);
  const point = { words: basis.words, base, pins };
  if (parameters === 0 || (model && !model.slope)) return point;

  const slopes = new Random(1);
  const data = range(0, parameters).map(() => 1 + slopes.below(LARGEST_SLOPE));
  const slope = multiply(change(0, { rows: parameters, columns: 1, data }), coordinates, p);
  const member = { ...base, products: addMultiple(scale(slope, random.below(p), p), base.products, 1, p) };
  return model || tracesDiffer(base, member, random, p) ? { ...point, slope } : point;
}

/** The constants of the base: its products in order of `pairIndex`, its axes, then each generator's matrix. */
export function baseConstants({ words, base }: Line, generators: readonly Permutation[], p: number): Matrix {
  return stackRows([base.products, base.axes, ...generators.map((g) => movedWords(base, words, g, p))]);
}
