// The records, once they are loaded. This module and its imports stay light, as the page's own thread uses them.

import type { AtlasAction, AtlasEntry, Inclusion } from './record';
import { recordSearch } from './search';
import { axisCountOf, unpackAtlas, type StoredAtlas } from './stored';

const RANKS = { complete: 0, infinite: 1, incomplete: 2, collapsed: 3 };

/** Adds an inclusion to those that are known, with all that it implies: a whole algebra brings its own subalgebras. */
export function addInclusion(
  known: Map<string, number>,
  { id, dimension }: Inclusion,
  entries: { get(id: string): AtlasEntry | undefined },
): void {
  if (dimension <= (known.get(id) ?? 0)) return;
  known.set(id, dimension);
  const inner = entries.get(id)!;
  if (dimension === inner.dimension) for (const next of inner.contains ?? []) addInclusion(known, next, entries);
}

export class Atlas {
  readonly actions: readonly AtlasAction[];
  /** Algebras, infinite shapes, open ones and collapses, each by the number of axes. */
  readonly entries: readonly AtlasEntry[];
  private readonly byId: ReadonlyMap<string, AtlasEntry>;
  private containers?: Map<string, Inclusion[]>;

  constructor(stored: StoredAtlas) {
    const { actions, entries } = unpackAtlas(stored);
    this.actions = actions;
    this.entries = entries.sort(
      (x, y) => RANKS[x.status] - RANKS[y.status] || axisCountOf(x.action) - axisCountOf(y.action),
    );
    this.byId = new Map(entries.map((entry) => [entry.id.toLowerCase(), entry]));
  }

  /** In any letter case. */
  get(id: string): AtlasEntry | undefined {
    return this.byId.get(id.trim().toLowerCase());
  }

  /** An id finds its own record only. */
  search(query: string): AtlasEntry[] {
    const named = this.get(query);
    return named ? [named] : this.entries.filter(recordSearch(query));
  }

  /** The record of a row of the catalogue. */
  ofRow({ group, axes, label }: { group: string; axes: string; label: string }): AtlasEntry | undefined {
    const action = this.actions.find((one) => one.group === group && one.axes === axes);
    return action && this.get(`${action.id}.${label}`);
  }

  /** The shapes that lie on closed sets of its axes, largest subalgebra first. */
  subalgebrasOf({ contains = [] }: AtlasEntry): Inclusion[] {
    const known = new Map<string, number>();
    for (const inclusion of contains) addInclusion(known, inclusion, this);
    return Array.from(known, ([id, dimension]) => ({ id, dimension })).sort((x, y) => y.dimension - x.dimension);
  }

  /** The algebras in which its shape lies, each with the dimension of the subalgebra there. */
  containersOf({ id }: AtlasEntry): Inclusion[] {
    if (!this.containers) {
      const containers = (this.containers = new Map<string, Inclusion[]>());
      for (const large of this.entries.filter(({ contains }) => contains))
        for (const { id: small, dimension } of this.subalgebrasOf(large))
          containers.set(small, [...(containers.get(small) ?? []), { id: large.id, dimension }]);
    }
    return this.containers.get(id) ?? [];
  }
}

let loading: Promise<Atlas> | undefined;

/** The records are a module of their own, which nothing fetches before this is called. */
export function loadAtlas(): Promise<Atlas> {
  return (loading ??= import('./records.json?raw').then(({ default: text }) => new Atlas(JSON.parse(text))));
}
