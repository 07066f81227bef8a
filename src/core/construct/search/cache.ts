// The outcome for each closed set of axes that has been tried, up to isomorphism. The shapes of one action
// share most of these, so the cache outlives a run.

import type { DenseAlgebra } from '../../expansion/partial/glued';
import { orbits } from '../../group/orbits';
import type { FusionLaw } from '../../law/fusionLaw';
import type { Structure } from '../../law/structure';
import type { TwoGeneratedAlgebra } from '../../law/twoGenerated';
import { getOrCompute } from '../../memo';
import type { AxisAction } from '../../shape/problem';
import { closedSubsetsOf, type ClosedSubset } from './closedSubsets';
import { assumesNoMore, standardForm, typesOn, type Configuration } from './configuration';
import type { PlanOutcome, SubshapePlan, Plan } from './plan';

/** Plain data: all that a search has learnt about one configuration. */
export interface SearchStatus {
  /** The largest budget that was not enough. */
  failedAt: number;
  /** What is known of a subalgebra that seems infinite: W after so many rounds of a plan. */
  partial?: { readonly plan: Plan; readonly rounds: number; readonly algebra: DenseAlgebra };
  solved?: { readonly plan: Plan; readonly outcome: PlanOutcome };
}

export interface CacheEntry extends SearchStatus {
  readonly configuration: Configuration;
  readonly key: string;
}

/** The restriction of a shape to a closed set of axes, with its entry in the cache. */
export interface Subshape extends Pick<SubshapePlan, 'points' | 'representatives'> {
  readonly subset: ClosedSubset;
  readonly entry: CacheEntry;
}

export interface SavedCache {
  readonly numbers: ReadonlyMap<string, number>;
  readonly entries: readonly CacheEntry[];
}

// Past this many entries or constants the cache starts afresh, so that a long survey stays within its memory.
const MOST_ENTRIES = 20_000;
const MOST_CONSTANTS = 2 ** 25;

function actionKey({ degree, generators, tau }: AxisAction): string {
  return [degree, generators, tau].join(' ');
}

/** One cache serves for one law, one image of its field and one choice of the stabiliser rule. */
export class SubalgebraCache {
  private readonly entries = new Map<string, CacheEntry[]>();
  private readonly subsets = new Map<string, ClosedSubset[]>();
  private readonly subshapes = new Map<ClosedSubset, Map<string, Subshape>>();
  private readonly numbers: Map<string, number>;

  constructor(saved?: SavedCache) {
    this.numbers = new Map(saved?.numbers);
    for (const entry of saved?.entries ?? []) getOrCompute(this.entries, entry.key, () => []).push({ ...entry });
  }

  /** The entries refer to 2-generated algebras by number, so the numbering is saved with them. */
  save(entries: readonly CacheEntry[]): SavedCache {
    return { numbers: new Map(this.numbers), entries: [...new Set(entries)].map((entry) => ({ ...entry })) };
  }

  get isFull(): boolean {
    let constants = 0;
    for (const entry of [...this.entries.values()].flat()) {
      const outcome = entry.solved?.outcome;
      constants +=
        entry.configuration.types.length + (outcome && 'algebra' in outcome ? outcome.algebra.products.data.length : 0);
    }
    return this.entries.size > MOST_ENTRIES || constants > MOST_CONSTANTS;
  }

  numberOf<T>(law: FusionLaw<T>, algebra: TwoGeneratedAlgebra<T>): number {
    return getOrCompute(this.numbers, `${structureKey(law, algebra)} ${algebra.tau}`, () => this.numbers.size);
  }

  hasSubsetsOf(action: AxisAction): boolean {
    return this.subsets.has(actionKey(action));
  }

  subsetsOf(action: AxisAction): ClosedSubset[] {
    return getOrCompute(this.subsets, actionKey(action), () => closedSubsetsOf(action));
  }

  subshapeOf(whole: Configuration, subset: ClosedSubset): Subshape {
    const types = typesOn(whole, subset.axes);
    const byTypes = getOrCompute(this.subshapes, subset, () => new Map());
    return getOrCompute(byTypes, types.join(), () => {
      const { configuration, order, key } = standardForm({ action: subset.action, types });
      const candidates = getOrCompute(this.entries, key, () => []);
      let entry = candidates.find((other) => assumesNoMore(other.configuration, configuration));
      if (!entry) candidates.push((entry = { configuration, key, failedAt: 0 }));
      const representatives = orbits(order.length, configuration.action.generators).map(([axis]) => axis);
      return { subset, entry, points: order.map((k) => subset.axes[k]), representatives };
    });
  }
}

let current: { key: string; cache: SubalgebraCache } | undefined;

export function structureKey<T>({ field }: FusionLaw<T>, { scalars, products, axes }: Structure<T>): string {
  return [scalars.map((x) => field.format(x)), ...Object.values(products), ...Object.values(axes)].join(' ');
}

export function lawKey<T>({ field, eigenvalues, table, grading }: FusionLaw<T>): string {
  const text = (list: readonly T[]): string[] => list.map((x) => field.format(x));
  return JSON.stringify([
    field.kind,
    field.characteristic,
    text(eigenvalues),
    table,
    grading.degrees,
    grading.characters.map(text),
  ]);
}

/** The cache with this key. Only the latest is kept, since a survey keeps to one law. */
export function cacheFor(key: string): SubalgebraCache {
  if (current?.key !== key || current.cache.isFull) current = { key, cache: new SubalgebraCache() };
  return current.cache;
}

export function clearCache(): void {
  current = undefined;
}
