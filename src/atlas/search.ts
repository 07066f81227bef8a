import { memoised } from '../core/memo';
import { supportOf } from '../formats/grounds/grounds';
import { outcomeWords, plainText, searchFor, type Searchable } from '../formats/survey/search';
import type { AtlasEntry, Collection } from './record';

/** The collections of a record's action, less "paper" if the paper treats only other shapes of that action. */
export const collectionsOf = ({ action, published }: AtlasEntry): Collection[] =>
  action.collections.filter((collection) => collection !== 'paper' || published);

const STATUS_WORDS = { complete: 'algebras finite', collapsed: 'collapses', infinite: 'family', incomplete: '' };

const searchableOf = memoised((entry: AtlasEntry): Searchable => {
  const { id, label, action, published, status, familyWithForm } = entry;
  const { group, otherNames, axes, order } = action;
  const words = [
    [id, group, ...otherNames, axes, 'shape', label, published?.label],
    [...collectionsOf(entry), published?.dimension != null && 'published'],
    [outcomeWords(entry), STATUS_WORDS[status], supportOf(entry), entry.form, familyWithForm && 'form'],
    [familyWithForm?.definiteAt && 'positive definite'],
  ];
  return { text: plainText(words.flat().filter(Boolean).join(' ')), outcome: entry, axes, order };
});

/** In the language of the library's search. */
export function recordSearch(query: string): (entry: AtlasEntry) => boolean {
  const holds = searchFor(query);
  return (entry) => holds(searchableOf(entry));
}
