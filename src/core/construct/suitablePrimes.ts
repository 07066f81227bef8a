// Which primes may stand in for Q. Modulo a prime that the problem's own constants involve, it is another problem.

import { sourceOf } from '../algebra/verify/placement';
import type { Field } from '../field/field';
import type { Structure } from '../law/structure';
import { rankOf } from '../linear/linearMaps';
import { rowOf } from '../linear/matrix';
import { memoised } from '../memo';
import type { Problem } from '../shape/problem';

// Two primes of the engine have 14 digits together, so a shorter constant is unlikely to be special modulo both.
const LONG_CONSTANT = 13;
// A problem with long constants may use one prime in so many.
const PRIME_SPACING = 256;

/** Whether no constant vanishes, the axes stay distinct, and their words stay a basis. */
function keepsItsStructure<T>(field: Field<T>, structure: Structure<T>, prime: number, point = 0): boolean {
  const survives = (x: T): boolean => field.isZero(x) || !!field.residue(x, prime, point);
  if (!structure.scalars.every(survives)) return false;
  const { table, basis } = sourceOf(field, structure);
  if (!survives(basis.height.denominator)) return false;
  const image = { prime, point };
  const axes = table.axes.at(image);
  const distinct = new Set(Array.from({ length: axes.rows }, (_, x) => rowOf(axes, x).join()));
  return distinct.size === axes.rows && rankOf(basis.at(image), prime) === basis.rows;
}

/** FNV-1a. */
function hashOf(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return hash;
}

const structuresOf = <T>({ shape, assumed }: Problem<T>): Structure<T>[] => [
  ...new Set([...shape, ...assumed].map(({ algebra }) => algebra)),
];

/** Undefined if no constant is long, so that shapes of one law share their primes and their cache. */
const hashOfLongConstants = memoised((problem: Problem<unknown>): number | undefined => {
  const { field, eigenvalues } = problem.law;
  const constants = [...eigenvalues, ...structuresOf(problem).flatMap(({ scalars }) => scalars)];
  const long = constants.map((x) => field.format(x)).filter((text) => text.length >= LONG_CONSTANT);
  return long.length > 0 ? hashOf(long.join()) : undefined;
});

/**
 * Whether an image may stand in for the field. It may not if an algebra of the problem degenerates there. Constants can
 * also be special modulo a prime in ways that show only later. So over Q a hash of the long ones selects the primes, and
 * a constant that is built from certain primes is unlikely to meet them.
 */
export function suitsProblem<T>(problem: Problem<T>, prime: number, point?: number): boolean {
  const { field } = problem.law;
  if (field.kind === 'prime') return true;
  const hash = field.kind === 'rational' ? hashOfLongConstants(problem) : undefined;
  if (hash !== undefined && (hashOf(`${prime}`, hash) >>> 8) % PRIME_SPACING !== 0) return false;
  return structuresOf(problem).every((structure) => keepsItsStructure(field, structure, prime, point));
}
