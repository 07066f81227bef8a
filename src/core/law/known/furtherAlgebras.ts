// The 2-generated algebras of the Ising laws beyond those of isingFamilies.ts. They are due to Yabe; to Hall, Rehren and
// Shpectorov; to Franchi, Mainardis and McInroy; and to these three with Turner. The constants in furtherAlgebras.json
// are those of J. McInroy's Magma package AxialMonsterType, some in another basis.

import type { Field } from '../../field/field';
import { evaluateScalar } from '../../field/scalars';
import type { Candidate } from '../algebraList';
import TABLES from './furtherAlgebras.json';
import { unlessMeaningless } from '../../field/sizeLimits';
import { existsAt, structureAt, type KnownConstants, type KnownTable } from './knownTable';

interface FurtherTable extends KnownTable {
  readonly parameter?: string;
  /** Whether the number of axes depends on the parameter and the field. */
  readonly varies?: boolean;
}

/** The most axes of a listed member, where a family has members with any number. */
export const MOST_LISTED_AXES = 12;
/** Up to this characteristic, a family with a free parameter is listed whole. */
export const SMALL_CHARACTERISTIC = 13;
/** Up to this one, every value of a parameter is tried for its number of axes. */
export const SEARCHED_CHARACTERISTIC = 1000;

/** The number of axes is the order of the matrix [[t, -1], [1, 0]], which takes each axis to the next. */
function axisCount<T>(field: Field<T>, t: T): number | undefined {
  let [previous, current] = [field.zero, field.one];
  for (let n = 1; n <= MOST_LISTED_AXES; n++) {
    [previous, current] = [current, field.subtract(field.multiply(t, current), previous)];
    if (field.isZero(previous) && field.equals(current, field.one)) return n;
  }
  return undefined;
}

/** Each member of the family is given by its name and the value of its parameter. */
function membersToTry<T>(field: Field<T>, { type, parameter, varies }: FurtherTable): [string, string?][] {
  const p = field.characteristic;
  const upTo = (most: number) => (p > 0 && p <= most ? Array.from({ length: p }, (_, k) => k) : undefined);
  if (varies) {
    // In characteristic 0, only these three rational values give a finite order.
    const traces = parameter ? (upTo(SEARCHED_CHARACTERISTIC) ?? [-1, 0, 1]) : [2];
    const counts = traces.map((t) => axisCount(field, field.fromInteger(t)));
    return traces.flatMap((t, k): [string, string][] => {
      if (counts[k] === undefined) return [];
      const isOnly = counts.indexOf(counts[k]) === counts.lastIndexOf(counts[k]);
      return [[`${counts[k]}${type}${isOnly ? '' : `_${t}`}`, parameter === 'phi' ? `(${t} + 2)/4` : `${t}/2`]];
    });
  }
  if (!parameter) return [[type]];
  const all = (upTo(SMALL_CHARACTERISTIC) ?? (type === '2S' ? [0, 1] : [])).map((k): [string, string] => [
    `${type}_${k}`,
    `${k}`,
  ]);
  // 4Yb holds this member of 2S, and 6Y that with the value 1. That with the value 0 maps onto 2B.
  return [[type, type === '2S' ? '(4 beta - 1)^2' : '1/2'], ...all];
}

/** Those that exist at these values of alpha and beta, as far as their constants have a meaning. None has been checked. */
export function furtherCandidates<T>(
  field: Field<T>,
  constants: KnownConstants<T>,
  types?: readonly string[],
): Candidate<T>[] {
  function candidatesOf(table: FurtherTable): Candidate<T>[] {
    if ((types && !types.includes(table.type)) || !existsAt(field, table, constants)) return [];
    return membersToTry(field, table).map(([type, value]) => {
      const all = new Map(constants);
      if (table.parameter) all.set(table.parameter, evaluateScalar(field, value!, constants));
      return { type, structure: structureAt(field, table, all) };
    });
  }
  return (TABLES as readonly FurtherTable[]).flatMap((table) => unlessMeaningless(() => candidatesOf(table)) ?? []);
}
