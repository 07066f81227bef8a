import type { Atlas } from '../../atlas/atlas';
import type { AtlasEntry } from '../../atlas/record';
import {
  answerText,
  citedRecord,
  factsOf,
  groundsOfRecord,
  publishedSymmetriesText,
  publishedText,
  recordName,
  sourceText,
  standingText,
  tallyText,
} from '../../atlas/recordText';
import { citationText } from '../../catalog/citation';
import { premisesText } from '../../formats/grounds/wording';
import { capitalised } from '../../formats/text/phrases';
import { PAPER_PREMISES } from '../../formats/grounds/premises';

/** A longer list is for --json. */
const MOST_LISTED = 200;
const MOST_RELATED = 8;

function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  return rows.map((row) =>
    row
      .map((cell, k) => cell.padEnd(widths[k]))
      .join('  ')
      .trimEnd(),
  );
}

export function listLines(entries: readonly AtlasEntry[]): string[] {
  if (entries.length === 0) return ['No record matches.'];
  const rows = entries
    .slice(0, MOST_LISTED)
    .map((entry) => [
      entry.id,
      entry.action.group,
      entry.action.axes,
      answerText(entry),
      groundsOfRecord(entry).support ?? '',
    ]);
  const cut = entries.length > MOST_LISTED ? ` The first ${MOST_LISTED} are listed; --json gives all.` : '';
  return [
    ...inColumns([['id', 'group', 'axes', 'outcome', 'grounds'], ...rows]),
    '',
    `${tallyText(entries)}. ${premisesText(PAPER_PREMISES)}${cut}`,
  ];
}

function idsText(ids: readonly string[]): string {
  return `${ids.slice(0, MOST_RELATED).join(', ')}${ids.length > MOST_RELATED ? ` and ${ids.length - MOST_RELATED} more` : ''}`;
}

export function recordLines(atlas: Atlas, entry: AtlasEntry): string[] {
  const { published, isomorphic = [] } = entry;
  const symmetries = published?.symmetries;
  const rows = [
    ...factsOf(entry),
    ['Isomorphic to', idsText(isomorphic)],
    ['Contains', idsText(atlas.subalgebrasOf(entry).map(({ id }) => id))],
    ['Lies in', idsText(atlas.containersOf(entry).map(({ id }) => id))],
    ['Reference', published ? `${sourceText(published.source)}: ${publishedText(published)}` : ''],
    ['', symmetries ? `${sourceText(symmetries.source)}: ${publishedSymmetriesText(symmetries)}` : ''],
  ];
  return [
    `${entry.id}  ${recordName(entry)}`,
    `${capitalised(answerText(entry))}. ${standingText(entry)}`,
    '',
    ...inColumns(rows.filter(([, value]) => value)),
    '',
    `Cite as: ${citationText(citedRecord(entry))}`,
  ];
}
