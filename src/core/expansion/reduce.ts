// Stage 3: factor out the relations. Pivots stand last, so the layers and the staircase of known blocks survive.

import { indicesWhere, selectRows, stackRows, type Matrix } from '../linear/matrix';
import { projectionMatrix } from '../linear/subspace';
import type { Gluing } from './partial/glued';
import { factorsOf, sum, type Block, type Graded } from './partial/layout';
import type { PartialEigenspaces, KnownBlock, PartialAlgebra } from './partial/partialAlgebra';
import { projectStart, type Round } from './round';
import { LARGEST_BATCH } from './sampling';

function reduceBlocks(round: Round, survivors: Int32Array): KnownBlock[] {
  const { expansion, p } = round;
  const { old, algebra, definitions } = expansion;
  const { relations } = round.quotient;
  const added = definitions.map((definition, grade) => definition.table(projectionMatrix(relations[grade], p)));
  if (round.lost() === 0) return [...algebra.blocks, { block: expansion.block, products: added }];

  const survives = new Uint8Array(expansion.layout.dimension);
  for (const place of survivors) survives[place] = 1;
  const survivingRows = (block: Block, tables: Graded): Graded =>
    tables.map((table, grade) => {
      const [left, right] = factorsOf(old.pairs(block, grade));
      return selectRows(
        table,
        indicesWhere(table.rows, (k) => survives[left[k]] && survives[right[k]]),
      );
    });
  const earlier = algebra.blocks.map(({ block, products }) => ({
    block,
    products: survivingRows(block, products).map((table, grade) => projectStart(relations[grade], table, p)),
  }));
  return [...earlier, { block: expansion.block, products: survivingRows(expansion.block, added) }];
}

function reduceAction(round: Round, survivors: Int32Array, generator: number): Matrix {
  const { layout, expansion } = round;
  const top = layout.layers.length - 1;
  const oldRows = selectRows(expansion.algebra.action[generator], survivors.subarray(0, layout.start(top)));
  const rows = [round.reduceWhole(oldRows, top - 1)];
  for (let from = layout.start(top); from < layout.dimension; from += LARGEST_BATCH) {
    const batch = survivors.subarray(from, Math.min(layout.dimension, from + LARGEST_BATCH));
    rows.push(
      layout.join(
        round.reduceOwn(
          expansion.freshAction.actOnBasis(
            generator,
            batch.map((place) => place - expansion.old.dimension),
          ),
        ),
      ),
    );
  }
  return stackRows(rows, layout.dimension);
}

export function factorOutRelations(
  round: Round,
  eigenspaces: readonly PartialEigenspaces[],
  gluings: readonly Gluing[],
): PartialAlgebra {
  const { algebra } = round.expansion;
  const { survivors } = round.quotient;
  const kept = round.layout.layers.flatMap(({ sizes }, layer) => (sum(sizes) > 0 ? [layer] : []));
  const blocks = reduceBlocks(round, survivors)
    .map(({ block, products }) => ({ block: [kept.indexOf(block[0]), kept.indexOf(block[1])] as const, products }))
    .filter(({ block }) => !block.includes(-1));
  return {
    layers: kept.map((layer) => round.layout.layers[layer]),
    blocks,
    action: algebra.action.map((_, generator) => reduceAction(round, survivors, generator)),
    axes: round.reduceWhole(algebra.axes, 0),
    orbitSums: survivors.slice(0, round.layout.end(0)).map((place) => algebra.orbitSums[place]),
    eigenspaces,
    gluings,
    exhausted: round.lost() === 0 ? round.exhausted : new Map(),
  };
}
