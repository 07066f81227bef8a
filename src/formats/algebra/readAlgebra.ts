import type { Algebra } from '../../core/algebra/algebra';
import { analyseAlgebra, analyseWithForm } from '../../core/algebra/properties/analyse';
import type { OnProgress, SparseMatrix } from '../../core/algebra/properties/analysis';
import { inWordBasis, MAX_DERIVED_DIMENSION } from '../../core/algebra/derived/rebase';
import { verifyAlgebra } from '../../core/algebra/verify/verify';
import type { Certificate, Collapse, Construction, Reached } from '../../core/construct/types';
import { InputError, quote, within } from '../../core/errors';
import type { Problem } from '../../core/shape/problem';
import { ALGEBRA_FORMAT, type FileProperties, type Saved } from './algebraFile';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import { problemFileOf } from '../problem/parseProblem';
import { resolveProblem } from '../problem/resolveProblem';
import { readWords, VectorReader } from './readConstants';
import { MEGABYTE } from '../text/text';
import { propertiesOf } from './writeAlgebra';

export const MAX_ALGEBRA_BYTES = 400 * MEGABYTE;
const MAX_DIMENSION = 2000;

export type Opened = ({ readonly ok: true } & Saved) | { readonly ok: false; readonly failure: string };

function checkFormat(json: JsonValue): void {
  const stated = json.get('format');
  const format = stated.isAbsent ? '' : stated.text().toLowerCase();
  if (format.startsWith('axial-problem/'))
    throw new InputError('This is a problem file, not an algebra. Build it first.');
  if (Number(/^axial-algebra\/(\d+)$/.exec(format)?.[1]) > 1) {
    throw new InputError(`The format ${quote(format)} is from a newer version. This one reads "${ALGEBRA_FORMAT}".`);
  }
  if (format !== ALGEBRA_FORMAT) stated.expect(`"${ALGEBRA_FORMAT}"`);
}

export function oneOf<const S extends string>(json: JsonValue, choices: readonly S[]): S {
  const text = typeof json.value === 'string' ? json.text().toLowerCase() : undefined;
  return choices.find((choice) => choice === text) ?? json.expect(`one of ${choices.map(quote).join(', ')}`);
}

function flag(json: JsonValue, otherwise: boolean): boolean {
  if (json.isAbsent) return otherwise;
  return typeof json.value === 'boolean' ? json.value : json.expect('true or false');
}

const listOf = (json: JsonValue): JsonValue[] => (json.isAbsent ? [] : json.list());
const axesOf = (json: JsonValue, degree: number): number[] => json.list(degree).map((x) => x.integer(1, degree) - 1);

/** Where the file is silent, the weakest claim is taken. */
function readCertificate(given: JsonValue, degree: number): Certificate {
  const json = given.isAbsent ? new JsonValue({}) : given;
  const [primes, droppedPrimes] = ['primes', 'droppedprimes'].map((key) =>
    listOf(json.get(key)).map((p) => p.integer(2)),
  );
  const derivedAs = json.get('derivedas');
  return {
    stabiliserRule: flag(json.get('stabiliserrule'), true),
    primes,
    droppedPrimes,
    glued: listOf(json.get('glued')).map((entry) => ({
      axes: axesOf(entry.get('axes'), degree),
      dimension: entry.get('dimension').integer(0),
    })),
    usedKnownAlgebras: flag(json.get('usedknownalgebras'), false),
    ...json.optional('excluded', (list) => list.list().map((polynomial) => polynomial.text())),
    ...(!derivedAs.isAbsent && { derivedAs: oneOf(derivedAs, ['quotient', 'subalgebra', 'enlargement']) }),
  };
}

function readCollapse(json: JsonValue, degree: number): Collapse {
  const [x, y, ...more] = axesOf(json.get('axes'), degree);
  if (x === undefined || more.length > 0) json.get('axes').expect('one axis or two');
  return { axes: y === undefined ? [x] : [x, y], ...json.optional('subset', (subset) => axesOf(subset, degree)) };
}

function readReached(json: JsonValue): Reached {
  return {
    limit: oneOf(json.get('limit'), ['time', 'memory']),
    phase: oneOf(json.get('phase'), ['round', 'subalgebras', 'prime', 'lifting', 'checking']),
    rounds: json.get('rounds').integer(0),
    partialDimension: json.get('partialdimension').integer(0),
    knownProducts: json.get('knownproducts').integer(0),
  };
}

/** A sentence instead, if the axes do not generate the algebra. */
function readConstants<T>(
  json: JsonValue,
  { law, action }: Problem<T>,
): { algebra: Algebra<T>; form?: SparseMatrix<T> } | string {
  const dimension = json.get('dimension').integer(1, MAX_DIMENSION);
  const { degree, generators } = action;
  const [reader, formReader] = [new VectorReader(law.field, dimension), new VectorReader(law.field, dimension)];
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
  return inWordBasis(law.field, constants, form) ?? 'The axes do not generate the algebra.';
}

/** The same for equal data, however its keys are ordered or spelled. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(', ')}]`;
  if (typeof value !== 'object' || value === null)
    return String(value ?? 'none')
      .trim()
      .toLowerCase();
  const members = Object.entries(value).map(([key, member]) => `${canonical(key)}: ${canonical(member)}`);
  return `{${members.sort().join(', ')}}`;
}

function falseProperty(json: JsonValue, truth: FileProperties): string | undefined {
  if (json.isAbsent) return undefined;
  for (const key of Object.keys(truth) as (keyof FileProperties)[]) {
    const stated = json.get(key);
    if (stated.isAbsent || canonical(stated.value) === canonical(truth[key])) continue;
    return `The property "${key}" is given as ${quote(canonical(stated.value))}, but it is ${quote(canonical(truth[key]))}.`;
  }
  return undefined;
}

/**
 * Reads an algebra file, and proves the axioms, the form and the properties again. A file that cannot
 * be read is an InputError. A collapse or an incomplete run has nothing that could be checked.
 */
export function openAlgebra(input: Uint8Array | string | object, onProgress?: OnProgress): Opened {
  onProgress?.('the file', 0);
  const isText = typeof input === 'string' || input instanceof Uint8Array;
  const json = new JsonValue(isText ? parseJson(input, MAX_ALGEBRA_BYTES) : input);
  checkFormat(json);
  const status = oneOf(json.get('status'), ['complete', 'collapsed', 'incomplete']);
  if (!json.get('problem').isObject) json.get('problem').expect('an object, in { }');
  const { problem, file } = within('In "problem"', () => resolveProblem(problemFileOf(json.get('problem').value)));
  const { degree } = problem.action;
  const certificate = readCertificate(json.get('certificate'), degree);
  const opened = (construction: Construction<unknown>): Opened => ({ ok: true, problem: file, construction });

  const dimension = json.get('dimension');
  if (status === 'incomplete') {
    if (!dimension.isAbsent) dimension.expect('null, as the run is incomplete');
    return opened({ status, certificate, reached: readReached(json.get('reached')) });
  }
  if (status === 'collapsed') {
    if (dimension.integer(0) > 0) dimension.expect('0, as the shape collapses');
    return opened({ status, certificate, collapse: readCollapse(json.get('collapse'), degree) });
  }

  const constants = readConstants(json, problem);
  if (typeof constants === 'string') return { ok: false, failure: constants };
  const { algebra, form } = constants;
  const verification = verifyAlgebra(problem, algebra, onProgress);
  if (!verification.ok) return verification;
  const analysis = form
    ? analyseWithForm(problem, algebra, form, onProgress)
    : analyseAlgebra(problem, algebra, onProgress);
  if (typeof analysis === 'string') return { ok: false, failure: analysis };
  const failure = falseProperty(json.get('properties'), propertiesOf({ problem: file }, analysis));
  return failure ? { ok: false, failure } : opened({ status, certificate, algebra, analysis });
}
