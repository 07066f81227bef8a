// Why a table lacks a property: a sentence with a witness, in the user's names. Each gives undefined where it holds.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { axisLengths } from '../../core/algebra/analysis/formConditions';
import { CheckFailure } from '../../core/errors';
import { exactLeftKernel, rowSpace } from '../../core/exact/echelon';
import { firstNonZero, stacked, type ExactMatrix } from '../../core/exact/exactMatrix';
import { writeOut } from '../../core/exact/explicitMatrix';
import { fieldName } from '../../core/field/scalars';
import type { FusionLaw } from '../../core/law/fusionLaw';
import { MAX_EIGENVALUES } from '../../core/law/makeLaw';
import { rulesBeyond, type AxisClass } from '../../core/study/bare/leastLaw';
import { dualEigenspace, minusScalar } from '../../core/study/elements/spectrum';
import { factorText } from '../study/termsText';
import { analysed } from './analysed';
import { fieldOfTable, vectorText, type BareTable } from './bareTable';

const rowText = (table: BareTable, rows: ExactMatrix<unknown>, row: number): string =>
  vectorText(table, writeOut(rows.pickRows([row])).vector(0));

export const axisText = (table: BareTable, x: number): string => rowText(table, analysed(table).table.axes, x);

/** The first row that the map does not take to 0. */
const rowOutside = (table: BareTable, rows: ExactMatrix<unknown>, map: ExactMatrix<unknown>): string =>
  rowText(table, rows, firstNonZero(rows.times(map))!.row);

export function whyNotSemisimple(table: BareTable): string | undefined {
  const field = fieldOfTable(table);
  const found = analysed(table).classes.find(({ spectrum }) => !spectrum.isDiagonal);
  if (!found) return undefined;
  const { adjoint, eigenvalues, rest } = found.spectrum;
  const lead = `The axis ${axisText(table, found.axes[0])} is not semisimple`;
  const short = eigenvalues.find(({ multiplicity, basis }) => basis.rows < multiplicity);
  if (!short) {
    const factor = factorText({ coefficients: rest[0].coefficients.map((x) => field.format(x)), multiplicity: 1 });
    return `${lead} over ${fieldName(field)}: its characteristic polynomial has the factor ${factor}, with no root there.`;
  }
  const shifted = writeOut(minusScalar(adjoint, short.value));
  const witness = rowOutside(table, exactLeftKernel(shifted.times(shifted)), shifted);
  return `${lead}: for λ = ${field.format(short.value)}, (ad − λ)² takes ${witness} to 0, but ad − λ does not.`;
}

export function whyNotPrimitive(table: BareTable): string | undefined {
  const { classes, given } = analysed(table);
  for (const {
    axes: [x],
    spectrum,
  } of classes) {
    const { basis } = spectrum.eigenvalues[0];
    if (basis.rows === 1) continue;
    const witness = rowOutside(table, basis, rowSpace(given.axes.pickRows([x])).quotientMap());
    return `The axis ${axisText(table, x)} is not primitive: its 1-eigenspace has dimension ${basis.rows}, and holds ${witness}.`;
  }
  return undefined;
}

export function whyNoLaw(table: BareTable): string | undefined {
  const { law, classes } = analysed(table);
  if (law) return undefined;
  if (classes.length === 0) return 'The table has no axes. Name some idempotents as its axes.';
  return (
    whyNotSemisimple(table) ??
    `The axes have more than ${MAX_EIGENVALUES} eigenvalues, which is the limit for a fusion law.`
  );
}

export function whyNotClosed(table: BareTable): string | undefined {
  const { closure, law } = analysed(table);
  if (!closure) return whyNoLaw(table);
  if (closure.closes) return undefined;
  const { field, grading } = law!;
  if (!closure.witness) {
    const finite =
      field.characteristic > 0
        ? 'Over a finite field they are finitely many.'
        : 'It is not known whether they are finitely many.';
    return `The axes have too many images under their Miyamoto maps to list. ${finite}`;
  }
  const { factors, power, trace } = closure.witness;
  const word = factors
    .map(
      ({ axis, character }) => `τ(${axisText(table, axis)}${grading.orders.length > 1 ? `, χ${character + 1}` : ''})`,
    )
    .join(' ');
  const fact = `${power > 1 ? `its power ${power}` : 'it'} has the trace ${field.format(trace)}`;
  const isUnipotent = field.equals(trace, field.fromInteger(table.names.length));
  return `The axes never close up: the product ${word} of Miyamoto maps has infinite order, as ${fact}${isUnipotent ? ' without being the identity' : ''}.`;
}

export function whyNotGenerated(table: BareTable): string | undefined {
  const { rank, free } = analysed(table).generated();
  if (free.length === 0) return undefined;
  return `The axes generate a subalgebra of dimension ${rank}, which does not hold ${table.names[free[0]]}.`;
}

/** Of the forms that were found. */
export function whyNoFormOnAxes(table: BareTable): string | undefined {
  const algebra = analysed(table);
  const { given } = algebra;
  const { basis, chosen } = algebra.forms()!;
  if (given.axes.rows === 0 || basis.length === 0) return undefined;
  if (chosen && !axisLengths(given, chosen).indices.includes(0)) return undefined;
  const x = writeOut(stacked(basis.map((gram) => axisLengths(given, gram))).transposed())
    .weights()
    .indexOf(0);
  return x < 0 ? 'Each is 0 on some axis.' : `The axis ${axisText(table, x)} has length 0 in every Frobenius form.`;
}

function strayProduct(table: BareTable, { axes, spectrum }: AxisClass<unknown>, rule: readonly unknown[]): string {
  const { given } = analysed(table);
  const { field } = given;
  const [left, right] = rule.map((x) => spectrum.eigenvalues.find(({ value }) => field.equals(value, x))!.basis);
  const functionals = dualEigenspace(spectrum, rule[2]);
  const partsOf = (i: number) => given.products(left.pickRows([i]), right).times(functionals);
  let i = 0;
  while (partsOf(i).isZero()) i++;
  const [first, second, third] = rule.map((x) => field.format(x));
  return (
    `for the axis ${axisText(table, axes[0])}, the product of the ${first}-eigenvector ${rowText(table, left, i)} and the ` +
    `${second}-eigenvector ${rowText(table, right, firstNonZero(partsOf(i))!.row)} has a part with the eigenvalue ${third}.`
  );
}

/** As a clause that may follow a colon. The axes must have a least law. */
export function whyNotObeyed(table: BareTable, bound: FusionLaw<unknown>): string | undefined {
  const { field } = bound;
  for (const found of analysed(table).classes) {
    const law = found.law!;
    const stray = law.eigenvalues.find((x) => !bound.eigenvalues.some((y) => field.equals(x, y)));
    if (stray !== undefined)
      return `the axis ${axisText(table, found.axes[0])} has the eigenvalue ${field.format(stray)}.`;
    const [rule] = rulesBeyond(law, bound);
    if (rule) return strayProduct(table, found, rule);
  }
  return undefined;
}

/** Throws a CheckFailure unless the axes obey the law. */
export function checkLaw(table: BareTable, law: FusionLaw<unknown>, onProgress?: OnProgress): void {
  if (!analysed(table, onProgress).law) throw new CheckFailure(whyNoLaw(table));
  const fault = whyNotObeyed(table, law);
  if (fault) throw new CheckFailure(`The fusion law is broken: ${fault}`);
}
