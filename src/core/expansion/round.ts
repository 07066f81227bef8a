import { columnRange, placeColumns, zeroMatrix, type Matrix } from '../linear/matrix';
import { release } from '../linear/storage';
import {
  ambientDimension,
  inFirstCoordinates,
  preimage,
  project,
  quotientSpace,
  span,
  zeroSubspace,
  type Subspace,
} from '../linear/subspace';
import type { Expansion } from './expand';
import { countBelow, Layout, sum, type Block, type Graded } from './partial/layout';
import { cornersOf } from './partial/partialAlgebra';
import { Sampler, type SampledSpace } from './sampling';
import type { RoundContext } from './context';

/** The expanded space modulo the relations known at some moment. Its basis is the coordinates that are no pivots. */
export class RoundQuotient {
  private cachedLayout?: Layout;
  private cachedSurvivors?: Int32Array;

  constructor(
    private readonly expanded: Layout,
    readonly relations: readonly Subspace[],
  ) {}

  get layout(): Layout {
    const { layers, grades } = this.expanded;
    const end = (layer: number, grade: number): number =>
      countBelow(this.relations[grade].free, this.expanded.endInGrade(layer, grade));
    return (this.cachedLayout ??= new Layout(
      layers.map(({ degree }, k) => ({ degree, sizes: grades.map((grade) => end(k, grade) - end(k - 1, grade)) })),
    ));
  }

  /** The relations found since an earlier quotient, in its coordinates. */
  relationsSince(earlier: RoundQuotient, grade: number): Subspace {
    return quotientSpace(this.relations[grade], earlier.relations[grade]);
  }

  /** The places, in a whole vector of the expanded space, of the basis vectors. */
  get survivors(): Int32Array {
    if (this.cachedSurvivors) return this.cachedSurvivors;
    const places = (this.cachedSurvivors = new Int32Array(this.layout.dimension));
    this.relations.forEach(({ free }, grade) => {
      const [own, before] = [this.layout.positions[grade], this.expanded.positions[grade]];
      for (let k = 0; k < free.length; k++) places[own[k]] = before[free[k]];
    });
    return places;
  }
}

/** The images modulo the relations of vectors in the first coordinates. As pivots stand last, the images lie there too. */
export function projectStart(relations: Subspace, vectors: Matrix, p: number): Matrix {
  return project(inFirstCoordinates(relations, vectors.columns), vectors, p);
}

/** The partial algebra during one round. It multiplies and acts in the quotient by the relations found so far. */
export class Round {
  readonly context: RoundContext;
  readonly p: number;
  readonly grades: readonly number[];
  /** The maximal pairs (i, j) for which V_i · V_j is known. */
  readonly corners: readonly Block[];
  readonly exhausted: Map<string, string>;
  readonly sampler: Sampler;
  quotient: RoundQuotient;

  constructor(
    readonly expansion: Expansion,
    expectedGains?: readonly number[],
  ) {
    const { algebra, layout, context } = expansion;
    this.context = context;
    this.sampler = new Sampler(context.margin, expectedGains);
    this.p = context.law.p;
    this.grades = layout.grades;
    this.corners = cornersOf([...algebra.blocks.map(({ block }) => block), expansion.block]);
    this.exhausted = new Map(algebra.exhausted);
    this.quotient = new RoundQuotient(
      layout,
      layout.positions.map((list) => zeroSubspace(list.length)),
    );
  }

  get layout(): Layout {
    return this.quotient.layout;
  }

  get relationCount(): number {
    return sum(this.quotient.relations.map(({ pivots }) => pivots.length));
  }

  /** By how much V_layer has shrunk; by default, all of the old W. */
  lost(layer = this.expansion.old.layers.length - 1): number {
    return this.expansion.layout.end(layer) - this.layout.end(layer);
  }

  /** The dimension of one graded part of the quotient. */
  dimensionIn(grade: number): number {
    return this.quotient.relations[grade].free.length;
  }

  /** Whether a rule has been applied in full to inputs of these dimensions. While the old W stays, equal dimensions mean equal spaces. */
  isExhausted(source: string, dimensions: readonly number[]): boolean {
    return this.exhausted.get(source) === this.stamp(dimensions);
  }

  stamp(dimensions: readonly number[]): string {
    return `${this.lost()} ${dimensions.join()}`;
  }

  random(rows: number, columns: number): Matrix {
    return this.context.random.matrix(rows, columns, this.p);
  }

  /** The images in the quotient of vectors of the expanded space, or of its old part. */
  reduce(vectors: Graded): Graded {
    return vectors.map((part, grade) => {
      const relations = this.quotient.relations[grade];
      if (part.columns === ambientDimension(relations)) return project(relations, part, this.p);
      return columnRange(projectStart(relations, part, this.p), 0, relations.free.length);
    });
  }

  /** As `reduce`, for vectors that are not used again. */
  reduceOwn(vectors: Graded): Graded {
    const { relations } = this.quotient;
    if (
      vectors.every((part, grade) => relations[grade].pivots.length === 0 && part.columns === this.dimensionIn(grade))
    )
      return vectors;
    const reduced = this.reduce(vectors);
    vectors.forEach(release);
    return reduced;
  }

  /** Whole vectors of V_layer, modulo the relations. */
  reduceWhole(vectors: Matrix, layer: number): Matrix {
    if (this.lost(layer) === 0) return vectors;
    const parts = this.expansion.layout.split(vectors);
    return this.layout.join(
      parts.map((part, grade) => projectStart(this.quotient.relations[grade], part, this.p)),
      layer,
    );
  }

  /** The products row by row, for whole vectors of the quotient with u in V_i and v in V_j, where `corner` is (i, j). */
  multiply(u: Matrix, v: Matrix, corner: Block, wanted?: readonly number[]): Graded {
    const width = this.expansion.old.end(Math.max(...corner));
    const lift = (x: Matrix): Matrix =>
      this.lost() === 0
        ? columnRange(x, 0, width)
        : placeColumns(zeroMatrix(x.rows, width), this.quotient.survivors.subarray(0, x.columns), x);
    return this.reduceOwn(this.expansion.multiply(lift(u), lift(v), corner, wanted));
  }

  act(generator: number, vectors: Graded, wanted?: readonly number[]): Graded {
    const lifted = vectors.map((part, grade) => {
      const relations = this.quotient.relations[grade];
      return placeColumns(
        zeroMatrix(part.rows, ambientDimension(relations)),
        relations.free.subarray(0, part.columns),
        part,
      );
    });
    const images = this.expansion.act(generator, lifted, wanted);
    lifted.forEach(release);
    return this.reduceOwn(images);
  }

  /** Adds vectors of the quotient to the relations, and returns by how much those grow. */
  relate(grade: number, vectors: Matrix): number {
    const added = span(vectors, this.p);
    if (added.pivots.length > 0) {
      const { relations } = this.quotient;
      this.quotient = new RoundQuotient(
        this.expansion.layout,
        relations.with(grade, preimage(relations[grade], added, this.p)),
      );
      if (relations[grade].pivots.length > 0) release(added.tails);
    }
    return added.pivots.length;
  }

  /** As `relate`, for vectors of the expanded space that are not used again. Returns the largest gain in any grade. */
  relateOwn(vectors: Graded): number {
    const reduced = this.reduceOwn(vectors);
    const gain = Math.max(...reduced.map((part, grade) => this.relate(grade, part)));
    reduced.forEach(release);
    return gain;
  }

  relationTargets(): SampledSpace[] {
    return this.grades.map((grade) => ({
      grade,
      codimension: () => this.dimensionIn(grade),
      add: (vectors) => this.relate(grade, vectors),
    }));
  }
}
