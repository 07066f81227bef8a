import { unlessRefused } from '../../errors';
import {
  compose,
  isIdentity,
  permutationOrder,
  permutationPower,
  samePermutation,
  type Permutation,
} from '../../group/permutation';
import { monsterSetting } from '../../law/namedSettings';
import type { Setting } from '../../law/setting';
import { axisVectors } from '../../law/structure';
import { generatedSubalgebra, isomorphismKey } from '../../law/subalgebra';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import { combine, equalVectors } from '../../field/denseMatrix';
import { closeAxes } from '../../shape/axes';
import type { Problem } from '../../shape/problem';
import { pairTypes } from '../../algebra/analysis/pairTypes';
import { notComputed, type NotComputed, type CheckedAlgebra, type PropertyVerdict } from '../../algebra/checkedAlgebra';
import { writeOut } from '../../exact/explicitMatrix';
import { exactAlgebraOf } from '../../algebra/exactAlgebra';

export type ConditionName = 'M8' | '2Aa' | '2Ab' | '3A' | '4A' | '5A';

export interface MajoranaCondition {
  readonly name: ConditionName;
  readonly verdict: PropertyVerdict;
}

/** The extra basis vector of a Norton-Sakuma algebra, as multiples of ab, of a + b and of each other axis. */
const EXTRA_VECTORS = {
  '2A': { symbol: 'a_ρ', coefficients: ['-8', '1', '0'] },
  '3A': { symbol: 'u_ρ', coefficients: ['-2048/135', '128/135', '64/135'] },
  '4A': { symbol: 'v_ρ', coefficients: ['-64/3', '1', '1/3'] },
  '5A': { symbol: 'w_ρ', coefficients: ['1', '-3/128', '1/128'] },
} as const;

type ExtraType = keyof typeof EXTRA_VECTORS;
type Pair = readonly [number, number];

const holds = (reason: string): PropertyVerdict => ({ status: 'holds', reason });
const fails = (reason: string): PropertyVerdict => ({ status: 'fails', reason });
const named = ([a, b]: Pair): string => `a${a + 1} and a${b + 1}`;

/** The Monster law over the problem's field, if that is its law. */
export function asMonster<T>({ law }: Problem<T>): Setting<T> | undefined {
  const monster = unlessRefused(() => monsterSetting(law.field));
  if (!monster) return undefined;
  const { field, eigenvalues, table, grading } = monster.law;
  const isSame =
    law.eigenvalues.length === eigenvalues.length &&
    equalVectors(field, law.eigenvalues, eigenvalues) &&
    JSON.stringify([law.table, law.grading.degrees]) === JSON.stringify([table, grading.degrees]);
  return isSame ? monster : undefined;
}

/** The pairs of axes of an algebra of Monster type, with their Norton-Sakuma types. */
class Dihedrals<T> {
  readonly axes: T[][];
  /** One for each orbit; the conditions are invariant, so one of their pairs may be taken from here. */
  readonly representatives: readonly Pair[];
  private readonly shapeType;
  private readonly names = new Map<TwoGeneratedAlgebra<T>, string | undefined>();

  constructor(
    private readonly checked: CheckedAlgebra<T>,
    monster: Setting<T>,
  ) {
    const { problem, algebra } = checked;
    const { field } = problem.law;
    this.axes = axisVectors(field, algebra);
    this.representatives = problem.shape.map(({ points }) => [points[0], points[1]]);
    this.shapeType = pairTypes(problem);
    // A user's own list may give these algebras other names.
    const keyOf = (listed: TwoGeneratedAlgebra<T>): string =>
      isomorphismKey(field, generatedSubalgebra(field, listed, axisVectors(field, listed).slice(0, 2)));
    const standard = new Map(monster.algebras.map((listed) => [keyOf(listed), listed.type]));
    for (const listed of new Set(problem.shape.map((placement) => placement.algebra))) {
      this.names.set(listed, standard.get(keyOf(listed)));
    }
  }

  typeOf([a, b]: Pair): string | undefined {
    return this.names.get(this.shapeType(a, b).algebra);
  }

  ofType(type: ExtraType): Pair[] {
    return this.representatives.filter((pair) => this.typeOf(pair) === type);
  }

  *allPairs(): Generator<Pair> {
    for (let a = 0; a < this.axes.length; a++) for (let b = a + 1; b < this.axes.length; b++) yield [a, b];
  }

  tau(x: number): Permutation {
    return this.checked.problem.action.tau[x][0];
  }

  rho([a, b]: Pair): Permutation {
    return compose(this.tau(a), this.tau(b));
  }

  extraVector(type: ExtraType, pair: Pair): T[] {
    const { problem, algebra } = this.checked;
    const { field } = problem.law;
    const [ofProduct, ofPair, ofRest] = EXTRA_VECTORS[type].coefficients.map((text) => field.parse(text));
    const closure = closeAxes(problem.action.tau, pair).map((x) => this.axes[x]);
    const coefficients = [ofProduct, ...closure.map((_, k) => (k < 2 ? ofPair : ofRest))];
    const product = writeOut(exactAlgebraOf({ problem, algebra }).table.productOfAxes(...pair));
    return combine(field, coefficients, [product.denseVector(0), ...closure], algebra.dimension);
  }

  areEqual(u: readonly T[], v: readonly T[], upToSign = false): boolean {
    const { field } = this.checked.problem.law;
    return equalVectors(field, u, v) || (upToSign && u.every((x, k) => field.isZero(field.add(x, v[k]))));
  }

  /** The other axes c with τ_a τ_b τ_c = 1. */
  thirdAxes(pair: Pair): number[] {
    const rho = this.rho(pair);
    return [...this.axes.keys()].filter((c) => !pair.includes(c) && isIdentity(compose(rho, this.tau(c))));
  }
}

function condition2Aa<T>(dihedrals: Dihedrals<T>): PropertyVerdict {
  for (const pair of dihedrals.ofType('2A')) {
    const extra = dihedrals.extraVector('2A', pair);
    const c = dihedrals.thirdAxes(pair).find((x) => !dihedrals.areEqual(dihedrals.axes[x], extra));
    if (c === undefined) continue;
    return fails(
      `${named(pair)} generate 2A and the product of their involutions is that of a${c + 1}, but a${c + 1} is not their a_ρ.`,
    );
  }
  return holds('Whenever the involutions of a 2A pair multiply to that of a third axis, it is their a_ρ.');
}

function conditionM8<T>(dihedrals: Dihedrals<T>): PropertyVerdict {
  for (const pair of dihedrals.representatives) {
    const thirds = dihedrals.thirdAxes(pair);
    if (dihedrals.typeOf(pair) !== '2A') {
      if (thirds.length === 0) continue;
      return fails(
        `The product of the involutions of ${named(pair)} is that of a${thirds[0] + 1}, but they do not generate 2A.`,
      );
    }
    const extra = dihedrals.extraVector('2A', pair);
    const c = dihedrals.axes.findIndex((axis) => dihedrals.areEqual(axis, extra));
    if (c < 0) return fails(`${named(pair)} generate 2A, but their a_ρ is not one of the axes.`);
    if (thirds.includes(c)) continue;
    return fails(`${named(pair)} generate 2A with a_ρ = a${c + 1}, whose involution is not the product of theirs.`);
  }
  const converse = condition2Aa(dihedrals);
  if (converse.status === 'fails') return converse;
  return holds(
    'Two axes generate 2A exactly when their involutions multiply to that of a third axis, which is their a_ρ.',
  );
}

/** Pairs of one type with the same ⟨ρ⟩ have the same extra vector. */
function sameExtraVectors<T>(dihedrals: Dihedrals<T>, type: ExtraType): PropertyVerdict {
  const { symbol } = EXTRA_VECTORS[type];
  const upToSign = type === '5A';
  const pairs = dihedrals.ofType(type);
  if (pairs.length === 0) return holds(`No pair of axes generates ${type}.`);
  for (const pair of pairs) {
    const [rho, extra] = [dihedrals.rho(pair), dihedrals.extraVector(type, pair)];
    const order = permutationOrder(rho);
    const generators = Array.from({ length: order }, (_, k) => permutationPower(rho, k)).filter(
      (g) => permutationOrder(g) === order,
    );
    for (const other of dihedrals.allPairs()) {
      if (dihedrals.typeOf(other) !== type) continue;
      const otherRho = dihedrals.rho(other);
      if (!generators.some((g) => samePermutation(g, otherRho))) continue;
      if (dihedrals.areEqual(extra, dihedrals.extraVector(type, other), upToSign)) continue;
      return fails(
        `${named(pair)} generate ${type}, and so do ${named(other)}, with the same group ⟨ρ⟩. ` +
          `Their vectors ${symbol} differ${upToSign ? ' by more than a sign' : ''}.`,
      );
    }
  }
  return holds(
    `Pairs of type ${type} with the same group ⟨ρ⟩ have the same ${symbol}${upToSign ? ', up to sign' : ''}.`,
  );
}

/** The conditions that Majorana theory often adds to the axioms. ρ is the product of a pair's Miyamoto involutions. */
export function majoranaConditions<T>(checked: CheckedAlgebra<T>): MajoranaCondition[] | NotComputed {
  const monster = asMonster(checked.problem);
  if (!monster) return notComputed('These conditions are defined for the Monster law only.');
  const dihedrals = new Dihedrals(checked, monster);
  const lacksU = monster.law.field.characteristic === 5 && dihedrals.ofType('3A').length > 0;
  return [
    { name: 'M8', verdict: conditionM8(dihedrals) },
    { name: '2Aa', verdict: condition2Aa(dihedrals) },
    { name: '2Ab', verdict: sameExtraVectors(dihedrals, '2A') },
    {
      name: '3A',
      verdict: lacksU ? notComputed('u_ρ has no meaning in characteristic 5.') : sameExtraVectors(dihedrals, '3A'),
    },
    { name: '4A', verdict: sameExtraVectors(dihedrals, '4A') },
    { name: '5A', verdict: sameExtraVectors(dihedrals, '5A') },
  ];
}

/** Whether the algebra, taken over R, is a Majorana algebra. None of `majoranaConditions` is part of that definition. */
export function isMajorana<T>({ problem, analysis }: CheckedAlgebra<T>, norton: PropertyVerdict): PropertyVerdict {
  const { field, eigenvalues } = problem.law;
  const { kind } = field;
  if (kind === 'prime') return fails('A Majorana algebra is real, and this field has positive characteristic.');
  if (kind === 'function') return notComputed('The answer may depend on the value of the parameter.');
  const occurring = eigenvalues.filter((_, i) => analysis.eigenspaces.some(({ dimensions }) => dimensions[i] > 0));
  const stray = occurring.map((x) => field.format(x)).find((x) => !['1', '0', '1/4', '1/32'].includes(x));
  if (stray) return fails(`An axis has the eigenvalue ${stray}, which the Monster law lacks.`);
  if (!asMonster(problem))
    return notComputed('This is decided only for algebras that were built with the Monster law.');
  if (!analysis.primitive) return fails('The algebra is not primitive.');
  if (!analysis.frobenius?.normalised) return fails('No Frobenius form is 1 on every axis.');
  if (analysis.form !== 'pos') return fails('The form is not positive definite.');
  const rest = 'The algebra is primitive, with a positive definite form that is 1 on the axes';
  if (norton.status === 'holds') return holds(`${rest}, and Norton's inequality holds.`);
  if (norton.status === 'fails') return fails(`${rest}, but Norton's inequality fails.`);
  return notComputed(`${rest}. It is a Majorana algebra if Norton's inequality holds.`);
}
