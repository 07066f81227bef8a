import type { OnProgress } from '../core/algebra/analysis/analysis';
import { InputError } from '../core/errors';
import type { Field } from '../core/field/field';
import { savedLowerBound, savedMember } from '../formats/algebra/members';
import { fieldOf } from '../formats/law/field';
import { fieldOfTable } from '../formats/table/bareTable';
import {
  changedResult,
  changedTable,
  reductionModulo,
  specialisationAt,
  type FieldChange,
} from '../formats/table/changeField';
import type { Opened } from './openAny';

function changed(
  { table, saved }: Opened,
  changeOf: (field: Field<unknown>) => FieldChange,
  onProgress?: OnProgress,
): Opened {
  return table
    ? { table: changedTable(table, changeOf(fieldOfTable(table))) }
    : { saved: changedResult(saved, changeOf(fieldOf(saved.problem)), onProgress) };
}

/** An algebra over Q(t), or the family of an infinite shape, at a rational value of t. It is checked afresh. */
export function specialised(opened: Opened, value: string, onProgress?: OnProgress): Opened {
  if (opened.saved?.construction.status === 'infinite') return { saved: savedMember(opened.saved, value, onProgress) };
  return changed(opened, (field) => specialisationAt(field, value), onProgress);
}

/** An algebra over Q modulo a prime. It is checked afresh. */
export function reduced(opened: Opened, prime: number | string, onProgress?: OnProgress): Opened {
  return changed(opened, (field) => reductionModulo(field, prime), onProgress);
}

/** Which algebra to take from another. A reduction comes last. */
export interface AlgebraChoice {
  /** The algebra that an incomplete run found. */
  readonly lowerBound?: boolean;
  readonly at?: string;
  readonly modulo?: string;
}

export function chosenFrom(source: Opened, { lowerBound, at, modulo }: AlgebraChoice, onProgress?: OnProgress): Opened {
  if (lowerBound && source.table)
    throw new InputError('A table has no lower bound. Only an incomplete run can have one.');
  const found = lowerBound ? { saved: savedLowerBound(source.saved!) } : source;
  const member = at === undefined ? found : specialised(found, at, onProgress);
  return modulo === undefined ? member : reduced(member, modulo, onProgress);
}
