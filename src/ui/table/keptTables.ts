// The tables that were opened in this browser. The address names the one on show.
import { callOnce } from '../../../workers/client';
import type { Read, TableSource } from '../../../workers/results/tables';
import { fieldText } from '../../formats/law/settingText';
import { showOpened } from '../library/transfer';
import { navigate } from '../routing/route';
import { drafts, useDraft } from '../state/kept';

const MOST_KEPT = 20;

export interface KeptTable {
  readonly id: string;
  readonly title: string;
  /** The view that shows the algebra that it was made from. */
  readonly parent?: { readonly table: string } | { readonly result: string };
}

const LIST = '/tables';
const NONE: readonly KeptTable[] = [];
const sourceKey = (id: string) => `/table ${id}`;

export const viewOfTable = (id: string) => `algebra/${id}`;
/** The latest first. */
export const useKeptTables = () => useDraft(LIST, NONE)[0];
export const sourceOfTable = (id: string) => drafts.get<TableSource>(sourceKey(id));

const keptTables = () => drafts.get<readonly KeptTable[]>(LIST) ?? NONE;

export function forgetTable(id: string): void {
  drafts.set(sourceKey(id), undefined);
  drafts.set(`/sheet of ${id}`, undefined);
  drafts.set(
    LIST,
    keptTables().filter((other) => other.id !== id),
  );
}

/** So that the table which was just read is not read again to be shown. */
let last: Extract<Read, { id: string }> | undefined;

export async function keptTable(id: string, signal: AbortSignal) {
  if (last?.id === id) return last.table;
  const read = await callOnce('tables', 'readTableSource', sourceOfTable(id)!, { signal });
  return (last = read as typeof last)!.table;
}

function titleOf({ names, field, origin }: NonNullable<typeof last>['table']): string {
  const basis = names.length > 4 ? `${names.slice(0, 3).join(', ')}, …` : names.join(', ');
  return `Dimension ${names.length} over ${fieldText({ field })}, on ${basis}${origin ? `: ${origin}` : ''}`;
}

/** Nothing is shown or kept until it has been read. A text that holds a result goes to the library. */
export async function openTable(
  given: TableSource | Blob,
  signal: AbortSignal,
  parent?: KeptTable['parent'],
): Promise<void> {
  const read = await callOnce('tables', 'readTableSource', given, { signal });
  if ('result' in read) return showOpened(read);
  const { id, source, table } = (last = read);
  const earlier = keptTables().find((other) => other.id === id);
  const list = [
    { id, title: titleOf(table), parent: parent ?? earlier?.parent },
    ...keptTables().filter((other) => other !== earlier),
  ];
  drafts.set(LIST, list);
  for (const old of list.slice(MOST_KEPT)) forgetTable(old.id);
  drafts.set(sourceKey(id), source);
  navigate(viewOfTable(id));
}
