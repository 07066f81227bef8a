import type { AnyAlgebra } from '../../core/algebra/algebra';
import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { CheckFailure, orFailure, InputError, within } from '../../core/errors';
import {
  DERIVATIONS,
  type Certificate,
  type Collapse,
  type Construction,
  type FinishObstacle,
  type Reached,
} from '../../core/construct/types';
import { isText, type FileInput } from '../text/text';
import { ALGEBRA_FORMAT, type Saved } from './algebraFile';
import { readingAs } from '../fileKind';
import { isPeerFile, openPeer, readPeerFile } from '../peer/openPeer';
import type { Opened } from '../table/bareTable';
import { isTable, readTable } from '../table/readTable';
import { savedOfTable } from '../table/shapeOfTable';
import { withCheckedProof } from '../proof/proofFile';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import { problemFileOf } from '../problem/parseProblem';
import { resolveProblem } from '../problem/resolveProblem';
import { COMPACT_FORMAT, readCompact } from '../compact/compactFile';
import { MAX_ALGEBRA_BYTES } from '../compact/forms';
import { checkRead, readConstants } from './readChecked';
import { readFamily, readLowerBound } from './readFamily';

export { MAX_ALGEBRA_BYTES };

export type CheckOutcome = ({ readonly ok: true } & Saved) | { readonly ok: false; readonly failure: string };

function checkedFormat(json: JsonValue): string {
  const stated = json.get('format');
  if (!stated.isAbsent && /^axial-problem\//i.test(stated.text()))
    throw new InputError('This is a problem file, not an algebra. Build it first.');
  return stated.format(ALGEBRA_FORMAT, COMPACT_FORMAT);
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
    stabiliserRule: json.get('stabiliserrule').flag(true),
    primes,
    droppedPrimes,
    glued: listOf(json.get('glued')).map((entry) => ({
      axes: axesOf(entry.get('axes'), degree),
      dimension: entry.get('dimension').integer(0),
    })),
    usedKnownAlgebras: json.get('usedknownalgebras').flag(false),
    ...json.optional('excluded', (list) => list.list().map((polynomial) => polynomial.text())),
    ...(!derivedAs.isAbsent && {
      derivedAs: derivedAs.oneOf(DERIVATIONS),
      ...json.optional('parent', (parent) => ({
        description: parent.get('description').text(),
        ...parent.optional('madeBy', (text) => text.text()),
      })),
    }),
    ...json.optional('memberAt', (value) => value.scalar()),
  };
}

function readCollapse(json: JsonValue, degree: number): Collapse {
  const [x, y, ...more] = axesOf(json.get('axes'), degree);
  if (x === undefined || more.length > 0) json.get('axes').expect('one axis or two');
  return { axes: y === undefined ? [x] : [x, y], ...json.optional('subset', (subset) => axesOf(subset, degree)) };
}

function readObstacle(json: JsonValue): FinishObstacle {
  const reason = json.get('reason').oneOf(['memory', 'size', 'seeds', 'open', 'relations', 'characteristic']);
  return reason === 'memory' ? { reason, megabytes: json.get('megabytes').integer(0) } : { reason };
}

function readReached(json: JsonValue): Reached {
  return {
    limit: json.get('limit').oneOf(['time', 'memory']),
    phase: json.get('phase').oneOf(['round', 'subalgebras', 'family', 'prime', 'lifting', 'checking']),
    rounds: json.get('rounds').integer(0),
    partialDimension: json.get('partialdimension').integer(0),
    knownProducts: json.get('knownproducts').integer(0),
    ...json.optional('finish', readObstacle),
  };
}

function readSaved(input: FileInput, onProgress?: OnProgress): Saved {
  const [json, isCompact] = readingAs(['algebra', 'problem'], isText(input) ? input : '', () => {
    const parsed = new JsonValue(isText(input) ? parseJson(input, MAX_ALGEBRA_BYTES) : input);
    return [parsed, checkedFormat(parsed) === COMPACT_FORMAT] as const;
  });
  const status = json
    .get('status')
    .oneOf(isCompact ? ['complete'] : ['complete', 'collapsed', 'infinite', 'incomplete']);
  if (!json.get('problem').isObject) json.get('problem').expect('an object, in { }');
  const { problem, file } = within('In "problem"', () => resolveProblem(problemFileOf(json.get('problem').value)));
  const { degree } = problem.action;
  const certificate = readCertificate(json.get('certificate'), degree);
  const opened = (unproved: Construction<unknown>): Saved => ({
    problem: file,
    construction: withCheckedProof(json, problem, unproved, onProgress),
  });

  const dimension = json.get('dimension');
  if (status === 'incomplete') {
    if (!dimension.isAbsent) dimension.expect('null, as the run is incomplete');
    const reached = readReached(json.get('reached'));
    const lowerBound = readLowerBound(json, problem, file, certificate.stabiliserRule, onProgress);
    return opened({ status, certificate, reached, ...(lowerBound && { lowerBound }) });
  }
  if (status === 'infinite') {
    if (!dimension.isAbsent) dimension.expect('null, as the shape is infinite');
    const family = readFamily(json, problem, file, onProgress);
    const stabiliserRule = certificate.stabiliserRule && family.obeysStabiliserRule;
    return opened({ status, certificate: { ...certificate, stabiliserRule }, family });
  }
  if (status === 'collapsed') {
    if (dimension.integer(0) > 0) dimension.expect('0, as the shape collapses');
    return opened({ status, certificate, collapse: readCollapse(json.get('collapse'), degree) });
  }

  const constants = (isCompact ? readCompact : readConstants)(json, problem.law.field, problem.action);
  return opened({
    status,
    certificate,
    ...checkRead<unknown, AnyAlgebra<unknown>>(constants, json, problem, file, onProgress),
  });
}

/**
 * Reads an algebra file, and proves the axioms, the form and the properties again; a family and a lower bound too. Or
 * reads a table. A file that cannot be read is an InputError, and one that fails the check a CheckFailure.
 */
export function readAny(input: FileInput, options: { onProgress?: OnProgress; hasOtherAxes?: boolean } = {}): Opened {
  const { onProgress } = options;
  onProgress?.('the file', 0);
  if (isPeerFile(input)) return openPeer(readPeerFile(input, MAX_ALGEBRA_BYTES), onProgress);
  return isTable(input) ? readTable(input, MAX_ALGEBRA_BYTES, options) : { saved: readSaved(input, onProgress) };
}

/** As `readAny`, where only a result will do. A table must then be an axial algebra of a shape. */
export function openAlgebra(input: FileInput): CheckOutcome {
  const saved = orFailure(() => {
    const opened = readAny(input);
    return opened.saved ?? savedOfTable(opened.table);
  });
  return saved instanceof CheckFailure ? { ok: false, failure: saved.message } : { ok: true, ...saved };
}
