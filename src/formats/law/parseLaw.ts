import { quote } from '../../core/errors';
import { MAX_EIGENVALUES } from '../../core/law/makeLaw';
import { plainNotation } from '../../core/field/expression';
import { readingAs } from '../fileKind';
import { parseJson } from '../text/json';
import { JsonValue } from '../text/jsonValue';
import type { CustomLawFile, FieldFile, LawFile, SettingFile, TwoGeneratedFile } from '../problem/problemFile';
import { structureFileOf } from '../problem/structureFile';

const MAX_ALGEBRAS = 64;
const MAX_DIMENSION = 24;
const MAX_ORDER = 2 ** 16;

function fieldFileOf(json: JsonValue): FieldFile {
  if (!json.isObject) {
    if (typeof json.value === 'string' && /^(q|ℚ)$/i.test(json.text())) return 'Q';
    json.expect('"Q", {"characteristic": 101} or {"parameter": "t"}');
  }
  json.allowOnly(['characteristic', 'parameter']);
  const { parameter } = json.optional('parameter', (name) => plainNotation(name.text()));
  const characteristic = parameter && json.get('characteristic').isAbsent ? 0 : json.get('characteristic').integer(0);
  if (parameter && characteristic > 0) json.fail('can have a parameter only in characteristic 0');
  return parameter ? { parameter } : characteristic > 0 ? { characteristic } : 'Q';
}

function twoGeneratedFileOf(json: JsonValue): TwoGeneratedFile {
  const type = json.get('type').text();
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_'+-]{0,15}$/u.test(type)) {
    json.get('type').expect('a name such as "3C", of at most 16 letters, digits and the signs _ \' + -');
  }
  json.get('axes').tuple(2, 'a list of its two generators');
  return { type, ...structureFileOf(json, MAX_DIMENSION) };
}

function gradingOf(json: JsonValue): CustomLawFile['grading'] {
  const integers = (list: JsonValue, least: number) =>
    list.list(MAX_EIGENVALUES).map((entry) => entry.integer(least, MAX_ORDER));
  const degrees = json.get('degrees').list(MAX_EIGENVALUES);
  return { orders: integers(json.get('orders'), 2), degrees: degrees.map((degree) => integers(degree, -MAX_ORDER)) };
}

function customLawOf(json: JsonValue): CustomLawFile {
  json.allowOnly(['name', 'eigenvalues', 'table', 'grading', 'algebras']);
  const scalars = (list: JsonValue) => list.list(MAX_EIGENVALUES).map((entry) => entry.scalar());
  const eigenvalues = scalars(json.get('eigenvalues'));
  const square = (list: JsonValue) =>
    list.tuple(eigenvalues.length, `a list of ${eigenvalues.length}, one entry for each eigenvalue`);
  const table = square(json.get('table')).map((row) => square(row).map(scalars));
  const algebras = json.get('algebras').list(MAX_ALGEBRAS).map(twoGeneratedFileOf);
  const types = algebras.map(({ type }) => type.toUpperCase());
  const repeated = algebras.find((_, k) => types.indexOf(types[k]) < k);
  if (repeated) json.get('algebras').fail(`has the type ${quote(repeated.type)} twice`);
  return {
    ...json.optional('name', (name) => name.text()),
    eigenvalues,
    table,
    ...json.optional('grading', gradingOf),
    algebras,
  };
}

function lawFileOf(json: JsonValue): LawFile {
  if (typeof json.value === 'string' && json.text().toLowerCase() === 'monster') return 'monster';
  if (json.isObject && !json.get('jordan').isAbsent) {
    json.allowOnly(['jordan']);
    return { jordan: json.get('jordan').scalar() };
  }
  if (json.isObject && !json.get('ising').isAbsent) {
    json.allowOnly(['ising']);
    const [alpha, beta] = json.get('ising').tuple(2, 'the two values α and β, such as ["1/4", "1/32"]');
    return { ising: [alpha.scalar(), beta.scalar()] };
  }
  if (json.isObject && !(json.get('eigenvalues').isAbsent && json.get('table').isAbsent)) return customLawOf(json);
  return json.expect(
    '"monster", {"jordan": "1/4"}, {"ising": ["1/4", "1/32"]} or a law with "eigenvalues" and "table"',
  );
}

/** The keys `field` and `law` of a problem, checked for form only. */
export function settingFileOf(json: JsonValue): SettingFile {
  return { ...json.optional('field', fieldFileOf), ...json.optional('law', lawFileOf) };
}

/** The same for the field and the law among a script's options. */
export const checkedSetting = ({ field, law }: SettingFile): SettingFile =>
  settingFileOf(new JsonValue({ field, law }));

function settingIn(json: JsonValue): SettingFile {
  if (!json.isObject) return { law: lawFileOf(json) };
  const holder = json.get('problem').isObject ? json.get('problem') : json;
  if (holder.get('law').isAbsent && holder.get('generators').isAbsent) return { law: lawFileOf(json) };
  return { law: 'monster', ...settingFileOf(holder) };
}

/** Reads a law on its own, or the law and field of a problem file or an algebra file. */
export function parseLaw(input: Uint8Array | string): SettingFile {
  return readingAs(['law', 'problem', 'algebra'], input, () => settingIn(new JsonValue(parseJson(input))));
}
