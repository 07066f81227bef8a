// The constants of one algebra in a file, and what the file says of them.

import type { Algebra, AnyAlgebra } from '../../core/algebra/algebra';
import type { Analysis, OnProgress } from '../../core/algebra/analysis/analysis';
import type { StoredMatrix } from '../../core/exact/explicitMatrix';
import { inWordBasis, MAX_DERIVED_DIMENSION } from '../../core/study/derived/rebase';
import { CheckFailure, quote } from '../../core/errors';
import type { Field } from '../../core/field/field';
import type { AxisAction, Problem } from '../../core/shape/problem';
import type { ProblemFile } from '../problem/problemFile';
import type { JsonValue } from '../text/jsonValue';
import type { FileProperties } from './algebraFile';
import { readWords, VectorReader } from './readConstants';
import { propertiesOf } from './writeAlgebra';
import { check } from '../../core/algebra/check';

const MAX_DIMENSION = 2000;

export function readConstants<T>(
  json: JsonValue,
  field: Field<T>,
  action: AxisAction,
): { algebra: Algebra<T>; form?: StoredMatrix<T> } {
  const dimension = json.get('dimension').integer(1, MAX_DIMENSION);
  const { degree, generators } = action;
  const [reader, formReader] = [new VectorReader(field, dimension), new VectorReader(field, dimension)];
  const constants = {
    dimension,
    scalars: reader.scalars,
    axes: reader.rows(json.get('axes').tuple(degree, `a list of ${degree} vectors, one for each axis`)),
    products: reader.products(json.get('products')),
    action: json
      .get('action')
      .tuple(generators.length, `a list of ${generators.length} matrices, one for each generator`)
      .map((matrix) => reader.matrix(matrix)),
  };
  const { form } = json.optional('form', (rows) => ({ scalars: formReader.scalars, rows: formReader.matrix(rows) }));
  const words = readWords(json.get('basis'), dimension, degree);
  if (words) return { algebra: { ...constants, words }, form };
  if (dimension > MAX_DERIVED_DIMENSION) {
    json
      .get('basis')
      .fail(`must give each basis vector as a product of axes, above dimension ${MAX_DERIVED_DIMENSION}`);
  }
  return inWordBasis(field, constants, form);
}

/** A text that is the same for equal data, however its keys are ordered or spelled. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(', ')}]`;
  if (typeof value !== 'object' || value === null)
    return String(value ?? 'none')
      .trim()
      .toLowerCase();
  const members = Object.entries(value).map(([key, member]) => `${canonical(key)}: ${canonical(member)}`);
  return `{${members.sort().join(', ')}}`;
}

export function checkProperties(json: JsonValue, truth: FileProperties): void {
  if (json.isAbsent) return;
  for (const key of Object.keys(truth) as (keyof FileProperties)[]) {
    const stated = json.get(key);
    if (stated.isAbsent || canonical(stated.value) === canonical(truth[key])) continue;
    throw new CheckFailure(
      `The property "${key}" is given as ${quote(canonical(stated.value))}, but it is ${quote(canonical(truth[key]))}.`,
    );
  }
}

/** Proves the axioms, the form and the stated properties. */
export function checkRead<T, A extends AnyAlgebra<T>>(
  { algebra, form }: { algebra: A; form?: StoredMatrix<T> },
  json: JsonValue,
  problem: Problem<T>,
  file: ProblemFile,
  onProgress?: OnProgress,
): { algebra: A; analysis: Analysis<T> } {
  const { analysis } = check(problem, algebra, { form, onProgress });
  checkProperties(json.get('properties'), propertiesOf({ problem: file }, analysis));
  return { algebra, analysis };
}
