import { outcomeWords, plainText, searchFor } from '../../../formats/survey/search';
import { shapeWorker, useCall } from '../../state/workers';
import { dimensionText, formCell, outcomeText } from '../../survey/outcomeColumns';
import type { FilterLists } from '../../survey/Filters';
import { groundsOfEntry, type Entry } from '../entry';
import { dayOf, remarksOf, settingOf, titleOf } from './entryText';

/** The labels in the paper's table name forced components too. They are by title, and fetched when a type is sought. */
export function usePaperLabels(entries: readonly Entry[], query: string): Readonly<Record<string, string>> | undefined {
  const names = /\d[a-z]/i.test(query) ? [...new Set(entries.map(({ heading }) => heading.name))].sort() : undefined;
  const { value, previous } = useCall(shapeWorker, 'shapes', 'paperLabels', names);
  return value ?? previous;
}

export function matches(entry: Entry, query: string, paperLabels?: Readonly<Record<string, string>>): boolean {
  const { heading, outcome } = entry;
  const shown = [
    titleOf(entry),
    settingOf(entry),
    remarksOf(entry),
    dayOf(entry),
    outcomeText(outcome),
    dimensionText(outcome),
    formCell(outcome),
    groundsOfEntry(entry).support,
    entry.law === 'Monster' ? paperLabels?.[titleOf(entry)] : '',
  ];
  const text = plainText([...shown, heading.axes, outcomeWords(outcome)].join(' '));
  return searchFor(query)({ text, outcome, axes: heading.axes });
}

export const PROPERTIES = {
  Outcome: ({ outcome }) => outcomeText(outcome),
  m: ({ outcome }) => outcome.m?.toString(),
  Form: ({ outcome }) => formCell(outcome),
  Law: settingOf,
} satisfies FilterLists<Entry>;
