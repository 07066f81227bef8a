import { within } from '../errors';
import type { Field } from '../field/field';
import { fieldName } from '../field/scalars';
import { getOrCompute } from '../memo';
import { listAlgebras, type Candidate } from './algebraList';
import {
  furtherCandidates,
  MOST_LISTED_AXES,
  SEARCHED_CHARACTERISTIC,
  SMALL_CHARACTERISTIC,
} from './known/furtherAlgebras';
import { ISING_FAMILIES } from './known/isingFamilies';
import { existsAt, structureAt, type KnownConstants, type KnownTable } from './known/knownTable';
import { makeLaw } from './makeLaw';
import { setQuotientsApart } from './known/quotients';
import type { Setting } from './setting';
import { unlessMeaningless } from '../field/sizeLimits';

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

/** The member of each family at these eigenvalues, where it exists and its constants have a meaning. */
function membersAt<T>(field: Field<T>, families: readonly KnownTable[], constants: KnownConstants<T>): Candidate<T>[] {
  return families.flatMap((family) => {
    const structure = unlessMeaningless(
      () => existsAt(field, family, constants) && structureAt(field, family, constants, { isCyclic: true }),
    );
    return structure ? [{ type: family.type, structure }] : [];
  });
}

/** The known algebras that the list leaves out, for the odd eigenvalue beta and the even one alpha. */
function omissions<T>(field: Field<T>, beta: T, alpha?: T): string[] {
  const p = field.characteristic;
  const two = field.fromInteger(2);
  const isHalf = (x?: T) => x !== undefined && field.equals(field.multiply(two, x), field.one);
  const notes: string[] = [];
  if (isHalf(alpha) && (p === 0 || p > SMALL_CHARACTERISTIC))
    notes.push('The algebras 2S have a free parameter φ. The list leaves out all but φ = 0, 1/4, 1 and (4β − 1)².');
  if (isHalf(beta) && (p === 0 || 2 * p > MOST_LISTED_AXES)) {
    const which =
      p === 0
        ? 'infinitely many'
        : p > SEARCHED_CHARACTERISTIC
          ? 'other than 3, 4 or 6'
          : `more than ${MOST_LISTED_AXES}`;
    notes.push(
      `The list leaves out the members of ${alpha === undefined ? 'IS' : 'IS, IY3 and IY5'} with ${which} axes.`,
    );
  }
  if (isHalf(beta) && alpha !== undefined && field.equals(alpha, two)) {
    const cover = p === 5 ? ' and of its cover' : '';
    notes.push(`The list leaves out the quotients of the Highwater algebra${cover}, other than H3 to H6.`);
  }
  return notes;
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
  const members = membersAt(field, ISING_FAMILIES, constants);
  const listed = setQuotientsApart(listAlgebras(law, members, true, furtherCandidates(field, constants)));
  const lacks3A = !members.some(({ type }) => type === '3A');
  const notes = [...(lacks3A ? ['There is no 3A here: its constants divide by 2α − 1.'] : []), ...listed.notes];
  return { ...listed, notes: [...notes, ...omissions(field, beta, alpha)] };
}

export function jordanSetting<T>(field: Field<T>, eta: T, name = `η = ${field.format(eta)}`): Setting<T> {
  const eigenvalues = [field.one, field.zero, eta];
  const { law } = makeLaw(field, { eigenvalues, names: ['1', '0', name], table: JORDAN_TABLE });
  const constants = new Map([['beta', eta]]);
  const families = ISING_FAMILIES.filter(({ type }) => type === '2B' || type === '3C');
  const further = furtherCandidates(field, constants, ['3Cx', 'IS', 'ISo']);
  const listed = setQuotientsApart(listAlgebras(law, membersAt(field, families, constants), true, further));
  return { ...listed, notes: [...listed.notes, ...omissions(field, eta)] };
}

const monsters = new WeakMap<object, Setting<unknown>>();

/** Φ(1/4, 1/32) with the eight Norton-Sakuma algebras. */
export function monsterSetting<T>(field: Field<T>): Setting<T> {
  const make = () => isingSetting(field, field.parse('1/4'), field.parse('1/32'), ['1/4', '1/32']);
  const place = `There is no Monster law over ${fieldName(field)}`;
  return getOrCompute(monsters, field, () => within(place, make)) as Setting<T>;
}
