import { InputError, within } from '../errors';
import { unitVector, zeroVector, type Vector } from '../field/exactMatrix';
import type { Field } from '../field/field';
import { parseCombination } from '../field/linearCombination';
import { evaluateScalar, fieldName } from '../field/scalars';
import { listAlgebras, type Candidate } from './algebraList';
import { ISING_FAMILIES, type Family } from './isingFamilies';
import { makeLaw } from './makeLaw';
import type { Setting } from './setting';
import { makeStructure, pairIndex } from './structure';

const [ONE, ZERO, THIRD, FOURTH] = [1, 2, 4, 8];

const JORDAN_TABLE = [
  [ONE, 0, THIRD],
  [0, ZERO, THIRD],
  [THIRD, THIRD, ONE | ZERO],
];

const ISING_TABLE = [
  [ONE, 0, THIRD, FOURTH],
  [0, ZERO, THIRD, FOURTH],
  [THIRD, THIRD, ONE | ZERO, FOURTH],
  [FOURTH, FOURTH, FOURTH, ONE | ZERO | THIRD],
];

export function memberOf<T>(field: Field<T>, family: Family, constants: ReadonlyMap<string, T>): Candidate<T> {
  const n = family.axes;
  const basis = [...Array.from({ length: n }, (_, i) => `a${i}`), ...family.extra];
  const products = new Map<number, Vector<T>>();
  for (const [factors, text] of Object.entries({ 'a0 a0': 'a0', ...family.products })) {
    const [i, j] = factors.split(' ').map((name) => basis.indexOf(name));
    const product = parseCombination(field, text, basis, constants);
    for (let step = 0; step < n; step++) {
      const shift = (k: number, by: number) => (k < n ? (k + by) % n : k);
      const shifted = product.map((_, k) => product[shift(k, n - step)]);
      products.set(pairIndex(shift(i, step), shift(j, step)), shifted);
    }
  }
  const zero = zeroVector(field, basis.length);
  const generators = [0, 1].map((i) => unitVector(field, basis.length, i));
  const structure = makeStructure(field, basis.length, (i, j) => products.get(pairIndex(i, j)) ?? zero, generators);
  return { type: family.type, structure };
}

/** Undefined off the family's curve, and where one of its constants has no meaning. */
function memberAt<T>(field: Field<T>, family: Family, constants: ReadonlyMap<string, T>): Candidate<T> | undefined {
  try {
    const sides = family.requires?.map((side) => evaluateScalar(field, side, constants));
    return !sides || field.equals(sides[0], sides[1]) ? memberOf(field, family, constants) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function isingSetting<T>(
  field: Field<T>,
  alpha: T,
  beta: T,
  names = [`α = ${field.format(alpha)}`, `β = ${field.format(beta)}`],
): Setting<T> {
  const eigenvalues = [field.one, field.zero, alpha, beta];
  const { law } = makeLaw(field, { eigenvalues, names: ['1', '0', ...names], table: ISING_TABLE });
  const constants = new Map(Object.entries({ alpha, beta }));
  const members = ISING_FAMILIES.flatMap((family) => memberAt(field, family, constants) ?? []);
  const { algebras, notes } = listAlgebras(law, members, true);
  const lacks3A = !members.some(({ type }) => type === '3A');
  return { law, algebras, notes: lacks3A ? ['There is no 3A here: its constants divide by 2α − 1.', ...notes] : notes };
}

export function jordanSetting<T>(field: Field<T>, eta: T, name = `η = ${field.format(eta)}`): Setting<T> {
  const eigenvalues = [field.one, field.zero, eta];
  const { law } = makeLaw(field, { eigenvalues, names: ['1', '0', name], table: JORDAN_TABLE });
  const members = ISING_FAMILIES.filter(({ type }) => type === '2B' || type === '3C').map((family) =>
    memberOf(field, family, new Map([['beta', eta]])),
  );
  return listAlgebras(law, members, true);
}

const monsters = new WeakMap<object, unknown>();

/** Φ(1/4, 1/32) with the eight Norton-Sakuma algebras. */
export function monsterSetting<T>(field: Field<T>): Setting<T> {
  if (!monsters.has(field)) {
    const setting = within(`There is no Monster law over ${fieldName(field)}`, () =>
      isingSetting(field, field.parse('1/4'), field.parse('1/32'), ['1/4', '1/32']),
    );
    monsters.set(field, setting);
  }
  return monsters.get(field) as Setting<T>;
}
