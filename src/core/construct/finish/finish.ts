// Finishes an algebra up to symmetry. Once W is the sum of the eigenspaces of each axis, the remaining rounds would fill
// a table of size d³. Here a few adjoints of size d² are deduced in their place, and the group gives every other product.

import { mostAdjoints } from '../../algebra/compact/pointBasis';
import { composedWith, products } from '../../algebra/compact/orbitProducts';
import { projectionsOf } from '../../expansion/blocks/resurrection';
import type { RoundContext } from '../../expansion/context';
import type { DenseAlgebra } from '../../expansion/partial/glued';
import { Layout } from '../../expansion/partial/layout';
import { dimensionOf, isSplit, type PartialAlgebra } from '../../expansion/partial/partialAlgebra';
import { orbits } from '../../group/orbits';
import { columnRange, rowRange, selectRows, stackRows } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { invertMatrix } from '../../linear/subspace';
import type { AxisAction, Placement } from '../../shape/problem';
import type { ModularAlgebra } from '../lift/modularAlgebra';
import type { Configuration } from '../search/configuration';
import { isConsistent } from './consistency';
import { AdjointDeduction } from './deduce';
import { GroupModule } from './groupModule';
import { chooseSeeds } from './seeds';
import { Splitting } from './splitting';
import { completeByOrbitals } from './byOrbitals';
import { FinishGaveUp, checkMemory } from './obstacle';
import type { FinishObstacle } from '../types';
import { greedyBasis } from '../../algebra/generation/greedyBasis';

// Peak resident bytes for each square of the dimension, as measured at 798 and 1,092.
const BYTES_PER_SQUARE = 900;

/** Every axis must split W. `placed` are the algebras that the problem lays on the axes. May throw `FinishGaveUp`. */
function finishBySymmetry(
  context: RoundContext,
  action: AxisAction,
  algebra: PartialAlgebra,
  placed: readonly Placement<DenseAlgebra>[],
  bytes: number,
): ModularAlgebra {
  const { law, symmetry, random, margin } = context;
  const { p } = law;
  const layout = new Layout(algebra.layers);
  const requireBytes = (more: number): void => checkMemory(BYTES_PER_SQUARE * layout.dimension ** 2 + more, bytes);
  if (mostAdjoints(layout.dimension) === 0) throw new FinishGaveUp({ reason: 'size' });
  const module = new GroupModule(symmetry, algebra.action, layout.gradeOfEach(), p);
  const splittings = symmetry.orbits.map(
    ({ axis }, k) => new Splitting(axis, projectionsOf(algebra.eigenspaces[k], layout, p)!, law),
  );
  const axes = columnRange(algebra.axes, 0, layout.dimension);
  const seeds = chooseSeeds(action, context, module, axes, splittings);
  const { generators, vectors: points } = seeds.points;
  if (orbits(points.rows, generators).length > mostAdjoints(layout.dimension))
    throw new FinishGaveUp({ reason: 'size' });
  const deduction = new AdjointDeduction(action, law, splittings, seeds);
  const { table, rows: adjoints } = completeByOrbitals(
    action,
    context,
    deduction.run(),
    deduction.splittings,
    requireBytes,
  );
  if (!isConsistent(context, table, deduction.splittings, placed)) throw new FinishGaveUp({ reason: 'relations' });

  const { frame, vectors } = table;
  const inFrame = rowRange(vectors, 0, action.degree);
  const basis = greedyBasis(inFrame, (u, v) => products(table, u, v), p, {
    random,
    margin,
    composed: (axis, functionals) => composedWith(table, axis, functionals),
  });
  const coordinates = invertMatrix(basis.vectors, p)!;
  const seedRows = selectRows(vectors, frame.representatives.slice(symmetry.orbits.length));
  const images = action.generators.map((g) => multiply(basis.vectors, table.matrixOf(frame.extended(g)), p));
  const constants = multiply(stackRows([inFrame, seedRows, ...adjoints, ...images]), coordinates, p);
  const numbers = frame.numberedBy(action.generators);
  const compact = {
    seeds: seedRows.rows,
    frame: Array.from(frame.basis, (x) => numbers[x]),
    adjoints: adjoints.map(({ rows }) => rows),
    recipe: seeds.recipe,
  };
  return { prime: p, words: basis.words, axisCount: action.degree, constants: constants.data, compact };
}

/** Tries to finish one attempt up to symmetry, once for each dimension at which every axis splits W. */
export class Finisher {
  private triedAt = 0;

  constructor(
    private readonly configuration: Configuration,
    private readonly context: RoundContext,
    private readonly placed: () => readonly Placement<DenseAlgebra>[],
  ) {}

  tryOn(
    algebra: PartialAlgebra,
    bytes: number,
    onGiveUp?: (obstacle: FinishObstacle) => void,
  ): ModularAlgebra | undefined {
    const { action, compactFrom = Infinity } = this.configuration;
    const dimension = dimensionOf(algebra);
    if (dimension < compactFrom || dimension === this.triedAt || algebra.blocks.length === 0 || !isSplit(algebra))
      return undefined;
    try {
      checkMemory(BYTES_PER_SQUARE * dimension ** 2, bytes);
      this.triedAt = dimension;
      return finishBySymmetry(this.context, action, algebra, this.placed(), bytes);
    } catch (error) {
      if (!(error instanceof FinishGaveUp)) throw error;
      onGiveUp?.(error.obstacle);
      return undefined;
    }
  }
}
