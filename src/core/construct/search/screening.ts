// In a survey nearly every shape collapses already on a few axes. What a small closed set does is cached, and serves
// for hundreds of shapes, so there it pays to try the small sets before any work on the whole.

import { unmetered } from '../../linear/meter';
import { collapseThrough, type Search, type SearchResult } from './search';
import { FIRST_BUDGET } from './tuning';

// Larger sets seldom collapse within the first budget, and have many more shapes of their own.
const LARGEST_SMALL_SET = 16;

/** A collapse that is known, or else one on a small set, the smallest first. */
export function collapseOnSmallSet(search: Search): SearchResult | undefined {
  // A time limit must not cut the list short, or each shape would begin it anew.
  const subsets = unmetered(() => search.subsets);
  const known = search.knownCollapse();
  if (known) return known;
  for (const subset of subsets.filter(({ axes }) => axes.length <= LARGEST_SMALL_SET).reverse()) {
    const subshape = search.subshapeOn(subset);
    search.solve(subshape.entry, FIRST_BUDGET);
    if (collapseThrough(subshape)) return search.knownCollapse();
  }
  return undefined;
}
