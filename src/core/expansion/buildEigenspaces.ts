// Stage 2, for one orbit of axes: grow the spaces H_λ of the vectors that are known to have no λ-component. What lies in
// all of them is a relation.

import { negateMod } from '../field/modulus';
import { membersOf, type EigenvalueSet } from '../law/fusionLaw';
import {
  columnRange,
  copyMatrix,
  identityMatrix,
  rowRange,
  selectRows,
  stackRows,
  zeroMatrix,
  type Matrix,
} from '../linear/matrix';
import { addMultiple } from '../linear/multiply';
import { release } from '../linear/storage';
import { extend, imageOf, inFirstCoordinates, intersection, type Subspace } from '../linear/subspace';
import type { ActiveGluing } from './gluing';
import { countBelow, sum, type Graded } from './partial/layout';
import type { PartialEigenspaces } from './partial/partialAlgebra';
import type { RoundQuotient, Round } from './round';
import { randomCombinations, randomVectors, type SampledSpace } from './sampling';
import type { OrbitOfAxes } from './partial/symmetry';

/** The index of the eigenvalue 1. */
const ONE = 0;

interface EigenspaceTarget extends SampledSpace {
  readonly eigenvalue: number;
}

/** A basis of one graded part of W_I, within its first `size` coordinates. */
export function eigenvectorsIn(
  spaces: PartialEigenspaces,
  set: EigenvalueSet,
  grade: number,
  size: number,
  p: number,
): Matrix {
  if (size === 0 || !membersOf(set).some((k) => spaces[k][grade])) return zeroMatrix(0, size);
  const outside = spaces.flatMap((row, k) =>
    row[grade] && !((set >> k) & 1) ? [inFirstCoordinates(row[grade], size)] : [],
  );
  return outside.length === 0 ? identityMatrix(size) : intersection(outside, p);
}

export class EigenspaceBuilder {
  /** H_λ by eigenvalue and grade, in the quotient `base`. Later relations are factored out when the spaces are next needed. */
  readonly spaces: (Subspace | undefined)[][];
  /** The spaces with which the round began. They are still used after it, so they must not be released. */
  private readonly given: PartialEigenspaces;
  private base: RoundQuotient;
  private readonly orbit: OrbitOfAxes;
  /** For each grade, the codimensions at which the intersection was last taken. */
  private readonly intersected: string[];
  private readonly eigenvectors = new Map<number, { stamp: number; basis: Graded }>();
  private hasLinearRules = false;

  constructor(
    private readonly round: Round,
    private readonly index: number,
    private readonly onGrowth: () => void,
  ) {
    this.base = round.quotient;
    this.orbit = round.context.symmetry.orbits[index];
    this.given = round.expansion.algebra.eigenspaces[index];
    this.spaces = this.given.map((row) =>
      row.map((space, grade) => space && inFirstCoordinates(space, round.dimensionIn(grade))),
    );
    const isFirst = round.expansion.algebra.blocks.length === 0;
    this.intersected = round.grades.map((grade) => (isFirst ? 'never' : this.codimensions(grade)));
  }

  private followRelations(): void {
    const { quotient, p } = this.round;
    quotient.relations.forEach((relations, grade) => {
      if (relations === this.base.relations[grade]) return;
      const added = quotient.relationsSince(this.base, grade);
      for (const row of this.spaces) row[grade] &&= imageOf(row[grade], added, p);
    });
    this.base = quotient;
  }

  /** Applies every rule once. The gluings must be up to date with the relations. Returns whether the spaces may grow further. */
  grow(gluings: readonly ActiveGluing[]): boolean {
    this.followRelations();
    this.pullBack(gluings.filter((gluing) => gluing.start.orbit === this.index));
    if (this.hasLinearRules) return this.applyFusion();
    this.applyAdjoint();
    this.applyFusion();
    this.applyGroup();
    return (this.hasLinearRules = true);
  }

  /** Adds the intersection of the spaces to the relations. */
  intersect(): void {
    const { round } = this;
    for (const grade of round.grades) {
      const live = this.spaces.flatMap((row) => row[grade] ?? []);
      if (live.length > 0 && this.intersected[grade] === this.codimensions(grade)) continue;
      this.intersected[grade] = this.codimensions(grade);
      round.relate(grade, live.length === 0 ? identityMatrix(round.dimensionIn(grade)) : intersection(live, round.p));
    }
  }

  private codimensions(grade: number): string {
    return this.spaces.map((row) => row[grade]?.free.length).join();
  }

  private targets(set: EigenvalueSet): EigenspaceTarget[] {
    return membersOf(set).flatMap((eigenvalue) => {
      const row = this.spaces[eigenvalue];
      return this.round.grades
        .filter((grade) => row[grade])
        .map((grade) => ({
          eigenvalue,
          grade,
          codimension: () => row[grade]!.free.length,
          add: (vectors: Matrix) => {
            const { tails, free } = row[grade]!;
            row[grade] = extend(row[grade]!, columnRange(vectors, 0, this.round.dimensionIn(grade)), this.round.p);
            if (tails !== row[grade].tails && tails !== this.given[eigenvalue][grade]!.tails) release(tails);
            this.onGrowth();
            return free.length - row[grade].free.length;
          },
        }));
    });
  }

  /** Adds vectors to H_λ, and returns the largest gain in any grade. */
  private add(eigenvalue: number, vectors: Graded): number {
    return Math.max(0, ...this.targets(1 << eigenvalue).map((target) => target.add(vectors[target.grade])));
  }

  private pullBack(gluings: readonly ActiveGluing[]): void {
    const { round } = this;
    const found = gluings.map((gluing) => gluing.pullBackEigenspaces()).filter((spaces) => spaces !== undefined);
    if (found.length === 0) return;
    this.spaces.forEach((row, eigenvalue) => {
      const wanted = round.grades.filter((grade) => row[grade]);
      const before = row.map((space) => space?.pivots.length ?? 0);
      if (this.add(eigenvalue, round.layout.split(stackRows(found.map((spaces) => spaces[eigenvalue])))) === 0) return;
      // H_λ is a G_a-module. The other rules give G_a-invariant spaces, but a gluing gives one copy only.
      round.sampler.spin(this.orbit.stabiliser, (generator, count) => {
        const samples = row.map((space, grade) =>
          space ? randomVectors(round.context, space, count, before[grade]) : zeroMatrix(0, 0),
        );
        return this.add(eigenvalue, round.act(generator, samples, wanted));
      });
    });
  }

  /** If a linear map f acts on each λ-eigenspace as a scalar c_λ, then f(u) − c_λ u has no λ-component, so it lies in H_λ. */
  private applyScalars(
    scalars: readonly number[],
    set: EigenvalueSet,
    bound: number,
    draw: (count: number, grades: number[]) => [Graded, Graded],
  ): void {
    const { p, sampler } = this.round;
    sampler.saturate(this.targets(set), bound, (count, grades) => {
      const [vectors, images] = draw(count, grades);
      return ({ eigenvalue, grade }) => {
        const own = columnRange(vectors[grade], 0, images[grade].columns);
        return addMultiple(copyMatrix(images[grade]), own, negateMod(scalars[eigenvalue], p), p);
      };
    });
  }

  /** au − λu lies in H_λ. */
  private applyAdjoint(): void {
    const { round } = this;
    const { block, algebra } = round.expansion;
    if (block[0] !== 0) return;
    const axis = round.reduceWhole(rowRange(algebra.axes, this.orbit.axis, this.orbit.axis + 1), 0);
    const size = round.layout.end(block[1]);
    const { eigenvalues } = round.context.law;
    this.applyScalars(eigenvalues, 2 ** eigenvalues.length - 1, size, (count, grades) => {
      const u = round.random(count, size);
      return [round.layout.split(u), round.multiply(selectRows(axis, new Int32Array(count)), u, block, grades)];
    });
  }

  /** The axis subgroup acts by its characters; under the stabiliser rule, G_a fixes the 1-eigenspace. */
  private applyGroup(): void {
    const { round } = this;
    const { law, stabiliserRule } = round.context;
    const apply = (generator: number, scalars: readonly number[], set: EigenvalueSet): void =>
      this.applyScalars(scalars, set, Infinity, (count, grades) => {
        const vectors = round.grades.map((grade) => round.random(count, round.dimensionIn(grade)));
        return [vectors, round.act(generator, vectors, grades)];
      });
    this.orbit.tau.forEach((tau, k) => {
      if ('generator' in tau) apply(tau.generator, law.characters[k], 2 ** law.eigenvalues.length - 1);
    });
    if (stabiliserRule) for (const generator of this.orbit.stabiliser) apply(generator, [1], 1 << ONE);
  }

  private basisOf(set: EigenvalueSet, layer: number): Graded {
    const { layout, grades, p } = this.round;
    const sizes = grades.map((grade) => layout.endInGrade(layer, grade));
    // Dimensions and codimensions can only fall, so their sum tells whether anything has changed.
    let stamp = sum(sizes);
    for (const row of this.spaces)
      for (const grade of grades) if (row[grade]) stamp += countBelow(row[grade].free, sizes[grade]);
    const key = set * layout.layers.length + layer;
    if (this.eigenvectors.get(key)?.stamp !== stamp) {
      this.eigenvectors.set(key, {
        stamp,
        basis: grades.map((grade) => eigenvectorsIn(this.spaces, set, grade, sizes[grade], p)),
      });
    }
    return this.eigenvectors.get(key)!.basis;
  }

  private applyFusion(): boolean {
    const { round } = this;
    const { law } = round.context;
    let grew = false;
    for (const corner of round.corners) {
      for (const { left, right, excluded } of law.rules) {
        if ((corner[0] === corner[1] && left > right) || round.sampler.skips()) continue;
        const bases = [this.basisOf(left, corner[0]), this.basisOf(right, corner[1])];
        const sizes = bases.map((basis) => sum(basis.map((part) => part.rows)));
        const source = `fusion ${this.index} ${left} ${right} ${corner.join()}`;
        const bound = round.isExhausted(source, sizes) ? 0 : sizes[0] * sizes[1];
        round.exhausted.set(source, round.stamp(sizes));
        const gained = round.sampler.saturate(bound ? this.targets(excluded) : [], bound, (count, grades) => {
          const [u, v] = bases.map((basis, side) =>
            round.layout.join(
              basis.map((part) => randomCombinations(round.context, part, count)),
              corner[side],
            ),
          );
          const products = round.multiply(u, v, corner, grades);
          return ({ grade }) => products[grade];
        });
        grew ||= gained;
      }
    }
    return grew;
  }
}
