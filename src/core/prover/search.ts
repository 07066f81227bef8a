// Finds the steps of one lemma by taking them in the checker, and keeps those that add something.

import type { Block } from '../expansion/partial/layout';
import { cornersOf, liesWithin } from '../expansion/partial/partialAlgebra';
import type { Rational } from '../field/field';
import { pairRepresentatives } from '../group/orbits';
import { membersOf, usefulRules, type FusionLaw, type FusionRule } from '../law/fusionLaw';
import type { Deduction, Hypotheses } from '../proof/deduction';
import { partOf } from '../proof/eigenvectors';
import { rationalSpan } from '../proof/linear/span';
import type { Step } from '../proof/proof';

export interface PlannedExpansion {
  readonly block: Block;
  /** About how many of its products cannot be deduced at once. */
  readonly newProducts: number;
}

/** The useful rules, without those whose result I ⋆ J is the intersection of the results for larger I and J. */
function neededRules(law: FusionLaw<Rational>): FusionRule[] {
  const rules = usefulRules(law);
  const holds = (larger: FusionRule, left: number, right: number): boolean =>
    !(left & ~larger.left) && !(right & ~larger.right);
  return rules.filter((rule) => {
    const { left, right, result } = rule;
    const larger = rules.filter((other) => other !== rule && (holds(other, left, right) || holds(other, right, left)));
    return (
      result === 0 || larger.reduce((rest, other) => rest & other.result, partOf(law, membersOf(result)[0])) !== result
    );
  });
}

export class LemmaSearch {
  readonly steps: Step[] = [];
  /** The length of the words in each layer. */
  private readonly degrees = [1];
  private readonly blocks: Block[] = [];
  /** One axis from each orbit. */
  private readonly representatives: number[];
  private readonly gluings: Step[];
  private readonly rules: FusionRule[];
  /** For each step that has been tried, the `inputsOf` it had then. */
  private readonly tried = new Map<string, string>();
  /** How many relations there were when all gluings were last taken up. */
  private gluedAt = 0;

  constructor(
    readonly deduction: Deduction,
    private readonly hypotheses: Hypotheses,
    /** Once this holds, nothing more is looked for in a round. */
    private readonly isEnough: () => boolean,
    private readonly onStep: (step: Step) => void,
  ) {
    const { axes, group } = deduction;
    const { action, assumed } = hypotheses.problem;
    const isInside = (points: readonly number[]): boolean => points.every((x) => axes.includes(x));
    const pairs = pairRepresentatives(action.degree, group.generators).filter(isInside);
    this.representatives = axes.filter((x) => group.orbitLeaders[x] === x);
    this.rules = neededRules(hypotheses.problem.law);
    this.gluings = [
      ...pairs.map(([x, y]): Step => ['pair', x, y]),
      ...assumed.flatMap(({ points }, k): Step[] => (isInside(points) ? [['assumed', k]] : [])),
    ];
  }

  /** The block of least degree, or else the one with the shortest words on one side. Undefined once every product is known. */
  nextExpansion(order: 'degree' | 'shortest'): PlannedExpansion | undefined {
    const { words } = this.deduction;
    const ends = words.ends.map((_, k) => words.basis(k).length);
    const sizes = ends.map((end, k) => end - (ends[k - 1] ?? 0));
    const layers = [...sizes.keys()].filter((k) => sizes[k] > 0);
    const open = layers
      .flatMap((i) => layers.filter((j) => i <= j).map((j): Block => [i, j]))
      .filter((block) => !this.blocks.some((known) => liesWithin(block, known)));
    const ready = open.filter((block) => !open.some((other) => other !== block && liesWithin(other, block)));
    const cost = ([i, j]: Block): number => (order === 'shortest' ? i : this.degrees[i] + this.degrees[j]);
    const newProducts = ([i, j]: Block): number =>
      i > 0 ? (sizes[i] * (i === j ? sizes[i] + 1 : 2 * sizes[j])) / 2 : j > 0 ? this.countNewProducts(j) : 0;
    const least = Math.min(...ready.map(cost));
    const expansions = ready
      .filter((block) => cost(block) === least)
      .map((block) => ({ block, newProducts: newProducts(block) }));
    return expansions.sort((x, y) => x.newProducts - y.newProducts)[0];
  }

  /** Adds a block, and deduces what follows. The cheap rules come first, as they make the space smaller for the others. */
  expand(block: Block): void {
    const { problem, stabiliserRule } = this.hypotheses;
    const [i, j] = block;
    this.blocks.push(block);
    this.degrees.push(this.degrees[i] + this.degrees[j]);
    this.take(['expand', i, j]);
    if (j === 0) {
      const isWhole = this.deduction.axes.length === problem.action.degree;
      this.takeAll([
        ...this.representatives.map((a): Step => ['idempotent', a]),
        ...this.gluings,
        ...(isWhole ? (problem.majorana ?? []) : []).map((_, k): Step => ['identity', k]),
      ]);
    }
    for (const a of i === 0 ? this.representatives : []) {
      if (stabiliserRule) this.takeAll([['stabiliser', a, Math.max(1, j)]]);
      this.takeAll([
        ['adjoint', a, j],
        [j === 0 ? 'intersect' : 'spread', a],
      ]);
    }
    this.saturate();
  }

  /** From now on, glues in these earlier lemmas too. */
  use(lemmas: readonly number[]): void {
    if (lemmas.length === 0) return;
    this.gluings.push(...lemmas.map((k): Step => ['lemma', k]));
    this.saturate();
  }

  private saturate(): void {
    const { blocks, rules } = this;
    const corners = cornersOf(blocks);
    const largestBlocks = blocks.filter((block) => corners.includes(block));
    const fusions = (a: number): Step[] =>
      largestBlocks.flatMap(([i, j]) =>
        rules.flatMap(({ left, right }): Step[] => [
          ['fuse', a, left, i, right, j],
          ...(left !== right && i !== j ? [['fuse', a, right, i, left, j] as const] : []),
        ]),
      );
    const { relations } = this.deduction.words;
    // Gluing is slow, and seldom gains from new relations in the top layer. So it is repeated for those only once the
    // fusion rules find nothing more.
    do {
      this.gluedAt = relations.dimension;
      for (let hasGained = true; hasGained;) {
        hasGained = this.takeAll(this.gluings);
        for (const a of this.representatives) {
          hasGained = this.takeAll(fusions(a)) || hasGained;
          while (this.takeAll([['intersect', a]])) hasGained = true;
        }
      }
    } while (relations.dimension > this.gluedAt);
  }

  /** How many products of the axes with a layer do not follow from the eigenvectors in it. */
  private countNewProducts(layer: number): number {
    const { deduction } = this;
    const { words, axes, group } = deduction;
    const { problem, stabiliserRule } = this.hypotheses;
    const missing = new Map<number, number>();
    for (const a of this.representatives) {
      if (stabiliserRule) this.take(['stabiliser', a, layer]);
      const known = deduction.eigenvectors(a);
      const eigenvectors = rationalSpan(problem.law.eigenvalues.flatMap((_, k) => known.within(1 << k, layer)));
      const undecided = words.basis(layer).filter((key) => key >= words.ends[layer - 1] && !eigenvectors.isPivot(key));
      missing.set(a, undecided.length);
    }
    return axes.reduce((sum, x) => sum + missing.get(group.orbitLeaders[x])!, 0);
  }

  private takeAll(steps: readonly Step[]): boolean {
    return steps.map((step) => !this.isEnough() && this.take(step)).includes(true);
  }

  /** The dimensions of the spaces that a step reads. While they stay the same, taking it again would add nothing. */
  private inputsOf([rule, a, left, i, right, j]: Step): string | undefined {
    const { words } = this.deduction;
    if (rule === 'pair' || rule === 'lemma' || rule === 'assumed') {
      const multiplied = Math.max(...this.blocks.map((block) => block[1]));
      return `${this.blocks.length} ${this.gluedAt} ${words.basis(multiplied).length}`;
    }
    if (rule !== 'fuse') return undefined;
    const known = this.deduction.eigenvectors(a);
    return [words.basis(Math.max(i, j)), known.within(left, i), known.within(right, j)]
      .map(({ length }) => length)
      .join();
  }

  private take(step: Step): boolean {
    const inputs = this.inputsOf(step);
    if (inputs && this.tried.get(step.join()) === inputs) return false;
    if (inputs) this.tried.set(step.join(), inputs);
    this.onStep(step);
    return this.deduction.take(step) && this.steps.push(step) > 0;
  }
}
