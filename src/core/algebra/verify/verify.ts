import { membersOf } from '../../law/fusionLaw';
import { rowCount } from '../../law/structure';
import type { Problem } from '../../shape/problem';
import type { AnyAlgebra } from '../algebra';
import { miyamotoMapsOn } from './decomposition';
import { firstFalseProduct } from './wordChecks';
import type { OnProgress } from '../analysis/analysis';
import { combination } from '../../exact/exactMatrix';
import { occurringEigenvalues } from './fusion';
import { placedDimension } from './placement';
import { exactAlgebraOf, type ExactAlgebra } from '../exactAlgebra';
import { CheckFailure } from '../../errors';
import { vectorKey } from '../../exact/sparseVector';

/** Throws a CheckFailure at the first fault. Each check may rely on those before it. */
type Check = <T>(exact: ExactAlgebra<T>, onProgress: (fraction: number) => void) => void;

function fail(fault: string): never {
  throw new CheckFailure(fault);
}

function checkSizes<T>({ action }: Problem<T>, algebra: AnyAlgebra<T>): void {
  const { dimension, axes, words } = algebra;
  if (rowCount(axes) !== action.degree) fail(`There are ${rowCount(axes)} axes, but the problem has ${action.degree}.`);
  if (algebra.action.length !== action.generators.length)
    fail(`There are ${algebra.action.length} matrices for the ${action.generators.length} generators of the group.`);
  if (words.length !== dimension || algebra.action.some((g) => rowCount(g) !== dimension))
    fail(`The tables do not have the dimension ${dimension}.`);
}

const checkAxes: Check = ({ held: { frameTable: table }, representatives }) => {
  const seen = new Map<string, number>();
  table.axes.vectors().forEach((axis, x) => {
    if (axis.length === 0) fail(`Axis ${x + 1} is zero.`);
    const key = vectorKey(table.field, axis);
    if (seen.has(key)) fail(`Axes ${seen.get(key)! + 1} and ${x + 1} are equal.`);
    seen.set(key, x);
  });
  for (const x of representatives) {
    const axis = table.axes.pickRows([x]);
    if (!table.products(axis, axis).minus(axis).isZero()) fail(`Axis ${x + 1} is not an idempotent.`);
  }
};

/** If every basis vector is its word, the axes generate the algebra. */
const checkWords: Check = (exact) => {
  const { algebra, table } = exact;
  const isNot = (k: number, what: string): never =>
    fail(`The axes are not shown to generate the algebra: basis vector ${k + 1} is not ${what}.`);
  algebra.words.forEach((word, k) => {
    if (typeof word === 'number') {
      const terms = word >= 0 && word < table.axes.rows ? table.axes.vector(word) : [];
      const holds = terms.length === 1 && terms[0][0] === k && table.field.equals(terms[0][1], table.field.one);
      if (!holds) isNot(k, `axis ${word + 1}`);
    } else if (word.some((factor) => factor < 0 || factor >= k)) isNot(k, 'a product of earlier ones');
  });
  const wrong = firstFalseProduct(exact);
  if (wrong === undefined) return;
  const [i, j] = algebra.words[wrong] as readonly number[];
  isNot(wrong, `the product of basis vectors ${i + 1} and ${j + 1}`);
};

/** Each τ_x(χ) lies in the group, so this also shows that the Miyamoto maps are automorphisms. */
const checkEigenspaces: Check = (exact, onProgress) => {
  const { problem, representatives } = exact;
  representatives.forEach((x, index) => {
    onProgress(index / representatives.length);
    const spaces =
      exact.eigenspaces(x) ?? fail(`Axis ${x + 1} is not semisimple with the eigenvalues of the fusion law.`);
    miyamotoMapsOn(problem.law, spaces).forEach((map, k) => {
      const tau = problem.action.tau[x][k];
      if (!exact.group.contains(tau) || !map.minus(exact.held.matrixInFrame(tau)).isZero())
        fail(`The Miyamoto map of axis ${x + 1} is not the one that the τ-map gives.`);
    });
  });
};

const checkFusion: Check = (exact, onProgress) => {
  const { field, eigenvalues, table } = exact.problem.law;
  exact.representatives.forEach((x, index) => {
    const report = (share: number): void => onProgress((index + share) / exact.representatives.length);
    const stray = occurringEigenvalues(exact, x, (i, j) => ~table[i][j], report);
    const i = stray.findIndex((row) => row.some(Boolean));
    if (i < 0) return;
    const j = stray[i].findIndex(Boolean);
    const [left, right, result] = [i, j, membersOf(stray[i][j])[0]].map((k) => field.format(eigenvalues[k]));
    fail(
      `Axis ${x + 1} breaks the fusion law: ` +
        `a product of eigenvectors for ${left} and ${right} has a part with eigenvalue ${result}.`,
    );
  });
};

const checkShape: Check = (exact, onProgress) => {
  const { shape, assumed } = exact.problem;
  shape.forEach(({ algebra, points }, k) => {
    onProgress(k / (shape.length + assumed.length));
    if (exact.pairDimension(k) === undefined)
      fail(`Axes ${points[0] + 1} and ${points[1] + 1} do not generate ${algebra.type}, or a quotient of it.`);
  });
  assumed.forEach((placement, k) => {
    onProgress((shape.length + k) / (shape.length + assumed.length));
    if (placedDimension(exact.held.frameTable, placement) === undefined)
      fail(`Assumed algebra ${k + 1} does not map onto the subalgebra that its axes generate.`);
  });
};

/** The group acts by automorphisms, so the images of these identities hold too. */
const checkIdentities: Check = ({ problem, held: { frameTable: table } }) => {
  for (const { name, terms } of problem.majorana ?? []) {
    const coefficients = terms.map(([c]) => table.field.fromInteger(c));
    const products = terms.map(([, a, b]) => table.productOfAxes(a, b));
    const [, a, b] = terms[0];
    if (!combination(coefficients, products).isZero())
      fail(`The problem assumes the Majorana condition ${name}, which fails for axes ${a + 1} and ${b + 1}.`);
  }
};

const CHECKS: readonly (readonly [string, Check])[] = [
  ['the axes', checkAxes],
  ['the basis', checkWords],
  ['the automorphisms', ({ held }, onProgress) => held.checkGenerators(onProgress)],
  ['the eigenspaces', checkEigenspaces],
  ['the fusion law', checkFusion],
  ['the shape', checkShape],
  ['the assumed conditions', checkIdentities],
];

/**
 * Proves from the constants alone that this is an axial algebra of the problem's shape, or throws a CheckFailure that
 * names the first axiom that fails. Nothing in it is left to chance; docs/certificates.md gives the argument.
 */
export function checkAxioms<T>(problem: Problem<T>, algebra: AnyAlgebra<T>, onProgress?: OnProgress): ExactAlgebra<T> {
  checkSizes(problem, algebra);
  const exact = exactAlgebraOf({ problem, algebra }, (share) => onProgress?.('the orbits', share));
  for (const [step, check] of CHECKS) {
    onProgress?.(step, 0);
    check(exact, (fraction) => onProgress?.(step, fraction));
  }
  return exact;
}
