// An algebra over Q(t) at a value of t, and one over Q modulo a prime. Nothing but the constants carries over.

import type { OnProgress } from '../../core/algebra/analysis/analysis';
import { check } from '../../core/algebra/check';
import { inFull } from '../../core/algebra/compact/convert';
import { mapScalars } from '../../core/algebra/table/mapScalars';
import { checkAxioms } from '../../core/algebra/verify/verify';
import { CheckFailure, InputError, unlessRefused, within } from '../../core/errors';
import type { Field } from '../../core/field/field';
import { primeField } from '../../core/field/primeField';
import { valueAt, type RationalFunction } from '../../core/field/rationalFunctions';
import { rationals } from '../../core/field/rationals';
import { fieldName } from '../../core/field/scalars';
import type { TwoGeneratedAlgebra } from '../../core/law/twoGenerated';
import type { Saved } from '../algebra/algebraFile';
import { checkedAlgebraOf, savedDerived } from '../algebra/derived';
import { readValue } from '../algebra/members';
import { twoGeneratedFile } from '../law/lawDescription';
import { resolveSetting } from '../law/resolveSetting';
import type { FieldFile, LawFile } from '../problem/problemFile';
import { withDistinctAxes } from './axesOfTable';
import { checkDimension, fieldOfTable, nounOfTable, type BareTable } from './bareTable';
import { writtenLaw } from './knownLaw';
import { problemOfAxes } from './problemOfAxes';

export interface FieldChange {
  readonly as: 'specialisation' | 'reduction';
  /** "t = 1/32", or the prime. */
  readonly madeBy: string;
  readonly field: FieldFile;
  /** Throws an InputError at a pole. */
  map(x: unknown): unknown;
}

const nounOf = ({ as, madeBy }: FieldChange): string => `${as} ${as === 'reduction' ? 'modulo' : 'at'} ${madeBy}`;

function noMeaning(source: Field<unknown>, x: unknown): never {
  throw new InputError(
    `Its constant ${source.format(x)} has no meaning there. In another basis the algebra may have one.`,
  );
}

/** The value may be written as "1/32" or as "t = 1/32". */
export function specialisationAt(source: Field<unknown>, value: string): FieldChange {
  const { parameter } = source;
  if (!parameter)
    throw new InputError(
      `Only a family, or an algebra over Q(t), has a parameter to give a value to. This one is over ${fieldName(source)}.`,
    );
  const t = readValue(parameter, value);
  const map = (x: unknown) => valueAt(x as RationalFunction, t) ?? noMeaning(source, x);
  return { as: 'specialisation', madeBy: `${parameter} = ${rationals.format(t)}`, field: 'Q', map };
}

export function reductionModulo(source: Field<unknown>, prime: number | string): FieldChange {
  if (source.kind !== 'rational') {
    const advice = source.parameter ? ` Give ${source.parameter} a value first.` : '';
    throw new InputError(
      `Only an algebra over Q can be reduced modulo a prime. This one is over ${fieldName(source)}.${advice}`,
    );
  }
  if (!/^\s*\d{1,15}\s*$/.test(String(prime))) throw new InputError('The modulus must be a prime, such as 7.');
  const { characteristic } = primeField(Number(prime));
  const map = (x: unknown) => source.residue(x, characteristic) ?? noMeaning(source, x);
  return { as: 'reduction', madeBy: `${characteristic}`, field: { characteristic }, map };
}

export function changedTable(source: BareTable, change: FieldChange): BareTable {
  const field = fieldOfTable(change);
  const structure = within(`There is no ${nounOf(change)}`, () => mapScalars(source.structure, field, change.map));
  const origin = `the ${nounOf(change)} of ${nounOfTable(source)}`;
  return withDistinctAxes({ field: change.field, names: source.names, structure, origin });
}

/** The law in the new field, written out; and with its name or its list of 2-generated algebras, as far as they carry over. */
function changedLaw({ problem }: Saved, { as, field: fieldFile, map }: FieldChange) {
  const { law, algebras } = resolveSetting(problem);
  const field = fieldOfTable({ field: fieldFile });
  const { law: given = 'monster' } = problem;
  const written = writtenLaw({ ...law, field, eigenvalues: law.eigenvalues.map(map) });
  const [, , x, y] = written.eigenvalues;
  function named(): LawFile {
    if (given !== 'monster' && 'table' in given) {
      const changed = (algebra: TwoGeneratedAlgebra<unknown>) =>
        twoGeneratedFile(field, algebra.type, mapScalars(algebra, field, map));
      return { ...written, algebras: algebras.flatMap((algebra) => unlessRefused(() => changed(algebra)) ?? []) };
    }
    if (given === 'monster' || as === 'reduction') return given;
    return 'jordan' in given ? { jordan: x } : x === '1/4' && y === '1/32' ? 'monster' : { ising: [x, y] };
  }
  return { written, named: named() };
}

/** With the same axes and group, and the shape that they have there. Where that is no axial algebra, an InputError says what fails. */
export function changedResult(source: Saved, change: FieldChange, onProgress?: OnProgress): Saved {
  const general = checkedAlgebraOf(source);
  const { action } = general.problem;
  const { field } = change;
  checkDimension(general.algebra.dimension);
  const refusal = `There is no ${nounOf(change)}`;
  const algebra = within(refusal, () =>
    mapScalars(inFull(general.problem, general.algebra), fieldOfTable(change), change.map),
  );
  try {
    const { written, named } = changedLaw(source, change);
    const { problem, file } = problemOfAxes(algebra, action, { name: source.problem.name, field, named }, () => {
      const { law } = resolveSetting({ field, law: { ...written, algebras: [] } });
      checkAxioms({ law, action, shape: [], assumed: [] }, algebra, onProgress);
      return written;
    });
    // The values of t that the run excluded bear on its claim to be the largest, which is not made here.
    const { excluded: _, ...certificate } = source.construction.certificate;
    const parent = { ...source, construction: { ...source.construction, certificate } };
    return savedDerived(parent, file, check(problem, algebra, { onProgress }), change.as, change.madeBy);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof CheckFailure)) throw error;
    const advice = 'For its products alone, export it as a table first.';
    throw new InputError(`${refusal} with this law and these axes. ${error.message} ${advice}`, { cause: error });
  }
}
