import type { OnProgress } from '../../algebra/analysis/analysis';
import { occurringParts } from '../../algebra/verify/fusion';
import { InputError } from '../../errors';
import type { Permutation } from '../../group/permutation';
import { PermutationGroup } from '../../group/permutationGroup';
import { gradedParts, membersOf, type FusionLaw } from '../../law/fusionLaw';
import type { Echelon } from '../../exact/echelon';
import { combination, type ExactMatrix } from '../../exact/exactMatrix';
import type { ProductTable } from '../../algebra/table/productTable';
import type { GroupOnAlgebra, StudiedAlgebra } from '../studiedAlgebra';
import { kernelIn, wholeAlgebra } from '../subspaces/subspaces';
import { dualEigenspace, minusScalar, spectrumOf, type Spectrum } from './spectrum';

export interface JointEigenspace<T> {
  /** One for each element. */
  readonly eigenvalues: readonly T[];
  readonly space: Echelon<T>;
}

/** The non-zero intersections of one eigenspace of each element. */
export function jointEigenspaces<T>(
  algebra: StudiedAlgebra<T>,
  spectra: readonly Spectrum<T>[],
  within = wholeAlgebra(algebra),
): JointEigenspace<T>[] {
  let spaces: JointEigenspace<T>[] = [{ eigenvalues: [], space: within }];
  for (const { adjoint, eigenvalues } of spectra) {
    spaces = spaces.flatMap((known) =>
      eigenvalues.flatMap(({ value }) => {
        const space = kernelIn(known.space, minusScalar(adjoint, value));
        return space.rank > 0 ? [{ eigenvalues: [...known.eigenvalues, value], space }] : [];
      }),
    );
  }
  return spaces;
}

/** Generators of the group of the Miyamoto maps that fix the element: it has only eigenvalues of the trivial degree for their axes. */
function miyamotoMapsFixing<T>(
  table: ProductTable<T>,
  law: FusionLaw<T>,
  { action }: GroupOnAlgebra<T>,
  element: ExactMatrix<T>,
): readonly Permutation[] {
  const values = membersOf(gradedParts(law)[0]).map((k) => law.eigenvalues[k]);
  let group = PermutationGroup.generatedBy(action.degree, []);
  action.tau.forEach((maps, x) => {
    if (maps.every((g) => group.contains(g))) return;
    const axis = table.axes.pickRows([x]);
    const rest = values.reduce((v, value) => table.products(axis, v).minus(combination([value], [v])), element);
    if (rest.isZero()) group = PermutationGroup.generatedBy(action.degree, [...group.generators, ...maps]);
  });
  return group.fewGenerators();
}

export interface IdempotentLaw<T> {
  readonly spectrum: Spectrum<T>;
  /** The indices of the eigenvalues that occur in the product of each two eigenspaces. */
  readonly rules: readonly (readonly (readonly number[])[])[];
}

export const isIdempotent = <T>({ table }: StudiedAlgebra<T>, x: ExactMatrix<T>): boolean =>
  table.products(x, x).minus(x).isZero();

/** The least fusion law of an idempotent. Its eigenspaces must add up to the algebra. */
export function lawOf<T>(
  algebra: StudiedAlgebra<T>,
  x: ExactMatrix<T>,
  onProgress?: OnProgress,
  known?: Spectrum<T>,
): IdempotentLaw<T> {
  if (!isIdempotent(algebra, x)) throw new InputError('This element is not an idempotent.');
  const spectrum = known ?? spectrumOf(algebra, x);
  if (!spectrum.isDiagonal) {
    throw new InputError(
      'The eigenspaces over this field do not add up to the algebra, so no law is given. See the spectrum.',
    );
  }
  const { table, law, group } = algebra;
  const spaces = spectrum.eigenvalues.map(({ value, basis }) => ({ basis, dual: dualEigenspace(spectrum, value) }));
  // An automorphism that fixes the element keeps its eigenspaces.
  const symmetries = () =>
    law && typeof group !== 'string' ? miyamotoMapsFixing(table, law, group, x).map((g) => group.matrixOf(g)) : [];
  const report = (share: number) => onProgress?.('multiplying eigenvectors', share);
  return { spectrum, rules: occurringParts(table, spaces, () => true, symmetries, report) };
}
