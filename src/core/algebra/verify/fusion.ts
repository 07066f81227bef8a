import { membersOf, setOf, type EigenvalueSet, type FusionLaw } from '../../law/fusionLaw';
import { range } from '../../linear/matrix';
import { stacked, whichAreZero } from '../exact/exact';
import { writeOut } from '../exact/written';
import { moduleGenerators } from './moduleGenerators';
import type { Study } from '../study';

// Bounds the memory for their forms, when a small stabiliser leaves many generators.
const GENERATORS_AT_ONCE = 32;

/** The eigenvalues on which every τ(χ) acts as it does on a product of eigenvectors for i and j. */
function allowedByGrading<T>({ field, eigenvalues, grading }: FusionLaw<T>, i: number, j: number): EigenvalueSet {
  const fits = (k: number): boolean =>
    grading.characters.every((chi) => field.equals(field.multiply(chi[i], chi[j]), chi[k]));
  return setOf([...eigenvalues.keys()].filter(fits));
}

/**
 * For each two eigenvalues of an axis, which of the `wanted` ones occur in products of their eigenvectors.
 * The group and the Miyamoto maps of this axis must be known to be automorphisms.
 */
export function occurringEigenvalues<T>(
  study: Study<T>,
  axis: number,
  wanted: (i: number, j: number) => EigenvalueSet,
  onProgress?: (fraction: number) => void,
): EigenvalueSet[][] {
  const { table, problem, algebra } = study;
  const spaces = study.eigenspaces(axis)!;
  const found = spaces.map(() => spaces.map(() => 0));
  // Smallest first, as the first factor is the one that costs most.
  const present = [...spaces.keys()]
    .filter((i) => spaces[i].dimension > 0)
    .sort((i, j) => spaces[i].dimension - spaces[j].dimension);
  const questions = present.flatMap((i, position) =>
    present
      .slice(position)
      .flatMap((j) =>
        membersOf(wanted(i, j) & allowedByGrading(problem.law, i, j) & setOf(present)).map((k) => ({ i, j, k })),
      ),
  );
  if (questions.length === 0) return found;

  // The functionals that vanish on A_i·A_j form a module for the stabiliser, so generators are enough.
  const targets = [...new Set(questions.map(({ k }) => k))];
  const stabiliser = () => study.group.stabiliser(axis).fewGenerators();
  const duals = targets.map((k) => spaces[k].functionals);
  const generators = moduleGenerators(table, algebra.words, stabiliser, duals, 'functionals');
  const functionals = writeOut(stacked(generators));
  const owners = generators.flatMap(({ rows }, n) => Array<number>(rows).fill(targets[n]));

  for (let from = 0; from < owners.length; from += GENERATORS_AT_ONCE) {
    const batch = range(from, Math.min(owners.length, from + GENERATORS_AT_ONCE));
    const valuesOn = table.onProducts(functionals.pickRows(batch));
    const values = questions.map(({ i, j, k }) => {
      const rows = range(0, batch.length).filter((w) => owners[batch[w]] === k);
      return valuesOn(spaces[i].basis, spaces[j].basis, rows);
    });
    const isZero = whichAreZero(values, (share) => onProgress?.((from + share * batch.length) / owners.length));
    questions.forEach(({ i, j, k }, q) => isZero[q] || (found[j][i] = found[i][j] |= 1 << k));
  }
  return found;
}
