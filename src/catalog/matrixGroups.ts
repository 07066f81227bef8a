import { InputError } from '../core/errors';
import { checkPointCount } from '../core/group/limits';
import { actionOnOrbits } from '../core/group/orbits';
import { identity } from '../core/group/permutation';
import { PermutationGroup } from '../core/group/permutationGroup';
import type { GeneratedGroup } from '../core/group/products';
import { FiniteField } from './finiteField';

/** The transvections at this many centres generate every unitary and symplectic group within the limit on points. */
const MOST_CENTRES = 24;

type Vector = readonly number[];
type VectorMap = (v: Vector) => Vector;

/** The action of some maps on the orbits of some vectors. */
function actionOn(starts: readonly Vector[], maps: readonly VectorMap[]): GeneratedGroup {
  const { elements, generators } = actionOnOrbits(starts, maps, String, checkPointCount);
  return { degree: elements.length, generators: maps.length > 0 ? generators : [identity(elements.length)] };
}

function finiteFieldOf(q: number, dimension: number): FiniteField {
  if (dimension < 1) throw new InputError('The dimension must be at least 1');
  checkPointCount(Math.max(q, 2) ** (dimension - 1));
  checkPointCount(q);
  const field = FiniteField.of(q);
  if (!field) throw new InputError(`There is no field of ${q} elements`);
  return field;
}

const unit = (dimension: number, i: number, scalar = 1) => identity(dimension).map((k) => (k === i ? scalar : 0));

function onLines(field: FiniteField, map: VectorMap): VectorMap {
  return (v) => {
    const image = map(v);
    const scalar = field.invert(image.find((x) => x !== 0)!);
    return image.map((x) => field.multiply(x, scalar));
  };
}

/** v ↦ v + scalar · form(v) · centre. */
function transvection(field: FiniteField, centre: Vector, scalar: number, form: (v: Vector) => number): VectorMap {
  return (v) => {
    const multiple = field.multiply(scalar, form(v));
    return v.map((x, k) => field.add(x, field.multiply(multiple, centre[k])));
  };
}

export interface LinearKind {
  /** GL, and not SL. */
  readonly general: boolean;
  readonly on: 'lines' | 'vectors' | 'affine';
}

export function linearGroup(dimension: number, q: number, { general, on }: LinearKind): GeneratedGroup {
  const field = finiteFieldOf(q, dimension);
  const scalars = field.powers.slice(0, field.dimension);
  const maps = identity(dimension - 1).flatMap((i) =>
    scalars.flatMap((scalar) => [
      transvection(field, unit(dimension, i), scalar, (v) => v[i + 1]),
      transvection(field, unit(dimension, i + 1), scalar, (v) => v[i]),
    ]),
  );
  if (general) maps.push((v) => v.with(0, field.multiply(v[0], field.powers[1] ?? 1)));
  if (on === 'affine') for (const scalar of scalars) maps.push((v) => v.with(0, field.add(v[0], scalar)));
  return actionOn([unit(dimension, 0)], on === 'lines' ? maps.map((map) => onLines(field, map)) : maps);
}

/** On the isotropic lines of a form that pairs coordinate i with the last but i. The transvections generate it. */
function transvectionGroup(
  field: FiniteField,
  dimension: number,
  form: (u: Vector, v: Vector) => number,
  scalars: Vector,
): GeneratedGroup {
  let vectors: Vector[] = [[]];
  for (let k = 0; k < dimension; k++)
    vectors = vectors.flatMap((v) => (v.some((x) => x !== 0) ? identity(field.size) : [0, 1]).map((x) => [...v, x]));
  const isotropic = vectors.filter((v) => v.some((x) => x !== 0) && form(v, v) === 0);
  checkPointCount(isotropic.length);
  // Centres with few non-zero coordinates are enough.
  const centres = isotropic.filter((v) => v.filter((x) => x !== 0).length <= 3);
  const step = Math.ceil(centres.length / MOST_CENTRES);
  const maps = centres
    .filter((_, k) => k % step === 0)
    .flatMap((centre) =>
      scalars.map((scalar) =>
        onLines(
          field,
          transvection(field, centre, scalar, (v) => form(v, centre)),
        ),
      ),
    );
  const { degree, generators } = actionOn(isotropic, maps);
  return { degree, generators: PermutationGroup.spannedBy(degree, generators).generators };
}

export function projectiveUnitaryGroup(dimension: number, q: number): GeneratedGroup {
  if (dimension < 2 || (dimension === 3 && q === 2))
    throw new InputError('This unitary group is not known by name: give its generators');
  finiteFieldOf(q, 1);
  if (dimension === 2) return linearGroup(2, q, { general: false, on: 'lines' });
  checkPointCount(q ** (2 * dimension - 3));
  const field = FiniteField.of(q * q)!;
  const form = (u: Vector, v: Vector) =>
    u.reduce((sum, x, k) => field.add(sum, field.multiply(x, field.power(v[dimension - 1 - k], q))), 0);
  const traceless = field.powers.filter((x) => field.add(x, field.power(x, q)) === 0);
  return transvectionGroup(field, dimension, form, traceless.slice(0, field.dimension / 2));
}

export function projectiveSymplecticGroup(dimension: number, q: number): GeneratedGroup {
  if (dimension % 2 === 1) throw new InputError('A symplectic group has even dimension');
  const field = finiteFieldOf(q, dimension);
  const form = (u: Vector, v: Vector) =>
    u.reduce((sum, x, k) => {
      const product = field.multiply(x, v[dimension - 1 - k]);
      return field.add(sum, 2 * k < dimension ? product : field.negate(product));
    }, 0);
  return transvectionGroup(field, dimension, form, field.powers.slice(0, field.dimension));
}

/** The Weyl group of a Dynkin diagram, on its roots. A bond is two nodes and its multiplicity. */
function weylGroupOf(rank: number, bonds: readonly (readonly [number, number, number])[]): GeneratedGroup {
  const cartan = identity(rank).map((i) => unit(rank, i, 2));
  for (const [i, j, multiplicity] of bonds) [cartan[i][j], cartan[j][i]] = [-multiplicity, -1];
  const reflection = (row: Vector, i: number) => (v: Vector) =>
    v.with(
      i,
      v.reduce((x, y, j) => x - y * row[j], v[i]),
    );
  return actionOn(
    identity(rank).map((i) => unit(rank, i)),
    cartan.map(reflection),
  );
}

export function weylGroup(letter: string, rank: number): GeneratedGroup {
  checkPointCount(2 * rank);
  const path = (nodes: number) => identity(nodes - 1).map((i) => [i, i + 1, 1] as const);
  const name = `${letter}${rank}`;
  if (letter === 'E' && rank >= 6 && rank <= 8) return weylGroupOf(rank, [...path(rank - 1), [2, rank - 1, 1]]);
  if (name === 'F4') return weylGroupOf(4, [...path(4), [1, 2, 2]]);
  if (name === 'G2') return weylGroupOf(2, [[0, 1, 3]]);
  if (!'BCD'.includes(letter) || rank < 2) throw new InputError(`There is no root system ${name}`);
  // Signed permutations, on the unit vectors and their negatives.
  const swap = (v: Vector) => v.with(0, v[1]).with(1, v[0]);
  const rotate = (v: Vector) => [...v.slice(1), v[0]];
  const negate = (v: Vector) => v.map((x, k) => (k < (letter === 'D' ? 2 : 1) ? -x : x));
  return actionOn([unit(rank, 0)], [swap, rotate, negate]);
}
