// Once every axis splits W into eigenspaces, most new products follow from old ones, with no H_λ in the large space.
// Let u be an eigenvector and v = v₁ + v₂, where the law sends u·v₁ and u·v₂ to different eigenvalues. Then u·v₁ is a
// projection of u·v. For the Monster law this is Seress's lemma and the resurrection principle of Majorana theory.

import { fuse, membersOf, type EigenvalueSet } from '../../law/fusionLaw';
import { rankOf, weightedSum } from '../../linear/linearMaps';
import { columnRange, range, rowRange, selectRows, stackRows, type Matrix } from '../../linear/matrix';
import { addMultiple, multiply } from '../../linear/multiply';
import { invertMatrix, leftKernel } from '../../linear/subspace';
import { getOrCompute } from '../../memo';
import { AdjointTables } from '../partial/adjoints';
import { eigenvectorsIn } from '../buildEigenspaces';
import type { ModularLaw } from '../context';
import type { Block, Graded, Layout } from '../partial/layout';
import { coefficientsOfProducts, splitsInto, type PartialEigenspaces } from '../partial/partialAlgebra';
import { sidesOf } from '../relations';
import type { Round } from '../round';
import { LARGEST_BATCH, randomCombinations } from '../sampling';
import { applyGenerator, transversalOf } from '../partial/transport';

/** The projection onto each eigenspace, if W is their direct sum. */
export function projectionsOf(spaces: PartialEigenspaces, layout: Layout, p: number): Matrix[] | undefined {
  if (!splitsInto(spaces, layout.dimension)) return undefined;
  const bases = spaces.map((_, k) => eigenbasis(spaces, k, layout, layout.layers.length - 1, p));
  const coordinates = invertMatrix(stackRows(bases), p)!;
  let from = 0;
  return bases.map((basis) => multiply(columnRange(coordinates, from, (from += basis.rows)), basis, p));
}

function eigenbasis(spaces: PartialEigenspaces, eigenvalue: number, layout: Layout, layer: number, p: number): Matrix {
  const parts = layout.grades.map((grade) =>
    eigenvectorsIn(spaces, 1 << eigenvalue, grade, layout.endInGrade(layer, grade), p),
  );
  return layout.embed(parts, layer);
}

/** The projection onto the sum of the eigenspaces in a set, given those onto each. */
export function projectionOnto(set: EigenvalueSet, projections: readonly Matrix[], p: number): Matrix {
  const weights = projections.map((_, k) => (set >> k) & 1);
  return weightedSum(weights, projections, p);
}

/** The finest partition of the eigenvalues into sets S such that, for each λ in `left`, the sets λ ⋆ S are disjoint. */
export function separatedSets(law: ModularLaw, left: EigenvalueSet): EigenvalueSet[] {
  let sets: EigenvalueSet[] = [];
  for (const k of law.table.keys()) {
    const meeting = sets.filter((set) => membersOf(left).some((i) => fuse(law, 1 << i, set) & law.table[i][k]));
    sets = [...sets.filter((set) => !meeting.includes(set)), meeting.reduce((union, set) => union | set, 1 << k)];
  }
  return sets;
}

/** For u in the span of `eigenvectors` and v = x · `vectors`: u · (x · `components`) = (u · v) · `projection`. */
interface RelationSource {
  readonly side: Block;
  readonly eigenvectors: Matrix;
  readonly vectors: Matrix;
  readonly components: Matrix;
  readonly projection: Matrix;
  /** The dimension of the components' span, modulo lower layers. */
  readonly rank: number;
}

function sourcesOf(round: Round, spaces: PartialEigenspaces): RelationSource[] {
  const { law } = round.context;
  const { p } = law;
  const { old, block } = round.expansion;
  const projections = projectionsOf(spaces, old, p);
  if (!projections) return [];
  const rankIn = (vectors: Matrix, layer: number): number =>
    rankOf(columnRange(vectors, old.start(layer), old.end(layer)), p);

  return sidesOf([block]).flatMap((side) =>
    law.eigenvalues.flatMap((_, eigenvalue) => {
      const eigenvectors = eigenbasis(spaces, eigenvalue, old, side[0], p);
      // The axis itself is of no use, as its products are known.
      if (rankIn(eigenvectors, side[0]) === 0) return [];
      return separatedSets(law, 1 << eigenvalue).flatMap((factors) => {
        const images = rowRange(projectionOnto(factors, projections, p), 0, old.start(side[1]));
        const vectors = leftKernel(columnRange(images, old.end(side[1]), old.dimension), p);
        const components = multiply(vectors, columnRange(images, 0, old.end(side[1])), p);
        const rank = rankIn(components, side[1]);
        if (rank === 0) return [];
        const projection = projectionOnto(fuse(law, 1 << eigenvalue, factors), projections, p);
        return [{ side, eigenvectors, vectors, components, projection, rank }];
      });
    }),
  );
}

// Each adjoint ad(u) is costly, so it serves for so many vectors v. With more, fewer of the relations are independent.
const RELATIONS_PER_EIGENVECTOR = 16;
// A source is dropped when less than this share of a batch is new. Closing under G finds what is left.
const LEAST_YIELD = 1 / 8;

/**
 * Random relations of a source, each moved by one of the group's `elements`. To move the two factors
 * of a product is far cheaper than to close the relations under G afterwards.
 */
function drawRelations(
  round: Round,
  source: RelationSource,
  adjoints: AdjointTables,
  elements: readonly Matrix[],
  share: number,
): Graded {
  const { expansion, p } = round;
  const { old } = expansion;
  const u = randomCombinations(round.context, source.eigenvectors, elements.length);
  const moved = stackRows(elements.map((matrix, k) => applyGenerator(rowRange(u, k, k + 1), matrix, p)));
  const { maps, discard } = adjoints.of(stackRows([u, moved]));
  const atMoved = maps.slice(elements.length);
  const x = round.random(elements.length * share, source.vectors.rows);
  const [vectors, components] = [source.vectors, source.components].map((basis) => multiply(x, basis, p));
  const products = elements.map((_, k) => old.join(maps[k](rowRange(vectors, k * share, (k + 1) * share))));
  const values = multiply(stackRows(products), source.projection, p);
  const pieces = elements.map((matrix, k) => {
    const [component, value] = [components, values].map((batch) =>
      applyGenerator(rowRange(batch, k * share, (k + 1) * share), matrix, p),
    );
    const wanted = old.split(value);
    return { component, known: atMoved[k](component).map((part, grade) => addMultiple(part, wanted[grade], p - 1, p)) };
  });
  discard();
  const left = selectRows(
    moved,
    range(0, x.rows).map((row) => Math.floor(row / share)),
  );
  const coefficients = coefficientsOfProducts(left, stackRows(pieces.map(({ component }) => component)), p);
  return old.grades.map((grade) =>
    expansion.definitions[grade].evaluate(coefficients, stackRows(pieces.map(({ known }) => known[grade]))),
  );
}

/** Adds the relations of this kind for every axis, for a block of which neither layer is the axes. */
export function resurrect(round: Round): void {
  const { expansion, context, p } = round;
  const { old, algebra } = expansion;
  const { cells, orbits } = context.symmetry;
  const undecided = (): number =>
    Math.max(...round.grades.map((grade) => round.dimensionIn(grade) - old.positions[grade].length));
  const adjointsBySide = new Map<number, AdjointTables>();
  orbits.forEach((orbit, o) => {
    const sources = undecided() > 0 ? sourcesOf(round, algebra.eigenspaces[o]) : [];
    if (sources.length === 0) return;
    // An axis stands for its whole cell, so it is taken once for each member.
    const transversal = [...transversalOf(orbit, algebra.action, old, p)];
    const elements = [...range(0, round.grades.length)].flatMap((k) =>
      transversal.flatMap(([cell, matrix]) => (k < cells[cell].members.length ? [matrix] : [])),
    );
    let turn = 0;
    // The sources take turns, which keeps each batch independent of the relations so far for longest.
    for (let open = sources; open.length > 0;) {
      open = open.filter((source) => {
        if (undecided() <= 0) return false;
        const { side, rank } = source;
        const adjoints = getOrCompute(adjointsBySide, side[0], () => new AdjointTables(algebra.blocks, old, side, p));
        const share = Math.min(rank, RELATIONS_PER_EIGENVECTOR);
        const count = Math.ceil(Math.min(LARGEST_BATCH, 2 * undecided()) / share);
        const chosen = Array.from({ length: count }, () => elements[elements.length - 1 - (turn++ % elements.length)]);
        return round.relateOwn(drawRelations(round, source, adjoints, chosen, share)) >= LEAST_YIELD * count * share;
      });
    }
  });
}
