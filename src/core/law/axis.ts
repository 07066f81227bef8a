import { InputError } from '../errors';
import {
  addScaled,
  combine,
  equalVectors,
  isZeroVector,
  denseLeftKernel,
  RowSpace,
  unitVector,
  type DenseVector,
} from '../field/denseMatrix';
import { divide } from '../field/scalars';
import type { FusionLaw } from './fusionLaw';
import { multiplyIn, type Structure } from './structure';

/** An idempotent whose eigenvectors, for the law's eigenvalues, span the algebra. */
export class Axis<T> {
  private readonly eigenvectors: RowSpace<T>;
  /** For each eigenvector, the index of its eigenvalue. */
  private readonly labels: number[] = [];

  /** Throws an InputError, which begins with `name`, if the vector is not such an idempotent. */
  constructor(
    private readonly law: FusionLaw<T>,
    private readonly structure: Structure<T>,
    readonly vector: DenseVector<T>,
    private readonly name: string,
  ) {
    const { field } = law;
    if (isZeroVector(field, vector)) throw new InputError(`${name} is zero.`);
    if (!equalVectors(field, multiplyIn(field, structure, vector, vector), vector)) {
      throw new InputError(`${name} is not an idempotent.`);
    }
    const adjoint = vector.map((_, i) => multiplyIn(field, structure, vector, unitVector(field, vector.length, i)));
    this.eigenvectors = new RowSpace(field);
    law.eigenvalues.forEach((eigenvalue, label) => {
      const shifted = adjoint.map((row, i) => row.with(i, field.subtract(row[i], eigenvalue)));
      for (const eigenvector of denseLeftKernel(field, shifted)) {
        this.eigenvectors.add(eigenvector);
        this.labels.push(label);
      }
    });
    if (this.labels.length < vector.length) {
      throw new InputError(
        `${name} is not diagonalisable with the law's eigenvalues: ` +
          `their eigenvectors span ${this.labels.length} of the ${vector.length} dimensions.`,
      );
    }
  }

  get isPrimitive(): boolean {
    return this.labels.lastIndexOf(0) === 0;
  }

  /** For a primitive axis a, the λ for which λa is the part of v in the 1-eigenspace. */
  coefficientIn(v: DenseVector<T>): T {
    const [ofV, ofAxis] = [v, this.vector].map((u) => this.eigenvectors.coordinates(u)![0]);
    return divide(this.law.field, ofV, ofAxis);
  }

  checkFusion(): void {
    const { field, table, eigenvalues } = this.law;
    const { labels, eigenvectors } = this;
    eigenvectors.basis.forEach((u, i) => {
      for (let j = 0; j <= i; j++) {
        const parts = eigenvectors.coordinates(multiplyIn(field, this.structure, u, eigenvectors.basis[j]))!;
        const stray = parts.findIndex((x, k) => !field.isZero(x) && !((table[labels[i]][labels[j]] >> labels[k]) & 1));
        if (stray < 0) continue;
        const [left, right, result] = [j, i, stray].map((k) => field.format(eigenvalues[labels[k]]));
        throw new InputError(
          `${this.name} breaks the fusion law: a product of eigenvectors for ${left} and ${right} ` +
            `has a part with eigenvalue ${result}.`,
        );
      }
    });
  }

  /** The image of v under τ(χ_k) of this axis. */
  tau(k: number, v: DenseVector<T>): T[] {
    const { field, grading } = this.law;
    const parts = this.eigenvectors.coordinates(v)!;
    const changes = this.labels.map((label, i) =>
      field.multiply(parts[i], field.subtract(grading.characters[k][label], field.one)),
    );
    return addScaled(field, combine(field, changes, this.eigenvectors.basis, v.length), field.one, v);
  }
}
