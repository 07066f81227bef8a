import { setOf, type EigenvalueSet, type FusionLaw } from '../../law/fusionLaw';
import { isZeroMatrix, rowRange, transpose, type Matrix } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { release, using } from '../../linear/storage';
import { stacked, type ExactMatrix, type Kind } from '../../exact/exactMatrix';
import { writeOut } from '../../exact/explicitMatrix';
import { commonHeight, productHeight } from '../../exact/height';
import { enoughImages } from '../../exact/image';
import type { ExactAlgebra } from '../exactAlgebra';
import type { ProductTable } from '../table/productTable';
import type { DualBases } from './decomposition';
import { moduleGenerators, SMALL_DIMENSION } from './moduleGenerators';

// Bounds the memory for the forms of the generators that are checked together.
const ENTRIES_AT_ONCE = 2 ** 21;
const KINDS: readonly Kind[] = ['functionals', 'vectors'];

/** The eigenvalues on which every τ(χ) acts as it does on a product of eigenvectors for i and j. */
function allowedByGrading<T>({ field, eigenvalues, grading }: FusionLaw<T>, i: number, j: number): EigenvalueSet {
  const fits = (k: number): boolean =>
    grading.characters.every((chi) => field.equals(field.multiply(chi[i], chi[j]), chi[k]));
  return setOf([...eigenvalues.keys()].filter(fits));
}

/** Whether a product of eigenvectors for i and j can have a part with eigenvalue k. */
interface Question {
  readonly i: number;
  readonly j: number;
  readonly k: number;
}

/**
 * Those of the questions for which some w(uv) is not zero, with u and v eigenvectors and w a functional of the third
 * space. Each given row is a u or a w, as `kind` says, of the space that `owners` names; the other two run through bases.
 */
function affirmed<T>(
  table: ProductTable<T>,
  spaces: readonly (DualBases<T> & { readonly functionals: ExactMatrix<T> })[],
  questions: readonly Question[],
  { kind, given, owners }: { kind: Kind; given: ExactMatrix<T>; owners: readonly number[] },
  onProgress: (fraction: number) => void,
): Set<Question> {
  const { field, dimension: d } = table;
  const factorsOf = ({ i, j, k }: Question) =>
    kind === 'vectors'
      ? { owner: i, left: spaces[j].basis, right: spaces[k].functionals }
      : { owner: k, left: spaces[i].basis, right: spaces[j].basis };
  // An entry of uv is at most its row sum, and it is multiplied by an entry of w, which is one of the dual.
  const others = questions.map(({ i, j, k }) =>
    productHeight(field, [spaces[j].basis.height, (kind === 'vectors' ? spaces[k].dual : spaces[i].basis).height]),
  );
  const height = productHeight(field, [table.height, given.height, commonHeight(field, others)]);
  const atOnce = Math.ceil(ENTRIES_AT_ONCE / d ** 2);
  const found = new Set<Question>();
  for (const [image, fraction] of enoughImages(field, height, 1)) {
    const [modular, p] = [table.at(image), image.prime];
    for (let from = 0; from < given.rows && found.size < questions.length; from += atOnce) {
      onProgress(fraction);
      const rows = rowRange(given.at(image), from, Math.min(given.rows, from + atOnce));
      const forms = kind === 'vectors' ? modular.adjointsOf(rows) : modular.composedForms(transpose(rows));
      for (let n = 0; n < rows.rows; n++) {
        const halves = new Map<ExactMatrix<T>, Matrix>();
        for (const question of questions) {
          const { owner, left, right } = factorsOf(question);
          if (owner !== owners[from + n] || found.has(question)) continue;
          if (!halves.has(left))
            halves.set(left, using(multiply(left.borrow(image), rowRange(forms, n * d, (n + 1) * d), p), transpose));
          if (!using(multiply(right.borrow(image), halves.get(left)!, p), isZeroMatrix)) found.add(question);
        }
        halves.forEach(release);
      }
      release(forms);
    }
  }
  return found;
}

/**
 * For each two eigenspaces, the `asked` ones in which their product has a part. The spaces must add up to the algebra,
 * and `symmetries` gives automorphisms that keep each of them.
 */
export function occurringParts<T>(
  table: ProductTable<T>,
  eigenspaces: readonly DualBases<T>[],
  isAsked: (i: number, j: number, k: number) => boolean,
  symmetries: () => readonly ExactMatrix<T>[],
  onProgress?: (fraction: number) => void,
): number[][][] {
  const spaces = eigenspaces.map((space) => ({ ...space, functionals: space.dual.transposed() }));
  const sizes = spaces.map(({ basis }) => basis.rows);
  // Smallest first, as the first factor is the one that costs most.
  const present = [...sizes.keys()].filter((i) => sizes[i] > 0).sort((i, j) => sizes[i] - sizes[j]);
  const all = present.flatMap((i, position) =>
    present.slice(position).flatMap((j) => present.filter((k) => isAsked(i, j, k)).map((k) => ({ i, j, k }))),
  );
  // The symmetries keep the three spaces of a question, so generators of the smallest one are enough.
  const kindFor = ({ i, k }: Question): Kind =>
    table.dimension > SMALL_DIMENSION && sizes[i] < sizes[k] ? 'vectors' : 'functionals';
  let group: readonly ExactMatrix<T>[] | undefined;
  const found = spaces.map(() => spaces.map((): number[] => []));
  KINDS.forEach((kind, turn) => {
    const questions = all.filter((question) => kindFor(question) === kind);
    if (questions.length === 0) return;
    const needed = [...new Set(questions.map(({ i, k }) => (kind === 'vectors' ? i : k)))];
    const bases = needed.map((n) => (kind === 'vectors' ? spaces[n].basis : spaces[n].functionals));
    const generators = moduleGenerators(() => (group ??= symmetries()), bases, kind);
    const given = writeOut(stacked(generators));
    const owners = generators.flatMap(({ rows }, n) => Array<number>(rows).fill(needed[n]));
    const report = (share: number) => onProgress?.((turn + share) / KINDS.length);
    for (const { i, j, k } of affirmed(table, spaces, questions, { kind, given, owners }, report))
      found[j][i] = found[i][j] = [...found[i][j], k].sort((x, y) => x - y);
  });
  return found;
}

/**
 * For each two eigenvalues of an axis, which of the `wanted` ones occur in products of their eigenvectors.
 * The group and the Miyamoto maps of this axis must be known to be automorphisms.
 */
export function occurringEigenvalues<T>(
  exact: ExactAlgebra<T>,
  axis: number,
  wanted: (i: number, j: number) => EigenvalueSet,
  onProgress?: (fraction: number) => void,
): EigenvalueSet[][] {
  const { held, problem } = exact;
  const { field, eigenvalues } = problem.law;
  const spaces = exact.eigenspaces(axis)!;
  const asked = spaces.map((_, i) => spaces.map((_, j) => wanted(i, j) & allowedByGrading(problem.law, i, j)));
  // If the axis spans its 1-eigenspace, its products with eigenvectors are known.
  const isKnown = (i: number, j: number): boolean => spaces[0].dimension === 1 && Math.min(i, j) === 0;
  const withAxis = (j: number): EigenvalueSet =>
    spaces[j].dimension > 0 && !field.isZero(eigenvalues[j]) ? 1 << j : 0;
  const isAsked = (i: number, j: number, k: number): boolean => !isKnown(i, j) && ((asked[i][j] >> k) & 1) === 1;
  const stabiliser = () =>
    exact.group
      .stabiliser(axis)
      .fewGenerators()
      .map((g) => held.matrixInFrame(g));
  return occurringParts(held.frameTable, spaces, isAsked, stabiliser, onProgress).map((row, i) =>
    row.map((parts, j) => (isKnown(i, j) ? asked[i][j] & withAxis(Math.max(i, j)) : setOf(parts))),
  );
}
