// The steps of one lemma. Each adds words, relations or eigenvectors, and returns false if it added nothing.

import type { Rational } from '../field/field';
import { orbitLeaders } from '../group/orbits';
import type { Permutation } from '../group/permutation';
import { PermutationGroup } from '../group/permutationGroup';
import { fuse, membersOf, type EigenvalueSet } from '../law/fusionLaw';
import type { Structure } from '../law/structure';
import { getOrCompute } from '../memo';
import { groupOf } from '../shape/axes';
import type { Placement, Problem } from '../shape/problem';
import { Eigenvectors, partOf } from './eigenvectors';
import { correspond, placedAlgebra, pullBack } from './gluing';
import { rationalSpan } from './linear/span';
import { apply, applyShifted, linearCombination, lastKey, minus, type RationalVector } from './linear/vector';
import { InvalidProof, RULES, type Lemma, type Rule, type Step } from './proof';
import { Words, type PartialProduct } from './words';

/** What is assumed of an algebra. */
export interface Hypotheses {
  readonly problem: Problem<Rational>;
  /** Whether the stabiliser of an axis fixes its 1-eigenspace. */
  readonly stabiliserRule: boolean;
}

/** The position of the eigenvalue 1. */
const ONE = 0;

const refuse = (reason: string): never => {
  throw new InvalidProof(reason);
};

export class Deduction implements Record<Rule, (...numbers: number[]) => boolean> {
  readonly words: Words;
  readonly axes: readonly number[];
  readonly group: PermutationGroup;
  private readonly problem: Problem<Rational>;
  private readonly transporters = new Map<string, Permutation>();
  private readonly known = new Map<number, Eigenvectors>();

  constructor(
    private readonly hypotheses: Hypotheses,
    { axes, generators }: Omit<Lemma, 'steps'>,
    private readonly earlier: readonly Deduction[],
  ) {
    const { action } = (this.problem = hypotheses.problem);
    const members = new Set(axes);
    const keepsAxes = (g: Permutation): boolean => axes.every((x) => members.has(g[x]));
    if (!axes.every((x) => action.tau[x]?.every(keepsAxes))) refuse('its axes are not a closed set');
    if (!generators.every((g) => g.length === action.degree && groupOf(action).contains(g) && keepsAxes(g)))
      refuse('its generators are not elements of the group that keep its axes');
    this.axes = [...members];
    this.group = PermutationGroup.generatedBy(action.degree, generators);
    this.words = new Words(action.degree, members, generators);
  }

  take([rule, ...numbers]: Step): boolean {
    const isValid = {
      axis: (x: number) => this.axes.includes(x),
      layer: (i: number) => this.words.ends[i] !== undefined,
      eigenvalues: (set: number) => set > 0 && set < 2 ** this.problem.law.eigenvalues.length,
      index: () => true,
    };
    const kinds = Object.hasOwn(RULES, rule) ? RULES[rule] : refuse('there is no such rule');
    if (numbers.length !== kinds.length || !numbers.every(Number.isInteger)) refuse('it has the wrong numbers');
    kinds.forEach((kind, k) => isValid[kind](numbers[k]) || refuse(`it names no ${kind} of the lemma`));
    return (this[rule] as (...numbers: number[]) => boolean)(...numbers);
  }

  expand(i: number, j: number): boolean {
    this.words.expand(i, j);
    return true;
  }

  /** aa = a. */
  idempotent(a: number): boolean {
    const { words } = this;
    const isNew = words.impose([minus(apply(words.adjoint(words.axis(a)), words.axis(a)), words.axis(a))]);
    return this.eigenvectors(a).add(1 << ONE, [words.axis(a)]) || isNew;
  }

  /** The shape gives each orbit on pairs a 2-generated algebra. */
  pair(x: number, y: number): boolean {
    const { shape, action } = this.problem;
    const queue: Placement<Structure<Rational>>[] = [...shape];
    const seen = new Set<number>();
    for (const { algebra, points } of queue) {
      const [a, b] = points;
      if ((a === x && b === y) || (a === y && b === x)) return this.glue(placedAlgebra({ algebra, points }), points);
      if (seen.has(a * action.degree + b)) continue;
      seen.add(a * action.degree + b);
      for (const g of action.generators) queue.push({ algebra, points: points.map((z) => g[z]) });
    }
    return refuse('its two axes are the same');
  }

  assumed(k: number): boolean {
    const placement = this.problem.assumed[k] ?? refuse('the problem assumes no such algebra');
    return this.glue(placedAlgebra(placement), placement.points);
  }

  /** One of the Majorana conditions, where the problem assumes them. */
  identity(k: number): boolean {
    const { words } = this;
    const { terms } = this.problem.majorana?.[k] ?? refuse('the problem assumes no such identity');
    const products = terms.map(([, a, b]) => apply(words.adjoint(words.axis(a)), words.axis(b)));
    const factors = terms.map(([factor]) => BigInt(factor));
    return words.impose([linearCombination(factors, products)]);
  }

  lemma(k: number): boolean {
    const { words, axes } = this.earlier[k] ?? refuse('there is no such earlier lemma');
    return this.glue(words, axes);
  }

  /** av − λv has no λ-component. */
  adjoint(a: number, layer: number): boolean {
    const { law } = this.problem;
    const known = this.eigenvectors(a);
    const times = this.words.adjoint(this.words.axis(a));
    const gains = law.eigenvalues.map((value, k) => {
      const shifted = known.within(partOf(law, k), layer).map((v) => applyShifted(times, value, v));
      return known.add(known.without(k), shifted);
    });
    return gains.includes(true);
  }

  /** If g fixes a, then v − v^g has no 1-component. */
  stabiliser(a: number, layer: number): boolean {
    if (!this.hypotheses.stabiliserRule) refuse('it uses the stabiliser rule, which is not assumed');
    const known = this.eigenvectors(a);
    return known.add(known.without(ONE), this.commutators(a, known.within(partOf(this.problem.law, ONE), layer)));
  }

  /** The fusion law. */
  fuse(a: number, left: EigenvalueSet, i: number, right: EigenvalueSet, j: number): boolean {
    const known = this.eigenvectors(a);
    const [us, vs] = [known.within(left, i), known.within(right, j)];
    const products = us.flatMap((u, n) => {
      const times = this.words.adjoint(u);
      return vs.slice(us === vs ? n : 0).map((v) => apply(times, v));
    });
    return known.add(fuse(this.problem.law, left, right), products);
  }

  /** A vector that has no component for any eigenvalue is zero. */
  intersect(a: number): boolean {
    return this.words.impose(this.relationsAt(a));
  }

  /** As `intersect`, but only for relations that involve the top layer, and their images at each axis of the orbit. */
  spread(a: number): boolean {
    const { words, group } = this;
    const rows = rationalSpan(this.relationsAt(a))
      .basis()
      .filter((row) => lastKey(row) >= words.ends[words.ends.length - 2]);
    const moves = this.axes
      .filter((b) => group.orbitLeaders[b] === group.orbitLeaders[a])
      .map((b) => this.transporter(a, b));
    return moves
      .map((g) =>
        words.impose(
          rows.map((row) => apply(words.image(g), row)),
          [],
        ),
      )
      .includes(true);
  }

  private relationsAt(a: number): RationalVector[] {
    const { law } = this.problem;
    const known = this.eigenvectors(a);
    const top = this.words.ends.length - 1;
    const parts = new Set(law.eigenvalues.map((_, k) => partOf(law, k)));
    const fixed = this.hypotheses.stabiliserRule ? known.within(1 << ONE, top) : [];
    return [...this.commutators(a, fixed), ...[...parts].flatMap((part) => known.within(0, top, membersOf(part)[0]))];
  }

  /** Takes over the relations and the eigenvectors of an algebra that maps onto the subalgebra of these axes. */
  private glue(b: PartialProduct, axes: readonly number[]): boolean {
    const { words, group } = this;
    const { law, action } = this.problem;
    const { independent, relations } = correspond(words, b, axes);
    const gains = [words.impose(relations)];
    if (!b.hasAxisProducts()) return gains[0];
    const leaders = orbitLeaders(
      action.degree,
      axes.flatMap((x) => action.tau[x]),
    );
    for (const x of axes.filter((axis) => leaders[axis] === axis)) {
      const a = group.orbitLeaders[x];
      const move = words.image(this.transporter(x, a));
      const stabiliser = this.fixing(a).map((g) => words.image(g));
      const known = this.eigenvectors(a);
      const times = b.adjoint(b.axis(x));
      for (const set of new Set(law.eigenvalues.map((_, k) => known.without(k)))) {
        const polynomial = (start: RationalVector) =>
          membersOf(set).reduce((v, k) => applyShifted(times, law.eigenvalues[k], v), start);
        const vectors = pullBack(independent, polynomial).map((v) => apply(move, words.relations.reduce(v)));
        gains.push(known.add(set, rationalSpan(vectors, stabiliser).basis()));
      }
    }
    return gains.includes(true);
  }

  private commutators(a: number, vectors: readonly RationalVector[]): RationalVector[] {
    return this.fixing(a).flatMap((g) => vectors.map((v) => minus(v, apply(this.words.image(g), v))));
  }

  /** An element that takes x to y. It is the same each time, so that its action on the words is computed once. */
  private transporter(x: number, y: number): Permutation {
    return getOrCompute(this.transporters, `${x} ${y}`, () => this.group.transporter(x, y)!);
  }

  private fixing(a: number): readonly Permutation[] {
    return this.group.stabiliser(a).fewGenerators();
  }

  eigenvectors(a: number): Eigenvectors {
    const { law, action } = this.problem;
    return getOrCompute(this.known, a, () => new Eigenvectors(this.words, law, action.tau[a]));
  }
}
