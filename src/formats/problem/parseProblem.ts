import { InputError, quote } from '../../core/errors';
import { checkAxisCount } from '../../core/group/limits';
import { readingAs } from '../fileKind';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import { settingFileOf } from '../law/parseLaw';
import { PROBLEM_FORMAT, type AssumedFile, type ProblemFile, type ShapeEntry, type TauEntry } from './problemFile';
import { structureFileOf } from './structureFile';

export const MAX_ASSUMED_DIMENSION = 300;

/** Other keys are ignored, but ignoring one that was meant as a setting would answer the wrong question. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^(f[ie]+l+e?d+s?|char(acteristic)?|prime|parameter)$/, 'field'],
  [/^(laws|lwa|fusion[ _-]?(laws?|rules?)?|jordan|ising|eigenvalues)$/, 'law'],
  [/^(as+um\w*|glu(e|ed|e?ings?))$/, 'assumed'],
  [/^(ma[jiy]or+an+a[\w -]*|(all[ _-]?)?axioms)$/, 'majorana'],
];

function checkKeys(json: JsonValue): void {
  const { format = PROBLEM_FORMAT } = json.optional('format', (value) => value.text().toLowerCase());
  if (/^axial-(algebra|compact)\//.test(format)) {
    throw new InputError('This is an algebra file, not a problem. Its problem is under the key "problem".');
  }
  if (format !== PROBLEM_FORMAT) json.get('format').format(PROBLEM_FORMAT);
  for (const key of json.keys()) {
    const meant = LOOKALIKES.find(([pattern]) => pattern.test(key.trim().toLowerCase()))?.[1];
    if (meant && json.get(meant).isAbsent && key.trim().toLowerCase() !== meant) {
      throw new InputError(`The key ${quote(key)} is unknown. Does it belong under "${meant}"?`);
    }
  }
}

/** The number of axes, which the first permutation in the file sets. */
function degreeIn(json: JsonValue): number {
  const [generator] = json.get('generators').list();
  const [entry] = generator || json.get('tau').isAbsent ? [] : json.get('tau').list();
  const images = entry?.get('images');
  const first = generator ?? (images && !images.isAbsent ? images.list()[0] : entry?.get('image'));
  if (!first || first.isAbsent)
    return json.get('generators').fail('is empty. For the trivial group, give the identity');
  if (!Array.isArray(first.value) || first.value.length === 0) return first.expect('the list of the images of 1, 2, …');
  checkAxisCount(first.value.length);
  return first.value.length;
}

function permutationOf(json: JsonValue, degree: number): number[] {
  const entries = json.tuple(degree, `a permutation of the ${degree} axes, as the list of their images`);
  if (entries.some(({ value }) => value === 0)) json.fail('contains 0, but axes count from 1');
  const images = entries.map((entry) => entry.integer(1));
  const sources = new Map<number, number>();
  images.forEach((image, x) => {
    if (image > degree) json.fail(`is not a permutation: it sends ${x + 1} to ${image}, and there are ${degree} axes`);
    if (sources.has(image))
      json.fail(`is not a permutation: it sends both ${sources.get(image)} and ${x + 1} to ${image}`);
    sources.set(image, x + 1);
  });
  return images;
}

function tauEntryOf(json: JsonValue, degree: number): TauEntry {
  const axis = json.get('axis').integer(1, degree);
  const [image, images] = [json.get('image'), json.get('images')];
  if (images.isAbsent) return { axis, image: permutationOf(image, degree) };
  if (!image.isAbsent) json.fail('has both "image" and "images"');
  return { axis, images: images.list().map((entry) => permutationOf(entry, degree)) };
}

function shapeEntryOf(json: JsonValue, degree: number): ShapeEntry {
  const axes = json.get('pair').tuple(2, 'two axes, such as [1, 2]');
  const [a, b] = axes.map((axis) => axis.integer(1, degree));
  if (a === b) json.get('pair').fail(`must be two different axes, but both are ${a}`);
  return { pair: [a, b], type: json.get('type').text() };
}

function assumedFileOf(json: JsonValue, degree: number): AssumedFile {
  const on = json
    .get('on')
    .list(degree)
    .map((axis) => axis.integer(1, degree));
  const repeated = on.find((axis, k) => on.indexOf(axis) < k);
  if (repeated) json.get('on').fail(`has the axis ${repeated} twice`);
  if (on.length === 0) json.get('on').fail('is empty');
  json.get('axes').tuple(on.length, `a list of ${on.length}, one vector for each axis in "on"`);
  return { ...json.optional('name', (name) => name.text()), on, ...structureFileOf(json, MAX_ASSUMED_DIMENSION) };
}

/** Checks the form of parsed JSON, and returns it tidied. Whether it makes sense as mathematics is for `resolveProblem`. */
export function problemFileOf(value: unknown): ProblemFile {
  const json = new JsonValue(value);
  checkKeys(json);
  const degree = degreeIn(json);
  const each =
    <V>(read: (entry: JsonValue, degree: number) => V) =>
    (list: JsonValue) =>
      list.list().map((entry) => read(entry, degree));
  return {
    format: PROBLEM_FORMAT,
    ...json.optional('name', (name) => (typeof name.value === 'number' ? `${name.value}` : name.text())),
    ...settingFileOf(json),
    generators: each(permutationOf)(json.get('generators')),
    ...json.optional('tau', each(tauEntryOf)),
    ...json.optional('shape', each(shapeEntryOf)),
    ...json.optional('assumed', each(assumedFileOf)),
    ...(json.get('majorana').flag(false) && { majorana: true }),
  };
}

export function parseProblem(input: Uint8Array | string): ProblemFile {
  return readingAs(['problem'], input, () => problemFileOf(parseJson(input)));
}
