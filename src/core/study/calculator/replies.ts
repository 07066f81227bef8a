/** Turns what was worked out into the plain data of reply.ts. */
import { InputError } from '../../errors';
import type { ExactMatrix } from '../../exact/exactMatrix';
import { writeOut, type ExplicitMatrix } from '../../exact/explicitMatrix';
import type { SparseVector } from '../../exact/sparseVector';
import type { Field } from '../../field/field';
import { cycleText } from '../../group/permutation';
import { groupOf } from '../../shape/axes';
import { orderOf } from '../elements/automorphisms';
import { characterOf } from '../elements/character';
import type { IdempotentLaw } from '../elements/decompositions';
import type { Spectrum } from '../elements/spectrum';
import type { Idempotents } from '../idempotents/idempotents';
import type { StudiedAlgebra } from '../studiedAlgebra';
import { factorised } from '../subspaces/gramDeterminant';
import type { CharacterReply, IdempotentsReply, LawReply, MapReply, Reply, SpectrumReply, Terms } from './reply';
import type { Operand } from './values';
import { permutationOfRows } from '../../exact/orbitRows';
import { isClosed } from '../../algebra/generation/closedSpan';

/** In a larger subspace it takes too long to multiply every two vectors unasked. */
const MOST_DIMENSION_TESTED = 48;

export const termsOf = <T>(field: Field<T>, vector: SparseVector<T>): Terms =>
  vector.map(([k, x]) => [k, field.format(x)]);

export const rowTerms = <T>(rows: ExplicitMatrix<T>): Terms[] =>
  rows.vectors().map((vector) => termsOf(rows.field, vector));

function mapReply<T>({ table }: StudiedAlgebra<T>, map: ExactMatrix<T>): MapReply {
  const matrix = writeOut(map);
  const permutation = table.axes.rows > 0 ? permutationOfRows(table.axes, matrix) : undefined;
  return {
    kind: 'map',
    matrix: rowTerms(matrix),
    order: orderOf(matrix) ?? null,
    permutation: permutation ? cycleText(permutation) : null,
  };
}

export function valueReply<T>(algebra: StudiedAlgebra<T>, value: Operand<T>): Reply {
  const { field } = algebra.table;
  if (value.kind === 'list')
    return value.found ? idempotentsReply(value.found) : { kind: 'list', elements: rowTerms(value.elements) };
  if (value.kind === 'element') return { kind: 'vector', value: rowTerms(value.element)[0] };
  if (value.kind === 'map') return mapReply(algebra, value.matrix);
  if (value.kind === 'subspace') {
    const { space, madeAs: kind } = value;
    const isTested = kind === 'subspace' && space.rank <= MOST_DIMENSION_TESTED;
    return {
      kind,
      basis: rowTerms(space.basis()),
      codimension: space.free.length,
      ...(isTested && { isSubalgebra: isClosed(algebra.table, space, 'subalgebra') }),
    };
  }
  const reply = { kind: 'scalar', value: field.format(value.scalar) } as const;
  if (!value.isDeterminant) return reply;
  const { constant, factors } = factorised(field, value.scalar);
  const zeros = factors.flatMap(({ root, exponent }) => (root !== undefined && exponent > 0 ? [root] : []));
  return {
    ...reply,
    factored: {
      constant: field.format(constant),
      factors: factors.map(({ base, exponent }) => ({ base: field.format(base), exponent })),
      ...(field.parameter && { parameter: field.parameter, zeros: zeros.map((x) => field.format(x)) }),
    },
  };
}

export function spectrumReply<T>(spectrum: Spectrum<T>, isIdempotent: boolean): SpectrumReply {
  const { field } = spectrum.adjoint;
  return {
    kind: 'spectrum',
    isIdempotent,
    isDiagonal: spectrum.isDiagonal,
    eigenvalues: spectrum.eigenvalues.map(({ value, multiplicity, basis }) => ({
      value: field.format(value),
      multiplicity,
      dimension: basis.rows,
    })),
    rest: spectrum.rest.map((factor) => ({ ...factor, coefficients: factor.coefficients.map((x) => field.format(x)) })),
    isComplete: true,
  };
}

export function lawReply<T>({ spectrum, rules }: IdempotentLaw<T>): LawReply {
  const eigenvalues = spectrum.eigenvalues.map(({ value }) => spectrum.adjoint.field.format(value));
  return {
    kind: 'law',
    eigenvalues,
    dimensions: spectrum.eigenvalues.map(({ basis }) => basis.rows),
    table: rules.map((row) => row.map((set) => set.map((k) => eigenvalues[k]))),
  };
}

function idempotentsReply<T>(found: Idempotents<T>): IdempotentsReply {
  const { elements, orbits, dimension, length, groupOrder, isComplete, isFinite, further } = found;
  const { field } = elements;
  return {
    kind: 'idempotents',
    dimension,
    ...(length !== undefined && { length: field.format(length) }),
    elements: rowTerms(elements),
    lengths: orbits.every((orbit) => orbit.length !== undefined)
      ? orbits.flatMap((orbit) => orbit.members.map(() => field.format(orbit.length!)))
      : null,
    orbits: orbits.map(({ members, spectrum, law }) => ({
      size: members.length,
      spectrum: spectrumReply(spectrum, true),
      law: law ? lawReply(law) : null,
    })),
    groupOrder: groupOrder?.toString() ?? null,
    isComplete,
    isFinite: isFinite ?? null,
    further,
  };
}

export function characterReply<T>({ table, group }: StudiedAlgebra<T>): CharacterReply {
  if (typeof group === 'string') throw new InputError(group);
  return {
    kind: 'character',
    groupOrder: String(groupOf(group.action).order),
    characteristic: table.field.characteristic,
    classes: characterOf(group).map(({ name, size, representative, fixedAxes, value }) => ({
      name,
      size: String(size),
      representative: cycleText(representative),
      fixedAxes,
      value,
    })),
  };
}
