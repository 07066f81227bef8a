/** The functions that can stand inside an expression. */
import type { OnProgress } from '../../algebra/analysis/analysis';
import { InputError } from '../../errors';
import { rowSpace } from '../../exact/echelon';
import { writeOut } from '../../exact/explicitMatrix';
import { miyamotoMapOf, MOST_ORDER, orderOf } from '../elements/automorphisms';
import { idempotentsOf } from '../idempotents/idempotents';
import type { StudiedAlgebra } from '../studiedAlgebra';
import { gramDeterminant } from '../subspaces/gramDeterminant';
import {
  annihilatorOf,
  eigenspaceOf,
  fixedSpaceOf,
  intersectionOf,
  perpendicularTo,
  radicalOf,
} from '../subspaces/subspaces';
import type { Arguments } from './arguments';
import { subspace, type Operand } from './values';
import { closedSpan } from '../../algebra/generation/closedSpan';

export interface Context<T> {
  readonly algebra: StudiedAlgebra<T>;
  readonly onStep: OnProgress;
  /** Sentences for the reply, on how the line was read. */
  readonly notes: Set<string>;
}

type CalculatorFunction = <T>(given: Arguments<T>, context: Context<T>) => Operand<T>;

function count<T>({ algebra: { table }, notes }: Context<T>, n: number): Operand<T> {
  const { characteristic } = table.field;
  if (characteristic > 0 && n >= characteristic)
    notes.add(`The whole number ${n} is taken modulo ${characteristic}, as a scalar.`);
  return { kind: 'scalar', scalar: table.field.fromInteger(n) };
}

export const FUNCTIONS = new Map(
  Object.entries<CalculatorFunction>({
    span: (given) => subspace(rowSpace(given.rows())),
    subalgebra: (given, { algebra }) => subspace(closedSpan(algebra.table, given.rows(), 'subalgebra'), 'subalgebra'),
    ideal: (given, { algebra }) => subspace(closedSpan(algebra.table, given.rows(), 'ideal'), 'ideal'),
    annihilator: (given, { algebra }) => subspace(annihilatorOf(algebra, given.rows())),
    perp: (given, { algebra }) => subspace(perpendicularTo(algebra, given.rows())),
    radical(given, { algebra }) {
      const space = given.spaceIfAny();
      return subspace(radicalOf(algebra, space), space?.free.length ? 'subspace' : 'ideal');
    },
    intersection: (given) => subspace(given.all(() => given.space()).reduce(intersectionOf)),
    eigenspace(given, { algebra }) {
      const conditions = given.all(
        () => [given.element(), given.scalar()] as const,
        () => given.nextKind === 'element',
      );
      return subspace(eigenspaceOf(algebra, conditions, given.spaceIfAny()));
    },
    fixed(given, { algebra }) {
      const maps = given.all(() => given.map());
      return subspace(fixedSpaceOf(algebra, maps), 'subalgebra');
    },
    idempotents(given, { algebra, onStep }) {
      const [space, length] = [given.space(), given.nextKind && given.scalar()];
      given.end();
      const found = idempotentsOf(algebra, { space, length, onProgress: onStep });
      return { kind: 'list', elements: found.elements, found };
    },
    dim: (given, context) => count(context, given.space().rank),
    det: (given, { algebra }) => ({
      kind: 'scalar',
      scalar: gramDeterminant(algebra, given.rows()),
      isDeterminant: true,
    }),
    tau(given, { algebra, onStep, notes }) {
      const { field } = algebra.table;
      const [x, negated] = [given.element(), given.nextKind && given.all(() => given.scalar())];
      const { matrix, scalars } = miyamotoMapOf(algebra, x, negated, onStep);
      const moved = scalars
        .filter(({ scalar }) => !field.equals(scalar, field.one))
        .map(({ eigenvalue, scalar }) => {
          const factor = field.isZero(field.add(scalar, field.one)) ? '-1' : field.format(scalar);
          return `as ${factor} on the ${field.format(eigenvalue)}-eigenspace`;
        });
      if (!negated) notes.add(`The Miyamoto map acts ${moved.join(' and ')}.`);
      return { kind: 'map', matrix };
    },
    order(given, context) {
      const order = orderOf(writeOut(given.map()));
      if (!order) throw new InputError(`The order of this map is infinite or above ${MOST_ORDER}.`);
      return count(context, order);
    },
  }),
);
