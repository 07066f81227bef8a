/** Numbers that isomorphic algebras share. None depends on which axes were given. */
import { fieldName } from '../../field/scalars';
import { traceOf } from '../../linear/matrix';
import { multiply } from '../../linear/multiply';
import { rowSpace, leftDivide } from '../../exact/echelon';
import { ExactMatrix } from '../../exact/exactMatrix';
import { productHeight, widened } from '../../exact/height';
import { writeOut } from '../../exact/explicitMatrix';
import { identityOf } from '../properties/identity';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';
import type { CheckedAlgebra } from '../../algebra/checkedAlgebra';
import type { ProductTable } from '../../algebra/table/productTable';
import { Reduction } from './modular/reduction';
import { obeysNortonSakuma } from './symmetrySearch';
import type { Field } from '../../field/field';

export type Both<X> = readonly [X, X];
export const both = <X, Y>([first, second]: Both<X>, f: (x: X) => Y): Both<Y> => [f(first), f(second)];

const POWERS_COMPARED = 6;
/** Up to this dimension the trace of K is written out, if it is no longer than so many characters. */
const MOST_WRITTEN_DIMENSION = 64;
const MOST_WRITTEN_LENGTH = 80;

const TRACE_OPERATOR = 'K is the operator with tr ad(xK)ad(y) = tr ad(xy).';

function difference(what: string, [first, second]: Both<string | number>): string | undefined {
  return first === second ? undefined : `${what} is ${first} for the first algebra, and ${second} for the second.`;
}

/** Two fields of rational functions are taken to be the same, whatever their parameters are called. */
export function obviousDifference<T>(tables: Both<ProductTable<T>>): string | undefined {
  const fields = both(tables, ({ field }) => field);
  const isSameField = fields[0].kind === fields[1].kind && fields[0].characteristic === fields[1].characteristic;
  const dimensions = both(tables, ({ dimension }) => dimension);
  return isSameField ? difference('The dimension', dimensions) : difference('The field', both(fields, fieldName));
}

const tableOf = <T>(checked: CheckedAlgebra<T>): ProductTable<T> => exactAlgebraOf(checked).table;

function traceForm<T>(table: ProductTable<T>, which: 'killing' | 'ofProducts'): ExactMatrix<T> {
  const { field, dimension: d } = table;
  const height = widened(productHeight(field, [table.height, table.height]), d * d);
  return new ExactMatrix(field, d, d, height, (image) => new Reduction(table, image).traceForms[which]);
}

/**
 * Where the Norton-Sakuma theorem holds, isomorphisms keep the form that is 1 on the axes. For the image of an axis has
 * a non-zero product with some given axis, and two such axes have the same length.
 */
function identityDifference<T>(subjects: Both<CheckedAlgebra<T>>): string | undefined {
  const [first, second] = both(subjects, identityOf);
  if (!first && !second) return undefined;
  if (!first || !second) return `Only the ${first ? 'first' : 'second'} algebra has an identity.`;
  if (!subjects.every((one) => obeysNortonSakuma(one) && one.analysis.frobenius?.normalised)) return undefined;
  const lengths = both([first, second], ({ length }) => subjects[0].problem.law.field.format(length!));
  return difference('The length of the identity', lengths);
}

export function rankDifference<T>(tables: Both<ProductTable<T>>): string | undefined {
  const ranks = (which: 'killing' | 'ofProducts') => both(tables, (one) => rowSpace(traceForm(one, which)).rank);
  return (
    difference('The rank of the form tr ad(x)ad(y)', ranks('killing')) ??
    difference('The rank of the form tr ad(xy)', ranks('ofProducts'))
  );
}

export function powerTraces({ metric, prime }: Reduction): number[] {
  const powers = [metric!.operator];
  while (powers.length < POWERS_COMPARED) powers.push(multiply(powers[powers.length - 1], powers[0], prime));
  return powers.map((power) => traceOf(power, prime));
}

function exactTrace<T>(checked: CheckedAlgebra<T>): string {
  const table = tableOf(checked);
  const operator = leftDivide(writeOut(traceForm(table, 'killing')), writeOut(traceForm(table, 'ofProducts')));
  return table.field.format(writeOut(operator).trace());
}

/** A sentence that names an invariant in which two algebras of one dimension differ. Numbers with different residues are different. */
export function differingInvariant<T>(
  subjects: Both<CheckedAlgebra<T>>,
  reductions: Both<Reduction>,
): string | undefined {
  if (!reductions.every(({ metric }) => metric))
    return identityDifference(subjects) ?? rankDifference(both(subjects, tableOf));
  const { field } = subjects[0].problem.law;
  const inResidues = residueDifference(field, reductions);
  if (!inResidues) return undefined;
  const plain = identityDifference(subjects);
  if (plain) return plain;

  const { dimension } = reductions[0];
  const written = field.kind === 'rational' && dimension <= MOST_WRITTEN_DIMENSION && both(subjects, exactTrace);
  if (written && written[0] !== written[1] && written.every(({ length }) => length <= MOST_WRITTEN_LENGTH))
    return `${difference('The trace of K', written)} ${TRACE_OPERATOR}`;
  return inResidues;
}

/** By the traces of the powers of K, where both algebras have that operator. */
export function residueDifference<T>(field: Field<T>, reductions: Both<Reduction>): string | undefined {
  if (!reductions.every(({ metric }) => metric)) return undefined;
  const traces = both(reductions, powerTraces);
  const k = traces[0].findIndex((trace, n) => trace !== traces[1][n]);
  if (k < 0) return undefined;
  const { image } = reductions[0];
  const where = {
    prime: '',
    rational: ` modulo ${image.prime}`,
    function: ` at ${field.parameter} = ${image.point} modulo ${image.prime}`,
  };
  const residues = both(traces, (list) => list[k]);
  return `${difference(`The trace of K${k > 0 ? `^${k + 1}` : ''}${where[field.kind]}`, residues)} ${TRACE_OPERATOR}`;
}
