// From the affine space of lawful tables to a line in it, or its one point. Some structure constants, the pins, serve
// as coordinates on that space. They are set to multiples of t, so that it is the same line modulo almost every prime.

import type { Word } from '../../algebra/algebra';
import type { ModularLaw } from '../../expansion/context';
import { rowProductsIn } from '../../expansion/partial/denseAlgebra';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import type { Permutation } from '../../group/permutation';
import { columnRange, matrixOf, range, selectRows, stackRows, type Matrix } from '../../linear/matrix';
import { addMultiple, multiply, scale } from '../../linear/multiply';
import { Random } from '../../linear/random';
import { invertMatrix } from '../../linear/subspace';
import type { Placement } from '../../shape/problem';
import { inBasis, movedWords, tellingElements } from './denseTable';
import { EquivariantTables } from './equivariantTables';
import { shortestWords, type ClosableModule } from './closableModule';
import { chooseForm } from './invariantForm';
import { lawfulChanges } from './lawfulTables';
import { TableSpace, type Pin } from './tableSpace';

/** What a table must obey, modulo the same prime as its module. */
export interface Demands {
  readonly law: ModularLaw;
  /** The algebras of the shape, and any that are assumed. */
  readonly placements: readonly Placement<DenseAlgebra>[];
  /** A Frobenius form that all the tables share: that of the module's own table, or any that suits the axes. */
  readonly form?: 'own' | 'any';
}

/** The choices that single out a line, which another prime can repeat. */
export interface LineChoices {
  readonly words: readonly Word[];
  /** Constants that are coordinates on the affine space, so as many as it has dimensions. */
  readonly pins: readonly Pin[];
  /** Whether the base is the module's own table. If that is not lawful, the base is where the pins are 0. */
  readonly holdsOwnTable: boolean;
  /** The slope of each pin. Absent if no trace was seen to vary, or only the base is wanted. */
  readonly slopes?: Int32Array;
}

/** The tables base + t · slope, in the basis of words. */
export interface TableLine {
  readonly choices: LineChoices;
  readonly base: DenseAlgebra;
  readonly slope?: Matrix;
}

// Moving one of the last pins alone changes few constants, and keeps them short.
const PINS_TRIED_ALONE = 3;
const LARGEST_SLOPE = 8;

function slopesToTry(parameters: number): Int32Array[] {
  const pins = range(0, parameters);
  const alone = Array.from(pins.toReversed().subarray(0, PINS_TRIED_ALONE), (pin) =>
    pins.map((k) => Number(k === pin)),
  );
  const random = new Random(1);
  return parameters < 2 ? alone : [...alone, pins.map(() => 1 + random.below(LARGEST_SLOPE))];
}

/** Each word keeps its value, so the axes generate every table that is left. */
function keepWords(space: TableSpace): boolean {
  const { words, vectors } = space.closable.basis;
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
  const { closable } = space;
  const { p } = closable;
  const { words, vectors } = shortestWords(algebra, p);
  const map = multiply(invertMatrix(vectors, p)!, movedWords(closable, words, points, p), p);
  for (let before = Infinity; space.parameters < before;) {
    before = space.parameters;
    const [x, y] = [0, 1].map(() => random.matrix(1, words.length, p));
    const [u, v, w] = [x, y, rowProductsIn(algebra, x, y, p)].map((vector) => multiply(vector, map, p));
    if (!space.require(u, v, w)) return false;
  }
  return true;
}

function lawfulSpace(closable: ClosableModule, demands: Demands, random: Random): TableSpace | undefined {
  const gram = demands.form && chooseForm(closable, demands.form === 'own', random);
  if (demands.form && !gram) return undefined;
  const tables = new EquivariantTables(closable, random);
  const changes = lawfulChanges(closable, tables, demands.law, random);
  const space = changes && new TableSpace(closable, tables, changes, random);
  if (!space || (gram && !space.requireForm(gram))) return undefined;
  return keepWords(space) && demands.placements.every((own) => keepPlacement(space, own, random)) ? space : undefined;
}

/**
 * A line of algebras on the module, or undefined if no table meets the demands. Given the choices that were made modulo
 * another prime, the answer is the same line, or undefined.
 */
export function lineOn(closable: ClosableModule, demands: Demands, given?: LineChoices): TableLine | undefined {
  const { p, basis } = closable;
  if (given && JSON.stringify(given.words) !== JSON.stringify(basis.words)) return undefined;
  const coordinates = invertMatrix(basis.vectors, p)!;
  const ownTable = (): DenseAlgebra => inBasis(closable, basis.vectors, coordinates, p);
  if (given?.holdsOwnTable && !given.slopes) return { choices: given, base: ownTable() };
  if (closable.open.length === 0)
    return { choices: { words: basis.words, pins: [], holdsOwnTable: true }, base: ownTable() };

  const random = new Random(p);
  const space = lawfulSpace(closable, demands, random);
  const pins = space && (given?.pins ?? space.firstPins());
  if (!space || pins?.length !== space.parameters) return undefined;
  const values = space.valuesOf(pins);
  const solver = invertMatrix(columnRange(values, 1, pins.length + 1), p);
  if (!solver) return undefined;
  const change = (constant: number, onPins: Matrix): Matrix =>
    multiply(space.changeAt(stackRows([matrixOf([[constant]], 1), multiply(solver, onPins, p)])), coordinates, p);

  const choices = { words: basis.words, pins, holdsOwnTable: given?.holdsOwnTable ?? space.holdsOwnTable };
  const base = ownTable();
  if (!choices.holdsOwnTable) addMultiple(base.products, change(1, scale(columnRange(values, 0, 1), p - 1, p)), 1, p);
  const slopeFor = (data: Int32Array): Matrix => change(0, { rows: data.length, columns: 1, data });
  if (given) return { choices: given, base, slope: given.slopes && slopeFor(given.slopes) };
  for (const slopes of slopesToTry(pins.length)) {
    const slope = slopeFor(slopes);
    const member = { ...base, products: addMultiple(scale(slope, random.below(p), p), base.products, 1, p) };
    if (tellingElements([base, member], random, p)) return { choices: { ...choices, slopes }, base, slope };
  }
  return { choices, base };
}

/** The constants of the base: its products in order of `pairIndex`, its axes, then each generator's matrix. */
export function baseConstants(
  { choices: { words }, base }: TableLine,
  generators: readonly Permutation[],
  p: number,
): Matrix {
  return stackRows([base.products, base.axes, ...generators.map((g) => movedWords(base, words, g, p))]);
}
