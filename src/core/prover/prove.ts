// Finds a proof of a computed result. Each step is carried out by the checker as it is found, so the proof is checked too.

import { LimitReached, Monitor } from '../construct/monitor';
import { unprovedAt, type Unproved } from '../construct/outline';
import type { Construction, Limits } from '../construct/types';
import { setStabiliser } from '../group/backtrack';
import { identity } from '../group/permutation';
import { groupOf } from '../shape/axes';
import type { Problem } from '../shape/problem';
import { gapIn } from '../proof/check';
import { Deduction, type Hypotheses } from '../proof/deduction';
import { TooLarge, type Claim, type Lemma, type Step } from '../proof/proof';
import { claimOf } from '../algebra/verify/claim';
import { EngineHints, type LemmaGoal } from './engineHints';
import { LemmaSearch } from './search';

export interface ProofProgress {
  /** How many lemmas are finished. */
  readonly lemmas: number;
  /** Of the current lemma: its number of axes, its round, and how many words are still independent. */
  readonly axes: number;
  readonly round: number;
  readonly dimension: number;
  /** The next step. */
  readonly step: Step;
}

export interface ProveOptions {
  readonly limits?: Limits;
  readonly onProgress?: (progress: ProofProgress) => void;
}

// In exact arithmetic, a round with more new products than this costs more than looking for subalgebras first.
const LARGE_ROUND = 100;
// Measured at 3,400 new products: a round takes about so many bytes for each square of the number of its new products.
const BYTES_PER_SQUARE = 150;

/** The engine's multiply-adds for subalgebras, before a round with so many new products. */
const subalgebraBudget = (newProducts: number): number => Math.min(2e10, 2e4 * newProducts ** 2);

class Prover {
  readonly lemmas: Lemma[] = [];
  private readonly done: Deduction[] = [];
  private hints?: EngineHints;

  constructor(
    private readonly hypotheses: Hypotheses,
    private readonly monitor: Monitor,
    private readonly onProgress: ProveOptions['onProgress'],
  ) {}

  /** Adds a lemma, which ends when it has proved the claim or knows every product. Returns whether it has proved it. */
  add({ axes, dimension }: LemmaGoal, claim?: Claim): boolean {
    const { hypotheses, monitor } = this;
    const generators = setStabiliser(groupOf(hypotheses.problem.action), axes).fewGenerators();
    const deduction = new Deduction(hypotheses, { axes, generators }, this.done);
    const { words } = deduction;
    const isProved = (): boolean => !!claim && !gapIn(deduction, hypotheses, claim);
    const isEnough = (): boolean => (dimension ? words.dimension === dimension && words.hasAxisProducts() : isProved());
    const search = new LemmaSearch(deduction, hypotheses, isEnough, (step) => {
      monitor.checkLimits();
      const round = words.ends.length - 1;
      this.onProgress?.({ lemmas: this.done.length, axes: axes.length, round, dimension: words.dimension, step });
    });

    const tried = new Set<string>();
    let proved: boolean;
    let budget = 0;
    while (!(proved = isProved())) {
      const expansion = search.nextExpansion(words.dimension === dimension ? 'shortest' : 'degree');
      if (!expansion) break;
      if (expansion.newProducts > LARGE_ROUND && subalgebraBudget(expansion.newProducts) > 2 * budget && !isEnough()) {
        budget = subalgebraBudget(expansion.newProducts);
        const goals = (this.hints ??= new EngineHints(hypotheses, monitor)).subsetsOf(axes, budget);
        const untried = goals.filter((goal) => !tried.has(goal.axes.join()) && tried.add(goal.axes.join()));
        search.use(untried.map((goal) => this.numberOf(goal)));
      } else if (BYTES_PER_SQUARE * expansion.newProducts ** 2 > monitor.bytes) throw new LimitReached('memory');
      else search.expand(expansion.block);
    }
    this.done.push(deduction);
    this.lemmas.push({ axes, generators, steps: search.steps });
    return proved;
  }

  private numberOf(goal: LemmaGoal): number {
    this.add(goal, goal.collapsing && { axes: goal.collapsing });
    return this.lemmas.length - 1;
  }
}

const NO_PROOF =
  'The deductions in exact arithmetic ended without reaching the computed result, so a prime may have been unlucky. ' +
  'Do not rely on it, and please report the problem file.';

/** The result with a checked proof in its certificate, that the algebra is the largest or that the shape collapses. */
export function findProof<T>(
  problem: Problem<T>,
  construction: Construction<T>,
  { limits, onProgress }: ProveOptions = {},
): { construction: Construction<T>; unproved?: Unproved } {
  if (construction.certificate.proof) return { construction };
  const monitor = new Monitor(limits);
  try {
    const wanted = monitor.guard(() => claimOf(problem, construction));
    if (typeof wanted === 'string') return { construction, unproved: { reason: wanted } };
    const { hypotheses, claim } = wanted;
    const prover = new Prover(hypotheses, monitor, onProgress);
    const all = identity(problem.action.degree);
    const goal = 'axes' in claim ? { axes: claim.subset ?? all } : { axes: all, dimension: claim.dimensionAtMost };
    if (!monitor.guard(() => prover.add(goal, claim))) return { construction, unproved: { reason: NO_PROOF } };
    const certificate = {
      ...construction.certificate,
      proof: { stabiliserRule: hypotheses.stabiliserRule, lemmas: prover.lemmas },
    };
    return { construction: { ...construction, certificate } };
  } catch (error) {
    if (!(error instanceof LimitReached || error instanceof TooLarge)) throw error;
    return { construction, unproved: unprovedAt(error instanceof LimitReached ? error.limit : 'memory') };
  }
}

export function describeProofProgress({ lemmas, axes, round, dimension }: ProofProgress): string {
  return `lemma ${lemmas + 1}, on ${axes} axes, round ${Math.max(1, round)}: ${dimension} words`;
}
