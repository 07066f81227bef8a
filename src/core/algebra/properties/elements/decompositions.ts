import { leftKernel, rowSpace } from '../../exact/echelon';
import { identity, whichAreZero } from '../../exact/exact';
import { writeOut, type Written } from '../../exact/written';
import type { Study } from '../../study';
import { batchesOf } from './generated';
import { minusScalar, type Spectrum } from './spectrum';

export interface JointEigenspace<T> {
  /** One for each element. */
  readonly eigenvalues: readonly T[];
  /** In reduced echelon form. */
  readonly basis: Written<T>;
}

/** The non-zero intersections of one eigenspace of each element. */
export function jointEigenspaces<T>({ table }: Study<T>, spectra: readonly Spectrum<T>[]): JointEigenspace<T>[] {
  let spaces: JointEigenspace<T>[] = [{ eigenvalues: [], basis: writeOut(identity(table.field, table.dimension)) }];
  for (const { adjoint, eigenvalues } of spectra) {
    spaces = spaces.flatMap((space) =>
      eigenvalues.flatMap(({ value }) => {
        const inside = leftKernel(space.basis.times(minusScalar(adjoint, value)));
        if (inside.rows === 0) return [];
        const basis = writeOut(rowSpace(writeOut(inside.times(space.basis))).basis());
        return [{ eigenvalues: [...space.eigenvalues, value], basis }];
      }),
    );
  }
  return spaces;
}

/**
 * For an element whose eigenspaces fill the algebra: which eigenvalues occur in the product of each two eigenspaces,
 * as lists of their indices.
 */
export function fusionTableOf<T>(
  { table }: Study<T>,
  { adjoint, eigenvalues }: Spectrum<T>,
  onProgress: (fraction: number) => void,
): number[][][] {
  // A vector has no part in an eigenspace exactly when the eigenvectors of the transpose vanish on it.
  const functionals = eigenvalues.map(({ value }) => leftKernel(minusScalar(adjoint, value).transposed()).transposed());
  const occurring = eigenvalues.map(() => eigenvalues.map(() => new Set<number>()));
  let done = 0;
  eigenvalues.forEach(({ basis }, i) => {
    for (const left of batchesOf(basis)) {
      const questions = eigenvalues.flatMap((other, j) => {
        // Each pair is taken once, with the smaller space on the left, where a factor costs most.
        if ((other.basis.rows - basis.rows || j - i) < 0) return [];
        const products = table.products(left, other.basis);
        return functionals.flatMap((dual, k) =>
          occurring[i][j].has(k) ? [] : [{ j, k, parts: products.times(dual) }],
        );
      });
      const report = (share: number) => onProgress((done + share * left.rows) / table.dimension);
      const isZero = whichAreZero(
        questions.map(({ parts }) => parts),
        report,
      );
      questions.forEach(({ j, k }, q) => isZero[q] || [occurring[i][j].add(k), occurring[j][i].add(k)]);
      done += left.rows;
    }
  });
  return occurring.map((row) => row.map((set) => [...set].sort((x, y) => x - y)));
}
