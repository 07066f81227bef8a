// A compact algebra as exact matrices, and the proof that it is an algebra. The work is done in the basis of the frame,
// where the constants are often far shorter than in a basis of words.

import type { Field } from '../../field/field';
import type { Permutation } from '../../group/permutation';
import { rowCount, type SparseRows } from '../../law/structure';
import { range } from '../../linear/matrix';
import type { AxisAction } from '../../shape/problem';
import type { CompactAlgebra } from '../algebra';
import { inverseOf, rowSpace } from '../../exact/echelon';
import { computed, type ExactMatrix, stacked, whichAreZero } from '../../exact/exactMatrix';
import { jointHeight, productHeight, sumHeight } from '../../exact/height';
import type { Image } from '../../exact/image';
import { fromSparse, writeOut, ExplicitMatrix } from '../../exact/explicitMatrix';
import { RebasedTable, FrameTable } from './frameTable';
import { commutators, partnersOf } from './conditions';
import { pointsOf, type ExactPoints } from './exactPoints';
import { PointBasis } from './pointBasis';
import { OrbitTable } from './orbitTable';
import { CheckFailure } from '../../errors';
import type { Condition } from '../analysis/formConditions';
import type { HeldTable } from '../table/heldTable';
import { ProductTable } from '../table/productTable';

/** The work goes through one prime at a time, so only the latest is kept. */
function keepingLast<R>(make: (image: Image) => R): (image: Image) => R {
  let last: { image: Image; made: R } | undefined;
  return (image) => (last?.image === image ? last : (last = { image, made: make(image) })).made;
}

/** Only `compactTableOf` makes these, and hands them out once they have passed the check. */
export class CompactTable<T> implements HeldTable<T> {
  readonly table: ProductTable<T>;
  readonly action: readonly ExplicitMatrix<T>[];
  readonly frameTable: ProductTable<T>;
  readonly toFrame: ExplicitMatrix<T>;
  readonly fromFrame: ExactMatrix<T>;
  readonly at: (image: Image) => RebasedTable;
  private readonly frame: PointBasis;
  /** The points, in the basis of words and in that of the frame. */
  private readonly vectors: ExplicitMatrix<T>;
  private readonly points: ExplicitMatrix<T>;
  /** Of the first point of each orbit, in the basis of the frame. */
  private readonly adjoints: readonly ExplicitMatrix<T>[];

  constructor(field: Field<T>, group: AxisAction, algebra: CompactAlgebra<T>, onProgress: (fraction: number) => void) {
    onProgress(0);
    const { dimension: d, scalars } = algebra;
    const matrixOf = (rows: SparseRows): ExplicitMatrix<T> => fromSparse(field, scalars, rows, d);
    const axes = matrixOf(algebra.axes);
    this.action = algebra.action.map(matrixOf);
    const found = pointsOf(group.generators, axes, this.action, matrixOf(algebra.seeds));
    const [vectors, frame] = [found.vectors, checkedFrame(found, group.degree, algebra)];
    [this.vectors, this.frame, this.fromFrame] = [vectors, frame, vectors.pickRows(frame.basis)];
    const toFrame = (this.toFrame = inverseOf(this.fromFrame));
    const points = (this.points = writeOut(vectors.times(toFrame)));

    const orbitsAt = keepingLast(
      (image) => new OrbitTable(frame, points.at(image), (orbit) => this.adjoints[orbit].at(image), image.prime),
    );
    const given = algebra.adjoints.map((rows) => writeOut(matrixOf(rows).times(toFrame)));
    this.adjoints = given.map((rows, orbit) => {
      onProgress(orbit / given.length / 2);
      const height = productHeight(field, [rows.height, points.height]);
      return writeOut(computed(field, d, d, height, (image) => orbitsAt(image).spread(orbit, rows.at(image))));
    });
    const partners = given.map((_, orbit) => partnersOf(frame, orbit));
    this.checkConditions(partners, orbitsAt, (share) => onProgress((1 + share) / 2));
    const few = this.adjoints.map((adjoint, orbit) => writeOut(points.pickRows(partners[orbit]).times(adjoint)));
    // The product of two points is an image of one of these few, so it has the same coefficients on other points.
    // A prime that divides a denominator of the given rows is of no use, even if it cancels in every such product.
    const coefficients = jointHeight([...few, ...given]);
    this.frameTable = new ProductTable(
      writeOut(points.pickRows(range(0, group.degree))),
      productHeight(field, [coefficients, points.height]),
      (image) => new FrameTable(orbitsAt(image)),
    );
    this.at = (image) => new RebasedTable(new FrameTable(orbitsAt(image)), toFrame.at(image), this.fromFrame.at(image));
    const height = productHeight(field, [toFrame.height, toFrame.height, coefficients, vectors.height]);
    this.table = new ProductTable(axes, height, this.at);
  }

  matrixOf(g: Permutation): ExactMatrix<T> {
    return this.toFrame.times(this.vectors.pickRows(this.imagesOfBasis(this.frame.extended(g))));
  }

  matrixInFrame(g: Permutation): ExactMatrix<T> {
    return this.points.pickRows(this.imagesOfBasis(this.frame.extended(g)));
  }

  /** The constructor has proved that they are automorphisms which permute the axes. */
  checkGenerators(): void {}

  /** For the first point w of an orbit, (uw, v) − (u, wv) is a form that its stabiliser keeps. So a few u are enough. */
  associators(): Condition<T>[] {
    const { frame, fromFrame, points, adjoints } = this;
    const defects = (form: ExactMatrix<T>): ExactMatrix<T> => {
      const gram = writeOut(fromFrame.times(writeOut(fromFrame.times(form)).transposed()));
      const parts = adjoints.map((adjoint, orbit) => {
        const u = points.pickRows(frame.factorsOf(orbit));
        return u
          .times(adjoint)
          .times(gram)
          .minus(adjoint.times(u.times(gram).transposed()).transposed());
      });
      return stacked(parts);
    };
    return [defects];
  }

  /** Proves the conditions of the lemma in conditions.ts. */
  private checkConditions(
    partners: readonly number[][],
    orbitsAt: (image: Image) => OrbitTable,
    onProgress: (fraction: number) => void,
  ): void {
    const { frame, points, adjoints } = this;
    const { field, columns } = points;
    const { representatives, axisCount } = frame;
    const firstSeed = representatives.filter((x) => x < axisCount).length;
    const nameOf = (orbit: number) =>
      orbit < firstSeed ? `axis ${representatives[orbit] + 1}` : `seed ${orbit - firstSeed + 1}`;
    adjoints.forEach((adjoint, orbit) => {
      onProgress(orbit / adjoints.length);
      const defects = frame.group
        .stabiliser(representatives[orbit])
        .fewGenerators()
        .map((g) => points.pickRows(this.imagesOfBasis(g)))
        .map((g) => g.times(adjoint).minus(adjoint.times(g)));
      if (whichAreZero(defects).includes(false))
        throw new CheckFailure(
          `The group does not act by automorphisms: multiplication by ${nameOf(orbit)} does not commute with its stabiliser.`,
        );
    });
    const direct = productHeight(field, [points.height, jointHeight(adjoints)]);
    const height = sumHeight(field, [direct, productHeight(field, [direct, points.height])]);
    const defects = partners.map((own, orbit) =>
      computed(field, own.length, columns, height, (image) => commutators(orbitsAt(image), orbit, own)),
    );
    const wrong = whichAreZero(defects).indexOf(false);
    if (wrong >= 0)
      throw new CheckFailure(
        `The adjoints do not give a commutative product: that of ${nameOf(wrong)} disagrees with the image of one.`,
      );
  }

  private imagesOfBasis(g: Permutation): Int32Array {
    return this.frame.basis.map((x) => g[x]);
  }
}

function checkedFrame<T>(
  { vectors, generators }: ExactPoints<T>,
  axes: number,
  algebra: CompactAlgebra<T>,
): PointBasis {
  const basis = Int32Array.from(algebra.frame);
  if (basis.some((x) => x >= vectors.rows))
    throw new CheckFailure(
      `The frame names a point that does not exist: the axes and the seeds have ${vectors.rows} images.`,
    );
  if (basis.length !== algebra.dimension || rowSpace(vectors.pickRows(basis)).rank < basis.length)
    throw new CheckFailure('The points of the frame are not a basis of the algebra.');
  const frame = new PointBasis(vectors.rows, generators, axes, basis);
  const sizes = frame.representatives.map((_, orbit) => frame.factorsOf(orbit).length);
  if (algebra.adjoints.map(rowCount).join() !== sizes.join())
    throw new CheckFailure(
      `There must be an adjoint for each orbit of axes and each seed, with these numbers of rows: ${sizes.join(', ')}.`,
    );
  return frame;
}

const known = new WeakMap<object, { key: string; orbits: CompactTable<unknown> }>();

/**
 * Proves that the data define a commutative algebra on which the generators act as automorphisms, permuting the
 * axes as they should. Otherwise throws a CheckFailure.
 */
export function compactTableOf<T>(
  field: Field<T>,
  action: AxisAction,
  algebra: CompactAlgebra<T>,
  onProgress: (fraction: number) => void = () => {},
): CompactTable<T> {
  const key = JSON.stringify([field.kind, field.characteristic, action.generators]);
  if (known.get(algebra)?.key !== key)
    known.set(algebra, { key, orbits: new CompactTable<unknown>(field, action, algebra, onProgress) });
  return known.get(algebra)!.orbits as CompactTable<T>;
}
