import type { FusionLaw } from '../../law/fusionLaw';
import type { Field } from '../../field/field';
import { selectRows, transpose } from '../../linear/matrix';
import { firstIndependentRows } from '../../linear/subspace';
import { combination, identityOfSize, type ExactMatrix } from '../../exact/exactMatrix';
import { jointHeight } from '../../exact/height';
import { firstImage } from '../../exact/image';
import type { ProductTable } from '../table/productTable';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';

/** An eigenspace, and the functionals that vanish on all the others. */
export interface DualBases<T> {
  readonly basis: ExactMatrix<T>;
  /** A vector has no part in this eigenspace exactly when its product with this matrix is zero. */
  readonly dual: ExactMatrix<T>;
}

/** Its basis is rows of the projection, sparsest first, and its dual is columns of the projection. */
export interface Eigenspace<T> extends DualBases<T> {
  readonly dimension: number;
  readonly projection: ExplicitMatrix<T>;
}

/** The coefficients of the monic polynomial with these roots, constant term first. */
function withRoots<T>(field: Field<T>, roots: readonly T[]): T[] {
  return roots.reduce<T[]>(
    (f, root) => [...f, field.zero].map((c, k) => field.subtract(f[k - 1] ?? field.zero, field.multiply(root, c))),
    [field.one],
  );
}

/** One space for each eigenvalue of the law, or undefined if together they are not the whole algebra. */
export function decompose<T>(
  law: FusionLaw<T>,
  table: ProductTable<T>,
  axis: ExactMatrix<T>,
): Eigenspace<T>[] | undefined {
  const { field, eigenvalues } = law;
  const one = identityOfSize(field, table.dimension);
  const adjoint = writeOut(table.products(axis, one));
  const powers = [one, adjoint];
  while (powers.length < eigenvalues.length) powers.push(writeOut(powers[powers.length - 1].times(adjoint)));
  powers.push(powers[powers.length - 1].times(adjoint));
  const ofAdjoint = (f: readonly T[]): ExactMatrix<T> => combination(f, powers.slice(0, f.length));
  if (!ofAdjoint(withRoots(field, eigenvalues)).isZero()) return undefined;

  const projections = eigenvalues.map((value, i) => {
    const others = eigenvalues.toSpliced(i, 1);
    const scale = field.invert(others.reduce((x, other) => field.multiply(x, field.subtract(value, other)), field.one));
    return writeOut(ofAdjoint(withRoots(field, others).map((c) => field.multiply(scale, c))));
  });
  // In any image the ranks add up to the dimension and none can rise, so each is the true rank.
  const image = firstImage(field, jointHeight(projections));
  return projections.map((projection) => {
    const weights = projection.weights();
    const order = Int32Array.from(weights.keys()).sort((i, j) => weights[i] - weights[j] || i - j);
    const rows = firstIndependentRows(selectRows(projection.at(image), order), image.prime).map((k) => order[k]);
    const columns = firstIndependentRows(transpose(selectRows(projection.at(image), rows)), image.prime);
    return {
      dimension: rows.length,
      projection,
      basis: projection.pickRows(rows),
      dual: projection.pickColumns(columns),
    };
  });
}

/** One for each generator of the dual of the grading group. */
export function miyamotoMapsOn<T>(law: FusionLaw<T>, spaces: readonly Eigenspace<T>[]): ExactMatrix<T>[] {
  const projections = spaces.map(({ projection }) => projection);
  return law.grading.characters.map((character) => combination(character, projections));
}

/** The same, written out. Undefined unless the axis is semisimple with the law's eigenvalues. */
export function miyamotoMaps<T>(
  law: FusionLaw<T>,
  table: ProductTable<T>,
  axis: ExactMatrix<T>,
): ExplicitMatrix<T>[] | undefined {
  const spaces = decompose(law, table, axis);
  return spaces && miyamotoMapsOn(law, spaces).map(writeOut);
}
