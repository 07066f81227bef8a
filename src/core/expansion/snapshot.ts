// The figures that are reported of a round in progress.

import { ambientDimension } from '../linear/subspace';
import { eigenvectorsIn, type EigenspaceBuilder } from './buildEigenspaces';
import { sum, type Block, type Layer } from './partial/layout';
import type { PartialAlgebra } from './partial/partialAlgebra';
import type { EigenspaceDimensions, RoundProgress, Stage } from './progress';
import type { Round } from './round';

export function countProducts(layers: readonly Layer[], blocks: readonly Block[]): number {
  const sizes = layers.map((layer) => sum(layer.sizes));
  return sum(blocks.map(([i, j]) => (i === j ? (sizes[i] * (sizes[i] + 1)) / 2 : sizes[i] * sizes[j])));
}

export function countKnownProducts({ layers, blocks }: PartialAlgebra): number {
  return sum(blocks.map(({ block }) => countProducts(layers, [block])));
}

/** This calls no matrix routine, so it may itself be called from inside one. */
export function roundProgress({ layout, expansion, relationCount }: Round, round: number, stage: Stage): RoundProgress {
  const { block, algebra } = expansion;
  return {
    round,
    stage,
    block: [layout.layers[block[0]].degree, layout.layers[block[1]].degree],
    dimension: layout.dimension,
    relations: relationCount,
    knownProducts: countProducts(layout.layers, [...algebra.blocks.map((known) => known.block), block]),
  };
}

export function eigenspaceDimensions(round: Round, builders: readonly EigenspaceBuilder[]): EigenspaceDimensions[] {
  const { law, symmetry } = round.context;
  return builders.map(({ spaces }, orbit) => ({
    axis: symmetry.orbits[orbit].axis,
    spaces: law.pureSubsets.map((set) => {
      const sizes = round.grades.map((grade) => {
        const [first] = spaces.flatMap((row) => row[grade] ?? []);
        return first ? eigenvectorsIn(spaces, set, grade, ambientDimension(first), law.p).rows : 0;
      });
      return { set, dimension: sum(sizes) };
    }),
  }));
}
